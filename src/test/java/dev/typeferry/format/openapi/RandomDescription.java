package dev.typeferry.format.openapi;

import static dev.typeferry.testing.Conversions.tree;

import dev.typeferry.tree.JsonObject;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A seeded OpenAPI description in one document, whose operations reach all of its schemas. */
final class RandomDescription {
    private static final List<String> PLAIN = List.of("Berth", "Crane", "Pilot", "Tide");

    private final Random random;

    private RandomDescription(Random random) {
        this.random = random;
    }

    static JsonObject of(Random random) {
        return (JsonObject) tree(new RandomDescription(random).text());
    }

    private String text() {
        return """
                openapi: 3.1.0
                paths: { %s }
                components:
                  schemas:
                    Vessel:
                      type: object
                      required: [kind]
                      properties: { kind: { type: string }, home: %s }
                      discriminator:
                        propertyName: kind
                        mapping: { tug: "#/components/schemas/Tug", ferry: "#/components/schemas/Ferry" }
                    Tug: { allOf: [{ $ref: "#/components/schemas/Vessel" }, %s] }
                    Ferry: { allOf: [{ $ref: "#/components/schemas/Vessel" }, %s] }
                    Port: { type: object, properties: { guest: { $ref: "#/components/schemas/Vessel" }, %s } }
                    %s
                  parameters:
                    Page: { name: page, in: query, schema: %s }
                  requestBodies:
                    Booking: %s
                  responses:
                    Refusal: %s
                    Unused: %s
                """.formatted(
                several(this::path),
                schema(1),
                object(1),
                object(1),
                PLAIN.stream().map(name -> name + ": " + reference(name)).collect(Collectors.joining(", ")),
                PLAIN.stream().map(name -> name + ": " + object(2)).collect(Collectors.joining("\n    ")),
                schema(0),
                body(object(1)),
                body(object(1)),
                body(object(1)));
    }

    private String path(int number) {
        return "/p%d: { parameters: [%s], get: { responses: { '200': %s } }, post: %s }"
                .formatted(number, parameter(), body(reference("Port")), operation(random.nextBoolean()));
    }

    private String operation(boolean withCallback) {
        String callback = withCallback ? ", callbacks: { done: { url: { post: " + operation(false) + " } } }" : "";
        return "{ parameters: [%s], requestBody: %s, responses: { '201': %s, '400': %s }%s }"
                .formatted(
                        parameter(),
                        shared("requestBodies/Booking"),
                        body(schema(2)),
                        shared("responses/Refusal"),
                        callback);
    }

    private String parameter() {
        return random.nextBoolean()
                ? "{ $ref: '#/components/parameters/Page' }"
                : "{ name: near, in: query, schema: " + schema(0) + " }";
    }

    private String shared(String component) {
        return random.nextBoolean() ? "{ $ref: '#/components/" + component + "' }" : body(schema(1));
    }

    private static String body(String schema) {
        return "{ description: Any, content: { application/json: { schema: " + schema + " } } }";
    }

    private String schema(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 6)) {
            case 0 -> "{ type: string }";
            case 1 -> "{ type: integer, minimum: " + random.nextInt(9) + " }";
            case 2 -> reference(PLAIN.get(random.nextInt(PLAIN.size())));
            case 3 -> "{ type: array, items: " + schema(depth - 1) + " }";
            case 4 -> "{ oneOf: [" + reference("Tug") + ", " + reference("Ferry") + "] }";
            default -> object(depth - 1);
        };
    }

    private String object(int depth) {
        return "{ type: object, properties: { " + several(number -> "m" + number + ": " + schema(depth)) + " } }";
    }

    private static String reference(String name) {
        return "{ $ref: '#/components/schemas/" + name + "' }";
    }

    private String several(IntFunction<String> item) {
        return IntStream.rangeClosed(0, random.nextInt(3)).mapToObj(item).collect(Collectors.joining(", "));
    }
}
