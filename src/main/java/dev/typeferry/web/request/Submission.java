package dev.typeferry.web.request;

import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.option.Options;
import dev.typeferry.reply.Replies;
import dev.typeferry.text.Code;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Spelling;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.web.response.Accept;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a client sent, in any of the three forms: an object in JSON or YAML, a raw document, or multipart. */
public final class Submission {
    public static final int DEFAULT_INDENT = 4;

    private static final String FILE_PART = "file";
    private static final String INSTANCE_PART = "instance";

    private static final List<String> SIDES = List.of("old", "new");
    private static final List<String> FIELDS_OF_A_SIDE = List.of("from", "data", "filename", "files", "inputs");

    private final Route route;
    private final Limits limits;
    private final Parameters parameters;
    private final JsonRequest json;
    /** The documents of a raw or multipart body. */
    private final List<Multipart.Part> parts;

    private Submission(
            Route route, Limits limits, Parameters parameters, JsonRequest json, List<Multipart.Part> parts) {
        this.route = route;
        this.limits = limits;
        this.parameters = parameters;
        this.json = json;
        this.parts = parts;
    }

    public static Submission of(Route route, Parameters query, String contentType, byte[] body, Limits limits) {
        if (ContentTypes.isMultipart(contentType)) {
            return ofParts(route, query, Multipart.split(body, contentType), limits);
        }
        Charset charset = ContentTypes.charset(contentType);
        if (query.hasAny(route.rawMarkers())) {
            Source document = Source.decode(query.last("filename").orElse(null), body, charset);
            return new Submission(
                    route, limits, query, JsonRequest.NONE, List.of(new Multipart.Part(FILE_PART, document)));
        }
        JsonRequest json = JsonRequest.parse(
                Source.decode(null, body, charset), Accept.isYaml(contentType), limits, route.rawHint());
        for (JsonMember field : json.fields().members()) {
            RequestFields.checkKnown("field", field.key(), route.fields(), hintAtUnknown(field.key(), route));
        }
        return new Submission(route, limits, query, json, List.of());
    }

    private static Submission ofParts(Route route, Parameters query, List<Multipart.Part> parts, Limits limits) {
        List<Multipart.Part> documents = new ArrayList<>();
        List<Parameters.Parameter> texts = new ArrayList<>();
        for (Multipart.Part part : parts) {
            if (part.name().equals(FILE_PART)
                    || ((part.name().equals(INSTANCE_PART) || SIDES.contains(part.name()))
                            && route.fields().contains(part.name()))) {
                documents.add(part);
            } else {
                texts.add(new Parameters.Parameter(part.name(), part.content().text()));
            }
        }
        if (!route.fields().containsAll(SIDES)
                && documents.stream().noneMatch(part -> part.name().equals(FILE_PART))) {
            throw Refusal.badRequest(
                    Code.BAD_REQUEST,
                    "The multipart body has no part named 'file'.",
                    "Send the document as the first such part: curl -F file=@user.json");
        }
        return new Submission(route, limits, query.plus(texts), JsonRequest.NONE, documents);
    }

    private static String hintAtUnknown(String field, Route route) {
        boolean isOption = route.fields().contains("options")
                && Formats.OPTIONS.stream().anyMatch(option -> option.name().equals(field));
        return isOption ? "Options go into the field 'options'." : route.rawHint();
    }

    /** Whether the documents came as they are, and not inside JSON. */
    public boolean isRaw() {
        return !parts.isEmpty();
    }

    public Parameters parameters() {
        return parameters;
    }

    /** A field of the JSON form, or else the parameter of that name. Null counts as absent. */
    public Optional<JsonValue> value(String name) {
        return field(name).or(() -> parameters.last(name).map(JsonString::of));
    }

    public Optional<JsonValue> field(String name) {
        return Optional.ofNullable(json.fields().get(name)).filter(value -> !(value instanceof JsonNull));
    }

    /** Forms send an empty text for what was left blank, so that counts as absent too. */
    public Optional<String> text(String name) {
        return value(name).map(value -> RequestFields.text(name, value)).filter(text -> !text.isEmpty());
    }

    public boolean flag(String name) {
        return value(name).map(value -> RequestFields.flag(name, value)).orElse(false);
    }

    /** The document that the request is about. A JSON value is printed with {@code indent} spaces. */
    public Source source(int indent) {
        if (isRaw()) {
            return partsNamed(FILE_PART).get(0);
        }
        JsonValue data = field("data").orElseThrow(() -> missing("data", "It holds the document, as text or as JSON."));
        return RequestFields.document(text("filename").orElse(null), data, indent, limits);
    }

