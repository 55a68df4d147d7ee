package dev.typeferry.format.openapi.check;

import dev.typeferry.schemacheck.Phrases;
import dev.typeferry.text.Code;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rules of OpenAPI that a table of fields cannot hold: those on names, and on one value against another. */
final class OpenApiRules {
    private static final Code PARAMETER_MISNAMED = Code.note("parameter-misnamed", Severity.WARNING);
    private static final String TOKEN = "[\\w!#$%&'*+.^`|~-]+";
    private static final List<String> METHODS =
            List.of("get", "put", "post", "delete", "options", "head", "patch", "trace", "query");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]++)}");

    private record Name(Pattern form, String words) {
        Name(String form, String words) {
            this(Pattern.compile(form, Pattern.DOTALL), words);
        }
    }

    private static final Map<String, Name> NAMES = Map.of(
            "component", new Name("[\\w.-]+", "a name of letters, digits, '.', '-' and '_'"),
            "path", new Name("/.*", "a path that starts with '/'"),
            "status", new Name("default|[1-5](?:\\d\\d|XX)", "a status such as 200 or 4XX, or 'default'"),
            "token", new Name(TOKEN, "a name that HTTP allows for a header"),
            "placeholder", new Name("[^{}]+", "a name without braces"),
            "method",
                    new Name(
                            "(?!(?:GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE|QUERY)$)" + TOKEN,
                            "a method that has no field of its own"));

    private final OpenApiDescription description;
    private final Set<JsonValue> operationIds = new HashSet<>();

    OpenApiRules(OpenApiDescription description) {
        this.description = description;
    }

    static boolean isName(String kind, String name) {
        Name rule = NAMES.get(kind);
        return rule == null || rule.form().matcher(name).matches();
    }

    /** Checks a name of one of the table's kinds, and tells whether the value under it is worth checking. */
    boolean checkName(String kind, String name, Span span) {
        Name rule = NAMES.get(kind);
        if (rule == null || isName(kind, name)) {
            return true;
        }
        description.error("propertyNames", span, "Expected " + rule.words() + ", not " + Phrases.quoted(name) + ".");
        return kind.equals("component");
    }

    /** @param place where to mark what is missing from the object */
    void check(String type, JsonObject object, Span place) {
        switch (type) {
            case "Document" -> document(object);
            case "Paths" ->
                object.members().stream()
                        .filter(path -> path.key().startsWith("/"))
                        .forEach(this::path);
            case "PathItem" -> parameterList(object);
            case "Operation" -> operation(object);
            case "Parameter" -> parameter(object, place);
            case "Header", "Items" -> serialized(object, place);
            case "Schema" -> schema(object, place);
            case "ServerVariable" -> serverVariable(object);
            case "Responses" -> {
                if (object.members().stream().allMatch(member -> member.key().startsWith("x-"))) {
                    description.error("required", place, "There must be at least one response.");
                }
            }
            default -> {}
        }
    }

    private void document(JsonObject document) {
        Set<JsonValue> tags = new HashSet<>();
        for (JsonValue tag : document.items("tags")) {
            if (tag instanceof JsonObject object && object.get("name") instanceof JsonString name && !tags.add(name)) {
                invalid(name.span(), "The tag " + Phrases.value(name) + " is declared twice.");
            }
        }
        if (document.get("basePath") instanceof JsonString base) {
            checkName("path", base.value(), base.span());
        }
    }

    private void path(JsonMember path) {
        JsonObject item = description.resolve(path.value()).orElse(JsonObject.EMPTY);
        List<String> placeholders = PLACEHOLDER
                .matcher(path.key())
                .results()
                .map(found -> found.group(1))
                .toList();
        Stream<JsonMember> operations = Stream.concat(
                item.members().stream().filter(member -> METHODS.contains(member.key())),
                item.object("additionalOperations").members().stream());
        operations.forEach(method -> description
                .resolve(method.value())
                .flatMap(operation -> pathParameters(List.of(path.value(), item, operation)))
                .ifPresent(declared -> checkDeclared(placeholders, declared, method.keySpan())));
    }

    /** The names of the parameters in 'path'; nothing if a reference to a parameter cannot be followed. */
    private Optional<Set<String>> pathParameters(List<JsonValue> owners) {
        Set<String> names = new HashSet<>();
        for (JsonValue owner : owners) {
            for (JsonValue item :
                    owner instanceof JsonObject object ? object.items("parameters") : List.<JsonValue>of()) {
                Optional<JsonObject> parameter = description.resolve(item);
                if (parameter.isEmpty()) {
                    return Optional.empty();
                }
                parameter
                        .filter(each -> isIn("path", each))
                        .map(each -> each.string("name"))
                        .ifPresent(names::add);
            }
        }
        return Optional.of(names);
    }

    private void checkDeclared(List<String> placeholders, Set<String> declared, Span operation) {
        // Among the documents that the Initiative publishes as valid 3.1 and 3.2, one has {id} and calls it petId.
        boolean tolerated = description.isSince("3.1") && declared.size() == placeholders.size();
        for (String name : placeholders) {
            String message = "The path has {" + name + "}, but this operation has no such parameter in 'path'.";
            if (tolerated && !declared.contains(name)) {
                description.warning(PARAMETER_MISNAMED, operation, message);
            } else if (!declared.contains(name)) {
                invalid(operation, message);
            }
        }
    }

    private void operation(JsonObject operation) {
        if (operation.get("operationId") instanceof JsonString id && !operationIds.add(id)) {
            invalid(id.span(), "Another operation has the operationId " + Phrases.value(id) + ".");
        }
        parameterList(operation);
    }

    private void parameterList(JsonObject owner) {
        Set<List<String>> seen = new HashSet<>();
        Set<String> places = new HashSet<>();
        for (JsonValue item : owner.items("parameters")) {
            JsonObject parameter = description.resolve(item).orElse(JsonObject.EMPTY);
            String name = parameter.string("name");
            String in = parameter.string("in");
            if (name == null || in == null) {
                continue;
            }
            if (!seen.add(List.of(name, in))) {
                invalid(
                        item.span(),
                        "The parameter " + Phrases.quoted(name) + " in " + Phrases.quoted(in) + " is listed twice.");
            } else {
                excludedBy(in).stream()
                        .filter(places::contains)
                        .findFirst()
                        .ifPresent(other -> invalid(
                                item.span(),
                                "A parameter in '" + in + "' cannot stand beside another in '" + other + "'."));
            }
            places.add(in);
        }
    }

    /** A parameter that is the whole query or the whole body leaves no room for others there. */
    private static List<String> excludedBy(String in) {
        return switch (in) {
            case "querystring" -> List.of("querystring", "query");
            case "query" -> List.of("querystring");
            case "body" -> List.of("body", "formData");
            case "formData" -> List.of("body");
            default -> List.of();
        };
    }

    private static boolean isIn(String place, JsonObject parameter) {
        return place.equals(parameter.string("in"));
    }

    private void parameter(JsonObject parameter, Span place) {
        // The Initiative's own schemas ask this only of a parameter that has no 'content'.
        if (isIn("path", parameter)
                && !parameter.isTrue("required")
                && !(parameter.has("content") && description.isSince("3.1"))) {
            description.error("required", place, "A parameter in 'path' must have 'required: true'.");
        }
        if (parameter.get("name") instanceof JsonString name && description.isSince("3.2")) {
            checkName(
                    isIn("path", parameter) ? "placeholder" : isIn("header", parameter) ? "token" : "any",
                    name.value(),
                    name.span());
        }
        serialized(parameter, place);
    }

    private void serialized(JsonObject value, Span place) {
        if (!description.isSince("3.0")) {
            schema(value, place);
        } else if (value.get("content") instanceof JsonObject content
                && content.members().size() != 1) {
            invalid(content.span(), "This 'content' must have exactly one media type.");
        }
    }

    private void schema(JsonObject schema, Span place) {
        if (schema.get("multipleOf") instanceof JsonNumber factor
                && factor.value().signum() <= 0) {
            invalid(factor.span(), "'multipleOf' must be more than 0.");
        }
        if (schema.get("type") instanceof JsonArray types
                && Set.copyOf(types.items()).size() < Math.max(types.items().size(), 1)) {
            invalid(types.span(), "'type' must list at least one type, and none twice.");
        }
        if (description.isSince("3.1")) {
            return;
        }
        String type = Objects.toString(schema.string("type"), "");
        if (type.equals("array") && !schema.has("items")) {
            description.error("required", place, "An array must have 'items'.");
        }
        if (schema.isTrue("readOnly") && schema.isTrue("writeOnly")) {
            invalid(place, "A schema cannot be both readOnly and writeOnly.");
        }
        JsonValue byDefault = schema.get("default");
        if (byDefault != null && !(byDefault instanceof JsonNull) && !fits(byDefault, type)) {
            description.error(
                    "type",
                    byDefault.span(),
                    "'default' must be " + Phrases.type(type) + ", not " + Phrases.value(byDefault) + ".");
        }
    }

    /** Quotes too many or too few are common in a default, and harmless. */
    private static boolean fits(JsonValue written, String type) {
        JsonValue value = written instanceof JsonString text
                ? JsonParser.tryParse(text.value()).orElse(text)
                : written;
        return switch (type) {
            case "string" -> !(written instanceof JsonObject || written instanceof JsonArray);
            case "integer" -> value instanceof JsonNumber number && number.isInteger();
            case "number", "boolean", "array", "object" -> value.kind().id().equals(type);
            default -> true;
        };
    }

    private void serverVariable(JsonObject variable) {
        if (description.isSince("3.1")
                && variable.get("enum") instanceof JsonArray values
                && variable.get("default") instanceof JsonString byDefault
                && !values.items().contains(byDefault)) {
            invalid(values.span(), "'enum' must list the default, " + Phrases.value(byDefault) + ".");
        }
    }

    private void invalid(Span span, String message) {
        description.error(Code.INVALID_DOCUMENT.id(), span, message);
    }
}
