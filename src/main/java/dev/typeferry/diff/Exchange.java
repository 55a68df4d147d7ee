package dev.typeferry.diff;

import dev.typeferry.convert.Reading;
import dev.typeferry.diff.Change.Party;
import dev.typeferry.format.FormatReader.Gap;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Response;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An operation of one side, with its counterpart on the other, and its parts under the keys by which those two meet. */
final class Exchange {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");
    private static final String DEFAULT = "default";

    /**
     * A body, with its contents by the {@link MediaTypes#key} of each, and the headers of a response.
     *
     * @param slot the one under which the document has it, which may only cover the status that it is compared as
     */
    record Payload(String slot, Body body, Map<String, Content> contents, List<Parameter> headers) {}

    final Side side;
    final Graph graph;
    final Operation operation;

    /** As {@code GET /pets}. No other operation of its side has it. */
    final String label;

    /** Whether it was read from code, which does not show all of an API. */
    final boolean isCode;

    /** The request's and then the responses', by the slots of {@link OperationPart}. */
    final Map<String, Payload> payloads = new LinkedHashMap<>();

    private @Nullable Exchange counterpart;
    private boolean choosesStatus;

    Exchange(Side side, Reading reading, Operation operation, String label) {
        this.side = side;
        this.graph = reading.graph();
        this.operation = operation;
        this.label = label;
        this.isCode = reading.format().requireReader().gaps().contains(Gap.WHOLE_API);
        if (operation.request() != null) {
            payloads.put(requestSlot(), payloadOf(requestSlot(), operation.request(), List.of()));
        }
        for (Response response : operation.responses()) {
            String status = response.status().replace('x', 'X');
            payloads.putIfAbsent(status, payloadOf(status, response.body(), response.headers()));
        }
    }

    String requestSlot() {
        return operation.route().origin() == Operation.Origin.CHANNEL ? "payload" : "request";
    }

    private static Payload payloadOf(String slot, Body body, List<Parameter> headers) {
        Map<String, Content> contents = new LinkedHashMap<>();
        List<Content> typedFirst = body.contents().stream()
                .sorted(Comparator.comparing(content -> content.type() == null))
                .toList();
        for (Content content : typedFirst) {
            String key = MediaTypes.key(content.mediaType());
            contents.putIfAbsent(content.perItem() && contents.containsKey(key) ? key + " item" : key, content);
        }
        return new Payload(slot, body, contents, headers);
    }

    /** Gives each side the statuses and media types of the other that it covers, so that like meets like. */
    static void link(Both<Exchange> pair) {
        pair.old().counterpart = pair.next();
        pair.next().counterpart = pair.old();
        pair.old().settleSuccess();
        pair.next().settleSuccess();
        Both<Map<String, Payload>> stated = pair.map(each -> new LinkedHashMap<>(each.payloads));
        for (Side side : Side.values()) {
            Map<String, Payload> own = stated.get(side);
            stated.get(side.other()).forEach((slot, other) -> {
                Payload covering = own.containsKey(slot) ? own.get(slot) : covering(slot, own);
                if (covering != null) {
                    pair.get(side)
                            .payloads
                            .put(slot, pair.old().meetsItsCode() ? covering : withMediaTypesOf(other, covering));
                }
            });
        }
    }

    /** Beside a success of its own, {@code default} describes the failures. */
    private static @Nullable Payload covering(String status, Map<String, Payload> responses) {
        if (!status.matches("\\d..")) {
            return null;
        }
        Payload range = responses.get(status.charAt(0) + "XX");
        boolean isOtherSuccess =
                isSuccess(status) && responses.keySet().stream().anyMatch(Exchange::isSuccess);
        return range != null || isOtherSuccess ? range : responses.get(DEFAULT);
    }

    static boolean isSuccess(String slot) {
        return slot.startsWith("2");
    }

    private static Payload withMediaTypesOf(Payload other, Payload own) {
        Map<String, Content> contents = new LinkedHashMap<>(own.contents);
        for (String wanted : other.contents.keySet()) {
            own.contents.keySet().stream()
                    .filter(range -> MediaTypes.covers(range, wanted))
                    .max(Comparator.comparingInt(String::length))
                    .ifPresent(range -> contents.putIfAbsent(wanted, own.contents.get(range)));
        }
        return new Payload(own.slot, own.body, contents, own.headers);
    }

    /** In code, "any success" is the result under a status that only running tells. It meets the other side's main one. */
    private void settleSuccess() {
        Payload result = isCode ? payloads.remove(Operation.ANY_SUCCESS) : null;
        if (result != null) {
            choosesStatus = true;
            String status = Objects.requireNonNull(counterpart).payloads.entrySet().stream()
                    .filter(each -> isSuccess(each.getKey()))
                    .min(Comparator.comparing(each -> each.getValue().contents.isEmpty() != result.contents.isEmpty()))
                    .map(Map.Entry::getKey)
                    .filter(each -> !each.equals(Operation.ANY_SUCCESS))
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

    /** Whether one of the two is code and the other its description. */
    boolean meetsItsCode() {
        return counterpart != null && counterpart.isCode != isCode;
    }

    /** The label that it has in the new document, if it is there. */
    String sharedLabel() {
        return side == Side.OLD && counterpart != null ? counterpart.label : label;
    }

    /** The names in the braces of its path, in their order. */
    List<String> placeholders() {
        return PLACEHOLDER.matcher(label).results().map(found -> found.group(1)).toList();
    }

    static String withoutNames(String path) {
        return PLACEHOLDER.matcher(path).replaceAll("{}");
    }

    @Nullable
    Payload otherPayload(String slot) {
        return counterpart == null ? null : counterpart.payloads.get(slot);
    }

    /** Who makes the requests, or the messages. */
    Party caller() {
        return operation.route().isCalledByClients() ? Party.WRITERS : Party.READERS;
    }
}
