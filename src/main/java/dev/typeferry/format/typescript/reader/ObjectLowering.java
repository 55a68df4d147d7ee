package dev.typeferry.format.typescript.reader;

import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.typescript.evaluation.Evaluator;
import dev.typeferry.format.typescript.evaluation.Library;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Field;
import dev.typeferry.format.typescript.shape.ObjectShape.Index;
import dev.typeferry.format.typescript.shape.ShapeTraits;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.WideIntersection;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns object shapes into the graph's objects, which are closed unless an index signature opens them. */
record ObjectLowering(Evaluator evaluator, ShapeLowering lowering, InPlaceTypes inPlaceTypes) {
    private static final String NUMERIC_KEY = "^-?\\d+(?:\\.\\d+)?$";
    private static final String WHOLE_KEY = "^-?\\d+$";
    private static final Code CALLBACKS_SKIPPED = Code.loss(Code.MEMBER_SKIPPED.id(), Severity.INFO);
    private static final Pattern CALLBACK = Pattern.compile("on[A-Z]");
    private static final int MOST_LISTED = 3;
    private static final ShapeTraits CONTAINERS =
            ShapeTraits.of(JsonKind.OBJECT).or(ShapeTraits.of(JsonKind.ARRAY));

    Type lower(ObjectShape object, Span outerPlace) {
        Meta meta = Meta.at(Library.visible(object.span, outerPlace));
        if (object.indexes.isEmpty()
                && object.gaps.isEmpty()
                && object.fields.values().stream().allMatch(field -> field.is(Modifier.PRIVATE))) {
            evaluator.job.report(
                    Code.TYPE_ASSUMED,
                    meta.span(),
                    "A type without members admits any value but null in TypeScript. It is taken to mean any object.",
                    "Write Record<string, never> for an empty object, or unknown for any value.");
            return ObjectType.of(List.of(), null, meta);
        }
        object.gaps.forEach(gap -> evaluator.report(gap, meta.span()));
        Type additional = object.gaps.isEmpty() ? new NeverType(meta) : new AnyType(meta);
        List<ObjectType.PatternProperty> patterns = new ArrayList<>(0);
        MemberNameLimits limits = MemberNameLimits.NONE;
        for (ObjectShape.Index index : object.indexes) {
            if (index.key() == Primitive.SYMBOL) {
                continue;
            }
            Meta own = Meta.at(Library.visible(index.span(), meta.span()));
            Type type = lowering.described(
                    lowering.guarded(own, () -> lowering.lower(index.type().get(), own)),
                    index.doc().annotations(),
                    own.span());
            limits = index.key() == Primitive.STRING ? MemberNameLimits.of(index.keyTags()) : limits;
            String pattern = index.key() == Primitive.STRING ? limits.pattern() : patternOfNames(index, own.span());
            if (pattern == null) {
                additional = type;
            } else if (index.key() != Primitive.NUMBER || !repeatsStringIndex(index, object)) {
                patterns.add(new ObjectType.PatternProperty(pattern, type, own.span()));
            }
        }
        boolean opened =
                lowering.settings.openObjects() && object.gaps.isEmpty() && object.index(Primitive.STRING) == null;
        boolean closed = !opened && additional instanceof NeverType && patterns.isEmpty();
        List<Field> functions = new ArrayList<>(0);
        List<Property> properties = new ArrayList<>(object.fields.size());
        for (ObjectShape.Field field : object.fields.values()) {
            boolean written = field.isSerialized() && !field.doc().typeTags().hidden();
            Property property = written ? new FieldLowering(field, meta.span()).property(closed, functions) : null;
            if (property != null) {
                properties.add(property);
            }
        }
        reportSkipped(functions, meta.span());
        return limits.addTo(
                new ObjectType(properties, patterns, opened ? null : additional, List.of(), List.of(), meta),
                lowering.constrainer);
    }

    /** The pattern for the names of an index signature whose key is a template or a number. */
    private @Nullable String patternOfNames(Index index, Span place) {
        ConstraintTag integer = ConstraintTag.integer(List.of());
        for (ConstraintTag tag : index.keyTags()) {
            if (!tag.isFormat() && !tag.limitsNothing() && !tag.equals(integer)) {
                evaluator.job.report(
                        Code.CONSTRAINT_NOT_ENFORCED, place, tag.name() + " is not applied to the names of members.");
            }
        }
        if (index.key() != Primitive.NUMBER) {
            return index.key() instanceof TemplateShape template ? evaluator.templates.pattern(template, place) : null;
        }
        boolean bare = !Lists.any(index.keyTags(), ConstraintTag::admitsFractions);
        return index.keyTags().contains(integer) || (bare && lowering.settings.bareIntegers())
                ? WHOLE_KEY
                : NUMERIC_KEY;
    }

