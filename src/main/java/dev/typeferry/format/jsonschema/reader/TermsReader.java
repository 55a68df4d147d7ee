package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.model.Credential;
import dev.typeferry.model.Terms;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads the {@link Terms} that OpenAPI and AsyncAPI write alike. */
public final class TermsReader {
    private static final Set<String> DOCUMENTATION =
            Set.of("description", "summary", "title", "example", "examples", "externalDocs", "doc", "bindingVersion");

    private static final Map<String, String> SWAGGER_FLOWS =
            Map.of("accessCode", "authorizationCode", "application", "clientCredentials");

    private static final List<String> ISSUER_URLS = List.of(
            "authorizationUrl",
            "deviceAuthorizationUrl",
            "tokenUrl",
            "refreshUrl",
            "oauth2MetadataUrl",
            "openIdConnectUrl");

    /** References may run in a circle. */
    private static final int DEEPEST_FOLLOWED = 8;

    private final SchemaLibrary library;
    private final Job job;

    public TermsReader(SchemaLibrary library) {
        this.library = library;
        this.job = library.job();
    }

    /** What an operation does not state, it has from the document. */
    public Part holderOf(String key, Part operation) {
        return operation.value(key) != null ? operation : library.document();
    }

    /** The alternatives under the key {@code security}: each names its schemes, or in AsyncAPI 3 is one. */
    public Terms.Security security(Part holder) {
        Target list = holder.value("security");
        Part document = library.document();
        Part schemes = document.value("swagger") != null
                ? document.part("securityDefinitions")
                : document.part("components").part("securitySchemes");
        List<List<Credential>> alternatives = new ArrayList<>();
        for (Part requirement : holder.items("security")) {
            alternatives.add(
                    requirement.string("type").isEmpty()
                            ? requirement.entries().stream()
                                    .map(each -> credential(each.key(), schemes.part(each.key()), each.value()))
                                    .toList()
                            : List.of(credential(requirement.place().key(), requirement, requirement.value("scopes"))));
        }
        return new Terms.Security(
                alternatives, list == null ? Span.NONE : list.schema().span());
    }

    private Credential credential(String name, Part scheme, @Nullable Target scopes) {
        String place = scheme.string("in");
        String key = scheme.string("name");
        String kind = switch (scheme.string("type")) {
            case "apiKey", "httpApiKey" -> place + " " + (place.equals("header") ? key.toLowerCase(Locale.ROOT) : key);
            case "http" -> scheme.string("scheme").toLowerCase(Locale.ROOT);
            case "" -> name;
            default -> scheme.string("type");
        };
        return new Credential(kind.strip(), issuersOf(scheme), strings(scopes));
    }

    private static Set<String> issuersOf(Part scheme) {
        Set<String> issuers = new TreeSet<>();
        addIssuers(SWAGGER_FLOWS.getOrDefault(scheme.string("flow"), scheme.string("flow")), scheme, issuers);
        Part flows = scheme.part("flows");
        flows.entriesWithoutExtensions().forEach(flow -> addIssuers(flow.key(), flows.part(flow), issuers));
        return issuers;
    }

    private static void addIssuers(String name, Part flow, Set<String> issuers) {
        for (String key : ISSUER_URLS) {
            if (!flow.string(key).isEmpty()) {
                issuers.add(flow.string(key) + (name.isEmpty() ? "" : " (" + name + ")"));
            }
        }
    }

    /** A server's URL with each value that its variables list, or else with their defaults. */
    public List<Terms.Server> servers(String template, Part server) {
        List<String> urls = List.of(template);
        Part variables = server.part("variables");
        for (Part.Entry entry : variables.entries()) {
            String placeholder = "{" + entry.key() + "}";
            Part variable = variables.part(entry);
            List<String> listed = strings(variable.value("enum"));
            List<String> values = listed.isEmpty() ? strings(variable.value("default")) : listed;
            if (template.contains(placeholder) && !values.isEmpty()) {
                job.expand((long) urls.size() * values.size(), entry.span(), "The variables of servers");
                urls = urls.stream()
                        .flatMap(url -> values.stream().map(value -> url.replace(placeholder, value)))
                        .toList();
            }
        }
        return urls.stream().map(url -> server(url, server.object().span())).toList();
    }

    public static Terms.Server server(String url, Span span) {
        return new Terms.Server(url.endsWith("/") ? url.substring(0, url.length() - 1) : url, span);
    }

    /** The day of {@code x-sunset}, which may be followed by a time. */
    public static @Nullable LocalDate sunset(Part operation) {
        try {
            return LocalDate.parse(operation.string("x-sunset").replaceFirst("[Tt ].*", ""));
        } catch (DateTimeParseException noDate) {
            return null;
        }
    }

    /** A value with its references followed and its documentation left out, so that it is equal wherever it says the same. */
    public JsonValue essence(Target value) {
        return Located.at(value.schema().span(), essence(value, 0));
    }

    private JsonValue essence(Target value, int followed) {
        job.expand(1, value.schema().span(), "The parts that operations share");
        if (value.schema() instanceof JsonArray array) {
            return JsonArray.of(Lists.map(array.items(), item -> essence(value.child("", item), followed)));
        } else if (!(value.schema() instanceof JsonObject object)) {
            return JsonString.of(value.schema().asText());
        } else if (object.has("$ref") && followed == DEEPEST_FOLLOWED) {
            return JsonObject.EMPTY;
        } else {
            JsonObject.Builder kept = JsonObject.builder();
            for (Part.Entry entry : Part.at(value, library).entriesWithoutExtensions()) {
                if (!DOCUMENTATION.contains(entry.key())) {
                    kept.put(entry.key(), essence(entry.value(), followed + (object.has("$ref") ? 1 : 0)));
                }
            }
            return kept.build();
        }
    }

    /** People write "tags: trips" for a list of one. */
    public List<String> strings(@Nullable Target list) {
        if (list == null || !(list.schema() instanceof JsonArray array)) {
            return list != null && list.schema() instanceof JsonString only ? List.of(only.value()) : List.of();
        }
        job.expand(array.items().size(), array.span(), "The parts that operations share");
        return array.items().stream().map(JsonValue::asText).toList();
    }
}
