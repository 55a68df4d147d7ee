package dev.typeferry.reply;

import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import dev.typeferry.locate.Locations;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Position;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.validate.Validation;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Results as JSON, the same from the service and from the command line. */
public final class Replies {
    private Replies() {}

    /** A conversion. Files and a source map that were asked for are given even if they are empty. */
    public static JsonObject conversion(Conversion conversion, Options options) {
        JsonObject.Builder files = JsonObject.builder();
        conversion.files().forEach(files::put);
        boolean split = options.get(CommonOptions.SPLIT);
        return JsonObject.builder()
                .put("from", conversion.from())
                .put("to", conversion.to())
                .put("data", split ? null : conversion.data())
                .put("files", split ? files.build() : null)
                .put("rootType", conversion.rootType())
                .put("convertedTypes", JsonArray.ofStrings(conversion.convertedTypes()))
                .put("notConvertedTypes", JsonArray.ofStrings(conversion.notConvertedTypes()))
                .put("lossless", conversion.lossless())
                .put("diagnostics", diagnostics(conversion.diagnostics()))
                .put("sourceMap", options.get(CommonOptions.SOURCE_MAP) ? sourceMap(conversion.sourceMap()) : null)
                .build();
    }

    public static JsonArray sourceMap(List<Conversion.Mapping> mappings) {
        return list(mappings, Replies::mapping);
    }

    public static JsonObject locations(Locations locations) {
        return JsonObject.builder()
                .put("locations", list(locations.locations(), Replies::location))
                .put("positions", list(locations.positions(), Replies::place))
                .put("diagnostics", diagnostics(locations.diagnostics()))
                .build();
    }

    public static JsonObject validation(Validation validation) {
        return JsonObject.builder()
                .put("ok", validation.ok())
                .put("errors", list(validation.errors(), Replies::error))
                .put("explanation", validation.explanation())
                .put("diagnostics", diagnostics(validation.diagnostics()))
                .build();
    }

    public static JsonArray diagnostics(List<Diagnostic> diagnostics) {
        return list(diagnostics, Replies::diagnostic);
    }

    /** The table of formats and of all options. */
    public static JsonObject formats() {
        Stream<JsonObject> common = CommonOptions.ALL.stream().map(option -> option(option, null));
        Stream<JsonObject> others = Formats.ALL.stream()
                .flatMap(format -> format.options().stream().map(option -> option(option, format.id())));
        return JsonObject.builder()
                .put("formats", list(Formats.ALL, Replies::format))
                .put("options", JsonArray.of(Stream.concat(common, others).toList()))
                .build();
    }

    private static JsonObject format(Format format) {
        return JsonObject.builder()
                .put("id", format.id())
                .put("title", format.title())
                .put("aliases", JsonArray.ofStrings(format.aliases()))
                .put("reads", format.reader() != null)
                .put("writes", format.writer() != null)
                .put("extension", format.fileType().apply(Options.DEFAULTS).extension())
                .build();
    }

    private static JsonObject option(Option<?> option, @Nullable String format) {
        return JsonObject.builder()
                .put("name", option.name())
                .put("aliases", JsonArray.ofStrings(option.aliases()))
                .put("format", format)
                .put("kind", Words.kebabCase(option.kind().name()))
                .put("values", JsonArray.ofStrings(option.values()))
                .put("default", option.defaultJson())
                .put("description", option.description())
                .build();
    }

    private static JsonObject mapping(Conversion.Mapping mapping) {
        return JsonObject.builder()
                .put("type", mapping.type())
                .put("property", mapping.property())
                .put("source", withRange(inFile(JsonObject.builder(), mapping.source()), mapping.source()))
                .put("output", withRange(inFile(JsonObject.builder(), mapping.output()), mapping.output()))
                .build();
    }

    private static JsonObject location(Locations.Location location) {
        JsonObject.Builder json =
                JsonObject.builder().put("pointer", location.pointer()).put("found", location.found());
        if (location.found()) {
            return withRange(json, location.span());
        }
        return json.put(
                        "nearest",
                        location(new Locations.Location(location.nearest(), location.nearest(), location.span())))
                .build();
    }

    private static JsonObject place(Locations.Place place) {
        return position(place.position()).put("pointer", place.pointer()).build();
    }

    private static JsonObject error(Diagnostic error) {
        JsonObject.Builder json = JsonObject.builder()
                .put("pointer", error.pointer())
                .put("keyword", error.code())
                .put("message", error.message())
                .put("hint", error.hint());
        return withRange(inFile(json, error.span()), error.span());
    }

    private static JsonObject diagnostic(Diagnostic diagnostic) {
        JsonObject.Builder json = JsonObject.builder()
                .put("severity", diagnostic.severity().id())
                .put("code", diagnostic.code())
                .put("side", diagnostic.side())
                .put("message", diagnostic.message())
                .put("hint", diagnostic.hint());
        return withRange(inFile(json, diagnostic.span()).put("pointer", diagnostic.pointer()), diagnostic.span());
    }

    /** A span with its file. */
    static JsonObject range(Span span) {
        return withRange(inFile(JsonObject.builder(), span), span);
    }

    private static JsonObject.Builder inFile(JsonObject.Builder json, Span span) {
        return json.put("file", span.source().label());
    }

    private static JsonObject withRange(JsonObject.Builder json, Span span) {
        if (span.isKnown()) {
            json.put("start", position(span.startPosition()).build())
                    .put("end", position(span.endPosition()).build());
        }
        return json.build();
    }

    private static JsonObject.Builder position(Position position) {
        return JsonObject.builder()
                .put("line", position.line())
                .put("column", position.column())
                .put("offset", position.offset());
    }

    static <T> JsonArray list(List<T> items, Function<T, JsonObject> toJson) {
        return JsonArray.of(items.stream().map(toJson).toList());
    }
}
