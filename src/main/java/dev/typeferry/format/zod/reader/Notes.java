package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.javascript.syntax.CommentText;
import dev.typeferry.format.zod.reader.ZodApi.Role;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads annotations: {@code describe}, {@code meta}, and the {@code openapi} that OpenAPI generators add to Zod. */
record Notes(Losses losses, Job job) {
    /** Keys that are read elsewhere, or that say where an OpenAPI generator puts the schema. */
    private static final Set<String> NO_ANNOTATIONS = Set.of("id", "ref", "format", "param");

    private static final Pattern TRIVIA = Pattern.compile("(?:\\s++|//.*+|/\\*(?s:.*?)\\*/)*+");
    private static final Pattern BLANK_LINE = Pattern.compile("(?>\\R)\\h*+\\R");
    private static final Pattern PROSE =
            Pattern.compile("(?m)^\\h*+/[/*]\\h*+(?!eslint|@ts-|prettier|biome|oxlint|deno-lint)");

    static boolean isNote(Invocation step) {
        return Steps.is(step, Role.NOTE);
    }

    static @Nullable String formatOf(Invocation step) {
        return isNote(step) ? Arguments.text(Arguments.parameter(metadata(step), "format")) : null;
    }

    /** The name in <code>meta({ id })</code>, <code>openapi({ ref })</code> or {@code openapi("Name")}. */
    static @Nullable String idOf(Invocation note) {
        boolean openApi = note.name().equals("openapi");
        return Stream.of(
                        openApi ? note.argument(0) : Undefined.UNDEFINED,
                        Arguments.stated(metadata(note), openApi ? "ref" : "id"))
                .flatMap(value -> Stream.ofNullable(Arguments.text(value)))
                .filter(id -> !id.isBlank())
                .findFirst()
                .orElse(null);
    }

    /** The metadata comes last, after a registry or a name. */
    private static Value metadata(Invocation note) {
        return note.argument(
                note.name().equals("register")
                        ? 1
                        : Math.max(0, note.arguments().size() - 1));
    }

    /** A type with the annotations of some calls, of which a later one replaces an earlier. */
    Type apply(Type type, List<Invocation> steps) {
        Type result = type;
        for (Invocation note : Lists.filter(steps, Notes::isNote)) {
            Annotations.Builder annotations = result.annotations().toBuilder();
            if (note.name().equals("describe")) {
                set(annotations, "description", note.argument(0), note.span());
            } else if (metadata(note) instanceof RecordValue given) {
                given.slots().forEach((key, slot) -> set(annotations, key, slot.value(), slot.span()));
                given.gaps().forEach(gap -> dropped("metadata", gap));
            } else if (metadata(note) instanceof Unknown unknown) {
                dropped("metadata", unknown);
            }
            result = result.withMeta(new Meta(result.span(), annotations.build()));
        }
        return result;
    }

    /** A doc comment says what Zod's own annotations leave unsaid. */
    static Type withComment(Type type, @Nullable Span comment) {
        if (comment == null || headsSection(comment)) {
            return type;
        }
        CommentText text = CommentText.split(comment);
        Annotations own = type.annotations();
        Annotations.Builder annotations = own.toBuilder();
        if (own.description() == null && !text.description().isEmpty()) {
            annotations.description(text.description());
        }
        text.tags().stream()
                .filter(tag -> tag.name().equals("deprecated") && own.deprecation() == null)
                .forEach(tag -> annotations.deprecation(tag.text()));
        return type.withMeta(new Meta(type.span(), annotations.build()));
    }

    /** Whether a blank line and another comment stand between a doc comment and the code after it. */
    private static boolean headsSection(Span comment) {
        String text = comment.source().text();
        Matcher trivia = TRIVIA.matcher(text).region(comment.end(), text.length());
        String between = trivia.lookingAt() ? trivia.group() : "";
        return BLANK_LINE.matcher(between).find() && PROSE.matcher(between).find();
    }

    /** A default that a function computes anew each time, such as the date, is no annotation. */
    Type withDefault(Type type, Value fallback) {
        JsonValue json = Arguments.json(fallback, job);
        return json == null
                ? type
                : type.withMeta(new Meta(
                        type.span(),
                        type.annotations().toBuilder().defaultValue(json).build()));
    }

    private void set(Annotations.Builder annotations, String key, Value value, Span span) {
        Consumer<JsonValue> setter = switch (key) {
            case "title" -> json -> annotations.title(text(json));
            case "description" -> json -> annotations.description(text(json));
            case "$comment" -> json -> annotations.comment(text(json));
            case "default" -> annotations::defaultValue;
            case "example" -> json -> annotations.examples(List.of(json));
            case "examples" ->
                json -> annotations.examples(json instanceof JsonArray list ? list.items() : List.of(json));
            case "deprecated" ->
                json -> annotations.deprecation(
                        json.equals(JsonBoolean.TRUE)
                                ? Objects.requireNonNullElse(annotations.build().deprecation(), "")
                                : text(json));
            case "deprecationMessage" -> json -> annotations.deprecation(text(json));
            case "readOnly" -> json -> annotations.readOnly(json.equals(JsonBoolean.TRUE));
            case "writeOnly" -> json -> annotations.writeOnly(json.equals(JsonBoolean.TRUE));
            default ->
                key.startsWith("x-")
                        ? json -> annotations.extensions(annotations.build().extensions().toBuilder()
                                .put(key, json)
                                .build())
                        : null;
        };
        if (setter == null && !NO_ANNOTATIONS.contains(key)) {
            losses.addSlight(
                    Code.ANNOTATION_DROPPED, span, "The metadata '" + key + "' is left out. Zod does not check it.");
        } else if (setter != null && !(value instanceof Undefined)) {
            JsonValue json = Arguments.json(value, job);
            if (json == null) {
                dropped(key, Unknown.of(value, span));
            } else {
                setter.accept(json);
            }
        }
    }

    private static @Nullable String text(JsonValue json) {
        return json instanceof JsonString text ? text.value() : null;
    }

    private void dropped(String what, Unknown why) {
        losses.add(Code.ANNOTATION_DROPPED, why.span(), why.message() + " So the " + what + " is left out.", null);
    }
}
