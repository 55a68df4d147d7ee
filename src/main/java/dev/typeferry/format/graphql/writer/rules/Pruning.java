package dev.typeferry.format.graphql.writer.rules;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Leaves out the types that a schema's roots and directives do not reach. */
public final class Pruning {
    private Pruning() {}

    public static void apply(Schema schema) {
        Map<String, List<String>> uses = new HashMap<>();
        for (Declaration type : schema.types().values()) {
            uses.computeIfAbsent(type.name(), name -> new ArrayList<>())
                    .addAll(type.references().stream().map(TypeRef::name).toList());
            // An interface leads to the types that implement it.
            for (TypeRef base : type.interfaces()) {
                uses.computeIfAbsent(base.name(), name -> new ArrayList<>()).add(type.name());
            }
        }
        List<String> start = new ArrayList<>();
        schema.roots().values().forEach(root -> start.add(root.name()));
        schema.directives()
                .values()
                .forEach(directive -> directive
                        .arguments()
                        .forEach(argument -> start.add(argument.type().name())));
        schema.types().keySet().retainAll(Dependencies.reach(start, name -> uses.getOrDefault(name, List.of())));
    }
}
