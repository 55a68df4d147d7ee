package dev.typeferry.format.java.reader;

import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Annotations hold every value as text, such as {@code example = "12"}. This gives them their member's kind. */
public final class TextValues {
    private TextValues() {}

    /** The kind of a type's values other than null, if the node tells it. */
    public static @Nullable JsonKind kindOf(Type type) {
        return type instanceof Union union ? kindOf(union.members().get(0)) : type.kind();
    }

    /** A number or a boolean if that is wanted and the text spells one, and else the text. */
    public static JsonValue parse(String text, @Nullable JsonKind wanted) {
        if (wanted == JsonKind.BOOLEAN && (text.equals("true") || text.equals("false"))) {
            return JsonBoolean.of(text.equals("true"));
        }
        Optional<JsonNumber> number = wanted == JsonKind.NUMBER ? JsonNumber.parse(text) : Optional.empty();
        return number.isPresent() ? number.get() : JsonString.of(text);
    }
}
