package dev.typeferry.nominal;

import dev.typeferry.analysis.Joins;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Patterns;
import dev.typeferry.model.Property;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.pass.Simplifier;
import dev.typeferry.pass.Unenforced;
import dev.typeferry.regex.RegexTokens;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes one type of the members of a union that are of one kind. The caller reports what that widens. */
public final class KindJoins {
    /** The one type, and whether it takes no more values than the members do. */
    public record Joined(Type type, boolean exact) {
        static Joined exactly(Type type) {
            return new Joined(type, true);
        }
    }

    private KindJoins() {}

    public static Joined of(List<Type> types, Span span, Job job) {
        Type first = types.get(0);
        if (types.size() == 1) {
            return Joined.exactly(first);
        }
        Meta meta = Meta.at(span);
        if (Lists.all(types, EnumType.class::isInstance)) {
            return Joined.exactly(new EnumType(
                    types.stream().flatMap(type -> described((EnumType) type)).toList(), meta));
        }
        return switch (Objects.requireNonNull(first.kind())) {
            case OBJECT -> objects(types.stream().map(ObjectType.class::cast).toList(), meta, job);
            case ARRAY -> lists(types.stream().map(ArrayType.class::cast).toList(), meta);
            case STRING -> strings(Lists.map(types, KindJoins::asConstraints), meta);
            case NUMBER -> numbers(types, meta);
            case BOOLEAN, NULL -> Joined.exactly(new BooleanType(meta));
        };
    }

    /** For listed strings a pattern, and for listed numbers their range. Any other type stays. */
    static Type asConstraints(Type type) {
        if (!(type instanceof EnumType listed) || listed.kind() == JsonKind.BOOLEAN) {
            return type;
        } else if (listed.kind() == JsonKind.STRING) {
            String pattern = listed.values().stream()
                    .map(value -> "^" + Patterns.quote(((JsonString) value).value()) + "$")
                    .collect(Collectors.joining("|"));
            return matching(pattern, listed.meta());
        }
        List<JsonNumber> numbers =
                listed.values().stream().map(JsonNumber.class::cast).sorted().toList();
        return new NumberType(
                Lists.all(numbers, JsonNumber::isInteger),
                List.of(
                        new Constraint(Keyword.MINIMUM, numbers.get(0), type.span()),
                        new Constraint(Keyword.MAXIMUM, numbers.get(numbers.size() - 1), type.span())),
                listed.meta());
    }

    static StringType matching(String pattern, Meta meta) {
        return new StringType(List.of(new Constraint(Keyword.PATTERN, JsonString.of(pattern), meta.span())), meta);
    }

    /** In {@code (a)|(b)\1}, the backreference would be to the group of the first pattern. */
    static boolean canJoin(List<String> patterns) {
        return patterns.stream()
                .skip(1)
                .noneMatch(pattern -> Lists.any(RegexTokens.of(pattern), RegexTokens::beginsBackreference));
    }

    /** In {@code oneOf: [{const, description}, ...]}, each description is that of a value. */
    private static Stream<EnumType.Member> described(EnumType listed) {
        EnumType.Member first = listed.members().get(0);
        return listed.members().size() == 1 && first.meta().annotations().isEmpty()
                ? Stream.of(new EnumType.Member(first.value(), first.name(), listed.meta()))
                : listed.members().stream();
    }

    private static Joined strings(List<Type> types, Meta meta) {
        List<Constraint> shared = shared(types);
        if (Lists.any(types, type -> saysOnly(type, shared))) {
            return Joined.exactly(new StringType(shared, meta));
        }
        List<String> patterns = types.stream()
                .map(type -> Constraint.find(type.constraints(), Keyword.PATTERN))
                .filter(Objects::nonNull)
                .map(pattern -> ((JsonString) pattern).value())
                .toList();
        boolean allMatch = patterns.size() == types.size()
                && Constraint.find(shared, Keyword.PATTERN) == null
                && canJoin(patterns);

        List<Constraint> constraints = allMatch
                ? Lists.concat(
                        shared, matching(String.join("|", patterns), meta).constraints())
                : shared;
        return new Joined(new StringType(constraints, meta), allMatch && Lists.all(types, type -> counted(type) == 1));
    }

    private static Joined numbers(List<Type> members, Meta meta) {
        List<Type> types = Lists.map(members, KindJoins::asConstraints);
        boolean whole = Lists.all(types, type -> ((NumberType) type).integer());
        List<Constraint> shared = shared(types);
        boolean exact = Lists.any(
                members,
                type -> type instanceof NumberType number && number.integer() == whole && saysOnly(type, shared));
        return new Joined(new NumberType(whole, shared, meta), exact);
    }

    private static Joined lists(List<ArrayType> lists, Meta meta) {
        List<Constraint> shared = shared(lists);
        Type item = Joins.anyOf(lists.stream().map(Contents::itemOf).toList(), meta.span());
        boolean exact = Lists.any(
                lists,
                list -> list.prefix().isEmpty()
                        && saysOnly(list, shared)
                        && (list.restOrAny() instanceof AnyType || Identity.same(list.rest(), item)));
        return new Joined(new ArrayType(List.of(), item, shared, meta), exact);
    }

    private static Joined objects(List<ObjectType> objects, Meta meta, Job job) {
        for (ObjectType object : objects) {
            if (object.properties().isEmpty()
                    && object.isOpen()
                    && object.constraints().isEmpty()) {
                return Joined.exactly(object);
            }
        }

        ObjectType joined = Joins.objects(objects, meta, job);
        List<ObjectType> maps = Lists.filter(objects, ObjectType::typesUnnamedMembers);
        List<Type> further = new ArrayList<>();
        for (ObjectType object : objects) {
            Type others = Contents.othersOf(object);
            if (others != null) {
                further.add(others);
            }
        }
        boolean onlySilence = further.size() < objects.size() && Lists.all(further, NeverType.class::isInstance);
        Type additional = onlySilence
                ? null
                : further.size() < objects.size() ? new AnyType(meta) : Simplifier.union(further, meta);
        List<Property> properties = widened(joined.properties(), maps, meta, job);
        return new Joined(new ObjectType(properties, List.of(), additional, List.of(), shared(objects), meta), false);
    }

    /** A name that one object declares may be a key of another that is a map. */
    private static List<Property> widened(List<Property> properties, List<ObjectType> maps, Meta meta, Job job) {
        List<Property> result = properties;
        for (ObjectType map : maps) {
            job.expand(properties.size(), meta.span(), "Joining the members of a union");
            Set<String> declared = map.properties().stream().map(Property::name).collect(Collectors.toSet());
            Type value = Contents.statedOthersOf(map);
            result = Lists.map(
                    result,
                    property -> declared.contains(property.name())
                            ? property
                            : property.withType(Joins.anyOf(List.of(property.type(), value), property.span())));
        }
        return result;
    }

    /** The constraints that all of the types have. */
    private static List<Constraint> shared(List<? extends Type> types) {
        return Lists.filter(
                types.get(0).constraints(),
                constraint -> Lists.all(types, type -> has(type.constraints(), constraint)));
    }

    private static boolean saysOnly(Type type, List<Constraint> shared) {
        return Lists.all(type.constraints(), constraint -> !Unenforced.counts(constraint) || has(shared, constraint));
    }

    private static int counted(Type type) {
        return Lists.filter(type.constraints(), Unenforced::counts).size();
    }

    private static boolean has(List<Constraint> constraints, Constraint wanted) {
        return Lists.any(
                constraints,
                own -> own.keyword() == wanted.keyword() && own.value().equals(wanted.value()));
    }
}
