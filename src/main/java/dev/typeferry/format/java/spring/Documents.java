package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.reader.Javadoc;
import dev.typeferry.format.java.reader.LibraryTypes;
import dev.typeferry.format.java.reader.LibraryTypes.Form;
import dev.typeferry.format.java.reader.TextValues;
import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Operation.Place;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Javadoc and Swagger's annotations say about an operation and its parameters. An annotation's words win. */
final class Documents {
    private static final Pattern FIRST_SENTENCE = Pattern.compile("(?<=[.?!])\\s++(?=\\p{Lu})|\\n\\n");
    private static final Map<String, Form> FORMS =
            Map.of("integer", Form.INTEGER, "number", Form.NUMBER, "boolean", Form.BOOLEAN);

    private Documents() {}

    static boolean isHidden(Handler handler) {
        return isHidden(handler.marks().and(handler.controller().marks()), "Operation", "ApiOperation", "Api");
    }

    static boolean isHidden(Argument argument) {
        return isHidden(argument.marks(), "Parameter", "ApiParam", "Schema", "ApiModelProperty");
    }

    private static boolean isHidden(Marks marks, String... describing) {
        return !marks.swagger("Hidden", "ApiIgnore").isEmpty() || isOn(marks.swagger(describing), "hidden");
    }

    static boolean isRequired(Marks marks) {
        return isOn(marks.swagger("Parameter", "ApiParam"), "required");
    }

    private static List<AnnotationUse> operations(Marks marks) {
        return marks.swagger("Operation", "ApiOperation");
    }

    static @Nullable String idOf(Handler handler) {
        return orNull(text(operations(handler.marks()), "operationId", "nickname"));
    }

    /** Without any, a controller's tag is its name as springdoc spells it, and that of {@code LockersApi} is {@code lockers}. */
    static List<String> tagsOf(Handler handler) {
        Controller controller = handler.controller();
        List<String> stated =
                handler.marks().and(controller.marks()).swagger("Operation", "ApiOperation", "Tag", "Api").stream()
                        .flatMap(use -> use.texts(use.name().equals("Tag") ? "name" : "tags").stream())
                        .filter(tag -> !tag.isEmpty())
                        .distinct()
                        .toList();
        JavaClass declared = controller.declared();
        return stated.isEmpty()
                ? List.of(Words.kebabCase(declared.is(Kind.INTERFACE) ? controller.subject() : declared.name()))
                : stated;
    }

    /** The first sentence of the Javadoc is the summary, and the rest the description. */
    static Meta ofOperation(Handler handler) {
        Javadoc comment = handler.comment();
        List<AnnotationUse> stated = operations(handler.marks());
        String summary = text(stated, "summary", "value");
        String description = text(stated, "description", "notes");
        if (summary.isEmpty() && description.isEmpty() && !comment.description().equals(comment.returned())) {
            String[] parts = FIRST_SENTENCE.split(comment.description(), 2);
            summary = parts[0].replace('\n', ' ');
            description = parts.length > 1 ? parts[1].strip() : "";
        }
        boolean deprecated =
                handler.marks().and(handler.controller().marks()).has("Deprecated") || isOn(stated, "deprecated");
        return new Meta(
                handler.span(),
                Annotations.builder()
                        .title(orNull(summary))
                        .description(orNull(description))
                        .deprecation(comment.deprecation() == null && deprecated ? "" : comment.deprecation())
                        .build());
    }

    static Meta ofBody(Argument argument, Handler handler) {
        List<AnnotationUse> stated = new ArrayList<>(argument.marks().swagger("RequestBody", "Parameter", "ApiParam"));
        stated.addAll(handler.marks().swagger("RequestBody"));
        operations(handler.marks()).forEach(operation -> stated.addAll(operation.annotations("requestBody")));
        String description = text(stated, "description", "value");
        return new Meta(
                argument.span(),
                Annotations.builder()
                        .description(orNull(description.isEmpty() ? argument.comment() : description))
                        .build());
    }

    /** A parameter's type with its documentation, and with the value that Spring takes when it is absent. */
    static Type describe(Type type, Argument argument, @Nullable String byDefault) {
        List<AnnotationUse> stated = argument.marks().swagger("Parameter", "ApiParam", "Schema", "ApiModelProperty");
        String description = text(stated, "description", "value");
        JsonValue example = valueOf(text(stated, "example"), type);
        Annotations said = Annotations.builder()
                .description(orNull(description.isEmpty() ? argument.comment() : description))
                .deprecation(argument.marks().has("Deprecated") || isOn(stated, "deprecated") ? "" : null)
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
        operations(handler.marks()).forEach(operation -> stated.addAll(operation.annotations("parameters")));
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
                        FORMS.getOrDefault(text(use.annotations("schema"), "type"), Form.STRING), use.span());
        Annotations said = Annotations.builder()
                .description(orNull(text(List.of(use), "description", "value")))
                .build();
        return new Property(
                use.text("name"), type.under(new Meta(use.span(), said)), use.flag("required", false), use.span());
    }

    /** The first of these elements that any of the annotations has; empty if none does. */
    static String text(List<AnnotationUse> uses, String... elements) {
        return uses.stream()
                .flatMap(use -> Arrays.stream(elements)
                        .map(element -> Objects.toString(use.peek(element), "").strip()))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static boolean isOn(List<AnnotationUse> uses, String flag) {
        return Lists.any(uses, use -> use.flag(flag, false));
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
