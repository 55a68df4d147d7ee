package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.reader.LibraryTypes;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.BodyText;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The converters, editors and resolvers by which an application binds parameters in ways that only running tells. */
final class CustomBinding {
    private static final Pattern CLASS_LITERAL = Pattern.compile("\\b(\\w++)\\s*+\\.\\s*+class\\b");

    /** The converter of each class that has one, by their simple names. */
    private final Map<String, String> converters = new HashMap<>();

    /** The same for the resolvers of classes and annotations. */
    private final Map<String, String> resolvers = new HashMap<>();

    private final Map<JavaClass, Set<String>> edited = new HashMap<>();
    private final List<Controller> advice = new ArrayList<>();
    private final Symbols symbols;

    CustomBinding(Symbols symbols) {
        this.symbols = symbols;
        for (JavaClass declared : symbols.classes().given()) {
            symbols.ancestry(JavaType.raw(declared)).interfaces().forEach(role -> register(declared, role));
            classesIn(declared, "addFormatters")
                    .filter(type -> !type.equals("String"))
                    .forEach(type -> converters.put(type, declared.name()));
            classesIn(declared, "supportsParameter").forEach(supported -> resolvers.put(supported, declared.name()));
            Controller component = Controller.of(declared, symbols);
            if (component.isComponent(Advice.ANNOTATIONS)) {
                advice.add(component);
            }
        }
    }

    private void register(JavaClass declared, JavaType role) {
        // Other libraries have a Converter too, and Spring Data's are for the database.
        boolean isForRequests =
                role.name().matches("(?:org\\.springframework\\..*)?(?:Formatter|Converter(?:Factory)?)")
                        && symbols.own(declared).findAny(Set.of("ReadingConverter", "WritingConverter")) == null;
        if (isForRequests && role.simpleName().equals("Formatter")) {
            converters.put(role.argument(0).simpleName(), declared.name());
        } else if (isForRequests && SpringTypes.is(role.argument(0), "String")) {
            converters.put(role.argument(1).simpleName(), declared.name());
        }
    }

    private Stream<String> classesIn(JavaClass declared, String methodName) {
        return declared.contents().methods().stream()
                .filter(method -> method.name().equals(methodName))
                .flatMap(method -> classesIn(new BodyText(method.block(), symbols.job())));
    }

    private static Stream<String> classesIn(BodyText code) {
        return code.find(CLASS_LITERAL).stream().map(BodyText.Phrase::text);
    }

    /** The advice that applies to a controller. */
    List<Controller> adviceFor(Controller controller) {
        return Lists.filter(advice, each -> Advice.applies(each, controller));
    }

    /** The name of the class that makes a value of a type from text, if there is one. */
    @Nullable
    String converterOf(JavaType type) {
        return namesOf(type).stream()
                .map(converters::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Whether an {@code @InitBinder} method names a type. */
    boolean hasEditor(JavaType type, Controller controller) {
        return !Collections.disjoint(
                namesOf(type),
                edited.computeIfAbsent(
                        controller.declared(),
                        unused -> Lists.concat(List.of(controller), adviceFor(controller)).stream()
                                .flatMap(owner -> Handler.findAll(owner, Set.of("InitBinder")).stream())
                                .flatMap(binder -> classesIn(binder.code()))
                                .collect(Collectors.toSet())));
    }

    /** The name of the class that fills in an argument, if there is one. A resolver that names an annotation goes by it. */
    @Nullable
    String resolverOf(Argument argument) {
        Stream<String> types = argument.value().declared() == null && LibraryTypes.formOf(argument.value()) != null
                ? Stream.empty()
                : namesOf(argument.value()).stream();
        return Stream.concat(argument.marks().all().stream().map(AnnotationUse::name), types)
                .map(resolvers::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private List<String> namesOf(JavaType type) {
        JavaClass declared = type.declared();
        if (declared == null) {
            return List.of(type.simpleName());
        }
        List<String> names = symbols.classes().lineage(declared).stream()
                .map(JavaClass::name)
                .toList();
        return declared.is(Kind.ENUM) ? Lists.concat(names, List.of("Enum")) : names;
    }
}
