package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the constraints of one type, in the order in which Zod checks them. */
final class Constraints {

    private static final JsonNumber ZERO = JsonNumber.of(0);
    private static final JsonNumber ONE = JsonNumber.of(1);

    final List<Constraint> all;

    /** The calls so far that changed the value, such as {@code trim}. */
    final Set<String> rewrites = new LinkedHashSet<>();

    private final Type type;
    private final ZodVersion version;
    private final Losses losses;

    Constraints(Type type, ZodVersion version, Losses losses) {
        this.all = new ArrayList<>(type.constraints());
        this.type = type;
        this.version = version;
        this.losses = losses;
    }

    void add(Keyword keyword, JsonValue value, Invocation step) {
        if (!keyword.takes(value)) {
            losses.add(
                    Unknown.misuse(step.name() + "() makes no sense with " + value + ".", step.span()),
                    "It is left out.");
        } else if (rewrites.isEmpty() || keyword == Keyword.FORMAT) {
            put(keyword, value, step);
        } else {
            addAfterRewrite(keyword, value, step);
        }
    }

    /** Keeps of a check on a rewritten value what must hold for the input too. */
    private void addAfterRewrite(Keyword keyword, JsonValue value, Invocation step) {
        boolean trimmed = rewrites.contains("trim");
        boolean onlyTrimmedOrRecased =
                Set.of("trim", "toLowerCase", "toUpperCase").containsAll(rewrites);
        if (onlyTrimmedOrRecased && (keyword == Keyword.MIN_LENGTH || (keyword == Keyword.MAX_LENGTH && !trimmed))) {
            put(keyword, value, step);
        }
        if (onlyTrimmedOrRecased && keyword == Keyword.MIN_LENGTH && value.equals(ONE)) {
            if (trimmed) {
                put(Keyword.PATTERN, JsonString.of("\\S"), step);
            }
            return;
        }
        if (rewrites.equals(Set.of("trim")) && keyword == Keyword.PATTERN && value instanceof JsonString pattern) {
            String text = pattern.value();
            // Between two anchors, and with no alternative or lookaround, it holds between any spaces.
            if (text.matches("\\^(?:[^|$(]|\\((?!\\?[=!<]))*+(?<!\\\\)\\$")
                    && !text.substring(1).replace("[^", "").contains("^")) {
                put(keyword, JsonString.of("^\\s*" + text.substring(1, text.length() - 1) + "\\s*$"), step);
            }
        }
        losses.add(
                Code.CONSTRAINT_NOT_ENFORCED,
                step.span(),
                step.name() + "() checks what " + String.join("() and ", rewrites)
                        + "() made of the value, which the type cannot say exactly.",
                null);
    }

    /** Of two bounds with one keyword, only the tighter is kept. */
    private void put(Keyword keyword, JsonValue value, Invocation step) {
        int direction = keyword.direction();
        Constraint added = new Constraint(keyword, value, step.span());
        all.removeIf(added::isTighterThan);
        if (direction != 0 && Constraint.find(all, keyword) != null) {
            return;
        }
        all.add(added);
        if (!version.countsCodePoints()
                && type instanceof StringType
                && direction != 0
                && !value.equals(ZERO)
                && !(direction > 0 && value.equals(ONE))) {
            losses.addSlight(
                    Code.TYPE_ASSUMED,
                    step.span(),
                    "In the length of a string, Zod " + (version.isZod3() ? "3" : version)
                            + " counts a character such as an emoji twice, and the type once.");
        }
    }
}
