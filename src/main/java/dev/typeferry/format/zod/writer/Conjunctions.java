package dev.typeferry.format.zod.writer;

import dev.typeferry.analysis.KindSet;
import dev.typeferry.analysis.KindVerdicts;
import dev.typeferry.analysis.Members;
import dev.typeferry.analysis.TypeKey;
import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.pass.Simplifier;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Joins parts that are all about one kind of value. Parts in place are merged; the others are joined by
 * {@code .extend()} or {@code .and()} where that means what {@code allOf} does, and are refinements where not.
 */
final class Conjunctions {
    /** Beyond this many, tsc gets slow and a static type says little more. */
    private static final int MOST_INTERSECTED = 8;

    private final Schemas schemas;
    private final Members members;
    private final KindVerdicts verdicts;
    private final SchemaConstants constants;
    private final Extensions extensions;

    Conjunctions(
            Schemas schemas, Graph graph, KindVerdicts verdicts, SchemaConstants constants, Extensions extensions) {
        this.schemas = schemas;
        this.members = new Members(graph);
        this.verdicts = verdicts;
        this.constants = constants;
        this.extensions = extensions;
    }

    /** A schema that refuses every other kind. {@code member} builds such a one for a member of a union. */
    ZodSchema of(List<Type> parts, JsonKind kind, Function<Type, ZodSchema> member) {
        List<Js> checks = new ArrayList<>();
        List<Type> left = new ArrayList<>(parts);
        ZodSchema schema = switch (kind) {
            case OBJECT -> objects(left, member, checks);
            case ARRAY -> arrays(left, checks);
            default -> scalars(left);
        };
        for (int i = 0; schema == null && i < left.size(); i++) {
            schema = standingAlone(left.get(i), kind, member);
            if (schema != null) {
                left.remove(i);
            }
        }
        if (schema == null) {
            schema = schemas.of(Types.allOfKind(kind, Meta.NONE));
        }
        left.forEach(part -> checks.add(schemas.checks.of(part, KindSet.of(kind))));
        return schema.checked(checks);
    }

    /** The schema of a reference or a union, if one can be had that refuses the other kinds. */
    private @Nullable ZodSchema standingAlone(Type part, JsonKind kind, Function<Type, ZodSchema> member) {
        if (part instanceof Reference reference) {
            return verdicts.of(part).some().single() == kind
                    ? constants.reference(reference.name())
                    : constants.inside(reference.name(), kind);
        }
        return part instanceof Union union ? schemas.unions.of(union, KindSet.of(kind), member) : null;
    }

    // Each of the next three takes out of the list the parts that its schema stands for.

    private @Nullable ZodSchema scalars(List<Type> left) {
        List<Type> inPlace = Lists.filter(List.copyOf(left), part -> part.kind() != null);
        left.removeIf(part -> part.kind() != null);
        return inPlace.isEmpty() ? null : schemas.of(Simplifier.intersection(inPlace, Meta.NONE));
    }

    private @Nullable ZodSchema arrays(List<Type> left, List<Js> checks) {
        List<ArrayType> arrays = left.stream()
                .filter(ArrayType.class::isInstance)
                .map(ArrayType.class::cast)
                .toList();
        Optional<ArrayType> main =
                arrays.stream().filter(Conjunctions::typesItems).findFirst();
        if (arrays.isEmpty()
                || (main.isEmpty() && Lists.any(left, part -> part instanceof Reference || part instanceof Union))) {
            return null;
        }
        ArrayType first = main.orElse(arrays.get(0));
        // Lists merge with each other, but a tuple only with what says nothing of items.
        Predicate<Type> isMerged = part -> Identity.same(part, first)
                || (part instanceof ArrayType array
                        && (!typesItems(array)
                                || (array.prefix().isEmpty() && first.prefix().isEmpty())));
        List<ArrayType> merged = Lists.filter(arrays, isMerged);
        left.removeIf(isMerged);
        return schemas.arrays.of(
                new ArrayType(
                        first.prefix(),
                        Simplifier.intersection(
                                merged.stream().map(ArrayType::restOrAny).toList(), Meta.NONE),
                        merged.stream()
                                .flatMap(array -> array.constraints().stream())
                                .toList(),
                        Meta.NONE),
                checks);
    }

