package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Type;
import dev.typeferry.regex.Regex;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code @Schema} and the older {@code @ApiModelProperty} promise of a member, though Jackson does not enforce it. */
final class Swagger {
    private Swagger() {}

    static @Nullable AnnotationUse find(AnnotationSet annotations) {
        AnnotationUse schema = annotations.find("Schema");
        return schema != null ? schema : annotations.find("ApiModelProperty");
    }

    static boolean isRequired(AnnotationSet annotations) {
        return says(annotations, "required", "requiredMode", "REQUIRED");
    }

    static boolean isOptional(AnnotationSet annotations) {
        return annotations.choice("Schema", "requiredMode").equals("NOT_REQUIRED");
    }

    static boolean isNullable(AnnotationSet annotations) {
        AnnotationUse schema = find(annotations);
        return schema != null
                && (schema.flag("nullable", false) || schema.texts("types").contains("null"));
    }

    static boolean isReadOnly(AnnotationSet annotations) {
        return says(annotations, "readOnly", "accessMode", "READ_ONLY");
    }

    static boolean isWriteOnly(AnnotationSet annotations) {
        return says(annotations, "writeOnly", "accessMode", "WRITE_ONLY");
    }

    private static boolean says(AnnotationSet annotations, String flag, String mode, String value) {
        AnnotationUse schema = find(annotations);
        return schema != null
                && (schema.flag(flag, false) || schema.choice(mode).equals(value));
    }

    static Type constrain(Type type, AnnotationSet annotations, Job job) {
        Bounds bounds = new Bounds(type);
        AnnotationUse list = annotations.find("ArraySchema");
        if (list != null && type instanceof ArrayType) {
            bounds.addSize(list.value("minItems"), list.value("maxItems"), list.span());
            bounds.add(Keyword.UNIQUE_ITEMS, JsonBoolean.of(list.flag("uniqueItems", false)), list.span());
        }
        AnnotationUse schema = annotations.find("Schema");
        if (schema == null) {
            return bounds.toType();
        }
        Span span = schema.span();
        JsonKind kind = type.kind();
        if (schema.has("allowableValues") && (kind == JsonKind.STRING || kind == JsonKind.NUMBER)) {
            // Prose is often put here, as in "0 for off, 1 for on".
            List<JsonValue> values = schema.texts("allowableValues").stream()
                    .map(text -> TextValues.parse(text, kind))
                    .toList();
            boolean prose = values.size() == 1 && schema.text("allowableValues").contains(",");
            if (!values.isEmpty() && !prose && Lists.all(values, value -> value.kind() == kind)) {
                return new EnumType(values.stream().map(EnumType.Member::of).toList(), type.meta());
            }
        }
        // Keywords for another kind of value have no effect, as in the schema that the annotation stands for.
        bounds.addNumber(Keyword.MIN_LENGTH, schema.value("minLength"), span);
        bounds.addNumber(Keyword.MAX_LENGTH, schema.value("maxLength"), span);
        bounds.addNumber(Keyword.MIN_PROPERTIES, schema.value("minProperties"), span);
        bounds.addNumber(Keyword.MAX_PROPERTIES, schema.value("maxProperties"), span);
        bounds.addNumber(Keyword.MULTIPLE_OF, schema.value("multipleOf"), span);
        bounds.addNumber(
                schema.flag("exclusiveMinimum", false) ? Keyword.EXCLUSIVE_MINIMUM : Keyword.MINIMUM,
                schema.value("minimum"),
                span);
        bounds.addNumber(
                schema.flag("exclusiveMaximum", false) ? Keyword.EXCLUSIVE_MAXIMUM : Keyword.MAXIMUM,
                schema.value("maximum"),
                span);
        if (!schema.text("format").isEmpty()) {
            bounds.add(Keyword.FORMAT, JsonString.of(schema.text("format")), span);
        }
        String pattern = schema.text("pattern");
        if (!Regex.isValid(pattern)) {
            job.report(Code.MALFORMED_KEYWORD, span, "The pattern is no regular expression, and was left out.");
        } else if (!pattern.isEmpty() && !annotations.has("JsonFormat")) {
            bounds.add(Keyword.PATTERN, JsonString.of(pattern), span);
        }
        return bounds.toType();
    }
}
