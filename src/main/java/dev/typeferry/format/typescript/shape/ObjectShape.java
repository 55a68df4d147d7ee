package dev.typeferry.format.typescript.shape;

import dev.typeferry.format.typescript.shape.TsShape.FunctionShape;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.Unresolved;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object type. The types of its members are evaluated on demand, which is what lets types refer to each other. */
public final class ObjectShape implements TsShape {
    /**
     * A named member.
     *
     * @param key a string or a number
     * @param type without the {@code undefined} that being optional adds
     */
    public record Field(Literal key, boolean optional, Lazy<TsShape> type, Doc doc, Span span) {
        public String name() {
            return key.text();
        }

        public Field with(boolean newOptional, Lazy<TsShape> newType) {
            return new Field(key, newOptional, newType, doc, span);
        }
    }

    /** An index signature, whose key is {@code string}, {@code number} or a template. */
    public record Index(TsShape key, Lazy<TsShape> type, Doc doc, Span span) {}

    public final Span span;

    /** The shapes that it was computed from; none if its source spells it out. */
    public final List<TsShape> origin;

    public final Map<String, Field> fields = new LinkedHashMap<>();
    public final List<Index> indexes = new ArrayList<>(0);

    /** Unknown types from which it has further members. */
    public final Set<Unresolved> gaps = new LinkedHashSet<>(0);

    @Nullable
    public FunctionShape call;

    /** Unlike an object literal type, an interface does not fit an index signature that it does not declare. */
    public boolean isInterface;

    public ObjectShape(Span span, List<TsShape> origin) {
        this.span = span;
        this.origin = origin;
    }

    /** Whether it is <code>{}</code>, which any value but null and undefined fits. */
    public boolean isEmpty() {
        return fields.isEmpty() && indexes.isEmpty() && gaps.isEmpty() && call == null;
    }

    public void put(Field field) {
        fields.put(field.name(), field);
    }

    /** Adds an index signature for a key type. Symbols are no keys in JSON, and a type that is not known may be any. */
    public void addIndex(TsShape key, Lazy<TsShape> type, Doc doc, Span place) {
        if (key instanceof Unresolved unknown) {
            gaps.add(unknown);
        }
        boolean narrow = key == Primitive.NUMBER || key instanceof TemplateShape || key instanceof Placeholder;
        if (narrow || (key != Primitive.SYMBOL && index(Primitive.STRING) == null)) {
            indexes.add(new Index(narrow ? key : Primitive.STRING, type, doc, place));
        }
    }

    public void addGaps(ObjectShape other) {
        gaps.addAll(other.gaps);
    }

    public ObjectShape copy(Span newSpan, List<TsShape> newOrigin) {
        ObjectShape copy = new ObjectShape(newSpan, newOrigin);
        copy.fields.putAll(fields);
        copy.indexes.addAll(indexes);
        copy.gaps.addAll(gaps);
        copy.call = call;
        return copy;
    }

    @Nullable
    public Index index(Primitive key) {
        for (Index index : indexes) {
            if (index.key() == key) {
                return index;
            }
        }
        return null;
    }
}
