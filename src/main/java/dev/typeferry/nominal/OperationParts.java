package dev.typeferry.nominal;

import dev.typeferry.model.Annotations;
import dev.typeferry.model.ApiSites;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Type;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Optional;

/** Lowers the types of parameters and bodies. Only what is asked for is declared. */
public final class OperationParts {
    private final Graph graph;
    private final ShapeSource shapes;
    private final UseLowering types;
    private final Declarations declarations;
    private final TypeNames names;
    private final IdentityHashMap<Type, ApiSites.Site> sites = new IdentityHashMap<>();

    OperationParts(Graph graph, ShapeSource shapes, UseLowering types, Declarations declarations, TypeNames names) {
        this.graph = graph;
        this.shapes = shapes;
        this.types = types;
        this.declarations = declarations;
        this.names = names;
        ApiSites.forEach(graph, (site, type) -> sites.putIfAbsent(type, site));
    }

    /** The graph whose operations these are, with only what the language can say. */
    public Graph graph() {
        return graph;
    }

    /** Where a parameter's or a body's type first stands, which for a shared one is its component. */
    public Place placeOf(Type part) {
        return Place.of(Objects.requireNonNull(sites.get(part)));
    }

    public Use use(Type type, Place place) {
        return types.of(shapes.of(type), place);
    }

    /** A wrapper of its own around a scalar. */
    public Use wrapped(Type scalar, Place place) {
        Shape own = Shape.of(Shape.Form.SCALAR, shapes.of(scalar).shape().type(), null);
        declarations.nameOf(own, place);
        return types.of(own.nonNull(), place);
    }

    /** A scalar, an enum, or a list of those, which can travel as text. Null cannot. */
    public Optional<Use> asText(Type type, Place place) {
        Shape shape = shapes.of(type).shape();
        Shape item = shape.type() instanceof ArrayType list
                ? shapes.of(Contents.itemOf(list)).shape()
                : shape;
        boolean isFlat =
                item.form() == Shape.Form.ENUM || (item.form() == Shape.Form.SCALAR && !declarations.has(item));
        if (!isFlat) {
            return Optional.empty();
        }
        return Optional.of(
                shape.form().needsName() ? types.of(shape.nonNull(), place) : types.inPlace(shape.nonNull(), place));
    }

    /** The one object that a struct or a map would be made of. */
    public Optional<ObjectType> asObject(Type type) {
        Shape shape = shapes.of(type).shape();
        return shape.form() == Shape.Form.STRUCT || shape.form() == Shape.Form.MAP
                ? Optional.of((ObjectType) shape.type())
                : Optional.empty();
    }

    /** The one node that a type comes to, after references, null and merging. */
    public Type core(Type type) {
        return shapes.of(type).shape().type();
    }

    /** What is said about a type, or else about the one that it names. */
    public Annotations annotationsOf(Type type) {
        return shapes.annotationsOf(type).over(core(type).annotations());
    }

    /** A legal name for a further type, which no other has. */
    public String claimName(String text) {
        return names.claim(text);
    }
}
