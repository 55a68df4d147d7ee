package dev.typeferry.pass;

import dev.typeferry.analysis.Alternatives;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.PlainTypes;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * For targets that do not record which members a schema looked at: {@code unevaluatedProperties} and {@code unevaluatedItems}
 * are applied to what no part of the schema can look at, and a name that only branches declare is tied to those branches.
 * Where that is not exact, as for branches inside branches, the result is wider.
 */
public final class UnevaluatedLowering {
    private final Graph graph;
    private final String target;
    private final Job job;

    private UnevaluatedLowering(Graph graph, String target, Job job) {
        this.target = target;
        this.graph = graph;
        this.job = job;
    }

    /** Lowers them for a target, which diagnostics call by this name. */
    public static Graph apply(Graph graph, String target, Job job) {
        if (!PlainTypes.anyOther(graph, Unevaluated.class::isInstance)) {
            return graph;
        }
        UnevaluatedLowering lowering = new UnevaluatedLowering(graph, target, job);
        Graph lowered = graph.mapTypes(type ->
                Types.rewrite(type, node -> node instanceof Unevaluated rest ? lowering.lower(rest) : node));
        return Widening.apply(lowered, Unevaluated.class::isInstance, type -> lowering.widen((Unevaluated) type), job);
    }

    private Type widen(Unevaluated rest) {
        job.report(
                Code.CONSTRAINT_NOT_ENFORCED,
                rest.span(),
                target
                        + " cannot tell which of these branches a value took, so what any of them describes counts as evaluated for "
                        + (rest.properties() != null ? "unevaluatedProperties." : "unevaluatedItems."));
        return rest.body().under(rest.meta());
    }

    /** The body and what closes it. Where that is not exact it stays an {@code Unevaluated}, for {@link #widen}. */
    private Type lower(Unevaluated rest) {
        Evaluated always = new Evaluated(rest.body(), false);
        Evaluated ever = new Evaluated(rest.body(), true);
        Meta meta = Meta.at(rest.span());
        List<Type> parts = new ArrayList<>(List.of(rest.body()));
        boolean exact = true;
        if (rest.properties() != null && !always.allProperties) {
            exact = !ever.allProperties && ever.patterns.equals(always.patterns);
            if (!ever.allProperties) {
                parts.add(new Implied(ever.objectWith(rest.properties(), meta), meta));
            }
            if (exact && !ever.names.equals(always.names)) {
                exact = ever.patterns.isEmpty() && tieToBranches(always, rest.properties(), parts, meta);
            }
        }
        if (rest.items() != null && always.items < Integer.MAX_VALUE) {
            exact &= ever.items == always.items && !ever.contains;
            if (ever.items < Integer.MAX_VALUE && !ever.contains) {
                parts.add(new Implied(
                        new ArrayType(
                                Collections.nCopies(ever.items, new AnyType(meta)), rest.items(), List.of(), meta),
                        meta));
            }
        }
        return exact
                ? Intersection.of(parts, rest.meta())
                : new Unevaluated(Intersection.of(parts, meta), rest.properties(), rest.items(), rest.meta());
    }

    /**
     * Adds the rules by which a name that only branches declare must fit {@code others} unless one of them applies.
     * Returns false if some branch declares a name only for some of its values.
     */
    private boolean tieToBranches(Evaluated always, Type others, List<Type> parts, Meta meta) {
        boolean exact = true;
        Map<String, List<Integer>> branchesByName = new LinkedHashMap<>();
        for (int i = 0; i < always.branches.size(); i++) {
            Type body = always.branches.get(i).body();
            Set<String> names = new Evaluated(body, true).names;
            names.removeAll(always.names);
            exact &= new Evaluated(body, false).names.containsAll(names);
            for (String name : names) {
                branchesByName
                        .computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(i);
            }
        }
        Map<List<Integer>, List<Property>> byBranches = new LinkedHashMap<>();
        branchesByName.forEach((name, branches) -> byBranches
                .computeIfAbsent(branches, unused -> new ArrayList<>())
                .add(new Property(name, others, false, meta.span())));
        byBranches.forEach((branches, properties) -> {
            Type applies = Union.of(
                    branches.stream()
                            .map(i -> always.branches.get(i).condition())
                            .toList(),
                    meta);
            Type rule =
                    new Rule.Conditional(applies, null, new Implied(ObjectType.of(properties, null, meta), meta), meta);
            Types.traverse(rule, node -> job.expand(1, meta.span(), "Finding what is evaluated"));
            parts.add(rule);
        });
        return exact;
    }

