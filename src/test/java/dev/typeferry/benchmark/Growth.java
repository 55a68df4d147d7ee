package dev.typeferry.benchmark;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The ways in which a document can grow, each as a JSON Schema of a given size. */
enum Growth {
    TYPES {
        @Override
        String definitions(int size) {
            return each(size, Growth::tagged);
        }
    },
    PROPERTIES {
        @Override
        String definitions(int size) {
            return """
                    "Wide": { "type": "object", "required": [%s], "properties": { %s } }""".formatted(
                    each(size, "\"p%d\""::formatted), each(size, "\"p%d\": { \"type\": \"string\" }"::formatted));
        }
    },
    UNION_MEMBERS {
        @Override
        String definitions(int size) {
            return """
                    %s, "Any": { "oneOf": [%s] },
                    "Holder": { "type": "object", "properties": {
                      "all": { "type": "array", "items": { "$ref": "#/definitions/Any" } } } }""".formatted(each(size, Growth::tagged), each(size, Growth::reference));
        }
    },
    ENUM_VALUES {
        @Override
        String definitions(int size) {
            return """
                    "Holder": { "type": "object", "properties": { "choice": { "anyOf": [%s] } } }""".formatted(each(size, "{ \"const\": \"v%d\" }"::formatted));
        }
    },
    CONSTANTS_IN_ONE_OF {
        @Override
        String definitions(int size) {
            return ENUM_VALUES.definitions(size).replace("anyOf", "oneOf");
        }
    },
    CHAIN_OF_PROPERTIES {
        @Override
        String definitions(int size) {
            String link = """
                    "T%d": { "type": "object", "properties": { "name": { "type": "string" }, "next": %s } }""";
            return each(size, i -> link.formatted(i, reference(i + 1))) + "," + tagged(size);
        }
    },
    CHAIN_OF_ALIASES {
        @Override
        String definitions(int size) {
            return each(size, i -> "\"T%d\": %s".formatted(i, reference(i + 1))) + "," + tagged(size);
        }
    };

    abstract String definitions(int size);

    String schema(int size) {
        return "{ \"definitions\": { " + definitions(size) + " } }";
    }

    private static String each(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(",\n"));
    }

    private static String tagged(int number) {
        return """
                "T%1$d": { "type": "object", "required": ["kind"],
                  "properties": { "kind": { "const": "v%1$d" }, "amount": { "type": "number" } } }""".formatted(number);
    }

    private static String reference(int number) {
        return "{ \"$ref\": \"#/definitions/T%d\" }".formatted(number);
    }
}
