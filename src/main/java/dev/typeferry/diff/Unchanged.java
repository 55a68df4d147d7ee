package dev.typeferry.diff;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the types that are written alike in both documents, as is all that they reach. Most are, and need no search. */
final class Unchanged {
    private final Both<Version> versions;
    private final Pairing pairing;

    private final boolean withMarks;
    private final @Nullable Dependencies dependencies;

    /** The old side's names of the types that were edited, or that reach one. */
    private final Set<String> affected = new HashSet<>();

    /** @param withMarks whether what {@link MemberMarks} compares counts too */
    Unchanged(Both<Version> versions, Pairing pairing, boolean withMarks) {
        this.versions = versions;
        this.pairing = pairing;
        this.withMarks = withMarks;
        Graph graph = versions.old().graph();
        List<String> edited = graph.definitions().stream()
                .filter(definition -> {
                    Definition next = versions.next().graph().find(counterpart(definition.name()));
                    return next == null || !alike(definition.type(), next.type());
                })
                .map(Definition::name)
                .toList();
        this.dependencies = edited.isEmpty() ? null : Dependencies.of(graph);
        if (dependencies != null) {
            affected.addAll(dependencies.usersOf(edited));
        }
    }

    /** The other pairs, each after those that it uses. */
    List<Pair> allOthers() {
        return Stream.ofNullable(dependencies)
                .flatMap(all -> all.groups().stream())
                .flatMap(List::stream)
                .filter(affected::contains)
                .map(name -> pairing.of(Side.OLD, name))
                .filter(Objects::nonNull)
                .toList();
    }

    boolean holdsFor(Both<List<Type>> types) {
        return alike(types.old(), types.next());
    }

    private String counterpart(String oldName) {
        Pair pair = pairing.of(Side.OLD, oldName);
        return pair == null ? oldName : pair.name();
    }

    private boolean alike(Type old, Type next) {
        if (withMarks && !MemberMarks.facts(old.annotations()).equals(MemberMarks.facts(next.annotations()))) {
            return false;
        } else if (old instanceof Reference reference) {
            return next instanceof Reference other
                    && !affected.contains(reference.name())
                    && counterpart(reference.name()).equals(other.name());
        } else if (old.getClass() != next.getClass()
                || versions.old().unread().contains(old)
                || versions.next().unread().contains(next)
                || !facts(old).equals(facts(next))) {
            return false;
        }
        return alike(children(old), children(next));
    }

    private boolean alike(List<Type> old, List<Type> next) {
        boolean alike = old.size() == next.size();
        for (int i = 0; alike && i < old.size(); i++) {
            alike = alike(old.get(i), next.get(i));
        }
        return alike;
    }

    private static List<Type> children(Type type) {
        List<Type> children = new ArrayList<>(0);
        type.forEachChild(children::add);
        return children;
    }

    /** All that a node says about values, other than its children. */
    private static List<Object> facts(Type node) {
        Type type = Implied.unwrap(node);
        List<Object> facts = new ArrayList<>();
        facts.add(type.getClass());
        type.constraints().forEach(constraint -> Collections.addAll(facts, constraint.keyword(), constraint.value()));
        if (type instanceof ObjectType object) {
            object.properties()
                    .forEach(property -> Collections.addAll(
                            facts,
                            property.name(),
                            property.required(),
                            property.arguments().size()));
            object.patterns().forEach(pattern -> facts.add(pattern.pattern()));
            facts.add(object.alsoRequired());
        } else if (type instanceof EnumType listed) {
            facts.add(listed.values());
        } else if (type instanceof NumberType number) {
            facts.add(number.integer());
        } else if (type instanceof ArrayType array) {
            facts.add(array.prefix().size());
        } else if (type instanceof Union union) {
            facts.add(union.exclusive());
        } else if (type instanceof Unevaluated unevaluated) {
            facts.add(unevaluated.properties() == null);
        } else if (type instanceof Rule.Conditional rule) {
            facts.add(rule.then() == null);
        } else if (type instanceof Rule.Dependent rule) {
            facts.add(rule.property());
        } else if (type instanceof Rule.Contains rule) {
            Collections.addAll(facts, rule.min(), Optional.ofNullable(rule.max()));
        }
        return facts;
    }
}
