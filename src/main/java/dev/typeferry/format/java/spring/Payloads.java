package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.reader.LibraryTypes;
import dev.typeferry.format.java.reader.LibraryTypes.Form;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.regex.Pattern;

/** What a Java type is as a body, or as a part of one: bytes, text, a stream or JSON. */
record Payloads(Handler handler, Application application) {
    private static final Pattern STREAMED =
            Pattern.compile("text/event-stream|application/(?:x-ndjson|jsonl|stream\\+json)");

    static Type binary(Span span) {
        return new StringType(List.of(Constraint.ofFormat("binary", span)), Meta.at(span));
    }

    /** Whether a type says nothing about its values, as in {@code ResponseEntity<?>}. */
    static boolean isUnknown(JavaType type) {
        return type.name().equals(TypeName.OBJECT);
    }

    static boolean isTyped(JavaType type) {
        return !isUnknown(type) && !SpringTypes.isBodiless(type);
    }

    /** The contents in the media types that a mapping states, or else in the one that Spring would choose. */
    List<Content> of(JavaType type, List<String> stated) {
        if (SpringTypes.isBodiless(type)) {
            return List.of();
        } else if (stated.isEmpty()) {
            String usual = usualMediaType(type);
            return List.of(new Content(application.isCompared() ? "" : usual, in(usual, type), false, type.span()));
        }
        return stated.stream()
                .distinct()
                .map(mediaType -> new Content(mediaType, in(mediaType, type), false, type.span()))
                .toList();
    }

    private static String usualMediaType(JavaType type) {
        JavaType item = SpringTypes.isStream(type) ? type.argument(0) : type;
        if (SpringTypes.is(type, "SseEmitter") || SpringTypes.is(item, "ServerSentEvent")) {
            return "text/event-stream";
        } else if (SpringTypes.isBinary(item)) {
            return "application/octet-stream";
        } else if (SpringTypes.is(item, "String")) {
            return "text/plain";
        }
        return SpringTypes.isProblem(type) ? "application/problem+json" : "application/json";
    }

    /** Texts and bytes are passed on as they are, and those of a stream are joined unless each is an event or a line. */
    private Type in(String mediaType, JavaType type) {
        JavaType item = SpringTypes.isStream(type) ? type.argument(0) : type;
        if (STREAMED.matcher(mediaType).lookingAt()) {
            return ofPart(type);
        } else if (SpringTypes.isMap(type) && mediaType.contains("form-")) {
            return ObjectType.of(List.of(), null, Meta.at(type.span()));
        } else if (SpringTypes.is(item, "String") && mediaType.contains("json")) {
            application.facts().noteStandIn(type.span());
            return new AnyType(Meta.at(type.span()));
        }
        return ofPart(SpringTypes.is(item, "String") || SpringTypes.isBinary(item) ? item : type);
    }

    Type ofPart(JavaType type) {
        if (SpringTypes.isBinary(type)) {
            return binary(type.span());
        } else if (SpringTypes.is(type, "ServerSentEvent")) {
            return ofPart(type.argument(0));
        } else if (SpringTypes.is(type, "SseEmitter")) {
            return LibraryTypes.scalar(Form.STRING, type.span());
        } else if (SpringTypes.isStream(type) || (SpringTypes.isList(type) && SpringTypes.isBinary(type.argument(0)))) {
            return application.graph().constrain(ArrayType.of(ofPart(type.argument(0)), Meta.at(type.span())), type);
        }
        return application.graph().json(type, handler.owner());
    }
}
