package dev.typeferry.convert;

import dev.typeferry.format.Format;
import dev.typeferry.format.Input;
import dev.typeferry.format.asyncapi.AsyncApiFormat;
import dev.typeferry.format.coretypes.CoreTypesFormat;
import dev.typeferry.format.crd.CrdFormat;
import dev.typeferry.format.graphql.GraphQlFormat;
import dev.typeferry.format.java.JavaFormat;
import dev.typeferry.format.java.reader.JavaReader;
import dev.typeferry.format.jsonschema.ExampleData;
import dev.typeferry.format.jsonschema.JsonSchemaFormat;
import dev.typeferry.format.openapi.OpenApiFormat;
import dev.typeferry.format.suretype.SureTypeFormat;
import dev.typeferry.format.typescript.TypeScriptFormat;
import dev.typeferry.format.zod.ZodFormat;
import dev.typeferry.format.zod.reader.ZodModules;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the format of a document from its name and its content. */
public final class Detector {
    public static final Code UNDETECTED = Code.error("format-not-detected");
    private static final Code LOOKS_LIKE_DATA = Code.loss("looks-like-data", Severity.WARNING);

    private static final Pattern SURETYPE_IMPORT =
            Pattern.compile("(?:\\bfrom|\\brequire\\s*+\\()\\s*+['\"]suretype['\"]");

    /** Declarations as only TypeScript has them; a bare interface or enum could be GraphQL's too. */
    private static final Pattern TYPESCRIPT = Pattern.compile("(?m)^[ \\t]*+(?:/\\*.{0,200}?\\*/[ \\t]*+)?(?:"
            + "(?:export|declare)[ \\t]++(?:[{*=]|(?:type|interface|enum|const|let|var|class|abstract|namespace|module|global|function|async|default|declare)\\b)"
            + "|import[ \\t]++(?:[{*'\"]|type\\b|[\\w$]++(?:,|[ \\t]++from\\b))"
            + "|type[ \\t]++[\\w$]++\\s*+[=<]|interface[ \\t]++[\\w$]++(?:<|\\s++extends\\b)"
            + "|(?:const|let|class|namespace|function)[ \\t]++[\\w$]++\\s*+[=:({<])");

    private static final Pattern GRAPHQL = Pattern.compile(
            "(?m)^[ \\t]*+(?:extend[ \\t]++)?(?:schema\\s*+[{@]|directive[ \\t]++@"
                    + "|(?:type|input)[ \\t]++\\w++\\s*+(?:[{@]|implements\\b)|union[ \\t]++\\w++\\s*+[=@]|scalar[ \\t]++\\w++[ \\t]*+(?:$|@))");

    private static final Pattern INTERFACE_OR_ENUM =
            Pattern.compile("(?m)^[ \\t]*+(?:interface|enum)[ \\t]++[\\w$]++\\s*+[{@]");
    private static final Pattern TYPESCRIPT_TRAIT =
            Pattern.compile(";|\\?:|/[/*]|=|\\{\\s*+\\w++,|:\\s*+(?:string|number|boolean)\\b");

    private static final Pattern BLANK_OR_COMMENT = Pattern.compile("\\s++|#.*+|//.*+|/\\*(?s:.*?)\\*/|\uFEFF");

    /** The start of JSON, or a YAML document's first key. */
    private static final Pattern TREE_START =
            Pattern.compile("[{\\[]|---|%YAML|- |(?:true|false)\\s*+$|[\"']?[\\w$.-]++[\"']?[ \\t]*+:(?:\\s|$)");

    /** An object that ends on the first line, and another on the next. */
    private static final Pattern JSON_LINES = Pattern.compile("\\{.{0,100000}+(?<=})\\s++\\{");

    private Detector() {}

