package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds how Spring answers the exceptions that a handler declares, or makes in its own body. */
final class Failures {
    /**
     * A status, with what makes its body.
     *
     * @param handler null where the exception's own {@code @ResponseStatus} gives the status
     */
    record Answer(String status, @Nullable Handler handler, String reason, Span span) {}

    private static final Pattern MADE = Pattern.compile(
            "(?:\\bthrow|\\borElseThrow\\s*+\\(\\s*+\\(\\s*+\\)\\s*+->|\\berror\\s*+\\()\\s*+new\\s++([\\w.]++)"
                    + "|\\borElseThrow\\s*+\\(\\s*+([\\w.]++)\\s*+::\\s*+new\\b");
    private static final Pattern UNCHECKED = Pattern.compile(
            "(?:Illegal(?:Argument|State)|NoSuchElement|UnsupportedOperation|ResponseStatus|Unchecked\\w+)Exception");

    private final Application application;

    /** The exception handlers of each controller and advice, by the simple names of their exceptions. */
    private final Map<JavaClass, Map<String, Handler>> handlers = new HashMap<>();

    Failures(Application application) {
        this.application = application;
    }

    List<Answer> of(Handler handler) {
        List<JavaType> made = handler.code().find(MADE).stream()
                .map(name -> application
                        .symbols()
                        .type(new TypeName(name.text(), List.of(), List.of(), name.span()), handler.owner(), Map.of()))
                .toList();
        return Stream.concat(
                        handler.thrown().stream().map(type -> answer(type, true, handler.controller())),
                        made.stream()
                                .filter(type -> !Lists.any(
                                        handler.thrown(), each -> each.name().equals(type.name())))
                                .map(type -> answer(type, false, handler.controller())))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The controller's own handlers come before those of advice, and in each the nearest class wins. */
    private @Nullable Answer answer(JavaType exception, boolean isDeclared, Controller controller) {
        List<String> lineage = lineageOf(exception, isDeclared);
        for (Controller owner :
                Lists.concat(List.of(controller), application.binding().adviceFor(controller))) {
            Map<String, Handler> own = handlers.computeIfAbsent(owner.declared(), unused -> handlersOf(owner));
            Handler handler = own.get(Lists.find(lineage, own::containsKey));
            if (handler != null) {
                return handler.writesBody() ? new Answer(statusOf(handler), handler, "", handler.span()) : null;
            }
        }
        JavaClass declared = exception.declared();
        AnnotationUse stated = declared == null
                ? null
                : Marks.of(declared, application.symbols()).spring("ResponseStatus");
        return stated == null
                ? null
                : new Answer(Statuses.of(stated, application.job()), null, stated.text("reason"), stated.span());
    }

    /** The simple names of a class and its superclasses. One that is thrown without being declared is unchecked. */
    private List<String> lineageOf(JavaType exception, boolean isDeclared) {
        Symbols.Ancestry ancestry = application.symbols().ancestry(exception);
        List<String> names = new ArrayList<>();
        ancestry.ancestors().forEach(ancestor -> names.add(ancestor.declared().name()));
        String last =
                Objects.requireNonNullElse(ancestry.superclass(), exception).simpleName();
        names.add(last);
        if (!isDeclared || UNCHECKED.matcher(last).matches()) {
            names.add("RuntimeException");
        }
        return Lists.concat(names, List.of("Exception", "Throwable"));
    }

    private static Map<String, Handler> handlersOf(Controller owner) {
        Map<String, Handler> byException = new HashMap<>();
        for (Handler handler : Handler.findAll(owner, Set.of("ExceptionHandler"))) {
            AnnotationUse mark = Objects.requireNonNull(handler.marks().spring("ExceptionHandler"));
            List<String> listed = Lists.concat(mark.choices("value"), mark.choices("exception"));
            (listed.isEmpty()
                            ? handler.arguments().stream()
                                    .map(each -> each.type().simpleName())
                            : listed.stream())
                    .forEach(name -> byException.putIfAbsent(name, handler));
        }
        return byException;
    }

    private String statusOf(Handler handler) {
        AnnotationUse stated = Responses.statusAnnotation(handler);
        List<String> named = Statuses.in(handler.code()).stream()
                .map(Statuses.Mention::status)
                .distinct()
                .toList();
        if (!handler.maySetStatus() || (stated != null && named.isEmpty())) {
            return stated == null ? "200" : Statuses.of(stated, application.job());
        }
        String status = named.size() == 1 ? named.get(0) : Statuses.COMPUTED;
        if (status.equals(Statuses.COMPUTED)) {
            application
                    .job()
                    .report(
                            Code.NOT_STATIC,
                            handler.span(),
                            "Only running " + handler.name()
                                    + "() would tell its status, so it is given as the default response.");
        }
        return status;
    }
}
