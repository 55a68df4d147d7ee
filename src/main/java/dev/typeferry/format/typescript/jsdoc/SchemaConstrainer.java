package dev.typeferry.format.typescript.jsdoc;

import dev.typeferry.analysis.KindSet;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.pass.Scalars;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Puts one tag that holds values or a schema on a type. */
final class SchemaConstrainer {
    private final ConstraintTag tag;
    private final ConstraintTag.Schema schema;
    private final Function<Type, KindSet> kindsOf;
    private final Job job;

    SchemaConstrainer(ConstraintTag tag, Function<Type, KindSet> kindsOf, Job job) {
        this.tag = tag;
        this.schema = (ConstraintTag.Schema) tag.limit();
        this.kindsOf = kindsOf;
        this.job = job;
    }

    Type apply(Type type) {
        KindSet kinds = kindsOf.apply(type);
        if (!tag.appliesToAny(kinds)) {
            return type;
        } else if (!kinds.overlaps(kindsOf.apply(schema.type()))) {
            job.report(
                    Constrainer.TAG_HAS_NO_EFFECT,
                    schema.type().span(),
                    tag.name() + " names no value of this type, so it is left out.");
            return type;
        }
        return SchemaTags.DECLARE_MEMBERS.contains(schema.keyword()) ? withMembers(type) : narrowed(type);
    }

    private Type narrowed(Type type) {
        if (type instanceof Union) {
            return type.mapChildren(this::narrowed);
        }
        if (!tag.appliesToAny(kindsOf.apply(type))) {
            return type;
        } else if (schema.type() instanceof EnumType listed
                && type.constraints().isEmpty()
                && isWholeKind(type)) {
            return EnumType.of(
                    Lists.filter(listed.members(), each -> Scalars.hasKindOf(type, each.value())), type.meta());
        }
        Type added = Implied.unwrap(schema.type());
        if (type instanceof ArrayType list
                && added instanceof ArrayType items
                && list.prefix().isEmpty()
                && items.prefix().isEmpty()) {
            return list.withRest(both(list.restOrAny(), items.restOrAny()));
        }
        return type instanceof ObjectType object
                        && schema.keyword().equals("required")
                        && added instanceof ObjectType names
                ? joined(object, names)
                : both(type, schema.type());
    }

    private static Type both(Type own, Type tagged) {
        return new Intersection(List.of(own.withoutAnnotations(), tagged), own.meta());
    }

    private static boolean isWholeKind(Type type) {
        return type instanceof StringType || type instanceof NumberType || type instanceof BooleanType;
    }

    /** These keywords admit members, which a closed object would refuse if the two were intersected. */
    private Type withMembers(Type type) {
        if (type instanceof Union || type instanceof Intersection) {
            return type.mapChildren(this::withMembers);
        } else if (type instanceof ObjectType object && Implied.unwrap(schema.type()) instanceof ObjectType added) {
            return joined(object, added);
        } else if (type instanceof Reference reference && kindsOf.apply(type).contains(JsonKind.OBJECT)) {
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    schema.type().span(),
                    tag.name() + " does not reach into " + reference.name() + ".",
                    "Put the tag on the declaration of " + reference.name() + ".");
        }
        return type instanceof AnyType ? narrowed(type) : type;
    }

    private static ObjectType joined(ObjectType object, ObjectType added) {
        Map<String, Property> properties = new LinkedHashMap<>();
        Set<String> required = new LinkedHashSet<>(Lists.concat(object.requiredNames(), added.requiredNames()));
        for (Property member : Lists.concat(object.properties(), added.properties())) {
            Property own = properties.getOrDefault(member.name(), member);
            Type type = properties.containsKey(member.name()) ? both(own.type(), member.type()) : member.type();
            properties.put(own.name(), new Property(own.name(), type, required.contains(own.name()), own.span()));
        }
        required.removeAll(properties.keySet());
        Type additional = object.additional();
        if (added.additional() != null) {
            additional =
                    additional == null || object.isClosed() ? added.additional() : both(additional, added.additional());
        }
        return new ObjectType(
                List.copyOf(properties.values()),
                Lists.concat(object.patterns(), added.patterns()),
                additional,
                List.copyOf(required),
                object.constraints(),
                object.meta());
    }
}
