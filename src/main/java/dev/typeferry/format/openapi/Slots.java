package dev.typeferry.format.openapi;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is done with the places in operations and components that hold schemas. {@link ApiWalk} finds them all. */
interface Slots {

    /** The side that sends a body. */
    enum Side {
        REQUEST("Request"),
        RESPONSE("Response");

        final String suffix;

        Side(String suffix) {
            this.suffix = suffix;
        }
    }

    /**
     * What a type would be called.
     *
     * @param context words that tell it from another of that name
     */
    record Name(String wanted, List<String> context) {
        Name plus(String suffix) {
            return new Name(wanted + suffix, context);
        }
    }

    /** The parameters, or the form fields, of one operation. */
    void fields(Name name, List<Part> parameters, Span span);

    /**
     * A request body or a response.
     *
     * @param name null for a shared one that no operation uses
     * @param sharedName its key among the components, or its file's name
     */
    void body(@Nullable Name name, @Nullable String sharedName, Side side, Part body);

    /** A header of a response or a body's part, or a shared parameter that no operation uses. */
    void single(Name name, Part header);
}
