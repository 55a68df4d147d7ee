package dev.typeferry.format.graphql.writer.shape;

import dev.typeferry.analysis.Joins;
import dev.typeferry.format.graphql.writer.shape.SdlShape.Alternative;
import dev.typeferry.format.graphql.writer.shape.SdlShape.OrNull;
import dev.typeferry.format.graphql.writer.shape.SdlShape.Plain;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the one shape that holds all the members of a union. Only objects can make a union in GraphQL. */
record UnionShapes(SdlShapes shapes, Job job) {
    OrNull of(Union union, String subject) {
        List<Alternative> members = new ArrayList<>();
        boolean nullable = false;
        for (int index = 0; index < union.members().size(); index++) {
            OrNull member = shapes.ofAlternative(union.members().get(index), subject);
            nullable |= member.nullable();
            if (member.shape() != Plain.NULL && member.shape() != Plain.NOTHING) {
                members.add(new Alternative(member.shape(), index));
            }
        }
        if (members.size() > 1) {
            return new OrNull(join(withoutInterfaces(members, union), union, subject), nullable);
        }
        SdlShape empty = nullable ? Plain.NULL : Plain.NOTHING;
        return new OrNull(members.isEmpty() ? empty : members.get(0).shape(), nullable);
    }

    /** Whether a shape can be a member of a union, which an interface cannot. */
    boolean isObject(SdlShape shape) {
        return shapes.resolve(shape) instanceof SdlShape.Struct
                && !(shape instanceof SdlShape.Named named
                        && (shapes.isInterface(named.definition())
                                || named.definition().role() == Definition.Role.SCALAR));
    }

    /** A union cannot have an interface as a member, so it gets the types that implement it. */
    private List<Alternative> withoutInterfaces(List<Alternative> members, Union union) {
        List<Alternative> concrete = new ArrayList<>();
        for (Alternative member : members) {
            List<Definition> subtypes = member.shape() instanceof SdlShape.Named named
                            && shapes.isInterface(named.definition())
                    ? Lists.filter(shapes.implementers(named.definition()), subtype -> !shapes.isInterface(subtype))
                    : List.of();
            job.expand(subtypes.size(), union.span(), "Listing subtypes");
            subtypes.forEach(subtype -> concrete.add(new Alternative(new SdlShape.Named(subtype), member.index())));
            if (subtypes.isEmpty()) {
                concrete.add(member);
            }
        }
        return concrete;
    }

    private SdlShape join(List<Alternative> members, Union union, String subject) {
        List<SdlShape> bodies =
                members.stream().map(member -> shapes.resolve(member.shape())).toList();
        if (Lists.all(
                members,
                member -> isObject(member.shape()) || shapes.resolve(member.shape()) instanceof SdlShape.Choice)) {
            return choice(members, union);
        } else if (bodies.contains(Plain.ANY)) {
            return Plain.ANY;
        } else if (bodies.stream().allMatch(SdlShape.Enumeration.class::isInstance)) {
            return enumeration(bodies, union);
        } else if (bodies.stream().allMatch(SdlShape.Items.class::isInstance)) {
            job.report(
                    Code.TYPE_WIDENED,
                    union.span(),
                    "GraphQL has no union of lists, so " + subject + " is one list of all their items.");
            List<Type> elements = bodies.stream()
                    .map(body -> ((SdlShape.Items) body).element())
                    .toList();
            return new SdlShape.Items(Joins.anyOf(elements, union.span()), null);
        }
        SdlShape.Scalar scalar = commonScalar(bodies);

        return scalar != null ? scalar : new SdlShape.Unsupported("a union whose members are not all object types");
    }

    private SdlShape choice(List<Alternative> members, Union union) {
        Map<Object, Alternative> distinct = new LinkedHashMap<>();
        for (Alternative member : members) {
            if (shapes.resolve(member.shape()) instanceof SdlShape.Choice inner) {
                job.expand(inner.alternatives().size(), union.span(), "Flattening nested unions");
                inner.alternatives()
                        .forEach(nested -> distinct.putIfAbsent(
                                nested.shape().key(), new Alternative(nested.shape(), distinct.size())));
            } else {
                int index = Math.max(member.index(), distinct.size());
                distinct.putIfAbsent(member.shape().key(), new Alternative(member.shape(), index));
            }
        }
        List<Alternative> alternatives = List.copyOf(distinct.values());
        return alternatives.size() == 1
                ? alternatives.get(0).shape()
                : new SdlShape.Choice(alternatives, union.annotations());
    }

    private SdlShape enumeration(List<SdlShape> bodies, Union union) {
        Map<JsonValue, EnumType.Member> distinct = new LinkedHashMap<>();
        for (SdlShape body : bodies) {
            SdlShape.Enumeration part = (SdlShape.Enumeration) body;
            job.expand(part.members().size() - 1, union.span(), "Joining enums");
            for (EnumType.Member member : part.members()) {
                // A union of constants is how JSON Schema describes each value of an enum.
                boolean described =
                        part.members().size() == 1 && !part.annotations().isEmpty();
                distinct.putIfAbsent(
                        member.value(),
                        described
                                ? new EnumType.Member(
                                        member.value(),
                                        member.name(),
                                        new Meta(member.meta().span(), part.annotations()))
                                : member);
            }
        }
        return new SdlShape.Enumeration(List.copyOf(distinct.values()), union.annotations());
    }

    private static SdlShape.@Nullable Scalar commonScalar(List<SdlShape> bodies) {
        List<SdlShape.Scalar> scalars = new ArrayList<>();
        for (SdlShape body : bodies) {
            if (body instanceof SdlShape.Scalar scalar) {
                scalars.add(scalar);
            } else if (body instanceof SdlShape.Enumeration values
                    && values.members().stream().allMatch(member -> member.value() instanceof JsonString)) {
                scalars.add(SdlShape.Scalar.builtIn("String"));
            } else {
                return null;
            }
        }
        Set<String> builtIns = scalars.stream().map(SdlShape.Scalar::builtIn).collect(Collectors.toSet());
        if (builtIns.size() == 1) {
            SdlShape.Scalar first = scalars.get(0);
            boolean alike = Lists.all(scalars, scalar -> scalar.name().equals(first.name()));
            return new SdlShape.Scalar(
                    alike ? first.name() : first.builtIn(),
                    first.builtIn(),
                    scalars.stream()
                            .flatMap(scalar -> scalar.overflows().stream())
                            .distinct()
                            .toList());
        }
        return builtIns.equals(Set.of("Int", "Float")) ? SdlShape.Scalar.builtIn("Float") : null;
    }
}
