package dev.typeferry.model;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Named types that refer to each other by name, and the operations that use them: what every reader makes and every writer takes. */
@PublicApi
public final class Graph {
    private final List<Definition> definitions;
    private final Map<String, Definition> byName;
    private final @Nullable String root;
    private final List<DirectiveDefinition> directives;
    private final List<Directive> schemaDirectives;
    private final Api api;
    /** Where chains of aliases end, so that resolving each link of a long one does not cost its square. */
    private final Map<String, Type> chainEnds = new ConcurrentHashMap<>();

    /**
     * Makes a graph of definitions with distinct names.
     *
     * @param root the definition that was the root schema of its document, if any
     */
    public Graph(List<Definition> definitions, @Nullable String root, List<DirectiveDefinition> directives) {
        this(definitions, root, directives, List.of(), Api.NONE);
    }

    private Graph(
            List<Definition> definitions,
            @Nullable String root,
            List<DirectiveDefinition> directives,
            List<Directive> schemaDirectives,
            Api api) {
        this.api = api;
        this.schemaDirectives = List.copyOf(schemaDirectives);
        this.definitions = List.copyOf(definitions);
        this.byName = new HashMap<>(definitions.size() * 2);
        for (Definition definition : definitions) {
            if (byName.put(definition.name(), definition) != null) {
                throw new IllegalArgumentException("Two types are named " + definition.name());
            }
        }
        this.root = byName.containsKey(root) ? root : null;
        this.directives = List.copyOf(directives);
    }

    public static Graph of(List<Definition> definitions) {
        return new Graph(definitions, null, List.of());
    }

    public List<Definition> definitions() {
        return definitions;
    }

    public List<String> names() {
        return definitions.stream().map(Definition::name).toList();
    }

    public @Nullable String root() {
        return root;
    }

    @Internal
    public Graph withRoot(@Nullable String name) {
        return new Graph(definitions, name, directives, schemaDirectives, api);
    }

    public List<DirectiveDefinition> directives() {
        return directives;
    }

    @Internal
    public Graph withDirectives(List<DirectiveDefinition> declared) {
        return new Graph(definitions, root, declared, schemaDirectives, api);
    }

    /** The GraphQL directives on the schema itself, such as Federation's {@code @link}. */
    public List<Directive> schemaDirectives() {
        return schemaDirectives;
    }

    public Graph withSchemaDirectives(List<Directive> applied) {
        return applied.equals(schemaDirectives) ? this : new Graph(definitions, root, directives, applied, api);
    }

    /** Empty unless the reader was asked for operations. */
    @Internal
    public Api api() {
        return api;
    }

    @Internal
    public Graph withApi(Api changed) {
        return new Graph(definitions, root, directives, schemaDirectives, changed);
    }

    public @Nullable Definition find(String name) {
        return byName.get(name);
    }

    public Definition get(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    /** What a type is once references are followed. The chain ends, because no graph is written with a bare cycle. */
    public Type resolve(Type type) {
        if (!(type instanceof Reference first)) {
            return type;
        }
        Type resolved = get(first.name()).type();
        List<String> aliases = new ArrayList<>(0);
        while (resolved instanceof Reference reference) {
            aliases.add(reference.name());
            resolved = chainEnds.getOrDefault(
                    reference.name(), get(reference.name()).type());
        }
        for (String alias : aliases) {
            chainEnds.put(alias, resolved);
        }
        return resolved;
    }

    /** The outermost types of directives' arguments and of operations. */
    @Internal
    public List<Type> typesBesideDefinitions() {
        List<Type> types = new ArrayList<>();
        withDefinitions(List.of()).mapTypes(type -> {
            types.add(type);
            return type;
        });
        return types;
    }

    /** The outermost types: those of the definitions, and then the others. */
    @Internal
    public Stream<Type> types() {
        return Stream.concat(definitions.stream().map(Definition::type), typesBesideDefinitions().stream());
    }

    /** Whether any node of any type passes a test. */
    public boolean anyType(Predicate<Type> test) {
        return types().anyMatch(type -> Types.any(type, test));
    }

    public Graph withDefinitions(List<Definition> definitions) {
        return Identity.same(definitions, this.definitions)
                ? this
                : new Graph(definitions, root, directives, schemaDirectives, api);
    }

    public Graph mapDefinitions(UnaryOperator<Definition> change) {
        return withDefinitions(Lists.map(definitions, change));
    }

    /** The graph with each outermost type replaced: those of definitions, of directives' arguments and of operations. */
    public Graph mapTypes(UnaryOperator<Type> change) {
        Graph changed = mapDefinitions(definition -> definition.withType(change.apply(definition.type())));
        return directives.isEmpty() && api.isEmpty()
                ? changed
                : new Graph(
                        changed.definitions,
                        root,
                        Lists.map(directives, directive -> directive.mapTypes(change)),
                        schemaDirectives,
                        api.mapTypes(change));
    }
}
