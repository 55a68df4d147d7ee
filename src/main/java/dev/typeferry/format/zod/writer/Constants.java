package dev.typeferry.format.zod.writer;

import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.tree.JsonKind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The constants that have been declared so far, and how to refer to them and to those still to come. */
final class Constants {
    private final Graph graph;
    private final DeclarationOrder order;
    private final Map<String, Schema> declared = new HashMap<>();

    /** Those whose class is relied on, as by {@code .extend()}, which a plain {@code z.ZodType} lacks. */
    private final Set<String> needingTheirClass = new HashSet<>();

    private @Nullable Set<String> mayRewrite;
    private boolean insideCycle;

    Constants(Graph graph, DeclarationOrder order) {
        this.graph = graph;
        this.order = order;
    }

    static String nameOf(String type) {
        return type + "Schema";
    }

    void declare(Definition definition, Function<Definition, Schema> build) {
        insideCycle = order.isRecursive(definition.name());
        declared.put(definition.name(), build.apply(definition));
    }

    /** Whether the definition that is being declared is recursive. */
    boolean isInsideCycle() {
        return insideCycle;
    }

    Schema schemaOf(String name) {
        return Objects.requireNonNull(declared.get(name));
    }

    /** Known only once every definition is declared. */
    boolean isAnnotated(String name) {
        return order.isRecursive(name) && !needingTheirClass.contains(name);
    }

    Schema reference(String name) {
        Type shape = new Reference(name, Meta.NONE);
        Schema target = declared.get(name);
        if (target != null) {
            return Schema.of(Js.text(nameOf(name)), shape, target.rewrites(), target.form())
                    .from(name);
        }
        // Either the constant or the callback must state the type, or tsc's inference goes round in a circle.
        Supplier<String> lazy = () ->
                "z.lazy(()" + (isAnnotated(name) ? "" : ": z.ZodType<" + name + ">") + " => " + nameOf(name) + ")";
        return Schema.of(
                new Js.Deferred(lazy, name.length() + "z.lazy(() => Schema)".length()), shape, mayRewrite(name));
    }

    /** The schema inside a constant that also admits null or other kinds: {@code PetSchema.unwrap()}. */
    @Nullable
    Schema inside(String name, JsonKind kind) {
        Schema target = declared.get(name);
        if (target == null || !(target.form() instanceof Form.Widened widened) || widened.kind() != kind) {
            return null;
        }
        Type shape =
                new Intersection(List.of(new Reference(name, Meta.NONE), Types.allOfKind(kind, Meta.NONE)), Meta.NONE);
        Schema inside = Schema.of(Js.text(nameOf(name) + widened.accessor()), shape, target.rewrites(), widened.inner())
                .from(name);
        relyOnClassOf(inside);
        return inside;
    }

    /** Keeps the constant that a schema stands for, and any that this one is an alias of, from being annotated. */
    void relyOnClassOf(Schema schema) {
        String name = schema.constant();
        while (name != null && needingTheirClass.add(name)) {
            name = schemaOf(name).constant();
        }
    }

    /** Whether parsing may fill in or change the value of a property. */
    boolean mayRewrite(Property property) {
        return property.type().annotations().defaultValue() != null
                || Types.any(
                        property.type(),
                        node -> node instanceof Reference reference
                                ? mayRewrite(reference.name())
                                : ObjectSchemas.mayRewrite(node));
    }

    /** {@link Schema#rewrites} for a definition that need not be built yet, erring towards true. */
    private boolean mayRewrite(String name) {
        if (mayRewrite == null) {
            mayRewrite = order.usersOf(graph.definitions().stream()
                    .filter(definition -> Types.any(definition.type(), ObjectSchemas::mayRewrite))
                    .map(Definition::name)
                    .toList());
        }
        return mayRewrite.contains(name);
    }
}
