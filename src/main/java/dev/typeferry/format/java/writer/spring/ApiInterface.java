package dev.typeferry.format.java.writer.spring;

import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Meta;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operations of one tag, as an interface that Spring's client proxies and a controller implements. */
public record ApiInterface(String name, List<Method> methods) {

    /**
     * An operation.
     *
     * @param verb HTTP's method
     * @param contentType that of the request, if Spring must be told
     */
    public record Method(
            String name,
            String verb,
            String url,
            @Nullable String contentType,
            List<Argument> arguments,
            Result result,
            Meta meta) {}

    /** Where an argument travels, with the annotation that says so. */
    public enum Binding {
        PATH("PathVariable"),
        QUERY("RequestParam"),
        HEADER("RequestHeader"),
        COOKIE("CookieValue"),
        PART("RequestPart"),
        BODY("RequestBody"),
        /** A whole form, which is a body to the client. The server takes it from the parameters. */
        FORM("RequestBody");

        private final String annotation;

        Binding(String annotation) {
            this.annotation = annotation;
        }

        public String annotation() {
            return annotation;
        }

        /** Whether Spring converts it to and from text, rather than Jackson to and from JSON. */
        public boolean isText() {
            return this != PART && this != BODY && this != FORM;
        }
    }

    /**
     * A parameter, a field of a form, or a body.
     *
     * @param wireName empty for a body, and for a map that holds a whole query
     * @param joined the record that is its type, if it is a list that travels as one text
     */
    public record Argument(
            Binding binding,
            String wireName,
            TypeUse type,
            boolean required,
            @Nullable String defaultValue,
            @Nullable JoinedList joined,
            Annotations annotations) {

        static Argument of(Binding binding, String wireName, TypeUse type, boolean required, Annotations annotations) {
            return new Argument(binding, wireName, type, required, null, null, annotations);
        }
    }

    /** A record around a list whose items travel as one text, such as {@code a,b}. Spring would repeat the parameter. */
    public record JoinedList(String name, TypeUse list, String separator) {}

    /**
     * What a method returns.
     *
     * @param type null for {@code void}
     * @param status the name of its {@code HttpStatus}, if that is always one other than 200
     * @param mediaTypes those that the client accepts, and the server gives
     */
    public record Result(@Nullable TypeUse type, @Nullable String status, List<String> mediaTypes) {}

    public Stream<Argument> arguments() {
        return methods.stream().flatMap(method -> method.arguments().stream());
    }

    public Stream<JoinedList> joinedLists() {
        return arguments().flatMap(argument -> Stream.ofNullable(argument.joined()));
    }
}
