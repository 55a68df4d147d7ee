package dev.typeferry.format.openapi;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.format.jsonschema.reader.TermsReader;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Place;
import dev.typeferry.model.Operation.Response;
import dev.typeferry.model.Operation.Style;
import dev.typeferry.model.Property;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Terms;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an operation of Swagger 2.0 or OpenAPI 3 into the model. */
final class OperationReader {
    private static final Code PATH_PARAMETER_ASSUMED = Code.note("path-parameter-assumed", Severity.WARNING);
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([\\w.-]++)}");

    /** Swagger's collectionFormat as a style. Its default, csv, is the place's own style without exploding. */
    private static final Map<String, Style> COLLECTION_FORMATS = Map.of(
            "ssv", new Style("spaceDelimited", false),
            "tsv", new Style("tabDelimited", false),
            "pipes", new Style("pipeDelimited", false),
            "multi", Style.FORM);

    private final SchemaLibrary library;
    private final Part document;
    private final ParameterReader values;
    private final TermsReader terms;
    private final boolean asStated;
    private final Job job;

    /** A schema of a shared body is read once. */
    private final IdentityHashMap<JsonValue, Type> schemas = new IdentityHashMap<>();

    /** Unless {@code asStated}, it fills in what a client needs, such as the usual media type where Swagger 2.0 names none. */
    OperationReader(SchemaLibrary library, boolean asStated, Job job) {
        this.asStated = asStated;
        this.library = library;
        this.document = library.document();
        this.values = new ParameterReader(library, job);
        this.terms = new TermsReader(library);
        this.job = job;
    }

    Operation read(Endpoint endpoint) {
        Part operation = endpoint.part();
        Endpoint.Parameters parameters = endpoint.parameters(document);
        Part responses = operation.part("responses");
        return new Operation(
                endpoint.route(),
                operation.object().string("operationId"),
                terms.strings(operation.value("tags")),
                parameters(endpoint, parameters),
                request(endpoint, parameters),
                responses.entriesWithoutExtensions().stream()
                        .map(status -> response(status, responses.part(status), operation))
                        .map(response -> asStated ? withDownload(response, endpoint) : response)
                        .toList(),
                asStated ? new OperationTerms(document, terms).of(endpoint, parameters) : Terms.NONE,
                metaOf(operation, endpoint.span()));
    }

    /** Swagger 2.0 describes a download by {@code produces} alone. That of the document is not meant for every success. */
    private Response withDownload(Response response, Endpoint endpoint) {
        Body body = response.body();
        boolean isMeant =
                endpoint.route().method().equals("GET") || endpoint.part().value("produces") != null;
        if (!isMeant || !body.contents().isEmpty() || !response.status().matches("20[0-36]")) {
            return response;
        }
        List<Content> contents = mediaTypes("produces", endpoint.part()).stream()
                .map(each -> new Content(each, null, false, body.meta().span()))
                .toList();
        return new Response(response.status(), response.headers(), new Body(false, contents, body.meta()));
    }

    /** OpenAPI 3 demands no {@code Authorization} parameter, but code that passes one where it is declared should compile. */
    private List<Parameter> parameters(Endpoint endpoint, Endpoint.Parameters listed) {
        Set<JsonObject> ofPath = Identity.newSet();
        endpoint.pathItem().items("parameters").forEach(part -> ofPath.add(part.object()));
        List<Parameter> read = new ArrayList<>();
        listed.plain()
                .forEach(part -> parameter(part, ofPath.contains(part.object())).ifPresent(read::add));
        for (Part header : asStated ? List.<Part>of() : listed.reserved()) {
            Property value = values.property(header.string("name"), header).withRequired(false);
            read.add(new Parameter(
                    Place.HEADER, value, styleOf(Place.HEADER, header), ofPath.contains(header.object())));
        }
        return asStated ? read : Lists.concat(read, undeclaredInPath(endpoint, read));
    }

    /** Without them, no client could fill in the path. */
    private List<Parameter> undeclaredInPath(Endpoint endpoint, List<Parameter> declared) {
        String path = endpoint.route().origin() == Operation.Origin.PATH
                ? endpoint.route().address()
                : "";
        Span span = endpoint.span();
        List<Parameter> added = new ArrayList<>();
        for (String name : PLACEHOLDER
                .matcher(path)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList()) {
            job.tick();
            if (!Lists.any(declared, each -> each.name().equals(name))) {
                job.report(
                        PATH_PARAMETER_ASSUMED,
                        span,
                        endpoint.route().label() + " declares no parameter '" + name
                                + "', so it is taken to be a string.");
                Property value = new Property(name, new StringType(List.of(), Meta.at(span)), true, span);
                added.add(new Parameter(Place.PATH, value, new Style("simple", false), false));
            }
        }
        return added;
    }

    Optional<Parameter> parameter(Part part, boolean ofPath) {
        String name = part.object().string("name");
        Place place = Arrays.stream(Place.values())
                .filter(each -> each.id().equalsIgnoreCase(part.string("in")))
                .findFirst()
                .orElse(null);
        if (name == null || place == null) {
            job.report(
                    Code.MEMBER_SKIPPED,
                    part.object().span(),
                    "This parameter is left out, because it has no name or 'in' names no place.");
            return Optional.empty();
        }
        return Optional.of(new Parameter(place, values.property(name, part), styleOf(place, part), ofPath));
    }

    Parameter header(String name, Part part) {
        return new Parameter(Place.HEADER, values.property(name, part), styleOf(Place.HEADER, part), false);
    }

    private Style styleOf(Place place, Part parameter) {
        String usual = place == Place.QUERY || place == Place.COOKIE ? "form" : "simple";
        List<Part.Entry> mediaTypes = parameter.part("content").entries();
        if (!mediaTypes.isEmpty()) {
            if (mediaTypes.size() > 1 && !asStated) {
                job.report(
                        Code.MALFORMED_KEYWORD,
                        mediaTypes.get(1).keySpan(),
                        "A parameter has one media type, so only one of these is converted.");
            }
            return new Style(mediaTypes.get(0).key(), false);
        } else if (document.value("swagger") != null) {
            String format = parameter.string("collectionFormat");
            return COLLECTION_FORMATS.getOrDefault(
                    format, new Style(format.isEmpty() || format.equals("csv") ? usual : format, false));
        }
        String style = parameter.string("style").isEmpty() ? usual : parameter.string("style");
        boolean explodesByDefault = style.equals("form") || style.equals("cookie");
        return new Style(
                style,
                parameter.object().get("explode") instanceof JsonBoolean stated ? stated.value() : explodesByDefault);
    }

    private @Nullable Body request(Endpoint endpoint, Endpoint.Parameters parameters) {
        Part body = parameters.bodies().isEmpty()
                ? endpoint.part().part("requestBody")
                : parameters.bodies().get(parameters.bodies().size() - 1);
        if (!body.isAbsent()) {
            return requestBody(body, endpoint.part());
        } else if (parameters.formFields().isEmpty()) {
            return null;
        }
        Meta meta = Meta.at(endpoint.span());
        List<Property> fields = values.properties(parameters.formFields());
        boolean uploads =
                Lists.any(parameters.formFields(), field -> field.string("type").equals("file"));
        List<Content> contents = inEach(
                Lists.filter(mediaTypes("consumes", endpoint.part()), each -> each.contains("form")),
                uploads ? "multipart/form-data" : "application/x-www-form-urlencoded",
                ObjectType.of(fields, null, meta),
                meta.span());
        Map<String, Style> styles = new HashMap<>();
        parameters.formFields().forEach(field -> styles.put(field.string("name"), styleOf(Place.QUERY, field)));
        return new Body(
                Lists.any(fields, Property::required), Lists.map(contents, each -> each.withStyles(styles)), meta);
    }

    /** {@code owner} is its operation, or the document if it is a component. */
    Body requestBody(Part body, Part owner) {
        List<Content> contents = contents(body, mediaTypes("consumes", owner));
        return new Body(
                body.isTrue("required"),
                asStated ? Lists.map(contents, each -> each.withStyles(styles(body, each.mediaType()))) : contents,
                metaOf(body, body.object().span()));
    }

    /** A field's style wins over its {@code contentType}. */
    private Map<String, Style> styles(Part body, String mediaType) {
        Part encoding = body.part("content").part(mediaType).part("encoding");
        Map<String, Style> styles = new HashMap<>();
        for (Part.Entry entry : encoding.entries()) {
            Part field = encoding.part(entry);
            if (field.value("style") != null || field.value("explode") != null) {
                styles.put(entry.key(), styleOf(Place.QUERY, field));
            } else if (!field.string("contentType").isEmpty()) {
                styles.put(entry.key(), new Style(field.string("contentType"), false));
            }
        }
        return styles;
    }

    Response response(Part.Entry status, Part response, Part owner) {
        Part headers = response.part("headers");
        List<Parameter> read = new ArrayList<>();
        for (Part.Entry entry : headers.entries()) {
            Part header = headers.part(entry);
            if (!header.isAbsent()) {
                read.add(header(entry.key(), header));
            }
        }
        Body body = new Body(false, contents(response, mediaTypes("produces", owner)), metaOf(response, status.span()));
        return new Response(status.key().replaceAll("\\s", ""), read, body);
    }

    /** A schema that several media types repeat is read once, so that they have one type. */
    private List<Content> contents(Part body, List<String> listed) {
        Map<JsonValue, Type> types = new HashMap<>();
        List<Content> contents = new ArrayList<>();
        for (MediaSchema media : MediaSchema.allOf(body)) {
            job.expand(1, media.span(), "The parts that operations share");
            Target schema = media.schema();
            Type type = schema == null ? null : types.computeIfAbsent(schema.schema(), unused -> typeOf(schema));
            contents.addAll(
                    media.mediaType().isEmpty()
                            ? inEach(listed, "application/json", type, media.span())
                            : List.of(new Content(media.mediaType(), type, media.perItem(), media.span())));
        }
        return contents;
    }

    private Type typeOf(Target schema) {
        return schemas.computeIfAbsent(schema.schema(), json -> library.read(json, schema.scope()));
    }

    /** Swagger 2.0 has one schema for all the media types that it lists. */
    private List<Content> inEach(List<String> mediaTypes, String usual, @Nullable Type type, Span span) {
        return (mediaTypes.isEmpty() ? List.of(asStated ? "" : usual) : mediaTypes)
                .stream().map(each -> new Content(each, type, false, span)).toList();
    }

    private List<String> mediaTypes(String key, Part operation) {
        return terms.strings(terms.holderOf(key, operation).value(key));
    }

    private static Meta metaOf(Part part, Span span) {
        return new Meta(
                span,
                ParameterReader.documentation(part.object())
                        .title(part.object().string("summary"))
                        .build());
    }
}
