package dev.typeferry.format.javascript.declarations;

import dev.typeferry.analysis.Kinds;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ApiSites;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.pass.Approximation;
import dev.typeferry.pass.Unenforced;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Brings a graph to the shapes that TypeScript has, and reports what it cannot enforce. Afterwards an object's
 * {@code additional} and patterns are exactly its index signatures, and enums hold only scalars.
 */
public final class TypeScriptLowering {
    private static final String TARGET = "TypeScript";

    private final Job job;
    private final Unenforced unenforced;
    private final IntersectionLowering intersections;
    private final IndexSignatures signatures;
    private final GlobalTypes globals;
    private final Graph graph;
    private final Kinds kinds;
    /** Whether the user asked for open and closed objects to be told apart, and some are closed. */
    private final boolean closednessCounts;

    private Supplier<String> typeName = () -> "";
    private @Nullable String propertyName;

    private TypeScriptLowering(Graph graph, boolean openObjects, GlobalTypes globals, Job job) {
        this.globals = globals;
        this.job = job;
        this.unenforced = new Unenforced(TARGET, job);
        this.graph = graph;
        this.kinds = new Kinds(graph);
        this.intersections = new IntersectionLowering(graph, kinds, job);
        this.signatures = new IndexSignatures(openObjects, job);
        this.closednessCounts =
                openObjects && graph.anyType(type -> type instanceof ObjectType object && object.isClosed());
    }

    public static Graph apply(Graph source, boolean openObjects, GlobalTypes globals, Job job) {
        Graph graph = Approximation.of(openObjects ? source : ExpectedMembers.apply(source, job), TARGET, job);
        TypeScriptLowering lowering = new TypeScriptLowering(graph, openObjects, globals, job);
        return ApiSites.mapWithOwners(graph, (owner, type) -> {
            lowering.typeName = owner;
            return lowering.lower(type);
        });
    }

    private Type lower(Type original) {
        job.tick();
        if (closednessCounts && (original instanceof Intersection || hasSeveralObjects(original))) {
            unenforced.report("that objects stay closed where they are combined", original.span(), this::owner);
        }
        Type type = original instanceof Intersection all ? intersections.lower(all) : original;
        if (type instanceof ObjectType object) {
            return object(object);
        } else if (type instanceof ArrayType array) {
            return array(array);
        } else if (type instanceof EnumType listed) {
            return enumeration(listed);
        } else if (type instanceof NumberType number && number.integer()) {
            unenforced.report("whole numbers", type.span(), this::owner);
        }
        unenforced.report(type, this::owner);
        return type instanceof NumberType || type instanceof StringType
                ? globals.replace(type)
                : type.mapChildren(this::lower);
    }

    /** tsc looks for excess properties in a union as a whole, not in the member that matches. */
    private boolean hasSeveralObjects(Type type) {
        return type instanceof Union union
                && union.members().stream()
                                .filter(member -> kinds.possible(member).contains(JsonKind.OBJECT))
                                .count()
                        > 1;
    }

    private Type object(ObjectType object) {
        unenforced.report(object, this::owner);
        String outerProperty = propertyName;
        List<Property> properties = Lists.map(object.properties(), property -> {
            propertyName = property.name();
            Type type = lower(property.type());
            return Identity.same(type, property.type()) ? property : property.withType(type);
        });
        propertyName = outerProperty;
        ObjectType shape =
                object.typesUnnamedMembers() ? object.withProperties(List.of()).mapChildren(this::lower) : object;
        ObjectType lowered = signatures.apply(
                Identity.same(properties, shape.properties()) ? shape : shape.withProperties(properties), this::owner);
        if (BuiltInMembers.mayMatchByAccident(lowered, this::takesFunction)) {
            unenforced.report("members that strings, arrays or all objects have built in", object.span(), this::owner);
        }
        return lowered;
    }

    /** Whether a member's type admits a built-in method. A scalar's name stands for data, whatever it is an alias of. */
    private boolean takesFunction(Type type) {
        if (type instanceof Union union) {
            return Lists.any(union.members(), this::takesFunction);
        } else if (type instanceof Reference reference) {
            Definition target = graph.find(reference.name());
            return target != null
                    && target.role() != Definition.Role.SCALAR
                    && kinds.possible(type).contains(JsonKind.OBJECT);
        }
        return type instanceof ObjectType || type instanceof AnyType || type instanceof Intersection;
    }

    private Type array(ArrayType array) {
        int places = array.prefix().size();
        int most = Constraint.count(array.constraints(), Constraint.Keyword.MAX_ITEMS, Integer.MAX_VALUE);
        boolean fixed = FixedLists.lengthOf(array) > 0;
        boolean cut = places > 0 && most <= places;
        for (Constraint constraint : array.constraints()) {
            boolean enforced = switch (constraint.keyword()) {
                case MIN_ITEMS -> fixed || array.minItems() <= Math.min(places, most);
                case MAX_ITEMS -> fixed || cut || (array.rest() instanceof NeverType && most >= places);
                default -> false;
            };
            if (!enforced) {
                unenforced.report(constraint, this::owner);
            }
        }
        ArrayType tuple = cut
                ? new ArrayType(
                        array.prefix().subList(0, most), new NeverType(Meta.NONE), array.constraints(), array.meta())
                : array;
        return tuple.mapChildren(this::lower);
    }

    private Type enumeration(EnumType listed) {
        if (!Lists.any(listed.members(), member -> isCompound(member.value().kind()))) {
            return listed;
        }
        unenforced.report("that a value equals a constant object or array", listed.span(), this::owner);
        return Union.of(
                listed.members().stream()
                        .map(member -> typeOf(member.value(), member.meta()))
                        .toList(),
                listed.meta());
    }

    private static boolean isCompound(JsonKind kind) {
        return kind == JsonKind.OBJECT || kind == JsonKind.ARRAY;
    }

    /** An object with properties is written without an index signature. */
    private static Type typeOf(JsonValue value, Meta meta) {
        return Types.rewrite(
                Types.spelledOut(value, meta),
                type -> type instanceof ObjectType object
                                && !object.properties().isEmpty()
                        ? object.withAdditional(null)
                        : type);
    }

    private String owner() {
        return propertyName == null ? typeName.get() : typeName.get() + "." + propertyName;
    }
}