    /** A part of a schema that applies to the values which fit a condition. */
    private record Branch(Type condition, Type body) {
        static List<Branch> allOf(Type type) {
            List<Branch> branches = new ArrayList<>();
            Meta meta = Meta.at(type.span());
            if (type instanceof Union union) {
                union.members().forEach(member -> branches.add(new Branch(member, member)));
            } else if (type instanceof Rule.Dependent rule) {
                branches.add(new Branch(ObjectType.requiring(List.of(rule.property()), meta), rule.then()));
            } else if (type instanceof Rule.Conditional rule) {
                Type condition = rule.condition();
                branches.add(new Branch(
                        condition,
                        rule.then() == null ? condition : new Intersection(List.of(condition, rule.then()), meta)));
                if (rule.otherwise() != null) {
                    branches.add(new Branch(new Rule.Not(condition, meta), rule.otherwise()));
                }
            }
            return branches;
        }
    }

    /** The members and items that a type looks at: for every value, or with its branches for some. */
    private final class Evaluated {
        final Set<String> names = new LinkedHashSet<>();
        final Set<String> patterns = new LinkedHashSet<>();
        final List<Branch> branches = new ArrayList<>();
        boolean allProperties;
        boolean contains;
        int items;

        Evaluated(Type body, boolean withBranches) {
            Set<String> seen = new HashSet<>();
            Deque<Type> open = new ArrayDeque<>(List.of(body));
            while (!open.isEmpty()) {
                Type part = Implied.unwrap(open.remove());
                job.expand(1, body.span(), "Finding what is evaluated");
                if (part instanceof Reference reference && seen.add(reference.name())) {
                    open.add(graph.get(reference.name()).type());
                } else if (part instanceof Unevaluated inner) {
                    allProperties |= inner.properties() != null;
                    items = inner.items() != null ? Integer.MAX_VALUE : items;
                    open.add(inner.body());
                } else if (part instanceof Intersection
                        || (part instanceof Union union && Alternatives.isTypeList(union))) {
                    // Of "type: [object, null]", every object takes the same branch.
                    part.forEachChild(open::add);
                } else if (withBranches) {
                    add(part);
                    Branch.allOf(part).forEach(branch -> open.add(branch.body()));
                } else {
                    add(part);
                    branches.addAll(Branch.allOf(part));
                }
            }
        }

        private void add(Type part) {
            if (part instanceof ObjectType object) {
                object.properties().forEach(property -> names.add(property.name()));
                object.patterns().forEach(pattern -> patterns.add(pattern.pattern()));
                allProperties |= object.additional() != null;
            } else if (part instanceof ArrayType array) {
                items = Math.max(
                        items,
                        array.rest() != null
                                ? Integer.MAX_VALUE
                                : array.prefix().size());
            }
            contains |= part instanceof Rule.Contains;
        }

        ObjectType objectWith(Type others, Meta meta) {
            Type any = new AnyType(meta);
            job.expand(names.size(), meta.span(), "Finding what is evaluated");
            return new ObjectType(
                    names.stream()
                            .map(name -> new Property(name, any, false, meta.span()))
                            .toList(),
                    patterns.stream()
                            .map(pattern -> new ObjectType.PatternProperty(pattern, any, meta.span()))
                            .toList(),
                    others,
                    List.of(),
                    List.of(),
                    meta);
        }
    }
}
