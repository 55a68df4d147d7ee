package dev.typeferry.format.decap;

import dev.typeferry.format.decap.form.Form;
import dev.typeferry.format.decap.form.FormField;
import dev.typeferry.format.decap.form.WidgetShape;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Works out which definitions the forms stand for. */
final class Coverage {
    private final Graph graph;
    private final Set<String> covered = new HashSet<>();
    private final Set<Type> seen = Identity.newSet();

    private Coverage(Graph graph) {
        this.graph = graph;
    }

    /** Reports and returns the definitions of which no form holds anything. */
    static Set<String> reportOmitted(Graph graph, List<Form> forms, Job job) {
        Coverage coverage = new Coverage(graph);
        for (Form form : forms) {
            coverage.cover(new Reference(form.definition().name(), Meta.NONE));
            coverage.cover(form.entry());
        }
        Set<String> omitted = new HashSet<>();
        for (Definition definition : graph.definitions()) {
            if (!coverage.covered.contains(definition.name())) {
                omitted.add(definition.name());
                job.report(
                        Code.TYPE_SKIPPED,
                        definition.span(),
                        definition.name() + " is left out: no collection has a field for it.",
                        "To edit it by itself, list it in decapCollections or decapSettings.");
            }
        }
        return omitted;
    }

    private void cover(FormField field) {
        cover(field.type());
        if (field.shape() instanceof WidgetShape.Sequence sequence) {
            cover(sequence.item());
        }
        field.children().forEach(this::cover);
    }

    /** Covers the names in a type's unions and intersections. Those inside objects and arrays have fields of their own. */
    private void cover(Type type) {
        Deque<Type> open = new ArrayDeque<>(List.of(type));
        while (!open.isEmpty()) {
            Type next = open.pop();
            if (next instanceof Reference reference && covered.add(reference.name())) {
                Definition definition = graph.get(reference.name());
                open.push(definition.type());
                definition.bases().stream()
                        .filter(base -> graph.find(base) != null)
                        .forEach(base -> open.push(new Reference(base, Meta.NONE)));
            } else if ((next instanceof Union || next instanceof Intersection) && seen.add(next)) {
                next.forEachChild(open::push);
            }
        }
    }
}
