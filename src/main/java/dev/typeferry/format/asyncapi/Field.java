package dev.typeferry.format.asyncapi;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.Target;
import org.jspecify.annotations.Nullable;

/** A place for a schema, such as the headers of a message or of any of its traits. */
interface Field {
    @Nullable
    Target in(Part part);
}
