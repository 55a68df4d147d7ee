package dev.typeferry.format.typescript.jsdoc;

import dev.typeferry.analysis.KindSet;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag.Schema;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.ObjectType.PatternProperty;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Puts constraint tags on the members of a type that are of their kind. */
public final class Constrainer {
    public static final Code TAG_HAS_NO_EFFECT = Code.note("tag-has-no-effect", Severity.WARNING);

    private static final List<JsonKind> CONSTRAINED_KINDS =
            List.of(JsonKind.STRING, JsonKind.NUMBER, JsonKind.ARRAY, JsonKind.OBJECT);

    private final Function<Reference, KindSet> kindsOf;
    private final boolean bareIntegers;
    private final Job job;

    /** {@code kindsOf} tells what kinds of values a named type has; {@code bareIntegers}, whether a number without tags is whole. */
    public Constrainer(Function<Reference, KindSet> kindsOf, boolean bareIntegers, Job job) {
        this.bareIntegers = bareIntegers;
        this.kindsOf = kindsOf;
        this.job = job;
    }

    public Type apply(Type type, List<ConstraintTag> tags) {
        if (tags.isEmpty()) {
            return type;
        }
        Predicate<ConstraintTag> isSchema = tag -> tag.path().isEmpty() && tag.limit() instanceof Schema;
        List<ConstraintTag> plain = Lists.filter(tags, isSchema.negate());
        Type result = type;
        // These come first, so that an @integer among the others wins.
        for (ConstraintTag tag : Lists.filter(plain, tag -> bareIntegers && tag.admitsFractions())) {
            result = withFractions(result, tag, tag);
        }
        result = limit(result, Lists.filter(plain, tag -> !tag.limitsNothing()));
        for (ConstraintTag tag : Lists.filter(tags, isSchema)) {
            result = new SchemaConstrainer(tag, this::kindsOf, job).apply(result);
        }
        return result;
    }

    /** The kinds of values that a type may have. */
    public KindSet kindsOf(Type type) {
        JsonKind kind = type.kind();
        if (kind != null) {
            return KindSet.of(kind);
        } else if (type instanceof Reference reference) {
            return kindsOf.apply(reference);
        } else if (type instanceof EnumType listed) {
            return KindSet.ofValues(listed);
        } else if (type instanceof Union union) {
            return KindSet.inAny(union.members(), this::kindsOf);
        } else if (type instanceof Intersection all) {
            return KindSet.inEach(all.members(), this::kindsOf);
        }
        return type instanceof NeverType ? KindSet.NONE : KindSet.ALL;
    }

    /** Undoes the reading of a bare number as an integer. {@code rest} is what is left of the tag at this depth. */
    private Type withFractions(Type type, ConstraintTag tag, ConstraintTag rest) {
        if (type instanceof Union || type instanceof Intersection) {
            return type.mapChildren(member -> withFractions(member, tag, rest));
        } else if (type instanceof EnumType || !rest.appliesToAny(kindsOf(type))) {
            return type;
        } else if (type instanceof Reference reference && !tag.path().isEmpty()) {
            job.report(
                    TAG_HAS_NO_EFFECT,
                    type.span(),
                    "This tag does not reach into " + reference.name() + ", whose bare numbers stay integers.",
                    "Put the tag on the declaration of " + reference.name() + ".");
        } else if (type instanceof NumberType) {
            return new NumberType(false, type.constraints(), type.meta());
        } else if (type.kind() != null && !rest.path().isEmpty()) {
            return inside(type, rest, item -> withFractions(item, tag, rest.inside()));
        }
        return type;
    }

    private Type limit(Type type, List<ConstraintTag> tags) {
        if (tags.isEmpty()) {
            return type;
        } else if (type instanceof Union || type instanceof Intersection) {
            return type.mapChildren(member -> limit(member, tags));
        } else if (type instanceof Reference reference) {
            return intersect(type, kindsOf.apply(reference), withoutIndexTags(tags, reference));
        } else if (type instanceof AnyType) {
            return intersect(type, KindSet.ALL, tags);
        } else if (type instanceof EnumType) {
            return intersect(
                    type,
                    kindsOf(type),
                    tags.stream().filter(tag -> !tag.isFormat()).toList());
        }
        Type result = type;
        for (ConstraintTag tag : tags) {
            JsonKind kind = type.kind();
            if (kind != null && tag.appliesTo(kind)) {
                result = tag.path().isEmpty()
                        ? constrain(result, placed(tag, type).constraint())
                        : inside(result, tag, item -> limitInside(item, tag.inside()));
            }
        }
        return result;
    }

