package dev.typeferry.diff;

import dev.typeferry.convert.Reading;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Route;
import dev.typeferry.model.Terms.Server;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Decides which old operation is which new one. */
final class Exchanges {
    private Exchanges() {}

    /** They pair by method and path, whatever their ids and the parameters in their paths are called. */
    static Both<List<Exchange>> pair(Both<Reading> readings) {
        Both<List<Operation>> operations = UnusedChannels.settle(
                readings.map(reading -> reading.graph().api().operations()));
        Both<List<Exchange>> all = Both.of(side -> labelled(side, readings.get(side), operations.get(side)));
        List<Function<Exchange, Object>> keys =
                List.of(each -> each.label, each -> Exchange.withoutNames(each.label), Exchanges::fullPath);
        for (Function<Exchange, Object> key : keys) {
            Pairing.matches(
                            all.map(own -> Lists.filter(own, each -> each.counterpart() == null)),
                            (side, each) -> key.apply(each))
                    .forEach(Exchange::link);
        }
        return all;
    }

    /** A prefix such as {@code /v1} may move between the server and the paths. */
    private static String fullPath(Exchange exchange) {
        Route route = exchange.operation.route();
        List<Server> servers = exchange.operation.terms().servers();
        String base = servers.isEmpty() ? "" : servers.get(0).basePath();
        return route.origin() == Operation.Origin.PATH
                ? route.method() + " " + base + Exchange.withoutNames(route.address())
                : exchange.label;
    }

    /** A callback with several addresses has the same label for each. */
    private static List<Exchange> labelled(Side side, Reading reading, List<Operation> operations) {
        Map<String, Integer> counts = new HashMap<>();
        List<Exchange> labelled = new ArrayList<>();
        for (Operation operation : operations) {
            String label = operation.route().label();
            int count = counts.merge(label, 1, Integer::sum);
            labelled.add(new Exchange(side, reading, operation, count == 1 ? label : label + " (" + count + ")"));
        }
        return labelled;
    }
}
