package dev.typeferry.pass.operations;

import dev.typeferry.model.Graph;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Route;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Gives each operation an id that no other has. */
public final class OperationIds {
    private static final Code ID_MISSING = Code.note("operation-id-missing", Severity.WARNING);

    private OperationIds() {}

    /** A missing id is made of the route: {@code GET /trips/{id}} gives {@code getTripsById}. */
    public static Graph settle(Graph graph, Job job) {
        Map<String, String> idsByLabel = new HashMap<>();
        return assign(graph, job, operation -> {
            Operation named = lacksId(operation) ? operation.withId(idOf(operation.route(), idsByLabel)) : operation;
            idsByLabel.putIfAbsent(operation.route().label(), named.name());
            return named;
        });
    }

    public static Graph rename(Graph graph, UnaryOperator<String> wanted, Job job) {
        return assign(graph, job, operation -> operation.withId(wanted.apply(operation.name())));
    }

    /** Tells of all at once, since some descriptions have no ids at all. A callback needs none: it is named by its key. */
    public static void reportMissing(Graph read, Graph kept, Job job) {
        Set<Route> unnamed = new HashSet<>();
        Lists.filter(read.api().operations(), OperationIds::lacksId).forEach(each -> unnamed.add(each.route()));
        List<Operation> named = Lists.filter(
                kept.api().operations(),
                each -> unnamed.contains(each.route()) && each.route().origin() != Operation.Origin.CALLBACK);
        if (!named.isEmpty()) {
            Operation first = named.get(0);
            job.report(
                    ID_MISSING,
                    first.meta().span(),
                    first.route().label() + " has no operationId, so it is called " + first.name() + "."
                            + (named.size() == 1 ? "" : " In all, " + named.size() + " operations are named so."),
                    "State an operationId, or choose a name with 'rename'.");
        }
    }

    private static boolean lacksId(Operation operation) {
        return operation.id() == null || operation.id().isBlank();
    }

    private static String idOf(Route route, Map<String, String> idsByLabel) {
        return route.origin() == Operation.Origin.CALLBACK
                ? idsByLabel.getOrDefault(route.owner(), "") + Words.pascalCase(route.address())
                : route.method().toLowerCase(Locale.ROOT)
                        + Words.pascalCase(route.address().replace("{", " by "));
    }

    /** An id that does not change is never taken from the first that has it. */
    private static Graph assign(Graph graph, Job job, UnaryOperator<Operation> name) {
        List<Operation> before = graph.api().operations();
        List<Operation> after = new ArrayList<>(Lists.map(before, name));
        UniqueNames taken = new UniqueNames();
        List<Integer> open = new ArrayList<>();
        for (int i = 0; i < after.size(); i++) {
            String id = after.get(i).name();
            if (!(id.equals(before.get(i).id()) && taken.reserve(id))) {
                open.add(i);
            }
        }
        for (int i : open) {
            Operation operation = after.get(i);
            String id = taken.claim(operation.name());
            if (!id.equals(operation.name())) {
                job.report(
                        Code.NAME_CHANGED,
                        operation.meta().span(),
                        "Another operation is named " + operation.name() + ", so "
                                + operation.route().label() + " is " + id + ".");
            }
            after.set(i, operation.withId(id));
        }
        return graph.withApi(graph.api().withOperations(after));
    }
}
