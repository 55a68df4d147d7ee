package dev.typeferry.format.zod.writer;

import dev.typeferry.analysis.KnownValues;
import dev.typeferry.format.javascript.printing.Identifiers;
import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds one object schema from several objects, with {@code .extend()} for those that have a name. */
final class Extensions {
    /** A longer line of bases is not extended, so that a chain of subtypes does not cost its square. */
    private static final int MOST_BASES = 32;

    /** To narrow an inherited member is to write its type again, which for recursive types would never end. */
    private static final int DEEPEST_OVERRIDE = 2;

    private record Base(ZodSchema schema, SchemaClass.Shape form) {}

    private final Graph graph;
    private final ObjectSchemas objects;
    private final SchemaConstants constants;
    private final ExactMerge merge;
    private final Job job;
    private int overrideDepth;

    Extensions(Graph graph, ObjectSchemas objects, SchemaConstants constants, KnownValues values, Job job) {
        this.graph = graph;
        this.objects = objects;
        this.constants = constants;
        this.merge = new ExactMerge(graph, values, job);
        this.job = job;
    }

    /** An object that already holds the members of the bases that it was declared with, as a TypeScript interface does. */
    ZodSchema declaredWith(List<String> names, ObjectType object) {
        Set<Property> own = new HashSet<>(object.properties());
        Set<String> ownNames = own.stream().map(Property::name).collect(Collectors.toSet());
        List<Base> bases = new ArrayList<>();
        for (String name : names) {
            Base base = baseOf(constants.reference(name), bases);
            List<Property> inherited =
                    base == null ? List.of() : base.form().source().properties();
            if (Lists.any(inherited, own::contains)
                    && Lists.all(inherited, property -> ownNames.contains(property.name()))) {
                bases.add(base);
            }
        }
        List<Js> checks = new ArrayList<>();
        return bases.isEmpty() || !ObjectSchemas.isRegular(object)
                ? objects.of(object)
                : extend(bases, object, checks).checked(checks);
    }

    /**
     * The schema for as many of the parts as can be one object, which are taken out of the list.
     *
     * @param named gives the object schema of a reference, if it has one
     */
    @Nullable
    ZodSchema merge(List<Type> parts, Function<Type, @Nullable ZodSchema> named, List<Js> checks) {
        List<Base> bases = new ArrayList<>();
        List<ObjectType> inPlace = new ArrayList<>();
        List<Type> others = new ArrayList<>();
        for (Type part : parts) {
            Base base = part instanceof Reference && overrideDepth < DEEPEST_OVERRIDE
                    ? baseOf(named.apply(part), bases)
                    : null;
            if (base != null) {
                bases.add(base);
            } else if (part instanceof ObjectType object) {
                inPlace.add(object);
            } else {
                others.add(part);
            }
        }
        if (!bases.isEmpty()) {
            Optional<ObjectType> whole = merge.of(Lists.concat(
                            bases.stream().map(base -> base.form().source()).toList(), inPlace))
                    .map(ObjectSchemas::withRequiredDeclared)
                    .filter(ObjectSchemas::isRegular);
            if (whole.isPresent()) {
                parts.clear();
                parts.addAll(others);
                return extend(bases, whole.get(), checks);
            }
        }
        boolean namesMore = Lists.any(parts, part -> part instanceof Reference || part instanceof Union);
        // Beside a reference or a union, a bare "required" or "minProperties" is not the part that gives the type.
        return namesMore && Lists.all(inPlace, object -> object.properties().isEmpty() && object.isOpen())
                ? null
                : inPlace(inPlace, parts, checks);
    }

    private ZodSchema inPlace(List<ObjectType> inPlace, List<Type> parts, List<Js> checks) {
        Optional<ObjectType> merged = merge.of(inPlace);
        ObjectType object = merged.orElseGet(() -> inPlace.get(0));
        parts.removeIf(part -> merged.isPresent() ? part instanceof ObjectType : Identity.same(part, object));
        if (object.properties().isEmpty() && ObjectSchemas.isRegular(object)) {
            for (int i = 0; i < parts.size(); i++) {
                if (parts.get(i) instanceof Rule.PropertyNames rule && isKey(Implied.unwrap(rule.names()))) {
                    parts.remove(i);
                    objects.addCounts(object, checks);
                    return objects.record(
                            Implied.unwrap(rule.names()),
                            graph.resolve(rule.names()) instanceof EnumType,
                            object.additional());
                }
            }
        }
        return objects.of(object, checks);
    }

    private boolean isKey(Type names) {
        return graph.resolve(names).kind() == JsonKind.STRING;
    }

    private static @Nullable Base baseOf(@Nullable ZodSchema schema, List<Base> earlier) {
        return schema != null
                        && schema.form() instanceof SchemaClass.Shape form
                        && form.extensible()
                        && form.bases() + countOf(earlier) < MOST_BASES
                ? new Base(schema, form)
                : null;
    }

