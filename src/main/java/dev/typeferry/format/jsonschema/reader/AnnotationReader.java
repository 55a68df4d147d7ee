package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.model.Annotations;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the keywords of one schema that have no say in which values it accepts. */
final class AnnotationReader {
    private static final Code MALFORMED = Code.note(Code.MALFORMED_KEYWORD.id(), Severity.WARNING);
    private static final String SEE = "@see ";

    private final JsonObject schema;
    private final Job job;
    private final Annotations.Builder annotations = Annotations.builder();
    private JsonObject.@Nullable Builder extensions;
    private List<JsonValue> examples = List.of();

    AnnotationReader(JsonObject schema, Job job) {
        this.schema = schema;
        this.job = job;
    }

    void read(JsonMember member) {
        JsonValue value = member.value();
        switch (member.key()) {
            case "title" -> annotations.title(text(member));
            case "description" -> describe(text(member));
            case "$comment" -> annotations.comment(text(member));
            case "default" -> annotations.defaultValue(value);
            case "example" -> examples = examples.isEmpty() ? List.of(value) : Lists.concat(examples, List.of(value));
            case "examples" ->
                examples = Lists.concat(examples, value instanceof JsonArray list ? list.items() : List.of(value));
            case "deprecated" -> annotations.deprecation(deprecation(value));
            case "readOnly" -> annotations.readOnly(value.equals(JsonBoolean.TRUE));
            case "writeOnly" -> annotations.writeOnly(value.equals(JsonBoolean.TRUE));
            case "discriminator" -> keepUnless(Discriminator.isOfUnion(schema), asObject(member));
            case Vocabulary.DEPRECATION_REASON -> keepUnless(schema.isTrue("deprecated"), member);
            case Vocabulary.ENUM_NAMES, Vocabulary.ENUM_DESCRIPTIONS ->
                keepUnless(EnumReader.labelsEachValue(schema, member.key()), member);
            default -> keepUnless(false, member);
        }
    }

    Annotations annotations() {
        if (extensions != null) {
            annotations.extensions(extensions.build());
        }
        return annotations.examples(examples).build();
    }

    /** Links stand as the last lines of a description, where typeconv puts them. */
    private void describe(@Nullable String description) {
        if (description == null || !description.startsWith(SEE, description.lastIndexOf('\n') + 1)) {
            annotations.description(description);
            return;
        }
        List<String> lines = description.lines().toList();
        int end = lines.size();
        while (end > 0 && lines.get(end - 1).startsWith(SEE)) {
            end--;
        }
        String body = String.join("\n", lines.subList(0, end)).strip();
        annotations.description(body.isEmpty() ? null : body);
        annotations.see(lines.stream()
                .skip(end)
                .map(line -> line.substring(SEE.length()))
                .toList());
    }

    private @Nullable String deprecation(JsonValue value) {
        if (value instanceof JsonString reason) {
            return reason.value();
        }
        return value.equals(JsonBoolean.TRUE)
                ? Objects.toString(schema.string(Vocabulary.DEPRECATION_REASON), "")
                : null;
    }

    /** Swagger 2.0 has just the property's name where later versions have an object. */
    private static JsonMember asObject(JsonMember discriminator) {
        return discriminator.value() instanceof JsonString name
                ? JsonMember.of(discriminator.key(), JsonObject.of("propertyName", name))
                : discriminator;
    }

    private void keepUnless(boolean readElsewhere, JsonMember member) {
        if (!readElsewhere) {
            extensions = (extensions == null ? JsonObject.builder() : extensions).put(member);
        }
    }

    private @Nullable String text(JsonMember member) {
        if (member.value() instanceof JsonObject || member.value() instanceof JsonArray) {
            job.report(MALFORMED, member.span(), "'" + member.key() + "' takes a string, so it is skipped here.");
            return null;
        }
        if (member.value() instanceof JsonString text) {
            return text.value().isEmpty() ? null : text.value();
        }
        return member.value() instanceof JsonNull ? null : member.value().toString();
    }
}
