package dev.typeferry.format.openapi;

import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.Scope;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the operations of a document, and follows the references between its parts that are no schemas. */
final class Operations {
    private static final Set<String> METHODS =
            Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace", "query");
    private static final int LONGEST_CHAIN = 64;

    /**
     * A path item, parameter, body or response, where it really stands.
     *
     * @param sharedName its key among the components, if a reference led to it
     */
    record Part(JsonObject object, Scope scope, @Nullable String sharedName) {}

    record Operation(String method, String path, JsonObject object, Part pathItem, Span span) {
        /** The operationId, or else a name like {@code GetLettersById}. */
        String name() {
            String id = Words.pascalCase(Objects.toString(object.string("operationId"), ""));
            return id.isEmpty()
                    ? Words.pascalCase(method.toLowerCase(Locale.ROOT) + " " + path.replace("{", " by "))
                    : id;
        }
    }

    private final SchemaLibrary library;

    Operations(SchemaLibrary library) {
        this.library = library;
    }

    List<Operation> of(JsonObject document) {
        List<Operation> operations = new ArrayList<>();
        for (JsonMember path : Lists.concat(
                document.object("paths").members(), document.object("webhooks").members())) {
            if (!path.key().startsWith("x-")) {
                follow(path.value(), library.scope(), missing -> {})
                        .ifPresent(item -> collect(path.key(), item, operations));
            }
        }
        return operations;
    }

    private static void collect(String path, Part item, List<Operation> operations) {
        List<JsonMember> standard = item.object().members().stream()
                .filter(member -> METHODS.contains(member.key()))
                .toList();
        for (JsonMember method : Lists.concat(
                standard, item.object().object("additionalOperations").members())) {
            if (method.value() instanceof JsonObject operation) {
                operations.add(new Operation(method.key(), path, operation, item, method.keySpan()));
            }
        }
    }

    /** The part that a value is or refers to. {@code onMissing} gets a reference that leads nowhere, or in a circle. */
    Optional<Part> follow(@Nullable JsonValue value, Scope scope, Consumer<JsonString> onMissing) {
        Part part = value instanceof JsonObject object ? new Part(object, scope, null) : null;
        for (int steps = 0; part != null && part.object().get("$ref") instanceof JsonString reference; steps++) {
            Target target = steps < LONGEST_CHAIN
                    ? library.resolver()
                            .resolve(reference.value(), part.scope())
                            .orElse(null)
                    : null;
            if (target == null || !(target.schema() instanceof JsonObject found)) {
                onMissing.accept(reference);
                return Optional.empty();
            }
            part = new Part(
                    found,
                    target.scope(),
                    target.path().isEmpty()
                            ? null
                            : target.path().get(target.path().size() - 1));
        }
        return Optional.ofNullable(part);
    }
}