    private static int countOf(List<Base> bases) {
        return bases.stream().mapToInt(base -> base.form().bases() + 1).sum();
    }

    /** Writes an object as its bases, and what it has beyond them. */
    private ZodSchema extend(List<Base> bases, ObjectType whole, List<Js> checks) {
        objects.addCounts(whole, checks);
        Map<String, Property> inherited = new HashMap<>();
        Map<String, SchemaClass.Member> members = new LinkedHashMap<>();
        Js code = bases.get(0).schema().code();
        for (Base base : bases) {
            constants.relyOnClassOf(base.schema());
            base.form().source().properties().forEach(property -> inherited.put(property.name(), property));
            base.form().members().forEach(member -> members.put(member.shape().name(), member));
            code = Identity.same(base, bases.get(0))
                    ? code
                    : code.then("extend", Js.text(((Js.Text) base.schema().code()).text() + ".shape"));
        }
        List<Property> written = new ArrayList<>();
        List<Property> nowRequired = new ArrayList<>();
        for (Property property : whole.properties()) {
            Property before = inherited.get(property.name());
            if (before == null
                    || !before.type().equals(property.type())
                    || (before.required() != property.required() && !isOnlyRequired(property))) {
                written.add(property);
            } else if (before.required() != property.required()) {
                nowRequired.add(Objects.requireNonNull(members.get(property.name()))
                        .shape()
                        .withRequired(true));
            }
        }
        List<Property> overrides = Lists.filter(written, property -> inherited.containsKey(property.name()));
        overrides.forEach(property ->
                Types.traverse(property.type(), node -> job.expand(1, property.span(), "Extending objects")));
        overrideDepth += overrides.isEmpty() ? 0 : 1;
        ObjectSchemas.Entries own = objects.entries(written);
        overrideDepth -= overrides.isEmpty() ? 0 : 1;
        own.members().forEach(member -> members.put(member.shape().name(), member));
        nowRequired.forEach(shape -> members.put(shape.name(), new SchemaClass.Member(shape, false)));

        code = written.isEmpty() ? code : code.then("extend", Js.block(own.code()));
        if (!nowRequired.isEmpty()) {
            code = code.then(
                    "required",
                    Js.object(nowRequired.stream()
                            .map(shape -> Js.entry(Identifiers.propertyKey(shape.name()), Js.text("true")))
                            .toList()));
        }
        ZodSchema others = objects.orUnknown(whole.additional());
        code = withOthers(code, bases.get(0).form().source(), whole, others);

        SchemaClass.Shape form = new SchemaClass.Shape(whole, List.copyOf(members.values()), countOf(bases), true);
        Type shape = shapeOf(
                bases,
                form,
                Lists.concat(own.shapes(), nowRequired),
                overrides,
                whole.isOpen() ? null : others.shape());
        return ZodSchema.of(
                code,
                shape,
                own.rewrites()
                        || others.rewrites()
                        || Lists.any(bases, base -> base.schema().rewrites()),
                form);
    }

    /** {@code .required()} spares a member's type from being written again. A tag is, since it must stay a literal. */
    private boolean isOnlyRequired(Property property) {
        return property.required() && !(graph.resolve(property.type()) instanceof EnumType);
    }

    /** An extension treats undeclared members as its first base does, unless it is told otherwise. */
    private static Js withOthers(Js code, ObjectType base, ObjectType whole, ZodSchema others) {
        if (whole.isOpen()) {
            return base.isOpen() ? code : code.then("loose");
        } else if (whole.isClosed()) {
            return base.isClosed() ? code : code.then("strict");
        }
        return Objects.equals(base.additional(), whole.additional()) ? code : code.then("catchall", others.described());
    }

    /** The bases and the own members, if tsc is sure to see that those fit the bases; else all the members. */
    private static Type shapeOf(
            List<Base> bases,
            SchemaClass.Shape form,
            List<Property> own,
            List<Property> overrides,
            @Nullable Type others) {
        boolean inherits = Lists.all(
                        bases,
                        base -> base.schema().shape() instanceof Reference
                                && !base.form().source().typesUnnamedMembers())
                && Lists.all(overrides, property -> property.required() && property.type() instanceof EnumType);
        if (!inherits || form.source().typesUnnamedMembers()) {
            return ObjectType.of(
                    form.members().stream().map(SchemaClass.Member::shape).toList(), others, Meta.NONE);
        }
        List<Type> parts = new ArrayList<>(
                bases.stream().map(base -> base.schema().shape()).toList());
        if (!own.isEmpty()) {
            parts.add(ObjectType.of(own, null, Meta.NONE));
        }
        return Intersection.of(parts, Meta.NONE);
    }
}
