package dev.typeferry.format.jsonschema.dialect;

import dev.typeferry.model.Constraint;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import java.util.Set;

/** The keywords that JSON Schema gives a meaning, and the extensions that Typeferry does. */
public final class Vocabulary {
    public static final String ENUM_NAMES = "x-enum-varnames";
    public static final String ENUM_DESCRIPTIONS = "x-enum-descriptions";
    public static final String DEFAULT_MAPPING = "x-defaultMapping";
    public static final String DEPRECATION_REASON = "x-deprecated-reason";

    /** Keywords whose values are data, so that what looks like a schema inside them is none. */
    public static final Set<String> HOLD_DATA = Set.of("enum", "const", "default", "example", "examples");

    /** Keywords whose values map names to schemas. */
    public static final Set<String> HOLD_NAMED_SCHEMAS = Set.of(
            "properties", "patternProperties", "definitions", "$defs", "dependencies", "dependentSchemas", "schemas");

    /** Keywords whose values may be objects. */
    private static final Set<String> TAKE_OBJECTS = Set.of(
            "properties",
            "patternProperties",
            "additionalProperties",
            "unevaluatedProperties",
            "propertyNames",
            "dependencies",
            "dependentRequired",
            "dependentSchemas",
            "items",
            "additionalItems",
            "unevaluatedItems",
            "contains",
            "not",
            "if",
            "then",
            "else",
            "const",
            "default",
            "contentSchema",
            "definitions",
            "$defs");

    /** Keywords that have a say in which values a schema accepts, other than its constraints. */
    public static final Set<String> STRUCTURAL = Set.of(
            "type",
            "enum",
            "const",
            "$ref",
            "$recursiveRef",
            "$dynamicRef",
            "allOf",
            "anyOf",
            "oneOf",
            "not",
            "if",
            "then",
            "else",
            "properties",
            "patternProperties",
            "additionalProperties",
            "required",
            "propertyNames",
            "dependencies",
            "dependentRequired",
            "dependentSchemas",
            "unevaluatedProperties",
            "items",
            "prefixItems",
            "additionalItems",
            "contains",
            "minContains",
            "maxContains",
            "unevaluatedItems",
            "nullable",
            "x-nullable");

    /** Keywords that identify or hold schemas. */
    private static final Set<String> CORE = Set.of(
            "$schema",
            "$id",
            "id",
            "$anchor",
            "$dynamicAnchor",
            "$recursiveAnchor",
            "$vocabulary",
            "definitions",
            "$defs");

    private static final Set<String> ANNOTATING = Set.of(
            "title",
            "description",
            "$comment",
            "default",
            "examples",
            "example",
            "deprecated",
            "readOnly",
            "writeOnly");

    private Vocabulary() {}

    /** Whether a keyword has a say in which values a schema accepts. */
    public static boolean asserts(String keyword) {
        return STRUCTURAL.contains(keyword) || Constraint.Keyword.byId(keyword) != null;
    }

    /** Whether a keyword identifies or holds schemas. */
    public static boolean isCore(String keyword) {
        return CORE.contains(keyword);
    }

    /** Whether an object is no schema itself but holds schemas by name: {@code {Pet: {type: object}}}. */
    public static boolean isMapOfSchemas(JsonObject root) {
        boolean anySchema = false;
        for (JsonMember member : root.members()) {
            if (member.key().startsWith("x-")) {
                continue;
            }
            if (!(member.value() instanceof JsonObject value) || TAKE_OBJECTS.contains(member.key())) {
                return false;
            }
            anySchema |= Lists.any(value.members(), keyword -> asserts(keyword.key()));
        }
        return anySchema;
    }

    public static boolean isKnown(String keyword) {
        return asserts(keyword) || isCore(keyword) || ANNOTATING.contains(keyword);
    }
}
