package dev.typeferry.format.graphql.writer.rules;

import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.TypeRef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Leaves out the types that a schema's roots and directives do not reach. */
public final class Pruning {
    private Pruning() {}

    public static void apply(Schema schema) {
        Map<String, List<TypeRef>> implementers = implementers(schema);
        Deque<TypeRef> waiting = new ArrayDeque<>(schema.roots().values());
        schema.directives()
                .values()
                .forEach(directive -> directive.arguments().forEach(argument -> waiting.add(argument.type())));
        Set<String> reached = new HashSet<>(BuiltIns.SCALARS);
        while (!waiting.isEmpty()) {
            String name = waiting.remove().name();
            if (reached.add(name)) {
                waiting.addAll(schema.get(name).references());
                waiting.addAll(implementers.getOrDefault(name, List.of()));
            }
        }
        schema.types().keySet().retainAll(reached);
    }

    private static Map<String, List<TypeRef>> implementers(Schema schema) {
        Map<String, List<TypeRef>> byInterface = new HashMap<>();
        for (Declaration type : schema.types().values()) {
            if (type.kind() != Declaration.Kind.UNION) {
                type.related()
                        .forEach(base -> byInterface
                                .computeIfAbsent(base.name(), name -> new ArrayList<>())
                                .add(TypeRef.named(type.name(), type.span())));
            }
        }
        return byInterface;
    }
}
