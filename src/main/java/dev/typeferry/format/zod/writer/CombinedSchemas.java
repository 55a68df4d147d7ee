package dev.typeferry.format.zod.writer;

import dev.typeferry.analysis.Alternatives;
import dev.typeferry.analysis.KindSet;
import dev.typeferry.analysis.KindVerdicts;
import dev.typeferry.analysis.TypeKey;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Builds what combines keywords: intersections, side conditions and schemas without a type. Each Zod schema is about one
 * kind of value, so these are taken apart by kind wherever that repeats nothing.
 */
record CombinedSchemas(Schemas schemas, KindVerdicts verdicts, EnumJoins enums, Conjunctions conjunctions) {
    private static final Map<JsonKind, Helper> OTHER_KINDS = Map.of(
            JsonKind.OBJECT, Helper.NON_OBJECT,
            JsonKind.ARRAY, Helper.NON_ARRAY,
            JsonKind.STRING, Helper.NON_STRING,
            JsonKind.NUMBER, Helper.NON_NUMBER);

    ZodSchema of(Type type, KindSet given) {
        return ofAll(bareParts(type), given).under(Types.annotationsOfParts(type));
    }

    /** The members of an intersection without their annotations, which can stand only on the whole. */
    private static List<Type> bareParts(Type type) {
        return Lists.map(Types.partsOf(type), Type::withoutAnnotations);
    }

    private ZodSchema ofAll(List<Type> parts, KindSet given) {
        for (Type part : parts) {
            if (part instanceof EnumType listed) {
                return listedValues(listed, parts, given);
            }
        }
        KindVerdicts.Accepted accepted = verdicts.ofAll(parts);
        KindSet free = accepted.all().and(given);
        KindSet constrained = accepted.some().and(given).minus(free);
        if (free.equals(given)) {
            return ZodSchema.UNKNOWN;
        }
        return constrained.toList().size() < 2 || Lists.all(parts, CombinedSchemas::dividesByKind)
                ? byKind(parts, constrained, free)
                : withChecks(parts, given);
    }

    /** Where it cannot be told which of an enum's values fit the other parts, those are checked as the value is parsed. */
    private ZodSchema listedValues(EnumType listed, List<Type> parts, KindSet given) {
        Type ofGivenKinds = EnumType.of(
                Lists.filter(
                        listed.members(),
                        member -> given.contains(member.value().kind())),
                listed.meta());
        List<Type> others = Lists.filter(parts, part -> !Identity.same(part, listed));
        Type narrowed = enums.narrowed(new Intersection(Lists.concat(List.of(ofGivenKinds), others), Meta.NONE));
        return narrowed instanceof Intersection
                ? checked(
                        schemas.of(ofGivenKinds),
                        others,
                        verdicts.of(ofGivenKinds).some())
                : schemas.of(narrowed);
    }

    /** Whether all that a part says is about one kind, or falls into pieces that are. */
    private static boolean dividesByKind(Type part) {
        return part instanceof Union union
                ? Alternatives.isTypeList(union)
                : !(part instanceof Reference || part instanceof Rule.Not || part instanceof Rule.Conditional);
    }

    private ZodSchema byKind(List<Type> parts, KindSet constrained, KindSet free) {
        JsonKind only = constrained.single();
        if (only != null && free.equals(constrained.others()) && OTHER_KINDS.containsKey(only)) {
            ZodSchema schema = ofKind(parts, only);
            List<Type> shapes = free.toList().stream()
                    .map(kind -> Types.allOfKind(kind, Meta.NONE))
                    .toList();
            return schema.wrapped(
                    schema.code().then("or", schemas.checks.call(OTHER_KINDS.get(only))),
                    Union.of(Lists.concat(List.of(schema.shape()), shapes), Meta.NONE),
                    schema.rewrites(),
                    new SchemaClass.Widened(only, schema.form(), ".options[0]"));
        }
        KindSet kinds = constrained.or(free);
        boolean nullable = free.contains(JsonKind.NULL) && kinds.single() == null;
        KindSet written = nullable ? kinds.withoutNull() : kinds;
        ZodSchema schema = UnionSchemas.anyOf(
                written.toList().stream().map(kind -> ofKind(parts, kind)).toList());
        return nullable ? schema.nullable(written.single()) : schema;
    }

    /** A schema for the values of one kind that fit all the parts. It refuses every other kind. */
    ZodSchema ofKind(List<Type> parts, JsonKind kind) {
        List<Type> relevant = new ArrayList<>();
        Annotations annotations = Annotations.NONE;
        for (Type part : parts) {
            annotations = annotations.over(narrow(part, kind, relevant));
        }
        if (Lists.any(relevant, EnumType.class::isInstance)) {
            return ofAll(relevant, KindSet.of(kind)).under(annotations);
        }
        return conjunctions
                .of(relevant, kind, member -> ofKind(List.of(member), kind))
                .under(annotations);
    }

    /** Collects what a type says about values of one kind, and returns the annotations of those parts. */
    private Annotations narrow(Type type, JsonKind kind, List<Type> relevant) {
        Annotations annotations = Types.annotationsOfParts(type);
        for (Type part : bareParts(type)) {
            KindVerdicts.Accepted accepted = verdicts.of(part);
            if (accepted.all().contains(kind)
                    && !(part instanceof Reference && accepted.some().single() == kind)) {
                continue;
            }
            List<Type> cases = part instanceof Union union
                    ? Lists.filter(
                            union.members(),
                            member -> verdicts.of(member).some().contains(kind))
                    : List.of();
            if (cases.size() == 1) {
                annotations = annotations.over(narrow(cases.get(0), kind, relevant));
            } else {
                relevant.add(Implied.unwrap(part));
            }
        }
        return annotations;
    }

    /** Where parts bear on several kinds at once, one of them gives the static type and the others are refinements. */
    private ZodSchema withChecks(List<Type> all, KindSet given) {
        List<Type> parts = withoutTypeLists(all, given);
        List<Type> main = Lists.filter(parts, CombinedSchemas::dividesByKind);
        if (Lists.all(main, part -> part instanceof Implied || part instanceof Rule)) {
            main = parts.stream()
                    .filter(part -> part instanceof Reference || part instanceof Union)
                    .findFirst()
                    .map(List::of)
                    .orElse(main);
        }
        ZodSchema schema;
        if (main.size() == 1 && main.get(0) instanceof Union union) {
            schema = schemas.unions.of(union, given, member -> schemas.of(member, given));
        } else {
            schema = schemas.of(Intersection.of(main, Meta.NONE), given);
        }
        Set<TypeKey> taken = main.stream().map(TypeKey::identity).collect(Collectors.toSet());
        return checked(
                schema,
                Lists.filter(parts, part -> !taken.contains(TypeKey.identity(part))),
                given.and(verdicts.ofAll(main).some()));
    }

    /** Leaves out a {@code type} list that only repeats the kinds that the other parts allow. */
    private List<Type> withoutTypeLists(List<Type> parts, KindSet given) {
        KindSet allowed = given.and(verdicts.ofAll(Lists.filter(parts, part -> !dividesByKind(part)))
                .some());
        return Lists.filter(
                parts, part -> !dividesByKind(part) || !verdicts.of(part).all().containsAll(allowed));
    }

    private ZodSchema checked(ZodSchema schema, List<Type> parts, KindSet given) {
        return schema.checked(
                parts.stream().map(part -> schemas.checks.of(part, given)).toList());
    }
}
