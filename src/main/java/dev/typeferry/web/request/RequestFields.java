package dev.typeferry.web.request;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Spelling;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the values of a request's fields, from JSON or from the text that a query has in its place. */
public final class RequestFields {
    private RequestFields() {}

    public static String text(String name, JsonValue value) {
        if (value instanceof JsonString string) {
            return string.value();
        }
        throw wrongKind(name, "a string", value);
    }

    public static boolean flag(String name, JsonValue value) {
        return switch (spelling(value).toLowerCase(Locale.ROOT)) {
            case "true", "" -> true;
            case "false" -> false;
            default -> throw wrongKind(name, "true or false", value);
        };
    }

    /** A whole number, held within the range of an int. */
    public static int integer(String name, JsonValue value) {
        return JsonNumber.parse(spelling(value))
                .filter(JsonNumber::isInteger)
                .orElseThrow(() -> wrongKind(name, "a whole number", value))
                .clampedInt();
    }

    public static List<JsonValue> list(String name, JsonValue value) {
        if (value instanceof JsonArray array) {
            return array.items();
        }
        throw wrongKind(name, "a list", value);
    }

    static JsonObject object(String name, JsonValue value) {
        if (value instanceof JsonObject object) {
            return object;
        }
        throw wrongKind(name, "an object", value);
    }

    /** A document that was given as text, or as a JSON value to print. */
    static Source document(@Nullable String filename, JsonValue value, int indent, Limits limits) {
        if (value instanceof JsonString text) {
            return Source.of(filename, text.value());
        }
        // Each level of nesting adds its indent to every line below it, so the text can be far larger than the request.
        if (indent * indentLevels(value, 1) > limits.maxRequestBytes()) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    Code.TOO_LARGE,
                    "Printed, the JSON value would be larger than the limit of " + limits.maxRequestBytes()
                            + " bytes (max-request-size).",
                    "Send it as text.");
        }
        // It is input, so the limit on the output is not its own.
        Limits ofInput = new Limits(
                limits.maxRequestBytes(), limits.maxDepth(), limits.maxTime(), limits.maxExpansion(), Long.MAX_VALUE);
        return Source.of(filename, JsonPrinter.indented(value, indent, new Job(ofInput)));
    }

    private static long indentLevels(JsonValue value, int depth) {
        long levels = 0;
        if (value instanceof JsonObject object) {
            for (JsonMember member : object.members()) {
                levels += depth + indentLevels(member.value(), depth + 1);
            }
        } else if (value instanceof JsonArray array) {
            for (JsonValue item : array.items()) {
                levels += depth + indentLevels(item, depth + 1);
            }
        }
        return levels == 0 ? 0 : levels + depth - 1;
    }

    /** Refuses a name that is none of the known ones, since ignoring it would hide a typing mistake. */
    public static void checkKnown(String what, String name, List<String> known, String fallbackHint) {
        if (!known.contains(name)) {
            throw Refusal.badRequest(
                    Code.BAD_REQUEST,
                    "There is no %s '%s'. The %ss are %s.".formatted(what, name, what, String.join(", ", known)),
                    Spelling.didYouMean(name, known).orElse(fallbackHint));
        }
    }

    public static Refusal wrongKind(String name, String expectation, JsonValue value) {
        String spelling = spelling(value);
        String found = value instanceof JsonString ? "'" + spelling + "'" : spelling;
        return Refusal.badRequest(
                Code.BAD_REQUEST,
                "'%s' takes %s, not %s."
                        .formatted(
                                name,
                                expectation,
                                found.length() > 60 ? value.kind().phrase() : found),
                null);
    }

    private static String spelling(JsonValue value) {
        return value instanceof JsonObject || value instanceof JsonArray
                ? value.kind().phrase()
                : value.asText();
    }
}
