package dev.typeferry.web.request;

import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Position;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.List;

/**
 * The body of a request in its JSON form, which may also be written as YAML.
 *
 * @param notes what the user should know about how it was read
 */
record JsonRequest(JsonObject fields, List<Diagnostic> notes) {
    static final JsonRequest NONE = new JsonRequest(JsonObject.EMPTY, List.of());

    /** @param hint how else the route can be called, for one who sent a bare document */
    static JsonRequest parse(Source body, boolean yaml, Limits limits, String hint) {
        Job job = new Job(limits);
        if (body.encodingGuessed()) {
            job.report(
                    Code.ENCODING_GUESSED,
                    Span.NONE,
                    "The request is not UTF-8 or UTF-16, so it was read as Windows-1252.",
                    "If letters look wrong, send UTF-8 or declare the charset.");
        }
        JsonValue root = parseTree(body, yaml, job, hint);
        if (!(root instanceof JsonObject fields)) {
            throw Refusal.badRequest(
                    Code.BAD_REQUEST,
                    "The request must be a %s, not %s."
                            .formatted(
                                    yaml ? "YAML mapping" : "JSON object",
                                    root.kind().phrase()),
                    hint);
        }
        return new JsonRequest(
                fields,
                job.diagnostics().stream().map(JsonRequest::placeInWords).toList());
    }

    private static JsonValue parseTree(Source body, boolean yaml, Job job, String hint) {
        try {
            return yaml ? YamlRequestParser.parse(body, job) : JsonParser.parse(body, job);
        } catch (Refusal refusal) {
            Diagnostic cause = refusal.diagnostics().get(0);
            if (!cause.code().equals(Code.SYNTAX_ERROR.id())) {
                throw new Refusal(refusal.kind(), List.of(placeInWords(cause)));
            }
            throw Refusal.badRequest(
                    Code.BAD_REQUEST,
                    (yaml ? "The request cannot be read as YAML. " : "The request is not JSON. ")
                            + placeInWords(cause).message(),
                    hint);
        }
    }

    /** A diagnostic's {@code start} is a place in the document, so a place in the request goes into the message. */
    private static Diagnostic placeInWords(Diagnostic note) {
        if (!note.span().isKnown()) {
            return note;
        }
        Position start = note.span().startPosition();
        String message =
                "%s See line %d, column %d of the request.".formatted(note.message(), start.line(), start.column());
        return new Diagnostic(note.severity(), note.code(), message, note.hint(), Span.NONE, null);
    }
}
