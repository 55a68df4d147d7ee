package dev.typeferry.web.response;

import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.ByteArrayBuilder;

/** Writes a reply straight to UTF-8, which takes half the time of printing it as a string and encoding that. */
final class JsonBytes {
    /** Written as escapes, surrogates survive even where a document has only half of a pair. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();

    private final ByteArrayBuilder bytes = new ByteArrayBuilder();
    private final JsonGenerator out = JSON.createGenerator(ObjectWriteContext.empty(), bytes);

    private final Job job;

    private JsonBytes(Job job) {
        this.job = job;
    }

    /** The texts count against the limit on output, since a source map or a list of changes repeats long names. */
    static byte[] of(JsonValue value, Limits limits) {
        JsonBytes reply = new JsonBytes(new Job(limits));
        reply.write(value);
        reply.out.close();
        return reply.bytes.toByteArray();
    }

    private void write(JsonValue value) {
        if (value instanceof JsonString string) {
            job.countOutput(string.value().length());
            out.writeString(string.value());
        } else if (value instanceof JsonObject object) {
            out.writeStartObject();
            for (JsonMember member : object.members()) {
                job.countOutput(member.key().length());
                out.writeName(member.key());
                write(member.value());
            }
            out.writeEndObject();
        } else if (value instanceof JsonArray array) {
            out.writeStartArray();
            array.items().forEach(this::write);
            out.writeEndArray();
        } else {
            out.writeRawValue(value instanceof JsonNumber number ? number.text() : value.toString());
        }
    }
}
