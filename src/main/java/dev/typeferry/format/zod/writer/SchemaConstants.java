package dev.typeferry.format.zod.writer;

import dev.typeferry.analysis.DeclarationOrder;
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
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The constants that have been declared so far, and how to refer to them and to those still to come. */
final class SchemaConstants {
    private static final String SUFFIX = "Schema";

    /** How the text of a reference begins. Its groups are the type that it states, if any, and the constant's type. */
    private static final Pattern REFERENCE =
            Pattern.compile("(?:z\\.lazy\\(\\(\\)(: \\S++)?+ => )?+([^\\s.(\"/]+)Schema(?:[.)]|$)");

    private final Graph graph;
    private final ModuleCycles modules;
    private final DeclarationOrder order;
    private final Map<String, ZodSchema> declared = new HashMap<>();

    /** Those whose class is relied on, as by {@code .extend()}, which a plain {@code z.ZodType} lacks. */
    private final Set<String> needingTheirClass = new HashSet<>();

    private @Nullable Set<String> mayRewrite;
    private String current = "";

    SchemaConstants(Graph graph, DeclarationOrder order, ModuleCycles modules) {
        this.modules = modules;
        this.graph = graph;
        this.order = order;
    }

    static String nameOf(String type) {
        return type + SUFFIX;
    }

    /** The type whose constant would have this name; empty if there can be none. */
    static String typeOf(String constant) {
        return constant.endsWith(SUFFIX) ? constant.substring(0, constant.length() - SUFFIX.length()) : "";
    }

    void declare(Definition definition, Function<Definition, ZodSchema> build) {
        current = definition.name();
        declared.put(definition.name(), build.apply(definition));
    }

    /** Whether the definition that is being declared is recursive. */
    boolean isInsideCycle() {
        return order.isRecursive(current);
    }

    ZodSchema schemaOf(String name) {
        return Objects.requireNonNull(declared.get(name));
    }

    /** Known only once every definition is declared. */
    boolean isAnnotated(String name) {
        return order.isRecursive(name) && !needingTheirClass.contains(name);
    }

    /** The schema of a constant that is sure to be there when the current one is made. */
    private @Nullable ZodSchema loaded(String name) {
        return modules.mayLoadLater(name, current) ? null : declared.get(name);
    }

    /** Tells of each definition whose constant some code names, and whether it names its type too. */
    static void findReferences(Js code, BiConsumer<String, Boolean> found) {
        if (code instanceof Js.Call call) {
            Stream.concat(Stream.ofNullable(call.target()), call.arguments().stream())
                    .forEach(part -> findReferences(part, found));
        } else if (code instanceof Js.Brackets brackets) {
            brackets.items().forEach(item -> findReferences(item, found));
        } else if (code instanceof Js.Entry entry) {
            findReferences(entry.value(), found);
        } else if (code instanceof Js.Commented commented) {
            findReferences(commented.item(), found);
        } else {
            Matcher reference = REFERENCE.matcher(
                    code instanceof Js.Deferred deferred ? deferred.text().get() : ((Js.Text) code).text());
            if (reference.lookingAt()) {
                found.accept(reference.group(2), reference.group(1) != null);
            }
        }
    }

    ZodSchema reference(String name) {
        Type shape = new Reference(name, Meta.NONE);
        ZodSchema target = loaded(name);
        if (target != null) {
            return ZodSchema.of(Js.text(nameOf(name)), shape, target.rewrites(), target.form())
                    .from(name);
        }
        // Either the constant or the callback must state the type, or tsc's inference goes round in a circle.
        Supplier<String> lazy =
                () -> "z.lazy(()" + (isAnnotated(name) || !order.isRecursive(name) ? "" : ": z.ZodType<" + name + ">")
                        + " => " + nameOf(name) + ")";
        return ZodSchema.of(
                new Js.Deferred(lazy, name.length() + "z.lazy(() => Schema)".length()), shape, mayRewrite(name));
    }

    /** The schema inside a constant that also admits null or other kinds: {@code PetSchema.unwrap()}. */
    @Nullable
    ZodSchema inside(String name, JsonKind kind) {
        ZodSchema target = loaded(name);
        if (target == null || !(target.form() instanceof SchemaClass.Widened widened) || widened.kind() != kind) {
            return null;
        }
        Type shape =
                new Intersection(List.of(new Reference(name, Meta.NONE), Types.allOfKind(kind, Meta.NONE)), Meta.NONE);
        ZodSchema inside = ZodSchema.of(
                        Js.text(nameOf(name) + widened.accessor()), shape, target.rewrites(), widened.inner())
                .from(name);
        relyOnClassOf(inside);
        return inside;
    }

    /** Keeps the constant that a schema stands for, and any that this one is an alias of, from being annotated. */
    void relyOnClassOf(ZodSchema schema) {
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

    /** {@link ZodSchema#rewrites} for a definition that need not be built yet, erring towards true. */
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
