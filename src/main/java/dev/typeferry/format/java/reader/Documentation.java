package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.BeanProperty;
import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Member;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Type;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Javadoc and annotations say about a class, a member or a constant. An annotation's words win. */
public final class Documentation {
    private Documentation() {}

    static Annotations ofClass(JavaClass declared, AnnotationSet annotations) {
        return of(declared.declaration().modifiers().doc(), annotations).build();
    }

    public static Annotations.Builder of(String comment, AnnotationSet annotations) {
        Javadoc javadoc = Javadoc.parse(comment);
        return of(javadoc.description(), javadoc.deprecation(), annotations);
    }

    /** The record's own comment describes its components, each in a {@code @param}. */
    static Annotations.Builder ofMember(BeanProperty member, Type type, Function<JavaClass, Javadoc> commentOf) {
        String description = "";
        String deprecation = null;
        Variable field = member.field();
        List<Member> sources = new ArrayList<>(Stream.ofNullable(field).toList());
        member.accessors().forEach(accessor -> sources.add(accessor.source()));
        for (Member source : sources) {
            Javadoc javadoc = Javadoc.parse(source.modifiers().doc());
            description = description.isEmpty() ? javadoc.description() : description;
            deprecation = deprecation == null ? javadoc.deprecation() : deprecation;
        }
        if (field != null && member.owner().is(Kind.RECORD)) {
            description = commentOf.apply(member.owner()).parameters().getOrDefault(field.name(), description);
        }
        Annotations.Builder said = of(description, deprecation, member.annotations());
        AnnotationUse schema = Swagger.find(member.annotations());
        JsonValue example = valueIn(schema, "example", type);
        JsonValue byDefault = valueIn(schema, "defaultValue", type);
        return said.examples(example == null ? List.of() : List.of(example))
                .defaultValue(
                        byDefault != null
                                ? byDefault
                                : valueIn(member.annotations().find("JsonProperty"), "defaultValue", type));
    }

    private static Annotations.Builder of(String comment, @Nullable String deprecation, AnnotationSet annotations) {
        AnnotationUse schema = Swagger.find(annotations);
        String description = Stream.of(
                        text(schema, "description"),
                        text(schema, "value"),
                        text(schema, "notes"),
                        text(annotations.find("ApiModel"), "description"),
                        text(annotations.find("JsonPropertyDescription"), "value"),
                        text(annotations.find("JsonClassDescription"), "value"),
                        comment)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(null);
        String title = text(schema, "title");
        boolean deprecated = annotations.has("Deprecated") || (schema != null && schema.flag("deprecated", false));
        return Annotations.builder()
                .title(title.isEmpty() ? null : title)
                .description(description)
                .deprecation(deprecation == null && deprecated ? "" : deprecation);
    }

    /** A value that is written as text, unless it is not of its member's kind. */
    private static @Nullable JsonValue valueIn(@Nullable AnnotationUse use, String element, Type type) {
        String text = text(use, element);
        JsonKind kind = TextValues.kindOf(type);
        JsonValue value = TextValues.parse(text, kind);
        return text.isEmpty() || value.kind() != kind ? null : value;
    }

    private static String text(@Nullable AnnotationUse use, String element) {
        return use != null && use.peek(element) instanceof String text ? text.strip() : "";
    }
}
