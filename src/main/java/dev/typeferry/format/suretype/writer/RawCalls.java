package dev.typeferry.format.suretype.writer;

import dev.typeferry.format.javascript.printing.Identifiers;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.writer.SchemaWriter;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Type;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;

/** Writes types as JSON Schema in JavaScript's literal syntax, for what builders cannot say. */
final class RawCalls {
    private static final int INLINE_WIDTH = 64;

    private final SchemaWriter schemas;
    private final Imports imports;
    private final CodeWriter out;
    /** The names of types, by the very objects that the schema writer puts under {@code $ref}, which data never is. */
    private final IdentityHashMap<JsonValue, String> namesByPointer = new IdentityHashMap<>();

    private final Layout layout;

    RawCalls(Graph graph, Layout layout, Imports imports, CodeWriter out, Job job) {
        this.schemas = new SchemaWriter(graph, Dialect.DRAFT_7, name -> List.of("definitions", name), job);
        this.imports = imports;
        this.out = out;
        this.layout = layout;
        graph.names().forEach(name -> namesByPointer.put(schemas.pointerTo(name), name));
    }

    /** Writes a call of {@code raw}. */
    CodeWriter call(Type type) {
        out.write(imports.use("raw")).write("(");
        return literal(schemas.object(type)).write(")");
    }

    CodeWriter document(List<Definition> definitions) {
        JsonObject.Builder named = JsonObject.builder();
        definitions.forEach(definition -> named.put(definition.name(), schemas.object(definition.type())));
        return literal(JsonObject.of("definitions", named.build()));
    }

    CodeWriter literal(JsonValue value) {
        if (value instanceof JsonObject object) {
            String name = object.members().size() == 1 ? namesByPointer.get(object.get("$ref")) : null;
            return name != null ? reference(name) : entries("{", object.members(), this::member, "}", value);
        }
        return value instanceof JsonArray array
                ? entries("[", array.items(), this::literal, "]", value)
                : out.write(value.toString());
    }

    private void member(JsonMember member) {
        String name = namesByPointer.get(member.value());
        if (name != null) {
            // Ajv 6 complains of whatever stands beside a $ref.
            out.write("allOf: [");
            reference(name).write("]");
        } else {
            out.write(Identifiers.literalKey(member.key())).write(": ");
            literal(member.value());
        }
    }

    private CodeWriter reference(String name) {
        return layout.isBuilt(name)
                ? out.write(imports.use("extractSingleJsonSchema") + "(" + layout.schemaOf(name) + ").schema")
                : out.write("{ $ref: " + schemas.pointerTo(name) + " }");
    }

    private <T> CodeWriter entries(String open, List<T> entries, Consumer<T> entry, String close, JsonValue whole) {
        if (widthLeft(whole, INLINE_WIDTH) < 0) {
            return out.block(open, close, () -> {
                for (T each : entries) {
                    entry.accept(each);
                    out.line(",");
                }
            });
        }
        String padding = whole instanceof JsonObject && !entries.isEmpty() ? " " : "";
        out.write(open).write(padding);
        for (int i = 0; i < entries.size(); i++) {
            out.write(i == 0 ? "" : ", ");
            entry.accept(entries.get(i));
        }
        return out.write(padding).write(close);
    }

    /** What remains of a width after a value, which is measured only until nothing remains. */
    private int widthLeft(JsonValue value, int width) {
        int left = width - 2;
        if (value instanceof JsonObject object) {
            for (int i = 0; i < object.members().size() && left >= 0; i++) {
                left = widthLeft(
                        object.members().get(i).value(),
                        left - object.members().get(i).key().length() - 2);
            }
        } else if (value instanceof JsonArray array) {
            for (int i = 0; i < array.items().size() && left >= 0; i++) {
                left = widthLeft(array.items().get(i), left);
            }
        } else {
            left -= value instanceof JsonString text
                    ? text.value().length() + 2
                    : value.toString().length();
        }
        return left;
    }
}
