package dev.typeferry.format.graphql.reader;

import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.DirectiveDeclaration;
import dev.typeferry.format.graphql.syntax.DirectiveUse;
import dev.typeferry.format.graphql.syntax.EnumValue;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Literal;
import dev.typeferry.format.graphql.syntax.Operation;
import dev.typeferry.format.graphql.syntax.SchemaBuilder;
import dev.typeferry.format.graphql.syntax.SdlParser;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the result of an introspection query as the declarations that it describes. */
final class IntrospectionParser {
    private static final String DEFAULT_REASON = "No longer supported";

    private final Job job;

    private IntrospectionParser(Job job) {
        this.job = job;
    }

    static void parse(JsonValue result, SchemaBuilder schema, Job job) {
        IntrospectionParser parser = new IntrospectionParser(job);
        JsonObject root = parser.schemaOf(parser.object(result));
        if (root.get("description") instanceof JsonString description) {
            schema.skipDescription(description.span());
        }
        for (JsonObject type : parser.each(root, "types", Function.identity())) {
            if (!BuiltIns.isReserved(parser.name(type))) {
                schema.add(parser.declaration(type), false);
            }
        }
        parser.each(root, "directives", parser::directiveDeclaration).forEach(schema::add);
        for (Operation operation : Operation.values()) {
            if (root.get(operation.keyword() + "Type") instanceof JsonObject type) {
                schema.withoutDefaultRoots();
                schema.root(operation, parser.typeRef(type));
            }
        }
    }

    private JsonObject schemaOf(JsonObject result) {
        JsonObject data = result.get("data") instanceof JsonObject inner ? inner : result;
        JsonObject schema = data.get("__schema") instanceof JsonObject inner ? inner : data;
        if (schema.get("types") instanceof JsonArray) {
            return schema;
        }
        List<JsonValue> errors = result.items("errors");
        if (!errors.isEmpty() && errors.get(0) instanceof JsonObject error && error.string("message") != null) {
            throw invalid(
                    error, "The server answered the introspection query with an error: " + error.string("message"));
        }
        throw invalid(schema, "This JSON is not an introspection result: it has no list at __schema.types.");
    }

    private Declaration declaration(JsonObject type) {
        Declaration.Kind kind = Arrays.stream(Declaration.Kind.values())
                .filter(candidate -> candidate.name().equals(type.string("kind")))
                .findFirst()
                .orElseThrow(() -> invalid(type, name(type) + " needs a 'kind' such as OBJECT, ENUM or SCALAR."));
        return new Declaration(
                kind,
                name(type),
                type.string("description"),
                each(type, kind == Declaration.Kind.UNION ? "possibleTypes" : "interfaces", this::typeRef),
                directives(type),
                each(type, kind == Declaration.Kind.INPUT_OBJECT ? "inputFields" : "fields", this::field),
                each(type, "enumValues", this::enumValue),
                type.span());
    }

    private EnumValue enumValue(JsonObject value) {
        return new EnumValue(name(value), value.string("description"), directives(value), value.span());
    }

    private Field field(JsonObject field) {
        return new Field(
                name(field),
                field.string("description"),
                each(field, "args", this::field),
                typeRef(child(field, "type")),
                defaultValue(field),
                directives(field),
                field.span());
    }

    private @Nullable Literal defaultValue(JsonObject field) {
        if (!(field.get("defaultValue") instanceof JsonString text)) {
            return null;
        }
        Optional<Literal> value = SdlParser.tryLiteral(text.value(), job);
        if (value.isEmpty()) {
            job.report(
                    Code.MALFORMED_KEYWORD,
                    text.span(),
                    "The default of " + name(field) + " is not a GraphQL value, so it is skipped.");
        }
        return value.orElse(null);
    }

    /** The built-in directives, which are the only applied ones that introspection tells of. */
    private static List<DirectiveUse> directives(JsonObject node) {
        if (node.isTrue("isDeprecated")) {
            String reason = Objects.requireNonNullElse(node.string("deprecationReason"), DEFAULT_REASON);
            return List.of(DirectiveUse.deprecated(reason.equals(DEFAULT_REASON) ? "" : reason, node.span()));
        }
        if (node.isTrue("isOneOf")) {
            return List.of(DirectiveUse.oneOf(node.span()));
        }
        String url = node.string(node.has("specifiedByURL") ? "specifiedByURL" : "specifiedByUrl");
        return url == null ? List.of() : List.of(DirectiveUse.of("specifiedBy", "url", url, node.span()));
    }

    private DirectiveDeclaration directiveDeclaration(JsonObject directive) {
        List<String> locations = directive.items("locations").stream()
                .flatMap(location -> location instanceof JsonString name ? Stream.of(name.value()) : Stream.empty())
                .toList();
        return new DirectiveDeclaration(
                name(directive),
                directive.string("description"),
                each(directive, "args", this::field),
                directive.isTrue("isRepeatable"),
                locations,
                directive.span());
    }

    private TypeRef typeRef(JsonObject type) {
        return switch (Objects.toString(type.string("kind"), "")) {
            case "NON_NULL" -> typeRef(child(type, "ofType")).withNonNull(true);
            case "LIST" -> typeRef(child(type, "ofType")).inList();
            default -> TypeRef.named(name(type), type.span());
        };
    }

    private <T> List<T> each(JsonObject parent, String key, Function<JsonObject, T> read) {
        List<T> results = new ArrayList<>();
        for (JsonValue item : parent.items(key)) {
            job.tick();
            results.add(read.apply(object(item)));
        }
        return results;
    }

    private String name(JsonObject node) {
        String name = node.string("name");
        if (name == null || !BuiltIns.isName(name)) {
            throw invalid(node, "This part of the introspection result needs a 'name' that is a GraphQL name.");
        }
        return name;
    }

    private JsonObject child(JsonObject parent, String key) {
        if (parent.get(key) instanceof JsonObject child) {
            return child;
        }
        throw invalid(parent, "This part of the introspection result needs an object at '" + key + "'.");
    }

    private JsonObject object(JsonValue value) {
        if (value instanceof JsonObject object) {
            return object;
        }
        throw invalid(value, "An introspection result has an object here.");
    }

    private Refusal invalid(JsonValue value, String message) {
        return job.refusal(Code.INVALID_DOCUMENT, value.span(), message);
    }
}
