package dev.typeferry.web;

import dev.typeferry.locate.Locator;
import dev.typeferry.locate.Query;
import dev.typeferry.reply.Replies;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.web.request.Exchange;
import dev.typeferry.web.request.Parameters;
import dev.typeferry.web.request.RequestFields;
import dev.typeferry.web.request.Route;
import dev.typeferry.web.request.Submission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class LocateController {
    static final Route ROUTE = new Route(
            "/locate",
            List.of(
                    "data",
                    "filename",
                    "pointers",
                    "offsets",
                    "markIdentifier",
                    "indent",
                    "pointerPath",
                    "path",
                    "dotPath"),
            List.of("pointer", "pointerPath", "dotPath", "offset", "filename", "markIdentifier"),
            List.of("pointer", "pointerPath", "dotPath", "offset"));

    private static final String MARK_IDENTIFIER = "markIdentifier";

    /** In the order in which jsonpos prefers them. */
    private static final List<String> PATH_KEYS = List.of("path", "dotPath", "pointerPath");

    private static final List<String> QUERY_KEYS = Lists.concat(PATH_KEYS, List.of(MARK_IDENTIFIER));

    /** As in JavaScript's JSON.stringify. */
    private static final int MAX_INDENT = 10;

    @PostMapping("/locate")
    ResponseEntity<byte[]> locate(@RequestAttribute(Exchange.ATTRIBUTE) Exchange exchange) {
        Submission submission = exchange.receive(ROUTE);
        boolean markIdentifier = submission.flag(MARK_IDENTIFIER);
        List<Query> queries = Lists.concat(
                inParameters(submission.parameters(), markIdentifier), inFields(submission, markIdentifier));
        List<Integer> offsets = offsets(submission);
        if (queries.isEmpty()
                && offsets.isEmpty()
                && submission
                        .field("pointers")
                        .or(() -> submission.field("offsets"))
                        .isEmpty()) {
            throw Submission.missing("pointers", "Ask for paths with 'pointers', or for positions with 'offsets'.");
        }
        Source source = submission.source(indent(submission));
        boolean printed = submission
                .field("data")
                .filter(data -> !(data instanceof JsonString))
                .isPresent();

        JsonObject reply = Replies.locations(
                new Locator(exchange.limits(), exchange::isAbandoned).locate(source, queries, offsets));
        return exchange.reply(submission.withNotes(
                reply.toBuilder().put("text", printed ? source.text() : null).build()));
    }

    private static List<Query> inParameters(Parameters parameters, boolean markIdentifier) {
        List<Query> queries = new ArrayList<>();
        for (Parameters.Parameter parameter : parameters.all()) {
            RequestFields.checkKnown("parameter", parameter.name(), ROUTE.parameters(), ROUTE.rawHint());
            switch (parameter.name()) {
                case "pointer", "pointerPath" -> queries.add(Query.pointer(parameter.value(), markIdentifier));
                case "dotPath" -> queries.add(Query.dotPath(parameter.value(), markIdentifier));
                default -> {}
            }
        }
        return queries;
    }

    private static List<Query> inFields(Submission submission, boolean markIdentifier) {
        return Stream.concat(
                        underPathKey(submission::field, markIdentifier).stream(),
                        items(submission, "pointers").map(pointer -> query(pointer, markIdentifier)))
                .toList();
    }

    private static Query query(JsonValue pointer, boolean markIdentifier) {
        if (pointer instanceof JsonString text) {
            return Query.pointer(text.value(), markIdentifier);
        }
        if (pointer instanceof JsonArray segments) {
            return new Query(
                    segments.items().stream().map(LocateController::segment).toList(), markIdentifier);
        }
        if (!(pointer instanceof JsonObject object)) {
            throw RequestFields.wrongKind("pointers", "strings, lists of segments or objects", pointer);
        }
        String hint = "An object in 'pointers' has one of " + String.join(", ", PATH_KEYS) + ".";
        object.members().forEach(member -> RequestFields.checkKnown("key", member.key(), QUERY_KEYS, hint));
        Function<String, Optional<JsonValue>> keys =
                key -> Optional.ofNullable(object.get(key)).filter(value -> !(value instanceof JsonNull));
        boolean marks = keys.apply(MARK_IDENTIFIER)
                .map(flag -> RequestFields.flag(MARK_IDENTIFIER, flag))
                .orElse(markIdentifier);
        return underPathKey(keys, marks).orElseThrow(() -> Submission.missing("path", hint));
    }

    private static Optional<Query> underPathKey(Function<String, Optional<JsonValue>> keys, boolean markIdentifier) {
        return keys.apply("path")
                .map(path -> query(JsonArray.of(RequestFields.list("path", path)), markIdentifier))
                .or(() -> keys.apply("dotPath")
                        .map(path -> Query.dotPath(RequestFields.text("dotPath", path), markIdentifier)))
                .or(() -> keys.apply("pointerPath")
                        .map(path -> Query.pointer(RequestFields.text("pointerPath", path), markIdentifier)));
    }

    private static String segment(JsonValue segment) {
        if (segment instanceof JsonNumber index) {
            return index.text();
        }
        if (segment instanceof JsonString key) {
            return key.value();
        }
        throw RequestFields.wrongKind("path", "keys and indexes", segment);
    }

    private static List<Integer> offsets(Submission submission) {
        return Stream.concat(
                        submission.parameters().values("offset").stream().map(JsonString::of),
                        items(submission, "offsets"))
                .map(offset -> RequestFields.integer("offset", offset))
                .toList();
    }

    private static Stream<JsonValue> items(Submission submission, String field) {
        return submission.field(field).stream().flatMap(list -> RequestFields.list(field, list).stream());
    }

    private static int indent(Submission submission) {
        JsonValue given = submission.field("indent").orElse(JsonNumber.of(Submission.DEFAULT_INDENT));
        int indent = RequestFields.integer("indent", given);
        if (indent < 0 || indent > MAX_INDENT) {
            throw RequestFields.wrongKind("indent", "a number from 0 to " + MAX_INDENT, given);
        }
        return indent;
    }
}
