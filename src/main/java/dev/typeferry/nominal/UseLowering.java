package dev.typeferry.nominal;

import dev.typeferry.analysis.MemberNames;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.nominal.Shape.OrNull;
import dev.typeferry.nominal.Use.Kind;
import dev.typeferry.pass.Unenforced;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers a type where it is used. Unless the target has aliases, named scalars, lists and maps are written in place. */
final class UseLowering {
    /** Lists and maps inside more than these get a wrapper around them, so that no chain of names is followed far. */
    private static final int DEEPEST = 5;

    private final ShapeSource shapes;
    private final Declarations declarations;
    private final Review review;
    private final Job job;
    private final Unenforced unenforced;
    private final boolean openObjects;
    private final boolean structural;
    private final MemberNames memberNames;
    private final Deque<Shape> containers = new ArrayDeque<>();

    UseLowering(
            Graph graph,
            ShapeSource shapes,
            Declarations declarations,
            Target target,
            NominalModel.Settings settings,
            Job job) {
        this.shapes = shapes;
        this.declarations = declarations;
        this.review = target.review();
        this.job = job;
        this.unenforced = new Unenforced(target.title(), job);
        this.openObjects = settings.openObjects();
        this.structural = target.isStructural();
        this.memberNames = new MemberNames(graph);
    }

    Use of(OrNull type, Place place) {
        Shape shape = type.shape();
        if (shape.form().needsName()
                || declarations.has(shape)
                || (structural && shape.owner() != null)
                || (!shape.form().isLeaf()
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

    /** A type that needs no name, spelled out even if there is a wrapper around it. */
    Use inPlace(OrNull type, Place place) {
        Shape shape = type.shape();
        if (shape.form() == Shape.Form.SCALAR) {
            return reviewed(scalar(type, place));
        }
        containers.push(shape);
        Use.Form form = formOf(shape, place);
        List<Condition> conditions = conditionsOf(shape, place);
        containers.pop();
        return reviewed(new Use(
                form,
                type.nullable(),
                constraintsOf(shape.type()),
                conditions,
                shape.type().meta(),
                place));
    }

    private Use.Form formOf(Shape shape, Place place) {
        if (shape.type() instanceof ArrayType array) {
            return structural && Contents.isFixed(array) ? new Use.TupleOf(places(array, place)) : list(array, place);
        } else if (shape.type() instanceof EnumType listed) {
            return new Use.Literals(listed.values());
        }
        return shape.type() instanceof Union union
                ? union(union, shape.tag(), place)
                : map((ObjectType) shape.type(), place);
    }

    List<Condition> conditionsOf(Shape shape, Place place) {
        return structural ? new ConditionLowering(shapes, this, declarations, job).of(shape, place) : List.of();
    }

    List<Use> places(ArrayType array, Place place) {
        return array.prefix().stream()
                .map(item -> of(shapes.of(item), place.inside("Item")))
                .toList();
    }

    /** A lone object is named after the union's place, and each of several after what sets it apart. */
    private Use.UnionOf union(Union union, @Nullable String tag, Place place) {
        List<OrNull> members = union.members().stream().map(shapes::of).toList();
        long structs = members.stream()
                .filter(member -> member.shape().form() == Shape.Form.STRUCT)
                .count();
        boolean several = structs > 1;
        List<String> words = several ? memberNames.of(union.members()) : List.of();
        List<Use> uses = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            Shape member = members.get(i).shape();
            String word = several ? Words.quietPascalCase(words.get(i)) : "";
            if (member.form() != Shape.Form.STRUCT) {
                word = member.form() == Shape.Form.UNION ? word : "";
            } else if (word.isEmpty() && (several || place.word().isEmpty())) {
                word = several ? "Variant" : "Object";
            }
            uses.add(of(members.get(i), place.part(word)));
        }
        return new Use.UnionOf(uses, union.exclusive(), tag);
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
        List<String> names = Contents.keyPatternsOf(object);
        Type keys = new StringType(List.of(), Meta.at(object.span()));
        if (!names.isEmpty() && KindJoins.canJoin(names)) {
            keys = KindJoins.matching(
                    String.join("|", names), Meta.at(patterns.get(0).span()));
        } else if (!names.isEmpty() && !structural) {
            unenforced.report("this pattern", patterns.get(0).span(), place::path);
        }
        Use key = inPlace(Shape.of(Shape.Form.SCALAR, keys, null).nonNull(), place);
        if (!structural
                && !patterns.isEmpty()
                && !Contents.isOneRule(object)
                && !(value instanceof AnyType && Contents.isFree(object))) {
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
        if (!array.prefix().isEmpty() && !structural) {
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

    private Use scalar(OrNull scalar, Place place) {
        Type written = scalar.shape().type();
        JsonValue constant =
                written instanceof EnumType listed ? listed.values().get(0) : null;
        Type type = KindJoins.asConstraints(written);
        return new Use(
                new Use.Scalar(kindOf(type), constant),
                scalar.nullable(),
                type.constraints(),
                conditionsOf(scalar.shape(), place),
                type.meta(),
                place);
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
