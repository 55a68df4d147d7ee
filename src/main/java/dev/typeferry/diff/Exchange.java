package dev.typeferry.diff;

import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An operation of one side, with its counterpart on the other, and its parts under the keys by which those two meet. */
final class Exchange {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");
    private static final Pattern IDLE_IN_MEDIA_TYPE = Pattern.compile("\\s|;\\s*+charset=[^;]*+");

    /** A body, with its contents by media type. Media types that differ only in case or charset are one. */
    record Payload(Body body, Map<String, Content> contents) {}

    final Side side;
    final Operation operation;

    /** As {@code GET /pets}. No other operation of its side has it. */
    final String label;

    /** The request's and then the responses', by the slots of {@link OperationPart}. */
    final Map<String, Payload> payloads = new LinkedHashMap<>();

    private @Nullable Exchange counterpart;
    private boolean choosesStatus;

    private Exchange(Side side, Operation operation, String label) {
        this.side = side;
        this.operation = operation;
        this.label = label;
        if (operation.request() != null) {
            payloads.put(OperationPart.REQUEST, payloadOf(operation.request()));
        }
        operation.responses().forEach(response -> payloads.putIfAbsent(response.status(), payloadOf(response.body())));
    }

    /** Operations pair by method and path, whatever their ids and the parameters in their paths are called. */
    static Both<List<Exchange>> pair(Both<List<Operation>> operations) {
        Both<List<Exchange>> all = Both.of(side -> labelled(side, operations.get(side)));
        Pairing.matches(all, (side, each) -> each.label).forEach(Exchange::link);
        Pairing.matches(
                        all.map(own -> Lists.filter(own, each -> each.counterpart == null)),
                        (side, each) -> PLACEHOLDER.matcher(each.label).replaceAll("{}"))
                .forEach(Exchange::link);
        return all;
    }

    /** A callback with several addresses has the same label for each. */
    private static List<Exchange> labelled(Side side, List<Operation> operations) {
        Map<String, Integer> counts = new HashMap<>();
        List<Exchange> labelled = new ArrayList<>();
        for (Operation operation : operations) {
            String label = operation.route().label();
            int count = counts.merge(label, 1, Integer::sum);
            labelled.add(new Exchange(side, operation, count == 1 ? label : label + " (" + count + ")"));
        }
        return labelled;
    }

    private static void link(Both<Exchange> pair) {
        pair.old().counterpart = pair.next();
        pair.next().counterpart = pair.old();
    }

    private static Payload payloadOf(Body body) {
        Map<String, Content> contents = new LinkedHashMap<>();
        List<Content> typedFirst = body.contents().stream()
                .sorted(Comparator.comparing(content -> content.type() == null))
                .toList();
        for (Content content : typedFirst) {
            String key = IDLE_IN_MEDIA_TYPE
                    .matcher(content.mediaType().toLowerCase(Locale.ROOT))
                    .replaceAll("");
            contents.putIfAbsent(content.perItem() && contents.containsKey(key) ? key + " item" : key, content);
        }
        return new Payload(body, contents);
    }

    /** In code, "any success" is the result under a status that only running tells. It meets the other side's main one. */
    void settleSuccess() {
        Payload result = payloads.remove(Operation.ANY_SUCCESS);
        if (result != null) {
            choosesStatus = true;
            Map<String, Payload> others = counterpart == null ? Map.of() : counterpart.payloads;
            String status = others.entrySet().stream()
                    .filter(each -> each.getKey().startsWith("2"))
                    .min(Comparator.comparing(each -> each.getValue().contents.isEmpty() != result.contents.isEmpty()))
                    .map(Map.Entry::getKey)
                    .orElse("200");
            payloads.put(status, result);
        }
    }

    boolean choosesStatus() {
        return choosesStatus;
    }

    @Nullable
    Exchange counterpart() {
        return counterpart;
    }

    /** The label that it has in the new document, if it is there. */
    String sharedLabel() {
        return side == Side.OLD && counterpart != null ? counterpart.label : label;
    }

    /** The names in the braces of its path, in their order. */
    List<String> placeholders() {
        return PLACEHOLDER.matcher(label).results().map(found -> found.group(1)).toList();
    }

    @Nullable
    Payload otherPayload(String slot) {
        return counterpart == null ? null : counterpart.payloads.get(slot);
    }
}