    /** A type that cannot hold constraints itself is intersected with types that hold nothing else. */
    private Type intersect(Type type, KindSet kinds, List<ConstraintTag> tags) {
        Meta bare = Meta.at(type.span());
        List<Type> members = new ArrayList<>();
        if (!(type instanceof AnyType)) {
            members.add(type.withoutAnnotations());
        }
        for (JsonKind kind : CONSTRAINED_KINDS) {
            boolean formatIsTaken = kind == JsonKind.NUMBER && kinds.contains(JsonKind.STRING);
            List<ConstraintTag> own = tags.stream()
                    .filter(tag -> tag.appliesTo(kind) && !(tag.isFormat() && formatIsTaken))
                    .toList();
            if (kinds.contains(kind) && !own.isEmpty()) {
                Type body = limit(Types.allOfKind(kind, bare), own);
                members.add(kinds.single() != null ? body : new Implied(body, bare));
            }
        }
        return Intersection.of(members, type.meta());
    }

    /** Beside a reference, these would hit the named properties of its target too. */
    private List<ConstraintTag> withoutIndexTags(List<ConstraintTag> tags, Reference reference) {
        List<ConstraintTag> kept = tags.stream()
                .filter(tag -> !tag.path().contains(JsonKind.OBJECT))
                .toList();
        if (kept.size() < tags.size()) {
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    reference.span(),
                    "An @additionalProperties tag does not reach into " + reference.name() + ".",
                    "Put the tag on the declaration of " + reference.name() + ".");
        }
        return kept;
    }

    private static ConstraintTag placed(ConstraintTag tag, Type type) {
        return tag.constraint() == null || tag.constraint().span().isKnown() ? tag : tag.at(type.span());
    }

    /** Of two bounds the tighter holds, and of two formats the later. */
    private static Type constrain(Type type, @Nullable Constraint constraint) {
        if (constraint == null) {
            return new NumberType(true, type.constraints(), type.meta());
        }
        List<Constraint> constraints = new ArrayList<>(type.constraints());
        for (int i = 0; i < constraints.size(); i++) {
            Constraint present = constraints.get(i);
            if (present.keyword() == constraint.keyword()
                    && !constraint.keyword().accumulates()) {
                constraints.set(i, present.isTighterThan(constraint) ? present : constraint);
                return Types.withConstraints(type, constraints);
            } else if (present.keyword() == constraint.keyword()
                    && present.value().equals(constraint.value())) {
                return type;
            }
        }
        constraints.add(constraint);
        return Types.withConstraints(type, constraints);
    }

    private Type limitInside(Type item, ConstraintTag tag) {
        return tag.path().isEmpty() && tag.limit() instanceof Schema
                ? new SchemaConstrainer(tag, this::kindsOf, job).apply(item)
                : limit(item, List.of(tag));
    }

    private Type inside(Type container, ConstraintTag tag, UnaryOperator<Type> change) {
        job.checkDepth(tag.path().size(), container.span());
        if (container instanceof ArrayType array) {
            if (array.rest() instanceof NeverType) {
                // A closed tuple has no further items, so the tag is about its places.
                return array.mapChildren(change);
            }
            return array.withRest(change.apply(array.restOrAny()));
        }
        ObjectType object = (ObjectType) container;
        Type additional = Objects.requireNonNullElse(object.additional(), new AnyType(Meta.at(object.span())));
        List<PatternProperty> patterns = Lists.map(
                object.patterns(),
                names -> new PatternProperty(names.pattern(), change.apply(names.type()), names.span()));
        return object.withPatterns(patterns).withAdditional(change.apply(additional));
    }
}
