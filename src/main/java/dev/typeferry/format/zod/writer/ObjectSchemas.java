package dev.typeferry.format.zod.writer;

import dev.typeferry.analysis.KnownValues;
import dev.typeferry.format.javascript.declarations.BuiltInMembers;
import dev.typeferry.format.javascript.printing.Identifiers;
import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Patterns;
import dev.typeferry.model.Property;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds objects and records. */
record ObjectSchemas(Schemas schemas, SchemaConstants constants, KnownValues values) {
    private static final String PROTO = "__proto__";

    /** What every object inherits. Zod looks members up with {@code in}, and so finds these in any value. */
    private static final Set<String> INHERITED = Stream.concat(
                    BuiltInMembers.OF_OBJECTS.stream(),
                    Stream.of(PROTO, "__defineGetter__", "__defineSetter__", "__lookupGetter__", "__lookupSetter__"))
            .collect(Collectors.toUnmodifiableSet());

    /** The entries of an object literal, and what is known of them. */
    record Entries(List<Js> code, List<SchemaClass.Member> members, boolean rewrites) {
        List<Property> shapes() {
            return members.stream().map(SchemaClass.Member::shape).toList();
        }
    }

    /** Whether a node's own schema may return another value than it was given. */
    static boolean mayRewrite(Type type) {
        return Implied.unwrap(type) instanceof ObjectType object
                && (namesProto(object)
                        || Lists.any(
                                object.properties(),
                                property -> property.type().annotations().defaultValue() != null));
    }

    /** Zod leaves this key out of what it returns. */
    private static boolean namesProto(ObjectType object) {
        return object.alsoRequired().contains(PROTO)
                || Lists.any(object.properties(), property -> property.name().equals(PROTO));
    }

    /** Whether {@code z.object} and its like can say all about an object's members. */
    static boolean isRegular(ObjectType object) {
        return object.patterns().isEmpty()
                && object.alsoRequired().isEmpty()
                && Lists.all(object.properties(), ObjectSchemas::fitsShape);
    }

    private static boolean fitsShape(Property property) {
        return !INHERITED.contains(property.name())
                || (property.required()
                        && property.type().kind() != null
                        && !property.name().equals(PROTO));
    }

    /** An open object with a property of any value for each name that it only requires; any other as it is. */
    static ObjectType withRequiredDeclared(ObjectType object) {
        return object.alsoRequired().isEmpty() || !object.isOpen()
                ? object
                : object.withRequiredDeclared(new AnyType(Meta.NONE), Span.NONE);
    }

    ZodSchema of(ObjectType object) {
        List<Js> checks = new ArrayList<>(0);
        return of(object, checks).checked(checks);
    }

    /** The schema without its refinements, which are added to {@code checks}. */
    ZodSchema of(ObjectType source, List<Js> checks) {
        ObjectType object = withRequiredDeclared(source);
        addCounts(object, checks);
        if (isRegular(object)) {
            return regular(object);
        }
        ObjectType plain = withoutIrregularNames(object, checks);
        ZodSchema schema = plain.patterns().isEmpty() ? regular(plain) : withPatterns(plain, checks);
        return schema.wrapped(schema.code(), schema.shape(), schema.rewrites() || namesProto(object), schema.form());
    }

    void addCounts(ObjectType object, List<Js> checks) {
        for (Constraint count : object.constraints()) {
            Helper helper = count.keyword() == Constraint.Keyword.MIN_PROPERTIES
                    ? Helper.MIN_PROPERTIES
                    : Helper.MAX_PROPERTIES;
            checks.add(schemas.checks.call(helper, JsLiterals.of(count.value())));
        }
    }

    /** A record whose keys fit a type of strings. Where that lists them, {@code z.record} would demand them all. */
    ZodSchema record(Type key, boolean listed, @Nullable Type value) {
        return record(listed ? "z.partialRecord" : "z.record", schemas.of(key).described(), orUnknown(value));
    }

    private static ZodSchema record(String function, Js key, ZodSchema value) {
        return ZodSchema.of(
                Js.call(function, key, value.described()),
                ObjectType.of(List.of(), value.shape(), Meta.NONE),
                value.rewrites());
    }

    ZodSchema orUnknown(@Nullable Type type) {
        return type == null ? ZodSchema.UNKNOWN : schemas.of(type);
    }

    private ZodSchema regular(ObjectType object) {
        if (object.properties().isEmpty() && object.additional() != null && !object.isClosed()) {
            return record(new StringType(List.of(), Meta.NONE), false, object.additional());
        }
        Entries entries = entries(object.properties());
        Js shape = Js.block(entries.code());
        SchemaClass form = new SchemaClass.Shape(object, entries.members(), 0, true);
        if (!object.typesUnnamedMembers()) {
            return ZodSchema.of(
                    Js.call(object.isClosed() ? "z.strictObject" : "z.looseObject", shape),
                    ObjectType.of(entries.shapes(), object.isClosed() ? ZodSchema.NEVER.shape() : null, Meta.NONE),
                    entries.rewrites(),
                    form);
        }
        ZodSchema others = orUnknown(object.additional());
        return ZodSchema.of(
                Js.call("z.object", shape).then("catchall", others.described()),
                ObjectType.of(entries.shapes(), others.shape(), Meta.NONE),
                entries.rewrites() || others.rewrites(),
                form);
    }

