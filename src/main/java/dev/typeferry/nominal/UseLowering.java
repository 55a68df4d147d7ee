package dev.typeferry.nominal;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Patterns;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.nominal.Shape.OrNull;
import dev.typeferry.nominal.Use.Kind;
import dev.typeferry.pass.Unenforced;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Lowers a type where it is used. Scalars, lists and maps are written in place, even named ones. */
final class UseLowering {
    /** Lists and maps inside more than these get a wrapper around them, so that no chain of names is followed far. */
    private static final int DEEPEST = 5;

    private final Shapes shapes;
    private final Declarations declarations;
    private final Review review;
    private final Unenforced unenforced;
    private final boolean openObjects;
    private final Deque<Shape> containers = new ArrayDeque<>();

    UseLowering(Shapes shapes, Declarations declarations, Target target, NominalModel.Settings settings, Job job) {
        this.shapes = shapes;
        this.declarations = declarations;
        this.review = target.review();
        this.unenforced = new Unenforced(target.title(), job);
        this.openObjects = settings.openObjects();
    }

    Use of(OrNull type, Place place) {
        Shape shape = type.shape();
        if (shape.form().needsName()
                || declarations.has(shape)
                || (shape.form() != Shape.Form.SCALAR
                        && (containers.size() >= DEEPEST
                                || containers.stream().anyMatch(open -> Identity.same(open, shape))))) {
            Use.Named named = new Use.Named(declarations.nameOf(shape, place));
            return reviewed(new Use(
                    named, type.nullable(), List.of(), Meta.at(shape.type().span()), place));
        }
        Use use = inPlace(type, declarations.placeOf(shape, place));
        // A list that turned out to contain itself has been declared in the meantime.
        return declarations.has(shape) ? of(type, place) : use;
    }

    /** A scalar, a list or a map, spelled out even if there is a wrapper around it. */
    Use inPlace(OrNull type, Place place) {
        Shape shape = type.shape();
        if (shape.form() == Shape.Form.SCALAR) {
            return reviewed(scalar(type, place));
        }
        containers.push(shape);
        Use.Form form =
                shape.type() instanceof ArrayType array ? list(array, place) : map((ObjectType) shape.type(), place);
        containers.pop();
        return reviewed(new Use(
                form, type.nullable(), constraintsOf(shape.type()), shape.type().meta(), place));
    }

    /** What a union of kinds has for one kind. */
    Use inUnion(Shape shape, Place place) {
        if (shape.form().needsName()) {
            return of(shape.nonNull(), place.part(shape.form() == Shape.Form.ENUM ? "Value" : "Object"));
        }
        Place own = declarations.placeOf(shape, place);
        if (shape.form() != Shape.Form.SCALAR) {
            return inPlace(shape.nonNull(), own);
        }
        Use use = scalar(shape.nonNull(), own);
        review.scalarInUnion(use);
        return use;
    }

    /** The map for the members that no property of an object names. */
    Use others(ObjectType object, Type value, Place place) {
        return reviewed(new Use(map(object, value, place), false, List.of(), Meta.at(object.span()), place));
    }

    private Use.MapOf map(ObjectType object, Type value, Place place) {
        List<ObjectType.PatternProperty> patterns = object.patterns();
        boolean anyName = Lists.any(patterns, pattern -> Patterns.matchesEveryName(pattern.pattern()));
        Type keys = new StringType(List.of(), Meta.at(object.span()));
        if (object.isClosed() && !patterns.isEmpty() && !anyName) {
            List<String> names =
                    patterns.stream().map(ObjectType.PatternProperty::pattern).toList();
            if (KindJoins.canJoin(names)) {
                keys = KindJoins.matching(
                        String.join("|", names), Meta.at(patterns.get(0).span()));
            } else {
                unenforced.report("this pattern", patterns.get(0).span(), place::path);
            }
        }
        Use key = inPlace(Shape.of(Shape.Form.SCALAR, keys, null).nonNull(), place);
        boolean oneRule = patterns.size() == 1 && object.properties().isEmpty() && (anyName || object.isClosed());
        boolean free = value instanceof AnyType
                && Lists.all(patterns, pattern -> pattern.type() instanceof AnyType)
                && (object.additional() == null || object.isClosed() || object.additional() instanceof AnyType);
        if (!patterns.isEmpty() && !oneRule && !free) {
            unenforced.report("which names have which type", patterns.get(0).span(), place::path);
        }
        return new Use.MapOf(key, of(shapes.of(value), place.inside("Value")));
    }

    private Use.MapOf map(ObjectType object, Place place) {
        boolean onlyPatternsCount = !openObjects
                && object.additional() == null
                && !object.patterns().isEmpty();
        Type value = onlyPatternsCount ? Contents.statedOthersOf(object) : Contents.othersOf(object);
        return map(object, value != null ? value : new AnyType(Meta.at(object.span())), place);
    }

    private Use.ListOf list(ArrayType array, Place place) {
        if (!array.prefix().isEmpty()) {
            unenforced.report("the type of each place of a tuple", array.span(), place::path);
        }
        return new Use.ListOf(of(shapes.of(Contents.itemOf(array)), place.inside("Item")));
    }

    /** A closed tuple keeps its length. */
    private static List<Constraint> constraintsOf(Type type) {
        if (type instanceof ArrayType array && array.rest() instanceof NeverType) {
            JsonNumber length = JsonNumber.of(array.prefix().size());
            return Lists.concat(type.constraints(), List.of(new Constraint(Keyword.MAX_ITEMS, length, type.span())));
        }
        return type.constraints();
    }

    private static Use scalar(OrNull scalar, Place place) {
        Type written = scalar.shape().type();
        JsonValue constant =
                written instanceof EnumType listed ? listed.values().get(0) : null;
        Type type = KindJoins.asConstraints(written);
        return new Use(
                new Use.Scalar(kindOf(type), constant), scalar.nullable(), type.constraints(), type.meta(), place);
    }

    private static Kind kindOf(Type type) {
        if (type instanceof NumberType number) {
            return number.integer() ? Kind.INTEGER : Kind.NUMBER;
        } else if (type.kind() == JsonKind.BOOLEAN) {
            return Kind.BOOLEAN;
        }
        return type instanceof StringType ? Kind.STRING : type instanceof NullType ? Kind.NULL : Kind.ANY;
    }

    private Use reviewed(Use use) {
        review.use(use);
        return use;
    }
}
