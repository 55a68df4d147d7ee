package dev.typeferry.format.typescript.shape;

import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An object type. The types of its members are evaluated on demand, which is what lets types refer to each other. */
public final class ObjectShape implements TsShape {

    /**
     * A named member.
     *
     * @param key a string, a number or a unique symbol
     * @param type without the {@code undefined} that being optional adds
     * @param typeInOwner for a member that mentions {@code this}: its type in an heir or an intersection
     */
    public record Field(
            TsShape key,
            boolean optional,
            Set<Modifier> modifiers,
            Lazy<TsShape> type,
            @Nullable Function<TsShape, Lazy<TsShape>> typeInOwner,
            Doc doc,
            Span span) {

        public Field(TsShape key, boolean optional, Set<Modifier> modifiers, Lazy<TsShape> type, Doc doc, Span span) {
            this(key, optional, modifiers, type, null, doc, span);
        }

        /** A member that no comment describes. */
        public static Field of(String name, boolean optional, Set<Modifier> modifiers, Lazy<TsShape> type, Span span) {
            return new Field(Literal.of(name), optional, modifiers, type, Doc.NONE, span);
        }

        public String name() {
            return Objects.requireNonNull(nameOf(key));
        }

        public boolean is(Modifier modifier) {
            return modifiers.contains(modifier);
        }

        /** Whether JSON can hold it, whatever its type. */
        public boolean isSerialized() {
            return key instanceof Literal && !is(Modifier.PRIVATE);
        }

        public Field with(boolean newOptional, Lazy<TsShape> newType) {
            return new Field(key, newOptional, modifiers, newType, doc, span);
        }

        public Field with(Set<Modifier> newModifiers) {
            return new Field(key, optional, newModifiers, type, typeInOwner, doc, span);
        }

        /** The member with {@code this} meaning another type. */
        public Field in(TsShape owner) {
            return typeInOwner == null
                    ? this
                    : new Field(key, optional, modifiers, typeInOwner.apply(owner), typeInOwner, doc, span);
        }

        /** One member for two of one name. It is optional or readonly only if both are. */
        public Field combine(Field other, Doc newDoc, BinaryOperator<Lazy<TsShape>> types) {
            Function<TsShape, Lazy<TsShape>> inOwner = owner -> types.apply(in(owner).type, other.in(owner).type);
            return new Field(
                    key,
                    optional && other.optional,
                    Modifier.READONLY.setIn(modifiers, is(Modifier.READONLY) && other.is(Modifier.READONLY)),
                    Identity.same(type, other.type) ? type : types.apply(type, other.type),
                    typeInOwner == null && other.typeInOwner == null ? null : inOwner,
                    newDoc,
                    span);
        }
    }

    /**
     * An index signature.
     *
     * @param key {@code string}, {@code number}, {@code symbol} or a template
     * @param keyTags the constraints on the names
     */
    public record Index(
            TsShape key, List<ConstraintTag> keyTags, boolean readonly, Lazy<TsShape> type, Doc doc, Span span) {
        /** Admits further members of a type. */
        public static Index ofStrings(TsShape type, Span span) {
            return new Index(Primitive.STRING, List.of(), false, Lazy.known(type), Doc.NONE, span);
        }
    }

    public final Span span;

    /** The shapes that it was computed from; none if its source spells it out. */
    public final List<TsShape> origin;

    public final Map<String, Field> fields = new LinkedHashMap<>();
    public final List<Index> indexes = new ArrayList<>(0);
    public final List<FunctionShape> signatures = new ArrayList<>(0);

    /** Unknown types from which it has further members. */
    public final Set<Unresolved> gaps = new LinkedHashSet<>(0);

    /** The objects whose intersection it is; none if it is no intersection. */
    public List<ObjectShape> parts = List.of();

    /** Unlike an object literal type, an interface does not fit an index signature that it does not declare. */
    public boolean isInterface;

    /** For a mapped type, its {@code keyof}: that of {@code Record<string, 1>} has no numbers. */
    public @Nullable Lazy<TsShape> mappedKeys;

    /** What its method {@code toJSON} returns, if it is a class or an interface that has one. */
    public @Nullable Lazy<TsShape> json;

    /** For a pattern such as {@code Partial<infer U>}, whose origin is U: the U from which it would make a type. */
    public @Nullable Function<Alternative, TsShape> modelFor;

    /** Whether its overloads stand in the order of a union's members, which is up to the compiler. */
    public boolean hasArbitraryOrder;

    public ObjectShape(Span span, List<TsShape> origin) {
        this.span = span;
        this.origin = origin;
    }

    /** The name under which the member with a key is kept; null if the key names no single member. */
    public static @Nullable String nameOf(TsShape key) {
        if (key instanceof UniqueSymbol symbol) {
            return "\0" + symbol.span().source().name() + ":" + symbol.span().start();
        }
        return key instanceof Literal literal ? literal.text() : null;
    }

    /** Whether it is <code>{}</code>, which any value but null and undefined fits. */
    public boolean isEmpty() {
        return fields.isEmpty() && indexes.isEmpty() && gaps.isEmpty() && signatures.isEmpty();
    }

    /** What stands for it in JSON, if that is not its members. */
    public @Nullable TsShape serialized() {
        return json == null || Identity.same(json.get(), this) ? null : json.get();
    }

    public void put(Field field) {
        fields.put(field.name(), field);
    }

    /** Adds an index signature for a key type. A type that is not known may be any string. */
    public void addIndex(Alternative keys, boolean readonly, Lazy<TsShape> type, Doc doc, Span place) {
        TsShape key = keys.core();
        if (key instanceof Unresolved unknown) {
            gaps.add(unknown.derived());
        }
        boolean narrow = key == Primitive.NUMBER
                || key == Primitive.SYMBOL
                || key instanceof TemplateShape
                || key instanceof Placeholder;
        if (narrow || index(Primitive.STRING) == null) {
            indexes.add(new Index(narrow ? key : Primitive.STRING, keys.tags(), readonly, type, doc, place));
        } else {
            // Constraints on the names of one signature must not refuse those of the other.
            indexes.replaceAll(index -> index.key() != Primitive.STRING
                    ? index
                    : new Index(index.key(), List.of(), index.readonly(), index.type(), index.doc(), index.span()));
        }
    }

    public ObjectShape copy(Span newSpan, List<TsShape> newOrigin) {
        ObjectShape copy = new ObjectShape(newSpan, newOrigin);
        copy.fields.putAll(fields);
        copy.indexes.addAll(indexes);
        copy.gaps.addAll(gaps);
        copy.signatures.addAll(signatures);
        return copy;
    }

    public @Nullable Index index(Primitive key) {
        for (Index index : indexes) {
            if (index.key() == key) {
                return index;
            }
        }
        return null;
    }

    /** No if it is known in full, and otherwise unknown: the answer to whether it has a member that is not listed. */
    public Verdict hasFurtherMembers() {
        return gaps.isEmpty() ? Verdict.NO : Verdict.unknown(gaps.iterator().next());
    }
}
