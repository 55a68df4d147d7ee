package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.evaluation.Shape.FunctionShape;
import dev.typeferry.format.typescript.evaluation.Shape.Literal;
import dev.typeferry.format.typescript.evaluation.Shape.Opaque;
import dev.typeferry.format.typescript.evaluation.Shape.Placeholder;
import dev.typeferry.format.typescript.evaluation.Shape.Primitive;
import dev.typeferry.format.typescript.evaluation.Shape.TemplateShape;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object type. The types of its members are evaluated on demand, which is what lets types refer to each other. */
final class ObjectShape implements Shape {
    /**
     * A named member.
     *
     * @param key a string or a number
     * @param type without the {@code undefined} that being optional adds
     */
    record Field(Literal key, boolean optional, Lazy<Shape> type, Doc doc, Span span) {
        String name() {
            return key.text();
        }

        Field with(boolean newOptional, Lazy<Shape> newType) {
            return new Field(key, newOptional, newType, doc, span);
        }
    }

    /** An index signature, whose key is {@code string}, {@code number} or a template. */
    record Index(Shape key, Lazy<Shape> type, Doc doc, Span span) {}

    final Span span;

    /** The shapes that it was computed from; none if its source spells it out. */
    final List<Shape> origin;

    final Map<String, Field> fields = new LinkedHashMap<>();
    final List<Index> indexes = new ArrayList<>(0);

    /** Unknown types from which it has further members. */
    final Set<Opaque> gaps = new LinkedHashSet<>(0);

    @Nullable
    FunctionShape call;

    /** Unlike an object literal type, an interface does not fit an index signature that it does not declare. */
    boolean isInterface;

    ObjectShape(Span span, List<Shape> origin) {
        this.span = span;
        this.origin = origin;
    }

    /** Whether it is <code>{}</code>, which any value but null and undefined fits. */
    boolean isEmpty() {
        return fields.isEmpty() && indexes.isEmpty() && gaps.isEmpty() && call == null;
    }

    void put(Field field) {
        fields.put(field.name(), field);
    }

    /** Adds an index signature for a key type. Symbols are no keys in JSON, and a type that is not known may be any. */
    void addIndex(Shape key, Lazy<Shape> type, Doc doc, Span place) {
        if (key instanceof Opaque unknown) {
            gaps.add(unknown);
        }
        boolean narrow = key == Primitive.NUMBER || key instanceof TemplateShape || key instanceof Placeholder;
        if (narrow || (key != Primitive.SYMBOL && index(Primitive.STRING) == null)) {
            indexes.add(new Index(narrow ? key : Primitive.STRING, type, doc, place));
        }
    }

    void addGaps(ObjectShape other) {
        gaps.addAll(other.gaps);
    }

    ObjectShape copy(Span newSpan, List<Shape> newOrigin) {
        ObjectShape copy = new ObjectShape(newSpan, newOrigin);
        copy.fields.putAll(fields);
        copy.indexes.addAll(indexes);
        copy.gaps.addAll(gaps);
        copy.call = call;
        return copy;
    }

    @Nullable
    Index index(Primitive key) {
        for (Index index : indexes) {
            if (index.key() == key) {
                return index;
            }
        }
        return null;
    }
}
