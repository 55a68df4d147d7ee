package dev.typeferry.format.graphql.syntax;

import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named type, or an extension of one.
 *
 * @param related the interfaces that an object or an interface implements, or the members of a union
 */
public record Declaration(
        Kind kind,
        String name,
        @Nullable String description,
        List<TypeRef> related,
        List<DirectiveUse> directives,
        List<Field> fields,
        List<EnumValue> values,
        Span span) {

    /** The kinds of type, under the names that introspection and directive locations give them. */
    public enum Kind {
        SCALAR("scalar"),
        OBJECT("type"),
        INTERFACE("interface"),
        UNION("union"),
        ENUM("enum"),
        INPUT_OBJECT("input");

        private final String keyword;

        Kind(String keyword) {
            this.keyword = keyword;
        }

        public String keyword() {
            return keyword;
        }
    }

    /** A declaration that has no members yet. */
    public static Declaration of(Kind kind, String name, @Nullable String description, Span span) {
        return new Declaration(kind, name, description, List.of(), List.of(), List.of(), List.of(), span);
    }

    public boolean isOneOf() {
        return kind == Kind.INPUT_OBJECT
                && directives.stream().anyMatch(directive -> directive.name().equals(DirectiveUse.ONE_OF));
    }

    /** The interfaces that it implements. */
    public List<TypeRef> interfaces() {
        return kind == Kind.UNION ? List.of() : related;
    }

    /** Every type that it names: related ones, and those of its fields and their arguments. */
    public List<TypeRef> references() {
        List<TypeRef> references = new ArrayList<>(related);
        for (Field field : fields) {
            references.add(field.type());
            field.arguments().forEach(argument -> references.add(argument.type()));
        }
        return references;
    }

    public Declaration withRelated(List<TypeRef> related) {
        return new Declaration(kind, name, description, related, directives, fields, values, span);
    }

    public Declaration withDirectives(List<DirectiveUse> directives) {
        return new Declaration(kind, name, description, related, directives, fields, values, span);
    }

    public Declaration withFields(List<Field> fields) {
        return new Declaration(kind, name, description, related, directives, fields, values, span);
    }

    public Declaration withValues(List<EnumValue> values) {
        return new Declaration(kind, name, description, related, directives, fields, values, span);
    }
}
