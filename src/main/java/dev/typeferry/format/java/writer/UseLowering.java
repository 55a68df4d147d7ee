package dev.typeferry.format.java.writer;

import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.format.java.writer.code.TypeUse.Check;
import dev.typeferry.format.java.writer.shape.Contents;
import dev.typeferry.format.java.writer.shape.Shape;
import dev.typeferry.format.java.writer.shape.Shapes;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Patterns;
import dev.typeferry.model.Type;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/** Gives the Java type for a type where it is used. Scalars, lists and maps are written in place, even named ones. */
final class UseLowering {
    /** Lists and maps inside more than these get a record around them, so that no chain of names is followed far. */
    private static final int DEEPEST = 5;

    private final Shapes shapes;
    private final Declarations declarations;
    private final ConstraintAnnotations checks;
    private final ScalarLowering scalars;
    private final boolean openObjects;
    private final Deque<Shape> containers = new ArrayDeque<>();

    UseLowering(Shapes shapes, Declarations declarations, ConstraintAnnotations checks, boolean openObjects) {
        this.shapes = shapes;
        this.declarations = declarations;
        this.checks = checks;
        this.scalars = new ScalarLowering(checks);
        this.openObjects = openObjects;
    }

    TypeUse of(Shape shape, Place place) {
        if (shape.form().needsName()
                || declarations.has(shape)
                || (shape.form() != Shape.Form.SCALAR
                        && (containers.size() >= DEEPEST
                                || containers.stream().anyMatch(open -> Identity.same(open, shape))))) {
            return TypeUse.declared(declarations.nameOf(shape, place));
        }
        TypeUse type = inPlace(shape, declarations.placeOf(shape, place));
        // A list that turned out to contain itself has been declared in the meantime.
        return declarations.has(shape) ? of(shape, place) : type;
    }

    /** A scalar, a list or a map, spelled out even if there is a record around it. */
    TypeUse inPlace(Shape shape, Place place) {
        if (shape.form() == Shape.Form.SCALAR) {
            return scalars.of(shape.type(), place);
        }
        containers.push(shape);
        TypeUse type =
                shape.type() instanceof ArrayType array ? list(array, place) : map((ObjectType) shape.type(), place);
        containers.pop();
        return type;
    }

    /** What a union's wrapper for one kind holds. */
    TypeUse inUnion(Shape shape, Place place) {
        if (shape.form().needsName()) {
            return of(shape, place.part(shape.form() == Shape.Form.ENUM ? "Value" : "Object"));
        }
        Place own = declarations.placeOf(shape, place);
        return shape.form() == Shape.Form.SCALAR ? scalars.inUnion(shape.type(), own) : inPlace(shape, own);
    }

    /** The map for the members that no property of an object names. */
    TypeUse others(ObjectType object, Type value, List<Check> onMap, Place place) {
        List<ObjectType.PatternProperty> patterns = object.patterns();
        boolean anyName = Lists.any(patterns, pattern -> Patterns.matchesEveryName(pattern.pattern()));
        List<Check> onKeys = List.of();
        if (object.isClosed() && !patterns.isEmpty() && !anyName) {
            String names =
                    patterns.stream().map(ObjectType.PatternProperty::pattern).collect(Collectors.joining("|"));
            onKeys = checks.pattern(names, patterns.get(0).span(), place);
        }
        boolean oneRule = patterns.size() == 1 && object.properties().isEmpty() && (anyName || object.isClosed());
        boolean free = value instanceof AnyType
                && Lists.all(patterns, pattern -> pattern.type() instanceof AnyType)
                && (object.additional() == null || object.isClosed() || object.additional() instanceof AnyType);
        if (!patterns.isEmpty() && !oneRule && !free) {
            checks.reportUnenforced(
                    "which names have which type", patterns.get(0).span(), place);
        }
        return new TypeUse(
                "Map", false, List.of(TypeUse.of("String", onKeys), content(value, place.inside("Value"))), onMap);
    }

    private TypeUse map(ObjectType object, Place place) {
        boolean onlyPatternsCount = !openObjects
                && object.additional() == null
                && !object.patterns().isEmpty();
        Type value = onlyPatternsCount ? Contents.statedOthersOf(object) : Contents.othersOf(object);
        return others(
                object, value != null ? value : new AnyType(Meta.at(object.span())), checks.of(object, place), place);
    }

    private TypeUse list(ArrayType array, Place place) {
        if (!array.prefix().isEmpty()) {
            checks.reportUnenforced("the type of each place of a tuple", array.span(), place);
        }
        int longest = array.rest() instanceof NeverType ? array.prefix().size() : Integer.MAX_VALUE;
        TypeUse item = content(Contents.itemOf(array), place.inside("Item"));
        return new TypeUse("List", false, List.of(item), checks.of(array, longest, place));
    }

    private TypeUse content(Type type, Place place) {
        Shapes.Use use = shapes.of(type);
        TypeUse lowered = of(use.shape(), place);
        return use.nullable() ? lowered : lowered.notNull();
    }
}
