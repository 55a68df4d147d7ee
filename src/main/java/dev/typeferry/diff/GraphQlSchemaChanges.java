package dev.typeferry.diff;

import dev.typeferry.diff.Change.Party;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Definition.Role;
import dev.typeferry.model.DirectiveDefinition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Property;
import dev.typeferry.model.Types;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the changes to a GraphQL schema beside its types: which of them are its roots, and its directives. */
record GraphQlSchemaChanges(ComparisonContext context, Findings findings) {
    void find() {
        List.of(Role.QUERY, Role.MUTATION, Role.SUBSCRIPTION).forEach(this::compareRoots);
        Both<Graph> graphs = Both.of(context::graph);
        Map<String, DirectiveDefinition> declared = new HashMap<>();
        graphs.next().directives().forEach(directive -> declared.put(directive.name(), directive));
        for (DirectiveDefinition old : graphs.old().directives()) {
            DirectiveDefinition next = declared.get(old.name());
            if (next == null || !signature(old, Side.OLD).equals(signature(next, Side.NEW))) {
                Span place = next == null ? Span.NONE : next.meta().span();
                findings.addUncompared(
                        "the directive @" + old.name(),
                        "the schema",
                        new Both<>(old.meta().span(), place));
            }
        }
        if (!graphs.map(graph -> Set.copyOf(graph.schemaDirectives())).areEqual()) {
            findings.addUncompared("a directive", "the schema", Both.of(context::startOf));
        }
    }

    /** A root that is gone altogether is told as any other type. Another root may answer the same queries. */
    private void compareRoots(Role role) {
        Definition old = rootOf(Side.OLD, role);
        Definition next = rootOf(Side.NEW, role);
        Pair pair = old == null ? null : context.pairing.of(Side.OLD, old.name());
        if (pair == null || pair.next().role() == role) {
            return;
        }
        String root = "the " + role.name().toLowerCase(Locale.ROOT) + " root";
        findings.add(
                pair.name(),
                "operation-removed",
                next != null && fieldsOf(next).containsAll(fieldsOf(pair.old())) ? Severity.WARNING : Severity.ERROR,
                List.of(Party.values()),
                Both.of(side -> pair.get(side).span()),
                new Wording(role.name(), name -> "is not " + root + ", as it is in " + name));
    }

    private @Nullable Definition rootOf(Side side, Role role) {
        return Lists.find(context.graph(side).definitions(), definition -> definition.role() == role);
    }

    private static Set<String> fieldsOf(Definition type) {
        return Types.ownProperties(type.type()).stream().map(Property::name).collect(Collectors.toSet());
    }

    private List<Object> signature(DirectiveDefinition directive, Side side) {
        Set<Object> arguments = directive.arguments().stream()
                .map(each -> List.of(
                        each.name(),
                        GraphQlChanges.spelling(each.type(), side, context.pairing),
                        Optional.ofNullable(each.type().annotations().defaultValue())))
                .collect(Collectors.toSet());
        return List.of(arguments, Set.copyOf(directive.locations()), directive.repeatable());
    }
}
