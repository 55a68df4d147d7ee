package dev.typeferry.benchmark;

import dev.typeferry.testing.Conversions;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generated documents for the benchmarks: one library of types like an API's, in every format. */
final class Documents {
    private static final String ENTITY = """
            "Entity%1$d": { "type": "object", "description": "One of the things that the service keeps, number %1$d.",
              "required": ["id", "state"],
              "properties": {
                "id": { "type": "integer", "minimum": 1, "description": "Its number, which never changes." },
                "url": { "type": "string", "format": "uri", "examples": ["https://example.com/entities/%1$d"] },
                "state": { "type": "string", "enum": ["open", "closed", "archived"] },
                "note": { "type": ["string", "null"], "maxLength": 500 },
                "owner": { "$ref": "#/definitions/Entity%2$d" },
                "labels": { "type": "array", "items": { "type": "object", "required": ["name"],
                  "properties": { "name": { "type": "string" }, "weight": { "type": "number" } } } } } }""";

    private Documents() {}

    /** A library of this many types. Each but the first refers to an earlier one. */
    static String of(String format, int types) {
        String schema = IntStream.range(0, types)
                .mapToObj(i -> ENTITY.formatted(i, i / 2))
                .collect(Collectors.joining(",\n", "{ \"definitions\": {\n", "\n} }"))
                .replaceFirst("\"owner\": \\{[^}]*},", "");
        return Conversions.convert("jsc", format, schema).data();
    }
}
