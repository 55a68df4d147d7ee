package dev.typeferry.nominal;

import dev.typeferry.analysis.Alternatives;
import dev.typeferry.analysis.InPlaceReferences;
import dev.typeferry.analysis.TypeKey;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.pass.Merger;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The alternatives of types, each under a key by which it is known again. */
final class Choices {
    /** An alternative that is no reference, union or intersection. */
    record Member(Type type, TypeKey key) {
        /** A property of a member that is an object. */
        Optional<Property> property(String name) {
            return ((ObjectType) type)
                    .properties().stream()
                            .filter(property -> property.name().equals(name))
                            .findFirst();
        }
    }

    record Choice(
            List<Member> members,
            boolean nullable,
            @Nullable String discriminator,
            TypeKey key,
            Span span) {
        /** The definition that this is the type of. */
        @Nullable
        String owner() {
            return key.definition();
        }

        List<Type> types() {
            return members.stream().map(Member::type).toList();
        }

        Choice withMembers(List<Member> others) {
            return new Choice(others, false, discriminator, key, span);
        }

        Choice orNull(boolean allowed) {
            return allowed && !nullable ? new Choice(members, true, discriminator, key, span) : this;
        }
    }

    private final Merger merger;
    private final boolean sharesUnions;
    private final Alternatives alternatives;
    private final Map<String, Choice> byName = new LinkedHashMap<>();
    private final Map<TypeKey, TypeKey> owners = new HashMap<>();
    /** By the span of a union, the definitions that it names as its members. */
    private final Map<Span, Set<String>> mentioned = new HashMap<>();

    private final Map<TypeKey, Type> merged = new HashMap<>();
    private final IdentityHashMap<Type, Intersection> origins = new IdentityHashMap<>();

    /** @param sharesUnions whether all unions of the same members are one, which is named after the first */
    Choices(Graph graph, Merger merger, boolean sharesUnions, Job job) {
        this.merger = merger;
        this.sharesUnions = sharesUnions;
        this.alternatives = new Alternatives(
                graph, this::merge, name -> named(name).members().size() < 2, job);
        for (List<String> group : InPlaceReferences.of(graph).groups()) {
            group.forEach(name -> define(graph.get(name)));
        }
        for (Definition definition : graph.definitions()) {
            if (!byName.containsKey(definition.name())) {
                define(definition);
            }
        }
    }

    /** The names of all definitions, each after those that it extends or chooses among. */
    Set<String> basesFirst() {
        return byName.keySet();
    }

    Choice named(String name) {
        return Objects.requireNonNull(byName.get(name));
    }

    Choice of(Type type) {
        Type core = Alternatives.withoutNull(type);
        boolean nullable = !Identity.same(core, type);
        if (core instanceof Reference reference) {
            return named(reference.name()).orNull(nullable);
        }
        Alternatives.Choice choice = alternatives.of(core);
        nullable |= choice.nullable();
        Map<TypeKey, Member> members = new LinkedHashMap<>();
        for (Alternatives.Alternative alternative : choice.members()) {
            if (alternative.type() instanceof Reference reference) {
                Choice single = named(reference.name());
                nullable |= single.nullable();
                single.members().forEach(member -> members.putIfAbsent(member.key(), member));
            } else {
                Member member = member(alternative.type());
                members.putIfAbsent(member.key(), member);
            }
        }
        if (!sharesUnions && members.size() > 1) {
            mentioned.put(type.span(), InPlaceReferences.names(core));
        }
        return among(List.copyOf(members.values()), choice.discriminator(), type.span())
                .orNull(nullable);
    }

    /** The choice among some members. If a definition has just these, it goes by that name. */
    Choice among(List<Member> members, @Nullable String discriminator, Span span) {
        TypeKey key = members.size() == 1 ? members.get(0).key() : keyOfUnion(keysOf(members), span);
        Choice owning = key instanceof TypeKey.Named owner ? named(owner.definition()) : null;
        return owning != null
                ? new Choice(owning.members(), false, owning.discriminator(), key, owning.span())
                : new Choice(members, false, discriminator, key, span);
    }

