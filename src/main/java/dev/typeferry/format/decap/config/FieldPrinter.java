package dev.typeferry.format.decap.config;

import dev.typeferry.format.decap.form.FormField;
import dev.typeferry.format.decap.form.FormField.Role;
import dev.typeferry.format.decap.form.Labels;
import dev.typeferry.format.decap.form.Variants;
import dev.typeferry.format.decap.form.WidgetShape;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns fields into Decap's keys. */
record FieldPrinter(Job job) {
    /** How much copied text counts as one node against the limit on expansion. */
    private static final int CHARACTERS_PER_NODE = 100;

    JsonArray print(List<FormField> fields) {
        return JsonArray.of(fields.stream().map(this::print).toList());
    }

    private JsonObject print(FormField field) {
        JsonObject.Builder json = JsonObject.builder()
                .put("name", field.role() == Role.ITEM ? Labels.slug(field.name()) : field.name())
                .put("label", field.label());
        if (field.shape() instanceof WidgetShape.Control control) {
            control(field, control, json);
        } else if (field.shape() instanceof WidgetShape.Sequence sequence) {
            list(field, sequence, json);
        } else {
            object(field, json);
        }
        JsonObject printed = json.build();
        for (JsonMember member : printed.members()) {
            job.expand(isNesting(member.key()) ? 0 : sizeOf(member.value()), field.span(), "Inlining types into forms");
        }
        return printed;
    }

    private static void begin(FormField field, String widget, JsonObject.Builder json) {
        json.put("widget", widget);
        if (field.role() == Role.PROPERTY) {
            json.put("required", field.isRequired());
        }
        json.put("hint", Labels.hint(field.annotations()));
    }

    private static void control(FormField field, WidgetShape.Control control, JsonObject.Builder json) {
        JsonValue constant = field.constant();
        if (constant != null) {
            json.put("widget", "hidden").put("default", constant);
        } else {
            begin(field, control.widget(), json);
            json.put("default", defaultOf(field, control)).putAll(control.settings());
        }
    }

    private static @Nullable JsonValue defaultOf(FormField field, WidgetShape.Control control) {
        // From an item's default, Decap would start each new list with an object that holds it.
        if (field.role() == Role.ITEM) {
            return null;
        }
        JsonValue value = field.defaultValue();
        if (value != null && control.holds().test(value)) {
            return value;
        }
        // A switch that was never touched has no value, which a required field refuses.
        return control.is("boolean") && field.isRequired() ? JsonBoolean.FALSE : null;
    }

    private void object(FormField field, JsonObject.Builder json) {
        begin(field, "object", json);
        FormField parent = field.parent();
        if (field.role() == Role.PROPERTY && !field.demandsInput()) {
            json.put("collapsed", true);
        }
        // Decap stores a variant's name under the type key by itself. The field stays only if there is no other.
        String typeKey = parent == null ? null : parent.typeKey();
        List<FormField> others = field.children().stream()
                .filter(child -> !child.name().equals(typeKey))
                .toList();
        json.put("fields", print(others.isEmpty() ? field.children() : others));
    }

    private void list(FormField field, WidgetShape.Sequence sequence, JsonObject.Builder json) {
        FormField item = field.children().get(0);
        JsonArray initial = field.role() != Role.ITEM && field.defaultValue() instanceof JsonArray items ? items : null;
        if (item.shape() instanceof WidgetShape.Control choice && choice.is("select")) {
            begin(field, "select", json);
            json.put("default", initial)
                    .put("multiple", true)
                    .putAll(sequence.bounds())
                    .putAll(choice.settings());
            return;
        }
        begin(field, "list", json);
        String typeKey = field.typeKey();
        // Without an empty default, Decap starts a new entry with one item that holds the defaults of its fields.
        json.put("default", initial == null && typeKey == null && hasDefault(item) ? JsonArray.of(List.of()) : initial);
        json.putAll(sequence.bounds());
        if (typeKey != null) {
            json.put("typeKey", typeKey.equals(Variants.DEFAULT_KEY) ? null : typeKey);
            json.put("types", print(field.children()));
        } else if (item.shape() instanceof WidgetShape.Group) {
            json.put(
                    "label_singular",
                    item.typeName() != null || item.annotations().title() != null ? item.label() : null);
            json.put("fields", print(item.children()));
        } else {
            json.put("field", print(item));
        }
    }

    private static boolean hasDefault(FormField field) {
        if (field.shape() instanceof WidgetShape.Control control) {
            return field.constant() != null || defaultOf(field, control) != null;
        }
        return field.defaultValue() != null || field.children().stream().anyMatch(FieldPrinter::hasDefault);
    }

    private static boolean isNesting(String key) {
        return key.equals("fields") || key.equals("field") || key.equals("types");
    }

    private static long sizeOf(JsonValue value) {
        if (value instanceof JsonArray array) {
            return array.items().stream().mapToLong(FieldPrinter::sizeOf).sum();
        } else if (value instanceof JsonObject object) {
            return object.members().stream()
                    .mapToLong(member -> sizeOf(member.value()))
                    .sum();
        }
        return 1L + (value instanceof JsonString text ? text.value().length() / CHARACTERS_PER_NODE : 0);
    }
}
