package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.reader.Javadoc;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Meta;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What Javadoc and Swagger's annotations say about an operation and its body. An annotation's words win. */
final class OperationDocs {
    private static final Pattern FIRST_SENTENCE = Pattern.compile("(?<=[.?!])\\s++(?=\\p{Lu})|\\n\\n");

    private OperationDocs() {}

    static boolean isHidden(Handler handler) {
        return SwaggerWords.isHidden(
                handler.marks().and(handler.controller().marks()), "Operation", "ApiOperation", "Api");
    }

    static @Nullable String idOf(Handler handler) {
        return SwaggerWords.orNull(
                SwaggerWords.text(SwaggerWords.operations(handler.marks()), "operationId", "nickname"));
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
        List<AnnotationUse> stated = SwaggerWords.operations(handler.marks());
        String summary = SwaggerWords.text(stated, "summary", "value");
        String description = SwaggerWords.text(stated, "description", "notes");
        if (summary.isEmpty() && description.isEmpty() && !comment.description().equals(comment.returned())) {
            String[] parts = FIRST_SENTENCE.split(comment.description(), 2);
            summary = parts[0].replace('\n', ' ');
            description = parts.length > 1 ? parts[1].strip() : "";
        }
        boolean deprecated = handler.marks().and(handler.controller().marks()).has("Deprecated")
                || SwaggerWords.isOn(stated, "deprecated");
        return new Meta(
                handler.span(),
                Annotations.builder()
                        .title(SwaggerWords.orNull(summary))
                        .description(SwaggerWords.orNull(description))
                        .deprecation(comment.deprecation() == null && deprecated ? "" : comment.deprecation())
                        .build());
    }

    static Meta ofBody(Argument argument, Handler handler) {
        List<AnnotationUse> stated = new ArrayList<>(argument.marks().swagger("RequestBody", "Parameter", "ApiParam"));
        stated.addAll(handler.marks().swagger("RequestBody"));
        SwaggerWords.operations(handler.marks())
                .forEach(operation -> stated.addAll(operation.annotations("requestBody")));
        String description = SwaggerWords.text(stated, "description", "value");
        return new Meta(
                argument.span(),
                Annotations.builder()
                        .description(SwaggerWords.orNull(description.isEmpty() ? argument.comment() : description))
                        .build());
    }
}
