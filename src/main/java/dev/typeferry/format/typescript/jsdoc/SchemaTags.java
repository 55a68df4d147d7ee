package dev.typeferry.format.typescript.jsdoc;

import dev.typeferry.format.Input;
import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.format.jsonschema.reader.JsonSchemaReader;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Collects the tags of one comment that hold values or schemas, and has JSON Schema's reader say what they mean. */
final class SchemaTags {
    /** The keywords that mean nothing without another, and are read together with it. */
    private static final Map<String, String> LEADERS =
            Map.of("then", "if", "else", "if", "minContains", "contains", "maxContains", "contains");

    /** These depend on the schema or document around them, which a comment does not have. */
    private static final Set<String> NEED_CONTEXT = Set.of(
            "$ref", "$recursiveRef", "$dynamicRef", "additionalItems", "unevaluatedItems", "unevaluatedProperties");

    private static final Pattern REFERENCE = Pattern.compile("\"\\$(?:data|ref|recursiveRef|dynamicRef)\":");

    static final Set<String> DECLARE_MEMBERS = Set.of("properties", "patternProperties", "additionalProperties");
    private static final Set<String> OF_ARRAYS = Set.of("items", "prefixItems", "contains");
    private static final Set<String> OF_OBJECTS =
            Set.of("required", "propertyNames", "dependencies", "dependentRequired", "dependentSchemas");

    private static final String ROOT = "Tag";

    private record Group(JsonObject.Builder keywords, Span span) {}

    private final Map<TagName, Group> groups = new LinkedHashMap<>(0);
    private final Job job;

    SchemaTags(Job job) {
        this.job = job;
    }

    static boolean isKnown(TagName name) {
        return Vocabulary.STRUCTURAL.contains(name.word())
                && !name.word().equals("type")
                && !name.word().endsWith("nullable");
    }

    /** Null is left alone, so that {@code @enum} on {@code string | null} lists only the strings. */
    static boolean concerns(String keyword, JsonKind kind) {
        if (OF_ARRAYS.contains(keyword)) {
            return kind == JsonKind.ARRAY;
        }
        boolean ofObjects = OF_OBJECTS.contains(keyword) || DECLARE_MEMBERS.contains(keyword);
        return ofObjects ? kind == JsonKind.OBJECT : kind != JsonKind.NULL;
    }

    /** Returns false if the tag needs a value and has none. */
    boolean add(TagName name, Optional<JsonValue> value, Span span) {
        if (NEED_CONTEXT.contains(name.word())
                || value.filter(json -> REFERENCE.matcher(json.toString()).find())
                        .isPresent()) {
            job.report(Code.CONSTRAINT_NOT_ENFORCED, span, name + " depends on other schemas, so it is left out.");
            return true;
        }
        TagName leader = new TagName(name.path(), LEADERS.getOrDefault(name.word(), name.word()));
        value.ifPresent(json -> groups.computeIfAbsent(leader, unused -> new Group(JsonObject.builder(), span))
                .keywords()
                .put(name.word(), json));
        return value.isPresent();
    }

    List<ConstraintTag> build() {
        List<ConstraintTag> tags = new ArrayList<>(0);
        groups.forEach((name, group) -> read(name, group)
                .ifPresent(
                        type -> tags.add(new ConstraintTag(name.path(), new ConstraintTag.Schema(name.word(), type)))));
        return tags;
    }

    /** The reader's places are in a copy of the tag's text, so it gets a job of its own. */
    private Optional<Type> read(TagName name, Group group) {
        JsonObject schema = group.keywords().build();
        if (!schema.has(name.word())) {
            job.report(
                    Code.MALFORMED_KEYWORD, group.span(), "This tag needs " + name + " beside it, so it is skipped.");
            return Optional.empty();
        }
        Job reading = job.withSameDeadline();
        Graph graph = JsonSchemaReader.read(
                Input.ofTree(schema, reading), Options.DEFAULTS.with(CommonOptions.ROOT_NAME, ROOT), reading);
        List<Diagnostic> faults = Lists.filter(reading.diagnostics(), each -> each.severity() != Severity.INFO);
        if (!faults.isEmpty() || !reading.isLossless()) {
            job.report(Code.MALFORMED_KEYWORD, group.span(), name + " does not take this value, so it is skipped.");
            return Optional.empty();
        }
        return graph.definitions().stream()
                .filter(definition -> definition.name().equals(ROOT))
                .map(Definition::type)
                .map(type -> Types.rewrite(type, node -> movedTo(group.span(), node)))
                .findFirst();
    }

    private static Type movedTo(Span span, Type node) {
        Type type = node.withMeta(new Meta(span, node.annotations()));
        if (type instanceof ObjectType object) {
            type = object.withProperties(Lists.map(
                    object.properties(),
                    member -> new Property(member.name(), member.type(), member.required(), span)));
        }
        return type.constraints().isEmpty()
                ? type
                : Types.withConstraints(
                        type,
                        Lists.map(type.constraints(), each -> new Constraint(each.keyword(), each.value(), span)));
    }
}
