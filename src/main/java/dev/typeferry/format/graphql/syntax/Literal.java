package dev.typeferry.format.graphql.syntax;

import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A constant value: a default, or the argument of a directive. */
public sealed interface Literal {
    /** The value as SDL spells it. */
    String text();

    /** The value as JSON, in which an enum value is a string. */
    JsonValue toJson();

    default boolean isNull() {
        return this instanceof Scalar scalar && scalar.value() instanceof JsonNull;
    }

    static Literal of(JsonValue value) {
        if (value instanceof JsonArray array) {
            return new Items(array.items().stream().map(Literal::of).toList());
        }
        if (value instanceof JsonObject object) {
            Map<String, Literal> fields = new LinkedHashMap<>();
            object.members().forEach(member -> fields.put(member.key(), of(member.value())));
            return new Fields(fields);
        }
        return new Scalar(value);
    }

    /** A string, a number, a boolean or null. */
    record Scalar(JsonValue value) implements Literal {
        @Override
        public String text() {
            return value instanceof JsonString string ? Strings.quote(string.value()) : value.toString();
        }

        @Override
        public JsonValue toJson() {
            return value;
        }
    }

    /** The name of an enum's value. */
    record EnumValue(String text) implements Literal {
        @Override
        public JsonValue toJson() {
            return JsonString.of(text);
        }
    }

    /** A list. */
    record Items(List<Literal> items) implements Literal {
        @Override
        public String text() {
            return items.stream().map(Literal::text).collect(Collectors.joining(", ", "[", "]"));
        }

        @Override
        public JsonValue toJson() {
            return JsonArray.of(items.stream().map(Literal::toJson).toList());
        }
    }

    /** An input object. */
    record Fields(Map<String, Literal> fields) implements Literal {
        @Override
        public String text() {
            return "{" + pairs() + "}";
        }

        /** The fields without their braces, as the arguments of a directive are spelled. */
        public String pairs() {
            StringJoiner text = new StringJoiner(", ");
            fields.forEach((name, value) -> text.add(name + ": " + value.text()));
            return text.toString();
        }

        @Override
        public JsonValue toJson() {
            JsonObject.Builder object = JsonObject.builder();
            fields.forEach((name, value) -> object.put(name, value.toJson()));
            return object.build();
        }
    }
}
