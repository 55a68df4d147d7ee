package dev.typeferry.format.openapi.check;

import dev.typeferry.text.Lists;
import dev.typeferry.text.Resources;
import dev.typeferry.tree.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fields of each object in one version of OpenAPI, from {@code openapi-objects.txt}, which explains its notation. */
public final class OpenApiObjects {
    private static final Pattern ROW =
            Pattern.compile("(?m)^(\\w+)(?:\\[(\\w+)(?:=(\\w+))?])? (\\d\\.\\d)(?:-(\\d\\.\\d))?:(.*(?:\\R +.*)*)");
    private static final List<Row> ROWS = load();

    record Field(boolean required, String type) {}

    /** What one object may and must have. */
    public static final class Layout {
        final Map<String, Field> fields = new LinkedHashMap<>();
        final List<List<String>> notBoth = new ArrayList<>();
        final List<List<String>> atLeastOne = new ArrayList<>();

        /** The kind of name that other fields may have, and their type. */
        Map.@Nullable Entry<String, String> others;

        /** The type of a field, or null if there is no such field. */
        public @Nullable String typeOf(String key) {
            Field field = fields.get(key);
            if (field != null) {
                return field.type();
            }
            return others == null ? null : others.getValue();
        }

        /** Whether a key names a field, or is of the kind that other fields have. */
        public boolean allowsName(String key) {
            return fields.containsKey(key) || (others != null && OpenApiRules.isName(others.getKey(), key));
        }

        public List<String> requiredFields() {
            return fields.entrySet().stream()
                    .filter(field -> field.getValue().required())
                    .map(Map.Entry::getKey)
                    .toList();
        }

        public List<List<String>> notBoth() {
            return notBoth;
        }

        public List<List<String>> atLeastOne() {
            return atLeastOne;
        }
    }

    /** It applies to an object that has the field {@code ifField}, with the value {@code ifValue}, where these are set. */
    private record Row(
            String object,
            @Nullable String ifField,
            @Nullable String ifValue,
            String since,
            String until,
            List<String> entries) {
        boolean appliesTo(JsonObject value) {
            return ifField == null || (ifValue == null ? value.has(ifField) : ifValue.equals(value.string(ifField)));
        }
    }

    private final Map<String, List<Row>> rows;
    private final Map<List<Row>, Layout> layouts = new HashMap<>();

    public OpenApiObjects(String version) {
        this.rows = ROWS.stream()
                .filter(row -> row.since().compareTo(version) <= 0 && version.compareTo(row.until()) <= 0)
                .collect(Collectors.groupingBy(Row::object));
    }

    public boolean has(String object) {
        return rows.containsKey(object);
    }

    public Layout layoutOf(String object, JsonObject value) {
        List<Row> applying = Lists.filter(rowsOf(object), row -> row.appliesTo(value));
        return layouts.computeIfAbsent(applying, unused -> addAll(applying, new Layout()));
    }

    private List<Row> rowsOf(String object) {
        return Objects.requireNonNull(rows.get(object), object);
    }

    private Layout addAll(List<Row> added, Layout layout) {
        added.forEach(row -> row.entries().forEach(entry -> add(entry, layout)));
        return layout;
    }

    private void add(String entry, Layout layout) {
        String[] parts = entry.split("=", 2);
        String name = parts[0];
        String type = parts.length > 1 ? parts[1] : "string";
        if (name.startsWith("+")) {
            addAll(rowsOf(name.substring(1)), layout);
        } else if (name.startsWith("-")) {
            layout.fields.remove(name.substring(1));
        } else if (name.startsWith("<")) {
            layout.others = Map.entry(name.substring(1, name.length() - 1), type);
        } else if (name.contains("^")) {
            layout.notBoth.add(Arrays.asList(name.split("\\^")));
        } else if (name.contains("|")) {
            layout.atLeastOne.add(Arrays.asList(name.split("\\|")));
        } else {
            layout.fields.put(name.replace("!", ""), new Field(name.endsWith("!"), type));
        }
    }

    private static List<Row> load() {
        return ROW.matcher(Resources.beside(OpenApiObjects.class, "openapi-objects.txt"))
                .results()
                .map(row -> new Row(
                        row.group(1),
                        row.group(2),
                        row.group(3),
                        row.group(4),
                        Objects.toString(row.group(5), row.group(4)),
                        List.of(row.group(6).strip().split("\\s+"))))
                .toList();
    }
}
