package dev.typeferry.format.typescript.writer;

import dev.typeferry.format.javascript.declarations.DeclarationWriter;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Writes the definitions in the namespaces that the dots in their names stand for. */
final class Namespaces {
    private static final class Namespace {
        final List<Definition> definitions = new ArrayList<>();
        final Map<String, Namespace> children = new LinkedHashMap<>();
        final Set<String> declaredNames = new HashSet<>();
    }

    private final Deque<Namespace> enclosing = new ArrayDeque<>();
    private final UniqueNames names = new UniqueNames();
    /** Top-level aliases for types that an inner name shadows, since TypeScript cannot name the top-level scope. */
    private final Map<String, String> aliases = new LinkedHashMap<>();

    private final UnaryOperator<String> nameOf;

    Namespaces(Graph graph, UnaryOperator<String> nameOf, Job job) {
        this.nameOf = nameOf;
        for (Definition definition : graph.definitions()) {
            String[] path = nameOf.apply(definition.name()).split("\\.", -1);
            job.checkDepth(path.length, definition.span());
            for (String name : path) {
                names.reserve(name);
            }
        }
    }

    /** The name at the top of a module under which a type is found. */
    String outermostName(String nameInGraph) {
        String name = nameOf.apply(nameInGraph);
        int dot = name.indexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    /** The place by which each definition is given a file. A namespace cannot span modules, so its first member decides. */
    Function<Definition, Span> places(Graph graph) {
        Map<String, Span> places = new HashMap<>();
        graph.definitions()
                .forEach(definition -> places.putIfAbsent(outermostName(definition.name()), definition.span()));
        return definition -> Objects.requireNonNull(places.get(outermostName(definition.name())));
    }

    boolean declares(String name) {
        return names.isTaken(name);
    }

    /** How to refer to a type from the namespace that is being written. */
    String referenceTo(String nameInGraph) {
        String name = nameOf.apply(nameInGraph);
        String first = outermostName(nameInGraph);
        boolean hidden = enclosing.stream().anyMatch(namespace -> namespace.declaredNames.contains(first));
        return hidden ? aliases.computeIfAbsent(name, unused -> names.claim("Outer" + Words.pascalCase(name))) : name;
    }

    /** Writes the definitions of one module. */
    void write(List<Definition> definitions, String modifiers, DeclarationWriter declarations, CodeWriter out) {
        write(treeOf(definitions), modifiers, declarations, out);
        aliases.forEach((name, alias) -> out.blankLine().line("type " + alias + " = " + name + ";"));
        aliases.clear();
    }

    private Namespace treeOf(List<Definition> definitions) {
        Namespace top = new Namespace();
        for (Definition definition : definitions) {
            String[] path = nameOf.apply(definition.name()).split("\\.", -1);
            Namespace namespace = top;
            for (int i = 0; i < path.length; i++) {
                namespace.declaredNames.add(path[i]);
                if (i < path.length - 1) {
                    namespace = namespace.children.computeIfAbsent(path[i], unused -> new Namespace());
                }
            }
            namespace.definitions.add(definition);
        }
        return top;
    }

    private void write(Namespace namespace, String modifiers, DeclarationWriter declarations, CodeWriter out) {
        for (Definition definition : namespace.definitions) {
            out.blankLine();
            String name = nameOf.apply(definition.name());
            declarations.write(
                    definition,
                    name,
                    modifiers,
                    namespace.children.containsKey(name.substring(name.lastIndexOf('.') + 1)));
        }
        namespace.children.forEach((name, child) -> {
            enclosing.push(child);
            out.blankLine()
                    .block(
                            modifiers + "namespace " + name + " {",
                            "}",
                            () -> write(child, "export ", declarations, out))
                    .endLine();
            enclosing.pop();
        });
    }
}