    Entries entries(List<Property> properties) {
        List<Js> code = new ArrayList<>(properties.size());
        List<SchemaClass.Member> members = new ArrayList<>(properties.size());
        boolean rewrites = false;
        for (Property property : properties) {
            ZodSchema schema = schemas.of(property.type());
            ZodSchema filled = property.required() ? null : withDefault(schema, property.type());
            ZodSchema member = filled != null ? filled : property.required() ? schema : schema.optional();
            code.add(new Js.Entry(
                    Identifiers.propertyKey(property.name()), member.described(), property.name(), property.span()));
            members.add(new SchemaClass.Member(
                    new Property(property.name(), member.shape(), property.required() || filled != null, Span.NONE),
                    member.form() == SchemaClass.Simple.LISTED));
            rewrites |= member.rewrites();
        }
        return new Entries(code, members, rewrites);
    }

    /** Zod returns a default unchecked and tsc refuses one of another type, so only one that surely fits is filled in. */
    private @Nullable ZodSchema withDefault(ZodSchema schema, Type type) {
        JsonValue value = type.annotations().defaultValue();
        if (value == null || hasInheritedKey(value) || values.fits(value, type) != KnownValues.Fit.YES) {
            return null;
        }
        // An object is parsed, so that it gets its own members' defaults. On a cycle that might never end.
        boolean parsed = value.equals(JsonObject.EMPTY) ? schema.rewrites() : holdsObject(value);
        if (parsed && constants.isInsideCycle()) {
            return null;
        }
        return schema.wrapped(
                        schema.code().then(parsed ? "prefault" : "default", JsLiterals.of(value)),
                        schema.shape(),
                        true,
                        SchemaClass.Simple.OTHER)
                .withAnnotations(
                        schema.annotations().toBuilder().defaultValue(null).build());
    }

    /** tsc may hold such a key of a literal to the type of the built-in member. */
    private static boolean hasInheritedKey(JsonValue value) {
        if (value instanceof JsonObject object) {
            return Lists.any(
                    object.members(), member -> INHERITED.contains(member.key()) || hasInheritedKey(member.value()));
        }
        return value instanceof JsonArray list && Lists.any(list.items(), ObjectSchemas::hasInheritedKey);
    }

    private static boolean holdsObject(JsonValue value) {
        return value instanceof JsonObject
                || (value instanceof JsonArray list && Lists.any(list.items(), ObjectSchemas::holdsObject));
    }

    /** Moves to refinements the names that a shape cannot hold. A pattern keeps each from counting as undeclared. */
    private ObjectType withoutIrregularNames(ObjectType object, List<Js> checks) {
        List<ObjectType.PatternProperty> patterns = new ArrayList<>(object.patterns());
        for (Property property : Lists.filter(object.properties(), property -> !fitsShape(property))) {
            checks.add(schemas.checks.call(
                    Helper.OWN_PROPERTY,
                    JsLiterals.string(property.name()),
                    JsLiterals.string(property.required() ? "required" : "optional"),
                    schemas.of(property.type()).described()));
            if (!object.isOpen()) {
                patterns.add(new ObjectType.PatternProperty(
                        "^" + property.name() + "$", ZodSchema.UNKNOWN.shape(), Span.NONE));
            }
        }
        for (String name : object.alsoRequired()) {
            checks.add(
                    schemas.checks.call(Helper.OWN_PROPERTY, JsLiterals.string(name), JsLiterals.string("required")));
        }
        return ObjectType.of(
                        Lists.filter(object.properties(), ObjectSchemas::fitsShape), object.additional(), object.meta())
                .withPatterns(patterns);
    }

    private ZodSchema withPatterns(ObjectType object, List<Js> checks) {
        boolean othersAreFree = object.additional() == null || object.additional() instanceof AnyType;
        if (object.properties().isEmpty() && object.patterns().size() == 1) {
            ObjectType.PatternProperty only = object.patterns().get(0);
            if (Patterns.matchesEveryName(only.pattern())) {
                return record(new StringType(List.of(), Meta.NONE), false, only.type());
            } else if (othersAreFree || object.isClosed()) {
                return patternRecord(othersAreFree ? "z.looseRecord" : "z.record", only);
            }
        }
        List<Js> pairs = new ArrayList<>();
        for (ObjectType.PatternProperty pattern : object.patterns()) {
            // The helper passes over declared members, which may have been given defaults by then.
            boolean apart = !(pattern.type() instanceof AnyType)
                    && Lists.any(
                            object.properties(),
                            property -> values.matches(property.name(), pattern.pattern()) != KnownValues.Fit.NO);
            if (apart) {
                checks.add(schemas.checks.call(
                        Helper.ALSO, patternRecord("z.looseRecord", pattern).code()));
            }
            if (!othersAreFree || !(apart || pattern.type() instanceof AnyType)) {
                pairs.add(Js.array(List.of(
                        JsLiterals.regex(pattern.pattern()),
                        orUnknown(apart ? null : pattern.type()).described())));
            }
        }
        ZodSchema declared = regular(ObjectType.of(object.properties(), null, Meta.NONE));
        Js code = declared.code();
        if (!othersAreFree) {
            code = schemas.checks.call(
                    Helper.WITH_PATTERNS,
                    code,
                    Js.array(pairs),
                    orUnknown(object.additional()).described());
        } else if (!pairs.isEmpty()) {
            code = schemas.checks.call(Helper.WITH_PATTERNS, code, Js.array(pairs));
        }
        SchemaClass form = new SchemaClass.Shape(object, ((SchemaClass.Shape) declared.form()).members(), 0, false);
        return ZodSchema.of(code, declared.shape(), declared.rewrites(), form);
    }

    private ZodSchema patternRecord(String function, ObjectType.PatternProperty pattern) {
        return record(
                function,
                Js.text("z.string()").then("regex", JsLiterals.regex(pattern.pattern())),
                schemas.of(pattern.type()));
    }
}
