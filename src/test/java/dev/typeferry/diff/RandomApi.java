package dev.typeferry.diff;

import java.util.Random;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** A seeded description in OpenAPI 3.0, with handles on the parts of one of its operations. */
final class RandomApi {
    private static final YAMLMapper YAML = new YAMLMapper();

    final ObjectNode document = yaml("""
            openapi: 3.0.3
            info: { title: Harbour, version: '1' }
            servers: [{ url: 'https://example.com/v1' }, { url: 'https://eu.example.com/v1' }]
            paths: {}
            components:
              schemas:
                Problem: { type: object, required: [code], properties: { code: { type: string } } }
              securitySchemes:
                key: { type: apiKey, in: header, name: X-Key }
                login: { type: oauth2, flows: { password: { tokenUrl: /token, scopes: { read: '', write: '' } } } }
            """);

    private final Random random;
    private final int chosen;
    private int names;

    RandomApi(int seed) {
        this.random = new Random(seed);
        int operations = 1 + random.nextInt(3);
        this.chosen = random.nextInt(operations);
        for (int i = 0; i < operations; i++) {
            addOperation(i);
        }
    }

    static ObjectNode yaml(String text) {
        return (ObjectNode) YAML.readTree(text);
    }

    static String text(ObjectNode tree) {
        return JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(tree);
    }

    String path() {
        return "/berths" + chosen + "/{id}";
    }

    ObjectNode operation() {
        return (ObjectNode) document.get("paths").get(path()).get("put");
    }

    ObjectNode at(String pointer) {
        return operation().withObject(pointer);
    }

    ArrayNode parameters() {
        return operation().withArray("parameters");
    }

    ObjectNode parameter(String name) {
        return (ObjectNode) parameters()
                .valueStream()
                .filter(each -> each.get("name").asString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    ObjectNode schemas() {
        return document.withObject("/components/schemas");
    }

    /** An object that lies somewhere inside the request. */
    ObjectNode input() {
        return schemas().withObject("In" + chosen);
    }

    /** An object that lies somewhere inside the response. */
    ObjectNode output() {
        return schemas().withObject("Out" + chosen);
    }

    private void addOperation(int number) {
        ObjectNode operation = yaml("""
                operationId: moor%d
                security: [{ login: [read] }, { key: [] }]
                parameters:
                  - { name: id, in: path, required: true, schema: { type: integer } }
                  - { name: tags, in: query, schema: { type: array, items: { type: integer } } }
                  - { name: limit, in: query, schema: { type: integer, default: 20, maximum: 100 } }
                  - { name: sort, in: query, schema: { type: string } }
                  - { name: X-Trace, in: header, schema: { type: string } }
                requestBody: { required: true, content: { application/json: {}, image/*: {} } }
                responses:
                  '200':
                    description: Moored
                    headers: { X-Total: { required: true, schema: { type: integer } } }
                    content: { application/json: {} }
                  4XX:
                    description: Refused
                    content: { application/json: { schema: { $ref: '#/components/schemas/Problem' } } }
                """.formatted(number));
        operation.withObject("/requestBody/content/application~1json").set("schema", buried("In" + number));
        operation.withObject("/responses/200/content/application~1json").set("schema", buried("Out" + number));
        document.withObject("paths").putObject("/berths" + number + "/{id}").set("put", operation);
    }

    /** Declares an object, and gives a schema that holds it some levels down. */
    private ObjectNode buried(String name) {
        ObjectNode schema = declare(name, yaml("""
                type: object
                required: [code, stamp]
                properties:
                  code: { type: string, maxLength: 20 }
                  count: { type: integer, default: 1 }
                  state: { type: string, enum: [open, shut] }
                  stamp: { type: string, %s: true }
                """.formatted(name.startsWith("In") ? "readOnly" : "writeOnly")));
        for (int depth = random.nextInt(4); depth > 0; depth--) {
            ObjectNode outer = yaml(wrapper().formatted(schema));
            schema = random.nextBoolean() ? outer : declare("Around" + names++, outer);
        }
        return schema;
    }

    private String wrapper() {
        return switch (random.nextInt(6)) {
            case 0 -> "{ type: array, items: %s }";
            case 1 -> "{ type: object, additionalProperties: %s }";
            case 2 -> "{ type: object, properties: { inner: %s, size: { type: number } } }";
            case 3 -> "{ type: object, nullable: true, required: [inner], properties: { inner: %s } }";
            case 4 -> "{ allOf: [{ type: object, properties: { inner: %s } }, { required: [inner] }] }";
            default -> """
                    oneOf:
                      - { type: object, required: [kind], properties: { kind: { enum: [empty] } } }
                      - { type: object, required: [kind], properties: { kind: { enum: [full] }, inner: %s } }
                    """;
        };
    }

    private ObjectNode declare(String name, ObjectNode schema) {
        schemas().set(name, schema);
        return yaml("{ $ref: '#/components/schemas/%s' }".formatted(name));
    }
}
