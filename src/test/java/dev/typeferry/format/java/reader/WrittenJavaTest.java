package dev.typeferry.format.java.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.testing.Conversions;
import org.junit.jupiter.api.Test;

class WrittenJavaTest {
    private static final String SCHEMA = """
            definitions:
              Trip:
                type: object
                description: In C:\\users, <b> and */ stay `text`.
                required: [fares, agent]
                properties:
                  fares: { type: array, minItems: 1, items: { $ref: "#/definitions/Fare" } }
                  class: { $ref: "#/definitions/Comfort" }
                  booked_at: { type: string, format: date-time, description: When. }
                  agent: { type: [string, "null"] }
                  share: { type: number, exclusiveMaximum: 2.5 }
                  code: { type: string, pattern: '^a\\s|b' }
                  stops: { $ref: "#/definitions/Stops" }
                additionalProperties: { type: boolean }
              Comfort: { type: string, enum: [FIRST, SECOND] }
              Fare: { anyOf: [{ $ref: "#/definitions/Single" }, { $ref: "#/definitions/Season" }] }
              Single:
                type: object
                required: [plan]
                properties: { plan: { type: string, const: one-way }, zone: { type: string, maxLength: 3 } }
                additionalProperties: false
              Season: { type: object, required: [plan], properties: { plan: { type: string, const: pass } } }
              Stops: { anyOf: [{ type: string }, { type: array, items: { type: string } }] }
            """;

    @Test
    void whatTheWriterMakesIsReadAsTheSameTypes() {
        Conversion read =
                JavaSources.convert(Conversions.convert("jsc", "java", SCHEMA).data(), "ts");

        assertThat(read.data())
                .isEqualTo(Conversions.convert("jsc", "ts", SCHEMA).data());
    }
}
