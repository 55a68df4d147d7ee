package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.reader.LibraryTypes;
import dev.typeferry.format.java.reader.LibraryTypes.Form;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.Constants;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Objects;

/** The parameters from which Spring Data makes a {@code Pageable} or a {@code Sort}. */
final class Paging {
    private static final int USUAL_SIZE = 20;
    private static final int SIZE_UNDER_ANNOTATION = 10;

    private Paging() {}

    static boolean isFor(JavaType type) {
        return SpringTypes.is(type, "Pageable") || SpringTypes.is(type, "Sort");
    }

    static List<Property> parametersOf(Argument argument) {
        AnnotationUse qualifier = argument.marks().spring("Qualifier");
        String prefix = qualifier == null ? "" : qualifier.text("value") + "_";
        Span span = argument.span();
        Type orders = ArrayType.of(
                LibraryTypes.scalar(Form.STRING, span),
                new Meta(
                        span,
                        Annotations.builder()
                                .description("What to sort by, such as `name,desc`.")
                                .build()));
        Property sort = new Property(prefix + "sort", orders, false, span);
        if (SpringTypes.is(argument.value(), "Sort")) {
            return List.of(sort);
        }
        AnnotationUse defaults = argument.marks().spring("PageableDefault");
        Object page = defaults == null ? null : defaults.value("page");
        Object size = defaults == null ? USUAL_SIZE : defaults.value(defaults.has("size") ? "size" : "value");
        return List.of(
                number(prefix + "page", "The page's number, from 0.", Objects.requireNonNullElse(page, 0), span),
                number(
                        prefix + "size",
                        "The page's size.",
                        Objects.requireNonNullElse(size, SIZE_UNDER_ANNOTATION),
                        span),
                sort);
    }

    private static Property number(String name, String description, Object byDefault, Span span) {
        Annotations said = Annotations.builder()
                .description(description)
                .defaultValue(Constants.toJson(byDefault))
                .build();
        return new Property(name, new NumberType(true, List.of(), new Meta(span, said)), false, span);
    }
}
