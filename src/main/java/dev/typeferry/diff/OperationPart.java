package dev.typeferry.diff;

import dev.typeferry.analysis.inclusion.TextValues.Manner;
import dev.typeferry.diff.Change.Party;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Style;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a type such as {@code POST /pets 201 as text/csv} stands for. {@link PartTypes} makes such types.
 *
 * @param slot {@link #PARAMETERS}, {@code request}, a response's status, or that with {@link #HEADERS}
 * @param mediaType null for the slot as a whole
 * @param content what a body was made of
 * @param members what the parameters or headers were made of, by their names in the type
 * @param isAsDeclared false if parameters were spread or left out, so that no value of the type is one of the document
 */
record OperationPart(
        Exchange exchange,
        String slot,
        @Nullable String mediaType,
        @Nullable Content content,
        Map<String, Parameter> members,
        boolean isAsDeclared) {
    static final String PARAMETERS = "parameters";
    static final String HEADERS = " headers";

    /** Its name under an operation's label. */
    String nameUnder(String label) {
        return label + " " + slot + (mediaType == null ? "" : " as " + mediaType);
    }

    boolean isBody() {
        return !slot.equals(PARAMETERS) && !slot.endsWith(HEADERS);
    }

    boolean isRequest() {
        return slot.equals(exchange.requestSlot());
    }

    /** Whether it is parameters, headers, or the fields of a form. */
    boolean isText() {
        return !isBody()
                || (content != null
                        && (MediaTypes.isForm(content.mediaType())
                                || !content.styles().isEmpty()));
    }

    /** How a member of a part that is text is written. */
    Style styleOf(String member) {
        Parameter parameter = members.get(member);
        return parameter != null
                ? parameter.style()
                : content == null ? Style.FORM : content.styles().getOrDefault(member, Style.FORM);
    }

    /** Null if the member is JSON. */
    @Nullable
    Manner mannerOf(String member) {
        Style style = styleOf(member);
        boolean repeatsName = style.explode() && !Set.of("simple", "label").contains(style.name());
        return style.isMediaType() && !style.name().startsWith("text/")
                ? null
                : new Manner(!repeatsName, !isBody() || !style.equals(Style.FORM));
    }

    /** Clients write what they send, which in a webhook or a callback is the response. */
    Party party() {
        boolean isOfCaller = slot.equals(PARAMETERS) || isRequest();
        return (exchange.caller() == Party.WRITERS) == isOfCaller ? Party.WRITERS : Party.READERS;
    }
}
