package dev.typeferry.format.decap.form;

import dev.typeferry.analysis.Alternatives.Alternative;
import dev.typeferry.format.decap.form.WidgetShape.Control;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.StringType;
import dev.typeferry.pass.Unenforced;
import dev.typeferry.text.Job;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The widgets for single values. */
record Controls(Unenforced unenforced, Job job) {
    static final Control BOOLEAN = new Control("boolean", JsonObject.EMPTY, JsonBoolean.class::isInstance);
    static final Control STRING = textual("string");

    /** A text that may be longer than this gets a box of several lines. */
    private static final int LONGEST_LINE = 255;

    private static final Map<String, Control> BY_FORMAT = Map.of(
            "markdown",
            textual("markdown"),
            "textarea",
            textual("text"),
            "multiline",
            textual("text"),
            "image",
            textual("image"),
            "file",
            textual("file"),
            "color",
            textual("color", JsonObject.of("allowInput", JsonBoolean.TRUE)),
            "html",
            configured("code", "default_language", "html", "output_code_only", true),
            "date-time",
            textual("datetime"),
            "date",
            configured("datetime", "format", "YYYY-MM-DD", "time_format", false),
            "time",
            configured("datetime", "format", "HH:mm:ssZ", "date_format", false));

    Control text(StringType string, FormField field) {
        String format = formatOf(string);
        int maxLength = Constraint.count(string.constraints(), Keyword.MAX_LENGTH, 0);
        Control plain = maxLength > LONGEST_LINE ? textual("text") : STRING;
        Control control = BY_FORMAT.getOrDefault(format, plain);
        JsonArray pattern = TextPattern.of(string, format, constraint -> unenforced.report(constraint, field::path));
        return textual(
                control.widget(),
                control.settings().toBuilder().put("pattern", pattern).build());
    }

    private static String formatOf(StringType string) {
        String format = Constraint.format(string.constraints());
        String mediaType = string.annotations().extensions().string("contentMediaType");
        if (format == null && mediaType != null && mediaType.startsWith("text/")) {
            return mediaType.substring("text/".length());
        }
        return format == null ? "" : format;
    }

    /** A value of unknown type is edited as text, or as the name of a custom scalar such as {@code DateTime} suggests. */
    Control any(FormField field) {
        job.report(
                DecapCodes.TYPE_NARROWED,
                field.span(),
                "Decap has no widget for any value, so " + field.path() + " takes only a string.",
                "State its type.");
        return BY_FORMAT.getOrDefault(Words.kebabCase(Objects.requireNonNullElse(field.typeName(), "")), STRING);
    }

    Control number(NumberType number, FormField field) {
        JsonNumber min = null;
        JsonNumber max = null;
        JsonNumber step = null;
        for (Constraint constraint : number.constraints()) {
            JsonNumber value = constraint.value() instanceof JsonNumber limit && isOrdinary(limit) ? limit : null;
            Keyword keyword = constraint.keyword();
            boolean exclusive = keyword == Keyword.EXCLUSIVE_MINIMUM || keyword == Keyword.EXCLUSIVE_MAXIMUM;
            if (value == null || keyword == Keyword.MULTIPLE_OF || (exclusive && !number.integer())) {
                unenforced.report(constraint, field::path);
            }
            if (value == null) {
                continue;
            }
            if (keyword == Keyword.MULTIPLE_OF) {
                step = value;
            } else if (keyword == Keyword.MINIMUM || keyword == Keyword.EXCLUSIVE_MINIMUM) {
                JsonNumber bound = exclusive && number.integer() ? nextWhole(value, RoundingMode.FLOOR, 1) : value;
                min = min == null || bound.compareTo(min) > 0 ? bound : min;
            } else {
                JsonNumber bound = exclusive && number.integer() ? nextWhole(value, RoundingMode.CEILING, -1) : value;
                max = max == null || bound.compareTo(max) < 0 ? bound : max;
            }
        }
        JsonObject settings = JsonObject.builder()
                .put("value_type", number.integer() ? "int" : "float")
                .put("min", min)
                .put("max", max)
                .put("step", step)
                .build();
        return new Control("number", settings, JsonNumber.class::isInstance);
    }

    /** Whether a browser can hold the number. That also keeps its exponent small enough to compute with. */
    private static boolean isOrdinary(JsonNumber number) {
        double value = Double.parseDouble(number.text());
        return Double.isFinite(value) && (value != 0 || number.value().signum() == 0);
    }

    private static JsonNumber nextWhole(JsonNumber bound, RoundingMode inwards, int step) {
        return JsonNumber.of(
                bound.value().stripTrailingZeros().setScale(0, inwards).add(BigDecimal.valueOf(step)));
    }

    /** The widget for the values of one or more enums. */
    WidgetShape listed(List<Alternative> enums, FormField field) {
        Map<JsonValue, String> labels = labelsOf(enums, field);
        if (labels.keySet().equals(Set.of(JsonBoolean.TRUE, JsonBoolean.FALSE))) {
            return BOOLEAN;
        }
        Map<JsonValue, String> offered = new LinkedHashMap<>(labels);
        offered.keySet().removeIf(value -> !(value instanceof JsonString || value instanceof JsonNumber));
        if (offered.size() < labels.size() && labels.size() > 1) {
            job.report(
                    DecapCodes.TYPE_NARROWED,
                    field.span(),
                    "Decap can offer only strings and numbers to choose from, so " + field.path()
                            + " lacks some values.");
        }
        if (offered.isEmpty()) {
            return constant(labels.keySet().iterator().next());
        }
        return new Control("select", JsonObject.of("options", options(offered)), offered::containsKey);
    }

    /** A value that is always stored and never shown. */
    private static Control constant(JsonValue value) {
        return new Control("hidden", JsonObject.of("default", value), other -> false);
    }

    /** The values other than null, each with its label, or an empty one. */
    private Map<JsonValue, String> labelsOf(List<Alternative> enums, FormField field) {
        Map<JsonValue, String> labels = new LinkedHashMap<>();
        for (Alternative alternative : enums) {
            List<EnumType.Member> members = ((EnumType) alternative.type()).members();
            job.expand(members.size(), field.span(), "Inlining enums");
            for (EnumType.Member member : members) {
                Annotations said = enums.size() > 1 && members.size() == 1
                        ? alternative.annotations()
                        : member.meta().annotations();
                String name = member.name();
                if (!(member.value() instanceof JsonNull)) {
                    labels.putIfAbsent(member.value(), Labels.title(said).orElse(name == null ? "" : Labels.of(name)));
                }
            }
        }
        return labels;
    }

    private static JsonArray options(Map<JsonValue, String> labels) {
        // Decap makes options of bare strings only. With a bare number, the widget throws as it renders.
        if (labels.values().stream().allMatch(String::isEmpty)
                && labels.keySet().stream().allMatch(JsonString.class::isInstance)) {
            return JsonArray.of(List.copyOf(labels.keySet()));
        }
        List<JsonObject> options = new ArrayList<>();
        labels.forEach((value, label) -> {
            String plain = value.asText();
            options.add(JsonObject.builder()
                    .put("label", label.isEmpty() ? plain : label)
                    .put("value", value)
                    .build());
        });
        return JsonArray.of(options);
    }

    private static Control textual(String widget) {
        return textual(widget, JsonObject.EMPTY);
    }

    private static Control configured(String widget, String key, String text, String flag, boolean on) {
        return textual(widget, JsonObject.builder().put(key, text).put(flag, on).build());
    }

    private static Control textual(String widget, JsonObject settings) {
        return new Control(widget, settings, JsonString.class::isInstance);
    }
}