    /** The document as type definitions, with its format and the files that it may refer to. */
    public Document document() {
        Format from = text("from").map(Formats::named).orElse(null);
        Source first = source(DEFAULT_INDENT);
        RelatedFiles files = RelatedFiles.of(relatedFiles());
        return new Document(Lists.concat(List.of(first), furtherInputs(first, files)), from, files);
    }

    /** The files that {@code inputs} names, each once. It may name the document too, which is an input anyway. */
    private List<Source> furtherInputs(Source first, RelatedFiles files) {
        List<String> names = field("inputs")
                .map(given -> RequestFields.list("inputs", given).stream()
                        .map(name -> RequestFields.text("inputs", name))
                        .toList())
                .orElseGet(() -> parameters.values("inputs"));
        return names.stream()
                .map(FilePaths::ofName)
                .distinct()
                .filter(path -> !path.equals(FilePaths.of(first)))
                .map(path -> files.find(path).orElseThrow(() -> unknownInput(path, files)))
                .toList();
    }

    private static Refusal unknownInput(String path, RelatedFiles files) {
        return Refusal.badRequest(
                Code.BAD_REQUEST,
                "'inputs' names '" + path + "', which is none of the request's files.",
                Spelling.didYouMean(
                                path,
                                files.supplied().stream().map(FilePaths::of).toList())
                        .orElse("Send its text in 'files', or as a part named 'file'."));
    }

    private List<Source> relatedFiles() {
        if (isRaw()) {
            return partsNamed(FILE_PART).stream().skip(1).toList();
        }
        return field("files")
                .map(files -> RequestFields.object("files", files))
                .orElse(JsonObject.EMPTY)
                .members()
                .stream()
                .map(file -> RequestFields.document(file.key(), file.value(), DEFAULT_INDENT, limits))
                .toList();
    }

    /** One document of a comparison: the field {@code old} or {@code new}, or the parts of that name. */
    public Document side(String name) {
        List<Multipart.Part> own = partsNamed(name).stream()
                .map(source -> new Multipart.Part(FILE_PART, source))
                .toList();
        JsonObject fields = !own.isEmpty()
                ? JsonObject.EMPTY
                : field(name)
                        .map(value -> RequestFields.object(name, value))
                        .orElseThrow(() -> missing(
                                name, "It holds one of the two documents: as a part, or in JSON as {\"data\": ...}."));
        Parameters format = new Parameters(Stream.of("from", name + "From")
                .flatMap(key -> parameters.last(key).stream())
                .map(id -> new Parameters.Parameter("from", id))
                .toList());
        try {
            fields.members()
                    .forEach(field -> RequestFields.checkKnown(
                            "field",
                            field.key(),
                            FIELDS_OF_A_SIDE,
                            "Options go into the field 'options', beside the two sides."));
            return new Submission(route, limits, format, new JsonRequest(fields, List.of()), own).document();
        } catch (Refusal refusal) {
            throw refusal.onSide(name);
        }
    }

    /** The value to validate. Here null is a value like any other. */
    public Optional<Source> instance() {
        return Optional.ofNullable(json.fields().get(INSTANCE_PART))
                .map(value -> RequestFields.document(null, value, DEFAULT_INDENT, limits))
                .or(() -> partsNamed(INSTANCE_PART).stream().findFirst());
    }

    /** The JSON form's options, and every parameter that is not the route's own. */
    public Options options() {
        Options options = field("options")
                .map(given -> Formats.options(RequestFields.object("options", given)))
                .orElse(Options.DEFAULTS);
        for (Map.Entry<String, List<String>> parameter :
                parameters.except(route.parameters()).entrySet()) {
            options = options.withTexts(Formats.option(parameter.getKey()), parameter.getValue());
        }
        return options;
    }

    /** A reply, with what there is to say about the request put before its diagnostics. */
    public JsonObject withNotes(JsonObject reply) {
        if (json.notes().isEmpty()) {
            return reply;
        }
        List<JsonValue> all = Lists.concat(Replies.diagnostics(json.notes()).items(), reply.items("diagnostics"));
        return reply.toBuilder().put("diagnostics", JsonArray.of(all)).build();
    }

    public static Refusal missing(String name, String hint) {
        return Refusal.badRequest(Code.BAD_REQUEST, "The request has no '" + name + "'.", hint);
    }

    private List<Source> partsNamed(String name) {
        return parts.stream()
                .filter(part -> part.name().equals(name))
                .map(Multipart.Part::content)
                .toList();
    }
}