    /** One diagnostic for each object, since the props of a React element have callbacks by the hundred. */
    private void reportSkipped(List<Field> functions, Span place) {
        if (functions.size() == 1) {
            Field only = functions.get(0);
            evaluator.job.report(
                    isCallback(only) ? CALLBACKS_SKIPPED : Code.MEMBER_SKIPPED,
                    Library.visible(only.span(), place),
                    "The member '" + only.name() + "' is a function or other code, not data, so it is left out.");
        } else if (!functions.isEmpty()) {
            boolean callbacks = Lists.all(functions, field -> field.optional() || isCallback(field));
            evaluator.job.report(
                    callbacks ? CALLBACKS_SKIPPED : Code.MEMBER_SKIPPED,
                    place,
                    "The members " + listed(functions)
                            + " are functions or other code, not data, so they are left out.");
        }
    }

    private static boolean isCallback(Field field) {
        return CALLBACK.matcher(field.name()).lookingAt();
    }

    /** {@code 'a', 'b' and 'c'}, or {@code 'a', 'b', 'c' and 5 more}. */
    private static String listed(List<Field> fields) {
        List<String> names =
                fields.stream().map(field -> "'" + field.name() + "'").toList();
        int first = Math.min(MOST_LISTED, names.size() - 1);
        int further = names.size() - first;
        return String.join(", ", names.subList(0, first)) + " and "
                + (further == 1 ? names.get(first) : further + " more");
    }

    /** Mapping {@code string | number} gives two signatures where one says it all. */
    private static boolean repeatsStringIndex(ObjectShape.Index numbers, ObjectShape object) {
        ObjectShape.Index strings = object.index(Primitive.STRING);
        return strings != null && strings.span().equals(numbers.span());
    }

    /** Lowers one member. It is the guarded work itself, so that the traits outlast it. */
    private final class FieldLowering implements Supplier<Type> {
        private final ObjectShape.Field field;
        private final Meta meta;
        private ShapeTraits traits = ShapeTraits.ANY;

        FieldLowering(ObjectShape.Field field, Span outerPlace) {
            this.field = field;
            this.meta = Meta.at(Library.visible(field.span(), outerPlace));
        }

        @Override
        public Type get() {
            if (field.is(Modifier.METHOD)) {
                traits = ShapeTraits.CODE;
                return new NeverType(meta);
            }
            TsShape shape = field.type().get();
            traits = evaluator.unions.traits(shape);
            return lowering.lower(shape, meta);
        }

        /** Null for a member that no JSON holds, unless the object would otherwise admit it. */
        @Nullable
        Property property(boolean closed, List<Field> functions) {
            inPlaceTypes.startMember(field.name());
            Type type = lowering.guarded(meta, this);
            if (type instanceof NeverType && traits.has(ShapeTraits.CODE)) {
                functions.add(field);
                return null;
            }
            boolean required =
                    !field.optional() && !field.is(Modifier.CLASS_ACCESSOR) && !traits.has(ShapeTraits.UNDEFINED);
            if (type instanceof NeverType && !required && closed) {
                return null;
            }
            Type annotated = lowering.annotated(
                    ShapeLowering.withDiscriminator(type, field.doc()),
                    field.doc().annotations(),
                    meta.span());
            return new Property(field.name(), annotated, required, meta.span());
        }
    }

    /**
     * Keeps an intersection of unions as one. Its objects must then be open, or each would refuse the members of the
     * others, and the same goes for the objects inside members that several parts declare.
     */
    Type lower(WideIntersection wide, Meta meta) {
        evaluator.job.report(
                Code.TYPE_WIDENED,
                meta.span(),
                "This intersection has too many combinations to list, so its objects also accept other members.");
        Set<String> contested = contestedNames(wide);
        List<Type> parts = new ArrayList<>();
        for (TsShape part : wide.parts()) {
            parts.add(lowering.lower(evaluator.unions.map(part, member -> opened(member, contested)), meta));
        }
        return Intersection.of(parts, meta);
    }

    private Set<String> contestedNames(WideIntersection wide) {
        Set<String> seen = new HashSet<>();
        Set<String> contested = new HashSet<>();
        for (TsShape part : wide.parts()) {
            evaluator.unions.alternatives(part).stream()
                    .flatMap(member -> member.core() instanceof ObjectShape object
                            ? object.fields.values().stream()
                            : Stream.empty())
                    .filter(this::mayHoldClosedObject)
                    .map(ObjectShape.Field::name)
                    .distinct()
                    .filter(name -> !seen.add(name))
                    .forEach(contested::add);
        }
        return contested;
    }

    private boolean mayHoldClosedObject(ObjectShape.Field field) {
        TsShape type = field.type().get();
        return !TsShape.isTop(type) && evaluator.unions.traits(type).has(CONTAINERS);
    }

    private TsShape opened(Alternative member, Set<String> contested) {
        if (!(member.core() instanceof ObjectShape object)) {
            return member.written();
        }
        Lazy<TsShape> unknown = Lazy.known(Primitive.UNKNOWN);
        ObjectShape open = object.copy(object.span, List.of(object));
        open.fields.replaceAll((name, field) ->
                contested.contains(name) && mayHoldClosedObject(field) ? field.with(field.optional(), unknown) : field);
        open.indexes.clear();
        open.indexes.add(Index.ofStrings(Primitive.UNKNOWN, object.span));
        return Constrained.of(open, member.tags());
    }
}
