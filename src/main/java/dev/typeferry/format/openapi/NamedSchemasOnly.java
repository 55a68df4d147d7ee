package dev.typeferry.format.openapi;

import dev.typeferry.format.jsonschema.reader.OutsideSchemas;
import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes from operations only the schemas that have names of their own in other files. */
record NamedSchemasOnly(OutsideSchemas outside) implements Slots {
    @Override
    public void fields(Name name, List<Part> parameters, Span span) {
        parameters.forEach(this::declareFrom);
    }

    @Override
    public void body(@Nullable Name name, @Nullable String sharedName, Side side, Part body) {
        declareFrom(body);
    }

    @Override
    public void single(Name name, Part header) {
        declareFrom(header);
    }

    private void declareFrom(Part part) {
        MediaSchema.schemasOf(part).values().forEach(outside::declareFrom);
        // A Swagger 2.0 parameter or header is its own schema.
        Target items = part.value("items");
        if (items != null) {
            outside.declareFrom(items);
        }
    }
}
