package dev.typeferry.format.graphql.syntax;

import dev.typeferry.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field of an object, an interface or an input, or an argument. */
public record Field(
        String name,
        @Nullable String description,
        List<Field> arguments,
        TypeRef type,
        @Nullable Literal defaultValue,
        List<DirectiveUse> directives,
        Span span) {

    public static Field of(String name, TypeRef type, Span span) {
        return new Field(name, null, List.of(), type, null, List.of(), span);
    }

    /** Whether a value must be given, or is always returned. */
    public boolean isRequired() {
        return type.nonNull() && defaultValue == null;
    }

    public Field withArguments(List<Field> arguments) {
        return new Field(name, description, arguments, type, defaultValue, directives, span);
    }

    public Field withType(TypeRef type) {
        return new Field(name, description, arguments, type, defaultValue, directives, span);
    }

    public Field withDefault(@Nullable Literal defaultValue) {
        return new Field(name, description, arguments, type, defaultValue, directives, span);
    }

    public Field withDirectives(List<DirectiveUse> directives) {
        return new Field(name, description, arguments, type, defaultValue, directives, span);
    }
}