    private TypeKey keyOfUnion(Set<TypeKey> members, Span span) {
        if (sharesUnions) {
            return withOwner(TypeKey.composite(members));
        }
        return mentioned.getOrDefault(span, Set.of()).stream()
                .map(byName::get)
                .filter(named -> named != null && keysOf(named.members()).equals(members))
                .findFirst()
                .map(Choice::key)
                .orElseGet(() -> TypeKey.composite(members, span));
    }

    private static Set<TypeKey> keysOf(List<Member> members) {
        return members.stream().map(Member::key).collect(Collectors.toSet());
    }

    /** The intersection that a member was merged from. */
    @Nullable
    Intersection originOf(Member member) {
        return origins.get(member.type());
    }

    /** What is said about a type, without what is said about the types that it refers to. */
    Annotations annotationsOf(Type type) {
        return type instanceof Intersection
                ? alternatives.single(type).annotations()
                : Alternatives.annotationsOf(type);
    }

    private Member member(Type type) {
        // A node is copied to change its annotations, but its list of values or properties is not.
        TypeKey key = type instanceof EnumType listed ? TypeKey.identity(listed.members()) : TypeKey.of(type);
        return new Member(type, withOwner(key));
    }

    private TypeKey withOwner(TypeKey key) {
        return owners.getOrDefault(key, key);
    }

    private void define(Definition definition) {
        String name = definition.name();
        Choice choice = of(definition.type());
        if (isAlias(Alternatives.withoutNull(definition.type()))) {
            byName.put(name, choice);
            return;
        }
        List<Member> members = choice.members();
        TypeKey key = new TypeKey.Named(name);
        if (members.size() == 1 || (sharesUnions && !members.isEmpty())) {
            owners.putIfAbsent(choice.key(), key);
        }
        byName.put(
                name,
                new Choice(
                        members.size() == 1 ? List.of(new Member(members.get(0).type(), key)) : members,
                        choice.nullable(),
                        choice.discriminator(),
                        key,
                        definition.type().span()));
    }

    private boolean isAlias(Type type) {
        if (type instanceof Reference) {
            return true;
        }
        List<Alternatives.Alternative> members = alternatives.of(type).members();
        return members.size() == 1 && members.get(0).type() instanceof Reference;
    }

    /** Recursive types make the same intersection anew at each level, which must give one result. */
    private Type merge(Intersection all) {
        List<Type> parts = Types.partsOf(all);
        for (Type part : parts) {
            // Merging would only make a copy of each struct: "type: object" beside a oneOf of named objects.
            if (part instanceof Union union
                    && Lists.all(
                            union.members(),
                            member ->
                                    saysAlready(member, Lists.filter(parts, other -> !Identity.same(other, union))))) {
                return union;
            }
        }
        Type result = merged.computeIfAbsent(TypeKey.of(all), unused -> merger.flatten(all));
        origins.putIfAbsent(result, all);
        return result;
    }

    /** Whether a type is or extends a named object to which these parts add nothing. */
    private boolean saysAlready(Type type, List<Type> parts) {
        Choice named = Types.partsOf(type).get(0) instanceof Reference reference ? byName.get(reference.name()) : null;
        return named != null
                && !named.nullable()
                && named.members().size() == 1
                && named.types().get(0) instanceof ObjectType whole
                && Lists.all(parts, part -> restates(part, whole));
    }

    private static boolean restates(Type part, ObjectType whole) {
        if (!(part instanceof ObjectType object)
                || object.additional() != null
                || !object.patterns().isEmpty()
                || !object.constraints().isEmpty()) {
            return false;
        }
        Map<String, Type> declared = new HashMap<>();
        whole.properties().forEach(property -> declared.put(property.name(), property.type()));
        return new HashSet<>(whole.requiredNames()).containsAll(object.requiredNames())
                && Lists.all(object.properties(), property -> covers(property.type(), declared.get(property.name())));
    }

    private static boolean covers(Type wide, @Nullable Type narrow) {
        boolean anyText = wide instanceof StringType && wide.constraints().isEmpty();
        return narrow != null && (wide.equals(narrow) || (anyText && narrow.kind() == wide.kind()));
    }
}
