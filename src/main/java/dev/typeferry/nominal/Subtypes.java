package dev.typeferry.nominal;

import dev.typeferry.analysis.Members;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Lists;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Structs do not inherit, so a member or an item of a polymorphic base's type could not hold a subtype. It gets the type
 * {@code AnyPet = Cat | Dog | Pet} instead, which accepts the same values as {@code Pet}.
 */
final class Subtypes {
    private Subtypes() {}

    static Graph besideBases(Graph graph) {
        Members members = new Members(graph);
        UniqueNames taken = new UniqueNames();
        graph.names().forEach(taken::reserve);
        Map<String, Definition> unions = new LinkedHashMap<>();
        for (Definition base : graph.definitions()) {
            List<Type> subtypes = subtypesOf(base, members);
            if (!subtypes.isEmpty()) {
                Meta meta = Meta.at(base.span());
                Type union = Union.of(Lists.concat(subtypes, List.of(new Reference(base.name(), meta))), meta);
                unions.put(
                        base.name(),
                        new Definition(taken.claim("Any" + Words.quietPascalCase(base.name())), union, base.span()));
            }
        }
        if (unions.isEmpty()) {
            return graph;
        }
        Graph linked = graph.mapTypes(type -> Types.rewrite(
                type,
                node -> Implied.unwrap(node).kind() == null ? node : node.mapChildren(child -> relink(child, unions))));
        return linked.withDefinitions(Lists.concat(linked.definitions(), List.copyOf(unions.values())));
    }

    /** Those that are known to have all the parts of the base, and so no further values. */
    private static List<Type> subtypesOf(Definition base, Members members) {
        if (base.hierarchy() == null) {
            return List.of();
        }
        Members.Parts inherited = members.of(base.type());
        return base.hierarchy().names().stream()
                .filter(name -> !name.equals(base.name()) && inherited.complete())
                .<Type>map(name -> new Reference(name, Meta.at(base.span())))
                .filter(subtype -> members.of(subtype).types().containsAll(inherited.types()))
                .toList();
    }

    private static Type relink(Type type, Map<String, Definition> unions) {
        if (type instanceof Union union && union.isNullableSingle()) {
            return union.mapChildren(member -> relink(member, unions));
        }
        Definition union = type instanceof Reference base ? unions.get(base.name()) : null;
        return union == null ? type : new Reference(union.name(), type.meta());
    }
}
