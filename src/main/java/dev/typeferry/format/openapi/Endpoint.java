package dev.typeferry.format.openapi;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.model.Operation;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An operation as the document has it, which is parsed only when its part is asked for.
 *
 * @param address the key of its path item: the path, the name of the webhook, or the URL of the callback
 * @param words those for a name like {@code GetLettersById}, where there is no operationId
 */
record Endpoint(Part.Entry address, Part pathItem, Part.Entry entry, Operation.Route route, String words) {
    /** Swagger 2.0 lists a request's body and the fields of a form among the parameters. */
    record Parameters(List<Part> plain, List<Part> bodies, List<Part> formFields, List<Part> reserved) {}

    Part part() {
        return pathItem.part(entry);
    }

    Span span() {
        return entry.keySpan();
    }

    /** The path's parameters, and then the operation's. */
    List<Part> listedParameters() {
        return Lists.concat(pathItem.items("parameters"), part().items("parameters"));
    }

    /** Those that apply: the operation's replace the path's with the same name and place. */
    Parameters parameters(Part document) {
        Map<String, Part> applying = new LinkedHashMap<>();
        for (Part parameter : listedParameters()) {
            applying.put(parameter.string("in") + " " + parameter.string("name"), parameter);
        }
        Parameters sorted = new Parameters(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Part parameter : applying.values()) {
            switch (parameter.string("in")) {
                case "body" -> sorted.bodies().add(parameter);
                case "formData" -> sorted.formFields().add(parameter);
                default -> (isReserved(parameter, document) ? sorted.reserved() : sorted.plain()).add(parameter);
            }
        }
        return sorted;
    }

    private static boolean isReserved(Part parameter, Part document) {
        return parameter.string("in").equals("header")
                && Operation.isReservedHeader(parameter.string("name"))
                && document.value("swagger") == null;
    }
}