    private static boolean typesItems(ArrayType array) {
        return !array.prefix().isEmpty() || !(array.restOrAny() instanceof AnyType);
    }

    private @Nullable ZodSchema objects(List<Type> left, Function<Type, ZodSchema> member, List<Js> checks) {
        List<Type> all = List.copyOf(left);
        ZodSchema schema = extensions.merge(left, part -> standingAlone(part, JsonKind.OBJECT, member), checks);
        Set<TypeKey> unmerged = left.stream().map(TypeKey::identity).collect(Collectors.toSet());
        List<Type> joined = new ArrayList<>(Lists.filter(all, part -> !unmerged.contains(TypeKey.identity(part))));
        int tried = 0;
        for (Iterator<Type> parts = left.iterator(); parts.hasNext() && tried < MOST_INTERSECTED; ) {
            Type part = parts.next();
            if (part instanceof Rule) {
                continue;
            }
            tried++;
            if (schema != null && !mayIntersect(joined, part)) {
                continue;
            }
            ZodSchema operand =
                    part instanceof ObjectType ? schemas.of(part) : standingAlone(part, JsonKind.OBJECT, member);
            if (operand == null && (schema != null || mayIntersect(joined, part))) {
                // The reference admits other kinds too, which the other side refuses.
                schema = schema != null ? schema : schemas.of(Types.allOfKind(JsonKind.OBJECT, Meta.NONE));
                operand = schemas.of(part);
            }
            if (operand != null) {
                schema = schema == null ? operand : and(schema, operand, sharedNames(joined, part));
                joined.add(part);
                parts.remove();
            }
        }
        return schema;
    }

    private static ZodSchema and(ZodSchema left, ZodSchema right, Set<String> shared) {
        return left.wrapped(
                left.code().then("and", right.described()),
                new Intersection(List.of(without(shared, left.shape()), without(shared, right.shape())), Meta.NONE),
                left.rewrites() || right.rewrites(),
                SchemaClass.Simple.OTHER);
    }

    private Set<String> sharedNames(List<Type> joined, Type next) {
        Set<String> shared = namesIn(joined);
        shared.retainAll(namesIn(List.of(next)));
        return shared;
    }

    private Set<String> namesIn(List<Type> types) {
        Members.Parts parts = members.possible(types);
        Set<String> names = new HashSet<>(parts.properties().keySet());
        parts.objects().forEach(object -> names.addAll(object.alsoRequired()));
        return names;
    }

    /**
     * The TypeScript writer combines the declarations of a shared name into one type, which tsc would not find in what Zod
     * infers. So the written type leaves such a name to the part that is a reference or a union.
     */
    private static Type without(Set<String> shared, Type shape) {
        if (shape instanceof ObjectType object) {
            return object.withProperties(
                    Lists.filter(object.properties(), property -> !shared.contains(property.name())));
        }
        return shape instanceof Intersection ? shape.mapChildren(part -> without(shared, part)) : shape;
    }

    /**
     * {@code .and()} forgives a key that only one side refuses, and throws where the sides fill in different defaults.
     * And tsc multiplies intersected unions out.
     */
    private boolean mayIntersect(List<Type> joined, Type next) {
        Members.Parts left = members.possible(joined);
        Members.Parts right = members.possible(List.of(next));
        if (!takesAnyKey(left)
                || !takesAnyKey(right)
                || (hasUnion(new Intersection(joined, Meta.NONE)) && hasUnion(next))) {
            return false;
        }
        Set<String> filled = namesWithDefaults(left);
        return filled.isEmpty() || Collections.disjoint(filled, namesWithDefaults(right));
    }

    private static boolean takesAnyKey(Members.Parts parts) {
        return parts.complete()
                && Lists.all(parts.objects(), ObjectType::isOpen)
                && !Lists.any(parts.types(), Rule.PropertyNames.class::isInstance);
    }

    private boolean hasUnion(Type type) {
        return Lists.any(members.of(type).types(), part -> part instanceof Union union && !union.isNullableSingle());
    }

    private Set<String> namesWithDefaults(Members.Parts parts) {
        return parts.objects().stream()
                .flatMap(object -> object.properties().stream())
                .filter(constants::mayRewrite)
                .map(Property::name)
                .collect(Collectors.toSet());
    }
}
