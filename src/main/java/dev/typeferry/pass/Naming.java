package dev.typeferry.pass;

import dev.typeferry.model.Annotations;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes the names of definitions for a whole graph at once. References follow. */
public final class Naming {

    /** A graph, and the new names of the definitions whose names changed. */
    public record Renamed(Graph graph, Map<String, String> newNames) {
        public String nameOf(String oldName) {
            return newNames.getOrDefault(oldName, oldName);
        }
    }

    private Naming() {}

    /**
     * Gives each definition the name that {@code fix} makes of it, and reports those that change. A name that needs no
     * change is never taken away; names that collide are numbered. Adding digits must leave a fixed name valid.
     */
    public static Renamed settle(Graph graph, UnaryOperator<String> fix, Job job) {
        Renamed renamed = rename(graph, fix);
        renamed.newNames()
                .forEach((name, newName) -> job.report(
                        Code.NAME_CHANGED,
                        graph.get(name).span(),
                        "The target does not allow the name '" + name + "', so this type is " + newName + ".",
                        "Choose its name with 'rename'."));
        return renamed;
    }

    /** As {@link #settle}, for changes that the user asked for: only a name that had to be numbered is reported. */
    public static Renamed asAsked(Graph graph, UnaryOperator<String> wanted, Job job) {
        Renamed renamed = rename(graph, wanted);
        renamed.newNames().forEach((name, newName) -> {
            if (!newName.equals(wanted.apply(name))) {
                job.report(
                        Code.NAME_CHANGED,
                        graph.get(name).span(),
                        "Another type is named " + wanted.apply(name) + ", so '" + name + "' is " + newName + ".");
            }
        });
        return renamed;
    }

    private static Renamed rename(Graph graph, UnaryOperator<String> wanted) {
        Map<String, String> newNames = new LinkedHashMap<>();
        UniqueNames taken = new UniqueNames();
        for (Definition definition : graph.definitions()) {
            String name = wanted.apply(definition.name());
            if (name.equals(definition.name())) {
                taken.reserve(name);
            } else {
                newNames.put(definition.name(), name);
            }
        }
        newNames.replaceAll((name, newName) -> taken.claim(newName));
        if (newNames.isEmpty()) {
            return new Renamed(graph, newNames);
        }
        Graph tagged = stateImplicitTags(graph, name -> newNames.containsKey(name) ? name : null);
        return new Renamed(relink(tagged, name -> newNames.getOrDefault(name, name)), newNames);
    }

    /**
     * Where a union's discriminator has no mapping, a member's tag is its name in the source. This writes the tag down
     * in each such member for which {@code tagOf} gives one, so that it does not change with the name.
     */
    public static Graph stateImplicitTags(Graph graph, Function<String, @Nullable String> tagOf) {
        return stateImplicitTags(graph, graph.types(), tagOf);
    }

    /** The same for the unions in some types. */
    public static Graph stateImplicitTags(Graph graph, Stream<Type> types, Function<String, @Nullable String> tagOf) {
        Set<String> members = new HashSet<>();
        types.forEach(type -> Types.traverse(type, node -> addDiscriminated(node, members)));
        return graph.mapDefinitions(definition -> {
            String tag = members.contains(definition.name()) ? tagOf.apply(definition.name()) : null;
            if (tag == null || definition.statedTag() != null) {
                return definition;
            }
            Annotations stated = Annotations.builder()
                    .extensions(JsonObject.of(Definition.TAG_EXTENSION, JsonString.of(tag)))
                    .build();
            return definition.withType(
                    definition.type().under(new Meta(definition.type().span(), stated)));
        });
    }

    private static void addDiscriminated(Type type, Set<String> names) {
        if (type instanceof Union union && union.discriminator() != null) {
            for (Type member : union.members()) {
                if (member instanceof Reference reference) {
                    names.add(reference.name());
                }
            }
        }
    }

    private static Graph relink(Graph graph, UnaryOperator<String> nameOf) {
        Graph linked = graph.mapTypes(type -> relink(type, nameOf));
        List<Definition> definitions = Lists.map(
                linked.definitions(),
                definition ->
                        definition.withName(nameOf.apply(definition.name())).relink(nameOf));
        String root = graph.root();
        return linked.withDefinitions(definitions).withRoot(root == null ? null : nameOf.apply(root));
    }

    /** A type that refers to other names. */
    public static Type relink(Type type, UnaryOperator<String> nameOf) {
        return Types.rewrite(type, node -> relinkNode(node, nameOf));
    }

    private static Type relinkNode(Type node, UnaryOperator<String> nameOf) {
        if (node instanceof Reference reference) {
            String name = nameOf.apply(reference.name());
            return name.equals(reference.name()) ? reference : new Reference(name, reference.meta());
        }
        return node instanceof Union union && union.fallback() != null
                ? union.withFallback(nameOf.apply(union.fallback()))
                : node;
    }
}
