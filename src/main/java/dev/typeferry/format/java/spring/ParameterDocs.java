package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.reader.LibraryTypes;
import dev.typeferry.format.java.reader.LibraryTypes.Form;
import dev.typeferry.format.java.reader.TextValues;
import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Operation.Place;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Javadoc and Swagger's annotations say about parameters. An annotation's words win. */
final class ParameterDocs {
    private static final Map<String, Form> FORMS =
            Map.of("integer", Form.INTEGER, "number", Form.NUMBER, "boolean", Form.BOOLEAN);

    private ParameterDocs() {}

    static boolean isHidden(Argument argument) {
        return SwaggerWords.isHidden(argument.marks(), "Parameter", "ApiParam", "Schema", "ApiModelProperty");
    }

    static boolean isRequired(Marks marks) {
        return SwaggerWords.isOn(marks.swagger("Parameter", "ApiParam"), "required");
    }

    /** A parameter's type with its documentation, and with the value that Spring takes when it is absent. */
    static Type describe(Type type, Argument argument, @Nullable String byDefault) {
        List<AnnotationUse> stated = argument.marks().swagger("Parameter", "ApiParam", "Schema", "ApiModelProperty");
        String description = SwaggerWords.text(stated, "description", "value");
        JsonValue example = valueOf(SwaggerWords.text(stated, "example"), type);
        Annotations said = Annotations.builder()
                .description(SwaggerWords.orNull(description.isEmpty() ? argument.comment() : description))
                .deprecation(argument.marks().has("Deprecated") || SwaggerWords.isOn(stated, "deprecated") ? "" : null)
                .examples(example == null ? List.of() : List.of(example))
                .defaultValue(byDefault == null ? null : valueOf(byDefault, type))
                .build();
        return type.under(new Meta(argument.span(), said));
    }

    /** A text as a value of a type, unless it is none. A named type in a parameter is taken for a text. */
    private static @Nullable JsonValue valueOf(String text, Type type) {
        if (type instanceof ArrayType list && !text.isEmpty()) {
            return JsonArray.of(Arrays.stream(text.split(","))
                    .flatMap(item -> Stream.ofNullable(valueOf(item.strip(), list.restOrAny())))
                    .toList());
        }
        JsonKind kind = type instanceof Reference ? JsonKind.STRING : TextValues.kindOf(type);
        JsonValue value = TextValues.parse(text, kind);
        return text.isEmpty() || value.kind() != kind ? null : value;
    }

    private static List<AnnotationUse> parametersOn(Handler handler) {
        List<AnnotationUse> stated = new ArrayList<>(handler.marks().swagger("Parameter", "ApiImplicitParam"));
        SwaggerWords.operations(handler.marks())
                .forEach(operation -> stated.addAll(operation.annotations("parameters")));
        return stated;
    }

    /** An argument with the {@code @Parameter}s on the method that name it, and with the schema in any of them. */
    static Argument withParameter(Argument argument, Handler handler, Set<String> bindings) {
        String name = argument.nameIn(argument.marks().spring(bindings));
        Marks marks = argument.marks()
                .and(new Marks(Lists.filter(parametersOn(handler), use -> name.equals(use.peek("name")))));
        List<AnnotationUse> schemas = marks.swagger("Parameter").stream()
                .flatMap(use -> use.annotations("schema").stream())
                .toList();
        return new Argument(
                argument.name(),
                argument.type().annotated(new AnnotationSet(schemas)),
                marks,
                argument.comment(),
                argument.span());
    }

    /** Visits the parameters that annotations on a method state with their places, such as a header that a filter reads. */
    static void forEachParameter(Handler handler, TextTypes texts, BiConsumer<Place, Property> action) {
        for (AnnotationUse use : parametersOn(handler)) {
            String in = use.choice("in") + use.text("paramType").toUpperCase(Locale.ROOT);
            if (in.matches("PATH|QUERY|HEADER|COOKIE") && use.has("name") && !use.flag("hidden", false)) {
                action.accept(Place.valueOf(in), property(use, texts));
            }
        }
    }

    /** A parameter or a header that only an annotation tells of. */
    static Property property(AnnotationUse use, TextTypes texts) {
        JavaType named = DocumentedResponses.typeIn(use);
        Type type = named != null
                ? texts.of(named)
                : LibraryTypes.scalar(
                        FORMS.getOrDefault(SwaggerWords.text(use.annotations("schema"), "type"), Form.STRING),
                        use.span());
        Annotations said = Annotations.builder()
                .description(SwaggerWords.orNull(SwaggerWords.text(List.of(use), "description", "value")))
                .build();
        return new Property(
                use.text("name"), type.under(new Meta(use.span(), said)), use.flag("required", false), use.span());
    }
}
