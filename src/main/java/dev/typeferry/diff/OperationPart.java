package dev.typeferry.diff;

import dev.typeferry.diff.Change.Party;
import dev.typeferry.model.Operation;
import org.jspecify.annotations.Nullable;

/**
 * What a type such as {@code POST /pets 201 as text/csv} stands for. {@link PartTypes} makes such types.
 *
 * @param slot {@link #PARAMETERS}, {@link #REQUEST}, or a response's status
 * @param mediaType null for the slot as a whole
 */
record OperationPart(
        Exchange exchange, String slot, @Nullable String mediaType) {
    static final String PARAMETERS = "parameters";
    static final String REQUEST = "request";

    /** Its name under an operation's label. */
    String nameUnder(String label) {
        return label + " " + slot + (mediaType == null ? "" : " as " + mediaType);
    }

    /** Whether it is the parameters, or the fields of a form. */
    boolean isText() {
        Exchange.Payload request = slot.equals(REQUEST) ? exchange.payloads.get(REQUEST) : null;
        return slot.equals(PARAMETERS)
                || (request != null && request.contents().keySet().stream().anyMatch(type -> type.contains("form-")));
    }

    /** Clients write what they send, which in a webhook or a callback is the response. */
    Party party() {
        boolean clientsCall = exchange.operation.route().origin() == Operation.Origin.PATH;
        return clientsCall == (slot.equals(PARAMETERS) || slot.equals(REQUEST)) ? Party.WRITERS : Party.READERS;
    }
}
