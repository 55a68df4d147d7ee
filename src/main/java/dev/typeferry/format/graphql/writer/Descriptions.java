package dev.typeferry.format.graphql.writer;

import dev.typeferry.format.graphql.syntax.Conventions;
import dev.typeferry.model.Annotations;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonMember;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts annotations into the words of a description. */
final class Descriptions {
    private static final Pattern DECORATOR_NAME = Pattern.compile("[\\w$.-]+");

    private Descriptions() {}

    /** The description of a field or an enum value, whose deprecation is a directive. */
    static @Nullable String of(String name, Annotations notes) {
        return join(prose(name, notes), links(notes), decoratorLines(notes));
    }

    /** The description of a type or a required input, which {@code @deprecated} may not be applied to. */
    static @Nullable String withDeprecation(String name, Annotations notes) {
        String reason = notes.deprecation();
        String deprecation = reason == null ? "" : reason.isBlank() ? "Deprecated." : "Deprecated: " + reason.strip();
        return join(prose(name, notes), links(notes), deprecation, decoratorLines(notes));
    }

    /** Paragraphs as one text; null if all are empty. */
    static @Nullable String join(@Nullable String... paragraphs) {
        StringJoiner text = new StringJoiner("\n\n");
        for (String paragraph : paragraphs) {
            if (paragraph != null && !paragraph.isEmpty()) {
                text.add(paragraph);
            }
        }
        return text.length() == 0 ? null : text.toString();
    }

    private static String prose(String name, Annotations notes) {
        String description = clean(notes.description());
        String title = clean(notes.title());
        boolean addsNothing = title.isEmpty()
                || description.startsWith(title)
                || Words.pascalCase(title).equalsIgnoreCase(Words.pascalCase(name));
        if (addsNothing) {
            return description;
        }
        return description.isEmpty() ? title : title + ": " + description;
    }

    private static String links(Annotations notes) {
        return notes.see().isEmpty()
                ? ""
                : notes.see().stream().map(link -> "See " + clean(link)).collect(Collectors.joining("\n"));
    }

    private static String clean(@Nullable String text) {
        return text == null ? "" : text.strip().replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String decoratorLines(Annotations notes) {
        StringJoiner lines = new StringJoiner("\n");
        for (JsonMember decorator :
                notes.extensions().object(Conventions.DESCRIPTION_DECORATORS).members()) {
            if (DECORATOR_NAME.matcher(decorator.key()).matches()) {
                lines.add("+" + decorator.key() + "("
                        + (decorator.value().equals(JsonBoolean.TRUE) ? "" : decorator.value()) + ")");
            }
        }
        return lines.toString();
    }
}