    public static Format detect(Input input, Job job) {
        Source source = input.document();
        String text = source.text();
        List<Format> byName =
                Formats.withExtensionOf(Objects.toString(source.name(), "").toLowerCase(Locale.ROOT));
        if (byName.size() == 1) {
            return byName.get(0);
        }
        if (byName.contains(TypeScriptFormat.FORMAT) || source.hasExtension("js", "mjs", "cjs")) {
            return script(text);
        }
        if (source.hasExtension("jsonl", "ndjson") || JSON_LINES.matcher(text).lookingAt()) {
            throw undetected(source.span(0, 0), job);
        }
        boolean namedAsTree = byName.contains(JsonSchemaFormat.FORMAT);
        if (!namedAsTree && JavaReader.resembles(text)) {
            return JavaFormat.FORMAT;
        }
        if (namedAsTree || startsAsTree(text)) {
            return holderOfSchemas(input).orElseGet(() -> tree(input.tree(source), job));
        }
        if (TYPESCRIPT.matcher(text).find() || SURETYPE_IMPORT.matcher(text).find() || ZodModules.resembles(text)) {
            return script(text);
        }
        if (GRAPHQL.matcher(text).find()) {
            return GraphQlFormat.FORMAT;
        }
        if (INTERFACE_OR_ENUM.matcher(text).find()) {
            return TYPESCRIPT_TRAIT.matcher(text).find() ? TypeScriptFormat.FORMAT : GraphQlFormat.FORMAT;
        }
        throw undetected(source.span(0, 0), job);
    }

    /** The format that a document was sent as, unless it holds schemas of that format in a document of another. */
    public static Format refine(Format stated, Input input) {
        boolean schemas = stated.equals(JsonSchemaFormat.FORMAT) || stated.equals(OpenApiFormat.FORMAT);
        return schemas ? holderOfSchemas(input).orElse(stated) : stated;
    }

    private static Optional<Format> holderOfSchemas(Input input) {
        List<JsonValue> documents = input.documents(input.document());
        if (CrdFormat.resembles(documents)) {
            return Optional.of(CrdFormat.FORMAT);
        }
        return AsyncApiFormat.resembles(documents.get(0)) ? Optional.of(AsyncApiFormat.FORMAT) : Optional.empty();
    }

    private static boolean startsAsTree(String text) {
        Matcher skipped = BLANK_OR_COMMENT.matcher(text);
        int start = 0;
        while (skipped.region(start, text.length()).lookingAt()) {
            start = skipped.end();
        }
        return TREE_START.matcher(text).region(start, text.length()).lookingAt();
    }

    private static Format script(String text) {
        if (text.contains("suretype") && SURETYPE_IMPORT.matcher(text).find()) {
            return SureTypeFormat.FORMAT;
        }
        return ZodModules.resembles(text) ? ZodFormat.FORMAT : TypeScriptFormat.FORMAT;
    }

    private static Format tree(JsonValue root, Job job) {
        if (root instanceof JsonObject object) {
            if (object.has("openapi")
                    || object.has("swagger")
                    || (object.object("components").has("schemas") && !object.has("$schema"))) {
                return OpenApiFormat.FORMAT;
            }
            if (object.has("__schema") || object.object("data").has("__schema")) {
                return GraphQlFormat.FORMAT;
            }
            if (object.has("version") && object.get("types") instanceof JsonArray) {
                return CoreTypesFormat.FORMAT;
            }
        }
        if (JsonSchemaFormat.resembles(root)) {
            ExampleData.signIn(root)
                    .ifPresent(
                            sign -> job.report(
                                    LOOKS_LIKE_DATA,
                                    root.span(),
                                    "The document was read as JSON Schema, but with its member '" + sign.key()
                                            + "' it looks like example data.",
                                    "Name its format with 'from': 'json' infers types from data, and 'jsc' says that it is a schema."));
            return JsonSchemaFormat.FORMAT;
        }
        throw undetected(root.span(), job);
    }

    private static Refusal undetected(Span span, Job job) {
        return job.refusal(
                UNDETECTED,
                span,
                "The document does not look like type definitions in any known format.",
                "Name its format with 'from'. If it is example data, 'json' infers types from it.");
    }
}
