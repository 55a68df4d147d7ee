package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.reader.Javadoc;
import dev.typeferry.format.java.reader.Nullness;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.BodyText;
import dev.typeferry.format.java.syntax.Member;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A method of a controller, with what it has from those that it overrides.
 *
 * @param owner the class that declares it last
 * @param thrown the exceptions that it declares
 */
record Handler(
        Controller controller,
        Method method,
        JavaClass owner,
        Marks marks,
        Javadoc comment,
        List<Argument> arguments,
        JavaType result,
        List<JavaType> thrown) {

    /** The methods that have one of the annotations, or override one that has. */
    static List<Handler> findAll(Controller controller, Set<String> annotations) {
        Symbols symbols = controller.symbols();
        // Working out the types of the other methods would open files for nothing.
        Set<String> names = new HashSet<>();
        for (JavaClass owner : symbols.classes().lineage(controller.declared())) {
            symbols.job()
                    .expand(
                            owner.contents().methods().size(),
                            owner.declaration().nameSpan(),
                            "Inheritance");
            owner.contents().methods().stream()
                    .filter(method -> marksOf(method, owner, symbols).spring(annotations) != null)
                    .forEach(method -> names.add(method.name()));
        }
        if (names.isEmpty()) {
            return List.of();
        }
        Map<String, Handler> bySignature = new LinkedHashMap<>();
        for (Symbols.Ancestor ancestor :
                symbols.ancestry(JavaType.raw(controller.declared())).ancestors()) {
            for (Method method : ancestor.declared().contents().methods()) {
                if (names.contains(method.name())) {
                    Handler handler = of(method, ancestor, controller);
                    bySignature.merge(handler.signature(), handler, Handler::overriding);
                }
            }
        }
        return Lists.filter(List.copyOf(bySignature.values()), handler -> handler.marks.spring(annotations) != null);
    }

    private static Handler of(Method method, Symbols.Ancestor in, Controller controller) {
        Symbols symbols = controller.symbols();
        JavaClass owner = in.declared();
        Map<String, JavaType> variables = symbols.bind(method.typeParameters(), List.of(), owner, in.variables());
        Javadoc comment = Javadoc.parse(method.modifiers().doc());
        List<Argument> arguments = method.parameters().stream()
                .map(parameter -> new Argument(
                        parameter.name(),
                        Nullness.annotate(
                                symbols.type(parameter.type(), owner, variables),
                                symbols.annotations(parameter, owner)),
                        marksOf(parameter, owner, symbols),
                        comment.parameters().getOrDefault(parameter.name(), ""),
                        parameter.span()))
                .toList();
        return new Handler(
                controller,
                method,
                owner,
                marksOf(method, owner, symbols),
                comment,
                arguments,
                symbols.type(Objects.requireNonNull(method.result()), owner, variables),
                method.thrown().stream()
                        .map(type -> symbols.type(type, owner, variables))
                        .toList());
    }

    private static Marks marksOf(Member member, JavaClass owner, Symbols symbols) {
        return Marks.of(symbols.annotations(member, owner), symbols);
    }

    private String signature() {
        return arguments.stream()
                .map(argument -> argument.type().simpleName())
                .collect(Collectors.joining(",", name() + "(", ")"));
    }

    private Handler overriding(Handler other) {
        boolean inheritsComment =
                method.modifiers().doc().isEmpty() || method.modifiers().doc().contains("@inheritDoc");
        return new Handler(
                controller,
                method,
                owner,
                marks.and(other.marks),
                inheritsComment ? other.comment : comment,
                IntStream.range(0, arguments.size())
                        .mapToObj(i -> arguments.get(i).overriding(other.arguments.get(i)))
                        .toList(),
                result,
                thrown);
    }

    String name() {
        return method.name();
    }

    Span span() {
        return method.span();
    }

    BodyText code() {
        return new BodyText(method.block(), controller.symbols().job());
    }

    boolean writesBody() {
        return controller.writesBodies() || marks.has("ResponseBody") || SpringTypes.carriesStatus(result);
    }

    /** Whether its code has the means to choose the status. */
    boolean maySetStatus() {
        return SpringTypes.carriesStatus(result) || takesResponse();
    }

    boolean takesResponse() {
        return Lists.any(arguments, argument -> SpringTypes.isResponse(argument.type()));
    }
}
