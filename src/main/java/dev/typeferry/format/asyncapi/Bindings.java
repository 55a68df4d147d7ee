package dev.typeferry.format.asyncapi;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonObject;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the schemas among what a message, a channel or an operation says for each protocol. */
final class Bindings {
    /** The fields of a protocol's binding that describe what is sent. */
    private static final List<String> SCHEMAS = List.of("key", "query", "headers");

    private Bindings() {}

    /** Visits the schemas in bindings: the words for each, such as "KafkaKey", and how to find it in any bindings. */
    static void forEachSchema(Part bindings, BiConsumer<String, Function<Part, @Nullable Target>> visitor) {
        for (Part.Entry protocol : bindings.entriesWithoutExtensions()) {
            Part binding = bindings.part(protocol);
            for (String field : Lists.filter(SCHEMAS, key -> objectAt(binding, key) != null)) {
                visitor.accept(
                        Words.pascalCase(protocol.key()) + Words.capitalize(field),
                        any -> objectAt(any.part(protocol.key()), field));
            }
        }
    }

    private static @Nullable Target objectAt(Part part, String key) {
        Target value = part.value(key);
        return value != null && value.schema() instanceof JsonObject ? value : null;
    }
}
