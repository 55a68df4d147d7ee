package dev.typeferry.analysis.inclusion;

import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells out {@code unevaluatedProperties} and {@code unevaluatedItems}: what a body looks at can depend on the value. */
record UnevaluatedRest(Translation translation, Graph graph, Formulas formulas) {
    /** Each part that looks at members only for some values doubles the cases. */
    private static final int MOST_CONDITIONS = 8;

    private static final int MOST_PARTS = 1000;

    /** A part of the body, which counts for the values that meet a guard. */
    private record Part(Type type, Formula guard) {}

    ValueSet of(Unevaluated type) {
        return ValueSet.byKind(kind -> {
            Type rest = restOf(type, kind);
            return rest == null
                    ? Formula.TRUE
                    : restFits(type.body(), kind, translation.child(rest))
                            .orElseGet(() ->
                                    Translation.opaque(type, false, formulas).formula(kind));
        });
    }

    private static @Nullable Type restOf(Unevaluated type, JsonKind kind) {
        return kind == JsonKind.OBJECT ? type.properties() : kind == JsonKind.ARRAY ? type.items() : null;
    }

    /** For each choice of guards: where none of the others holds, all that the chosen parts do not look at must fit. */
    private Optional<Formula> restFits(Type body, JsonKind kind, Condition.Child rest) {
        List<Part> parts = new ArrayList<>();
        if (!collect(body, kind, parts)) {
            return Optional.empty();
        }
        List<Formula> guards = parts.stream()
                .map(Part::guard)
                .filter(guard -> !guard.isTrue())
                .distinct()
                .toList();
        if (guards.size() > MOST_CONDITIONS) {
            return Optional.empty();
        }
        List<Formula> cases = new ArrayList<>();
        for (int choice = 0; choice < 1 << guards.size(); choice++) {
            int chosen = choice;
            List<Formula> others = Lists.filter(guards, guard -> (chosen >> guards.indexOf(guard) & 1) == 0);
            List<Type> looking = parts.stream()
                    .filter(part -> !others.contains(part.guard()))
                    .map(Part::type)
                    .toList();
            Formula fits = kind == JsonKind.OBJECT ? otherMembersFit(looking, rest) : otherItemsFit(looking, rest);
            cases.add(formulas.or(Lists.concat(others, List.of(fits))));
        }
        return Optional.of(formulas.and(cases));
    }

    private Formula otherMembersFit(List<Type> looking, Condition.Child rest) {
        Formula names = formulas.none(looking.stream()
                .map(part -> part instanceof ObjectType object && object.additional() == null
                        ? translation.declaredNames(object)
                        : Formula.TRUE)
                .toList());
        return names.isFalse() ? Formula.TRUE : formulas.of(new Condition.Others(names, rest));
    }

    private Formula otherItemsFit(List<Type> looking, Condition.Child rest) {
        int from = looking.stream()
                .mapToInt(part -> part instanceof ArrayType array && array.rest() == null
                        ? array.prefix().size()
                        : Integer.MAX_VALUE)
                .max()
                .orElse(0);
        return from == Integer.MAX_VALUE
                ? Formula.TRUE
                : formulas.of(new Condition.Items(from, Integer.MAX_VALUE, rest));
    }

    /** Finds the parts that look at members or items. False if they are too many, or {@code contains} is one. */
    private boolean collect(Type body, JsonKind kind, List<Part> found) {
        Deque<Part> open = new ArrayDeque<>(List.of(new Part(body, Formula.TRUE)));
        for (int seen = 0; !open.isEmpty(); seen++) {
            Part part = open.remove();
            Type type = Implied.unwrap(graph.resolve(part.type()));
            if (seen > MOST_PARTS || (kind == JsonKind.ARRAY && type instanceof Rule.Contains)) {
                return false;
            } else if (looksAtAny(type, kind)) {
                found.add(new Part(type, part.guard()));
            } else {
                inside(type, kind)
                        .forEach(inner -> open.add(new Part(inner.type(), formulas.and(part.guard(), inner.guard()))));
            }
        }
        return true;
    }

    private static boolean looksAtAny(Type type, JsonKind kind) {
        if (type instanceof ObjectType object) {
            return kind == JsonKind.OBJECT
                    && !(object.properties().isEmpty() && object.patterns().isEmpty() && object.additional() == null);
        }
        return type instanceof Unevaluated inner
                ? restOf(inner, kind) != null
                : type instanceof ArrayType && kind == JsonKind.ARRAY;
    }

    private List<Part> inside(Type type, JsonKind kind) {
        List<Part> parts = new ArrayList<>();
        if (type instanceof Intersection all) {
            all.members().forEach(member -> parts.add(new Part(member, Formula.TRUE)));
        } else if (type instanceof Union union) {
            union.members()
                    .forEach(member ->
                            parts.add(new Part(member, translation.of(member).formula(kind))));
        } else if (type instanceof Unevaluated inner) {
            parts.add(new Part(inner.body(), Formula.TRUE));
        } else if (type instanceof Rule.Dependent rule) {
            parts.add(new Part(rule.then(), translation.having(rule.property()).formula(kind)));
        } else if (type instanceof Rule.Conditional rule) {
            Formula met = translation.of(rule.condition()).formula(kind);
            parts.add(new Part(rule.condition(), met));
            Stream.ofNullable(rule.then()).forEach(then -> parts.add(new Part(then, met)));
            Stream.ofNullable(rule.otherwise()).forEach(otherwise -> parts.add(new Part(otherwise, met.not())));
        }
        return Lists.filter(parts, part -> !part.guard().isFalse());
    }
}
