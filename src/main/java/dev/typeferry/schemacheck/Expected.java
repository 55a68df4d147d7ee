package dev.typeferry.schemacheck;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What a place accepts: any value of some types, and some single values. */
record Expected(Iterable<JsonNode> types, Iterable<JsonNode> values) {

    /** What a keyword expects, if it is one that names types or values. */
    static @Nullable Expected by(String keyword, JsonNode setting) {
        return switch (keyword) {
            case "type" -> new Expected(setting.isArray() ? setting : List.of(setting), List.of());
            case "enum" -> new Expected(List.of(), setting);
            case "const" -> new Expected(List.of(), List.of(setting));
            case "false" -> new Expected(List.of(), List.of());
            default -> null;
        };
    }

    /** Joins what the members of a union expect. Most failures are never shown, so nothing is copied until one is. */
    static Expected anyOf(List<Expected> members) {
        return new Expected(joined(members, Expected::types), joined(members, Expected::values));
    }

    private static Iterable<JsonNode> joined(List<Expected> members, Function<Expected, Iterable<JsonNode>> part) {
        return () -> {
            Set<JsonNode> all = new LinkedHashSet<>();
            members.forEach(member -> part.apply(member).forEach(all::add));
            return all.iterator();
        };
    }

    Stream<String> typeNames() {
        return StreamSupport.stream(types.spliterator(), false).map(JsonNode::asString);
    }

    Stream<JsonNode> allowedValues() {
        return StreamSupport.stream(values.spliterator(), false);
    }

    /** The keyword that would say the same. */
    String keyword() {
        long count = allowedValues().limit(2).count();
        if (count == 0) {
            return types.iterator().hasNext() ? "type" : "false";
        }
        return count == 1 && !types.iterator().hasNext() ? "const" : "enum";
    }
}
