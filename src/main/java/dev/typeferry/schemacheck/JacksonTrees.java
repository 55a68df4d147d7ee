package dev.typeferry.schemacheck;

import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.math.BigDecimal;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Copies our trees into Jackson's, which networknt takes. */
public final class JacksonTrees {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final int LONG_DIGITS = 18;

    private JacksonTrees() {}

    public static JsonNode of(JsonValue value) {
        if (value instanceof JsonObject object) {
            ObjectNode node = NODES.objectNode();
            object.members().forEach(member -> node.set(member.key(), of(member.value())));
            return node;
        } else if (value instanceof JsonArray array) {
            ArrayNode node = NODES.arrayNode(array.items().size());
            array.items().forEach(item -> node.add(of(item)));
            return node;
        } else if (value instanceof JsonString string) {
            return NODES.stringNode(string.value());
        } else if (value instanceof JsonNumber number) {
            BigDecimal exact = number.value();
            boolean small = exact.scale() == 0 && exact.precision() <= LONG_DIGITS;
            return small ? NODES.numberNode(exact.longValue()) : NODES.numberNode(exact);
        }
        return value instanceof JsonBoolean flag ? NODES.booleanNode(flag.value()) : NODES.nullNode();
    }
}
