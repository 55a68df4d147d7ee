package dev.typeferry.pass;

import dev.typeferry.analysis.Disjointness;
import dev.typeferry.analysis.KindSet;
import dev.typeferry.analysis.Kinds;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.PlainTypes;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Brings a graph down to shapes, for targets that cannot state side conditions. Afterwards it holds no {@link Rule},
 * {@link Implied} or {@link Unevaluated}, no exclusive union and no required name without a property.
 */
public final class Approximation {

    private final String target;
    private final Job job;
    private final Kinds kinds;
    private final Disjointness disjointness;
    private final ExactShapes exactShapes;
    private final UnaryOperator<Type> approximate = this::approximate;

    private Approximation(Graph graph, String target, Job job) {
        this.target = target;
        this.job = job;
        this.kinds = new Kinds(graph);
        this.disjointness = new Disjointness(graph, kinds);
        this.exactShapes = new ExactShapes(graph, kinds);
    }

    /** Approximates a graph for a target, which diagnostics call by this name. */
    public static Graph of(Graph graph, String target, Job job) {
        return graph.mapTypes(new Approximation(graph, target, job)::approximate);
    }

    private Type approximate(Type original) {
        job.tick();
        Type type = exactShapes.of(original);
        boolean lacksKind = type instanceof Implied || (type instanceof Intersection && dependsOnKind(type));
        return exactShapes.withoutRepeatedKind(lacksKind ? splitByKind(type) : withMembers(type, approximate));
    }

    /** Approximates one node. {@code member} does so for the members of a union or an intersection. */
    private Type withMembers(Type type, UnaryOperator<Type> member) {
        if (type instanceof Union union) {
            checkExclusion(union);
            Union mapped = union.mapChildren(member);
            if (Identity.same(mapped, union) || union.discriminator() != null) {
                return union.exclusive() ? mapped.inclusive() : mapped;
            }
            return Simplifier.unionWithOpenEnums(mapped.members(), union.meta());
        } else if (type instanceof Intersection all) {
            Intersection mapped = all.mapChildren(member);
            return Identity.same(mapped, all) ? all : Simplifier.intersection(mapped.members(), all.meta());
        } else if (type instanceof Unevaluated unevaluated) {
            notEnforced(type, unevaluated.properties() != null ? "unevaluatedProperties" : "unevaluatedItems");
            return member.apply(unevaluated.body()).under(type.meta());
        } else if (type instanceof Rule rule) {
            notEnforced(type, "'" + rule.keyword() + "'");
            return new AnyType(type.meta());
        }
        Type shape = PlainTypes.mapOtherChildren(type, approximate);
        return shape instanceof ObjectType object && !object.alsoRequired().isEmpty() ? declareRequired(object) : shape;
    }

    /** Whether it has keywords without a type, such as a bare {@code minLength}, whose meaning depends on the kind. */
    private boolean dependsOnKind(Type type) {
        if (type instanceof Reference) {
            return !kinds.meant(type).equals(kinds.possible(type));
        } else if (type instanceof Union union) {
            return Lists.any(union.members(), this::dependsOnKind);
        } else if (type instanceof Intersection all) {
            return Lists.any(all.members(), this::dependsOnKind);
        }
        return type instanceof Implied
                || (type instanceof Unevaluated unevaluated && dependsOnKind(unevaluated.body()));
    }

    private Type splitByKind(Type type) {
        KindSet meant = kinds.meant(type);
        if (!meant.equals(kinds.possible(type))) {
            reportAssumed(meant.toList(), type.span(), target, job);
        }
        Type bare = type.withoutAnnotations();
        List<Type> alternatives = new ArrayList<>();
        for (JsonKind kind : meant.toList()) {
            Type part = forKind(bare, kind);
            Type whole = Types.allOfKind(kind, Meta.at(type.span()));
            alternatives.add(isAll(part, kind) ? part : Simplifier.intersection(List.of(part, whole), whole.meta()));
        }
        return alternatives.size() == 1
                ? alternatives.get(0).under(type.meta())
                : Simplifier.union(alternatives, type.meta());
    }

    /** Reports that a schema without a type is taken to mean these kinds. */
    public static void reportAssumed(List<JsonKind> meant, Span span, String target, Job job) {
        job.report(
                Code.TYPE_ASSUMED,
                span,
                "This schema states no type, so " + target + " takes it to mean "
                        + meant.stream().map(JsonKind::phrase).collect(Collectors.joining(" or ")) + ".",
                "State its type.");
    }

    /** Whether an approximated type accepts values of this kind alone. */
    private boolean isAll(Type part, JsonKind kind) {
        if (part instanceof Union union) {
            return Lists.all(union.members(), member -> isAll(member, kind));
        } else if (part instanceof Intersection all) {
            return Lists.any(all.members(), member -> isAll(member, kind));
        }
        return KindSet.of(kind).containsAll(kinds.meant(part));
    }

    /** The approximation of what a type says about values of one kind. */
    private Type forKind(Type type, JsonKind kind) {
        Meta meta = Meta.at(type.span());
        if (!kinds.possible(type).contains(kind)) {
            return new NeverType(meta);
        } else if (type instanceof Implied implied) {
            return implied.subject() == kind ? approximate(implied.body()).under(type.meta()) : new AnyType(meta);
        } else if (type instanceof Reference) {
            // The definition is approximated by itself, for the kinds that its keywords apply to. Others are free.
            // Nor can it say more about null than that it is allowed.
            return kinds.meant(type).contains(kind) && kind != JsonKind.NULL ? type : new AnyType(meta);
        } else if (type instanceof EnumType) {
            return Scalars.filter(type, value -> value.kind() == kind);
        }
        return withMembers(type, member -> forKind(member, kind));
    }

    private void checkExclusion(Union union) {
        if (union.exclusive() && !disjointness.holds(union.members())) {
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    union.span(),
                    target + " cannot enforce that a value fits only one member of this oneOf.");
        }
    }

    private ObjectType declareRequired(ObjectType object) {
        Type additional = object.additional();
        boolean known = object.patterns().isEmpty()
                && additional != null
                && (additional instanceof Reference || Scalars.isScalar(additional));
        if (!known && !object.isOpen()) {
            notEnforced(object, "the type of a required member that is not declared");
        }
        Type value = known ? Objects.requireNonNull(additional) : new AnyType(Meta.at(object.span()));
        return object.withRequiredDeclared(value, object.span());
    }

    private void notEnforced(Type type, String what) {
        job.report(Code.CONSTRAINT_NOT_ENFORCED, type.span(), target + " cannot enforce " + what + ".");
    }
}
