package dev.typeferry.format.openapi.description;

import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Settles the faults of a description that no single field shows, each with a warning. */
final class Repairs {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]++)}");
    private static final JsonObject ANY_RESPONSE = JsonObject.of("description", JsonString.of(""));

    private final JsonObject document;
    private final Grammar grammar;
    private final Job job;
    private final UniqueNames ids = new UniqueNames();
    private final Set<String> idsMet = new HashSet<>();

    private Repairs(JsonObject document, Job job) {
        this.document = document;
        this.grammar = Grammar.ofOpenApi3(job);
        this.job = job;
        grammar.operationIds(document).forEach(ids::reserve);
    }

    static JsonObject apply(JsonObject document, Job job) {
        Repairs repairs = new Repairs(document, job);
        return repairs.grammar.rewrite(
                document, (type, object) -> object.has("$ref") ? object : repairs.of(type, object));
    }

    private JsonObject of(String type, JsonObject object) {
        return switch (type) {
            case "Document" -> distinct(object, "tags", List.of("name"));
            case "Paths" -> Trees.mapValues(object, this::withPathParameters);
            case "PathItem" -> distinct(object, "parameters", List.of("name", "in"));
            case "Operation" -> withResponse(withOwnId(distinct(object, "parameters", List.of("name", "in"))));
            case "Parameter" -> withOneMediaType(requiredInPath(object));
            case "Header" -> withOneMediaType(object);
            case "Response" -> withLinkNames(object);
            case "ServerVariable" -> listingItsDefault(object);
            default -> object;
        };
    }

    /** Of the items that agree in some fields, the last one counts. */
    private JsonObject distinct(JsonObject owner, String key, List<String> fields) {
        Map<List<String>, JsonValue> items = new LinkedHashMap<>();
        for (JsonValue item : owner.items(key)) {
            JsonObject resolved = resolve(item);
            JsonValue earlier = items.put(fields.stream().map(resolved::string).toList(), item);
            if (earlier != null) {
                report(earlier.span(), "'" + resolved.string("name") + "' is listed again, so this one is left out.");
            }
        }
        return items.size() == owner.items(key).size()
                ? owner
                : Trees.with(owner, key, JsonArray.of(List.copyOf(items.values())));
    }

    private JsonObject withOwnId(JsonObject operation) {
        if (!(operation.get("operationId") instanceof JsonString id) || idsMet.add(id.value())) {
            return operation;
        }
        String numbered = ids.claim(id.value());
        job.report(
                Code.NAME_CHANGED,
                id.span(),
                "Another operation has the id " + id.value() + ", so this one is " + numbered + ".");
        return Trees.with(operation, "operationId", JsonString.of(numbered));
    }

    private JsonObject withResponse(JsonObject operation) {
        if (!(operation.get("responses") instanceof JsonObject responses)
                || Lists.any(responses.members(), status -> !status.key().startsWith("x-"))) {
            return operation;
        }
        report(operation.span(), "This operation has no response, so it gets an empty 'default'.");
        return Trees.with(operation, "responses", Trees.with(responses, "default", ANY_RESPONSE));
    }

    private JsonObject requiredInPath(JsonObject parameter) {
        if (!"path".equals(parameter.string("in")) || parameter.isTrue("required")) {
            return parameter;
        }
        report(parameter.span(), "A parameter in the path is always required, so this one gets 'required: true'.");
        return Trees.with(parameter, "required", JsonBoolean.TRUE);
    }

    private JsonObject withOneMediaType(JsonObject value) {
        if (!(value.get("content") instanceof JsonObject content)
                || content.members().size() == 1) {
            return value;
        } else if (content.isEmpty()) {
            return Trees.with(value.without(Set.of("content")), "schema", JsonObject.EMPTY);
        }
        job.report(
                DescriptionCodes.PART_LOST,
                content.span(),
                "A parameter or a header has only one media type, so all but the first are left out.");
        return Trees.with(
                value,
                "content",
                JsonObject.builder().put(content.members().get(0)).build());
    }

    private JsonObject listingItsDefault(JsonObject variable) {
        JsonValue byDefault = variable.get("default");
        if (byDefault == null || !variable.has("enum") || variable.items("enum").contains(byDefault)) {
            return variable;
        }
        report(byDefault.span(), "'enum' must list the default, so that is added to it.");
        return Trees.with(variable, "enum", JsonArray.of(Lists.concat(variable.items("enum"), List.of(byDefault))));
    }

    private JsonObject withLinkNames(JsonObject response) {
        JsonObject links = response.object("links");
        UniqueNames names = new UniqueNames();
        links.members().forEach(link -> names.reserve(link.key()));
        JsonObject named = Trees.mapMembers(links, link -> {
            String allowed = Grammar.componentName(link.key());
            if (allowed.equals(link.key())) {
                return link;
            }
            String name = names.claim(allowed);
            report(link.keySpan(), "OpenAPI 3 does not allow the name '" + link.key() + "', so this is " + name + ".");
            return Trees.member(name, link.keySpan(), link.value());
        });
        return Identity.same(named, links) ? response : Trees.with(response, "links", named);
    }

    private JsonValue withPathParameters(JsonMember path) {
        if (!(path.value() instanceof JsonObject item) || !path.key().startsWith("/")) {
            return path.value();
        }
        List<String> placeholders = PLACEHOLDER
                .matcher(path.key())
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
        UnaryOperator<String> typeOf = grammar.membersOf("PathItem", item);
        return Trees.mapValues(
                item,
                method -> method.value() instanceof JsonObject operation
                                && typeOf.apply(method.key()).equals("Operation")
                        ? declaring(placeholders, operation, item, method.keySpan())
                        : method.value());
    }

    private JsonObject declaring(List<String> placeholders, JsonObject operation, JsonObject item, Span span) {
        Set<String> missing = new LinkedHashSet<>(placeholders);
        for (JsonValue parameter : Lists.concat(item.items("parameters"), operation.items("parameters"))) {
            // Azure's x-ms-paths have placeholders in their queries.
            missing.remove(resolve(parameter).string("name"));
        }
        List<JsonValue> parameters = new ArrayList<>(operation.items("parameters"));
        for (String name : missing) {
            report(span, "The path has {" + name + "}, but no parameter describes it, so it is taken for any text.");
            parameters.add(JsonObject.builder()
                    .put("name", name)
                    .put("in", "path")
                    .put("required", true)
                    .put("schema", JsonObject.of("type", JsonString.of("string")))
                    .build());
        }
        return missing.isEmpty() ? operation : Trees.with(operation, "parameters", JsonArray.of(parameters));
    }

    private JsonObject resolve(JsonValue part) {
        return Trees.asObject(Trees.resolve(part, document, job));
    }

    private void report(Span span, String message) {
        job.report(DescriptionCodes.REPAIRED, span, message);
    }
}
