package dev.typeferry.diff;

import dev.typeferry.analysis.Members;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What one side says about the values of one kind at a place, with references, intersections and lone members opened. */
final class KindShape {
    /** Types of that kind, and enums. */
    final List<Type> plain = new ArrayList<>();

    /** Unions in which several members have values of that kind. */
    final List<Union> unions = new ArrayList<>();

    final List<Type> rules = new ArrayList<>();

    /** What {@code unevaluatedProperties} or {@code unevaluatedItems} asks of the rest. */
    final List<Type> unevaluated = new ArrayList<>();

    /** The definitions that were opened. */
    final Set<String> names = new LinkedHashSet<>();

    private final Side side;
    private final JsonKind kind;
    private final ComparisonContext context;

    /** Leaves out the definitions that pass {@code skipped}. */
    KindShape(List<Type> types, Side side, JsonKind kind, Predicate<String> skipped, ComparisonContext context) {
        this.side = side;
        this.kind = kind;
        this.context = context;
        Deque<Type> open = new ArrayDeque<>(types);
        while (!open.isEmpty()) {
            context.job.tick();
            Type type = open.remove();
            if (!(type instanceof Reference reference)) {
                open.addAll(sort(type));
            } else if (!skipped.test(reference.name()) && names.add(reference.name())) {
                open.add(context.graph(side).get(reference.name()).type());
            }
        }
    }

    static KindShape of(List<Type> types, Side side, JsonKind kind, ComparisonContext context) {
        return new KindShape(types, side, kind, name -> false, context);
    }

    /** Files a part, or gives the parts inside it. */
    private List<Type> sort(Type type) {
        if (type instanceof Intersection all) {
            return all.members();
        } else if (type instanceof Unevaluated outer) {
            Stream.ofNullable(
                            kind == JsonKind.OBJECT
                                    ? outer.properties()
                                    : kind == JsonKind.ARRAY ? outer.items() : null)
                    .forEach(unevaluated::add);
            return List.of(outer.body());
        } else if (type instanceof Union union) {
            List<Type> members = membersOf(union);
            if (members.size() == 1) {
                return members;
            }
            unions.add(union);
        } else if (type instanceof Rule) {
            rules.add(type);
        } else if (type instanceof EnumType || Implied.unwrap(type).kind() == kind) {
            plain.add(Implied.unwrap(type));
        }
        return List.of();
    }

    List<Type> membersOf(Union union) {
        return Lists.filter(
                union.members(), member -> context.values(side, member).mayHave(kind));
    }

    <T extends Type> List<T> plain(Class<T> nodeClass) {
        return plain.stream().filter(nodeClass::isInstance).map(nodeClass::cast).toList();
    }

    boolean isEmpty() {
        return plain.isEmpty() && unions.isEmpty() && rules.isEmpty() && unevaluated.isEmpty();
    }

    /** The plain parts, and those of the unions' members. */
    List<Type> possible() {
        List<Type> inUnions = new Members(context.graph(side))
                .possible(List.<Type>copyOf(unions))
                .types();
        return Lists.concat(
                plain,
                Lists.filter(
                        Lists.map(inUnions, Implied::unwrap), part -> part instanceof EnumType || part.kind() == kind));
    }

    Span span() {
        return Stream.of(plain, unions, rules)
                .flatMap(List::stream)
                .map(Type::span)
                .findFirst()
                .orElse(Span.NONE);
    }
}
