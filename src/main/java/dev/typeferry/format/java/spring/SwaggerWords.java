package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.text.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the elements of Swagger's annotations, which have other names in each generation. */
final class SwaggerWords {
    private SwaggerWords() {}

    static List<AnnotationUse> operations(Marks marks) {
        return marks.swagger("Operation", "ApiOperation");
    }

    static boolean isHidden(Marks marks, String... describing) {
        return !marks.swagger("Hidden", "ApiIgnore").isEmpty() || isOn(marks.swagger(describing), "hidden");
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

    static boolean isOn(List<AnnotationUse> uses, String flag) {
        return Lists.any(uses, use -> use.flag(flag, false));
    }

    static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
