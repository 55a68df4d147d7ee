package dev.typeferry.format.java.spring;

import dev.typeferry.format.MissingReferences;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A controller, or an {@code @HttpExchange} interface that no controller implements. */
record Controller(JavaClass declared, Marks marks, Symbols symbols) {
    private static final Set<String> STEREOTYPES = Set.of("RestController", "Controller");
    private static final Pattern WITHOUT_MAPPINGS = Pattern.compile(
            "(?:javax?|jakarta|org\\.springframework\\.(?:beans|boot|context|core|data|security|web))\\..*");

    /** Those among the given classes, in their order. */
    static List<Controller> findAll(Symbols symbols) {
        List<Controller> found = new ArrayList<>();
        Set<JavaClass> inherited = new HashSet<>();
        for (JavaClass declared : symbols.classes().given()) {
            Controller candidate = of(declared, symbols);
            if (declared.is(Kind.INTERFACE) ? candidate.hasExchanges() : candidate.isComponent(STEREOTYPES)) {
                found.add(candidate);
                symbols.classes().lineage(declared).stream().skip(1).forEach(inherited::add);
            }
        }
        return Lists.filter(found, each -> !each.declared.is(Kind.INTERFACE) || !inherited.contains(each.declared));
    }

    static Controller of(JavaClass declared, Symbols symbols) {
        return new Controller(declared, Marks.of(declared, symbols), symbols);
    }

    boolean isComponent(Set<String> stereotypes) {
        return !declared.isAbstract() && !declared.is(Kind.ANNOTATION) && marks.spring(stereotypes) != null;
    }

    private boolean hasExchanges() {
        return !Handler.findAll(this, Mapping.EXCHANGES).isEmpty();
    }

    /** The methods that answer with a body rather than with a view. */
    List<Handler> handlers() {
        return Lists.filter(Handler.findAll(this, Mapping.ANNOTATIONS), Handler::writesBody);
    }

    boolean writesBodies() {
        return declared.is(Kind.INTERFACE)
                || marks.spring(Set.of("RestController", "RestControllerAdvice", "ResponseBody")) != null;
    }

    /** Its name without the word that says what it is: {@code Order} for {@code OrderController}. */
    String subject() {
        return declared.name().replaceFirst("(?<=.)(?:(?:Rest|Api)?Controller|Resource|Api)$", "");
    }

    void reportAbsentAncestors(Options options, Job job) {
        Symbols.Ancestry ancestry = symbols.ancestry(JavaType.raw(declared));
        Stream.concat(Stream.ofNullable(ancestry.superclass()), ancestry.interfaces().stream())
                .filter(type -> !WITHOUT_MAPPINGS.matcher(type.name()).matches())
                .forEach(type -> MissingReferences.leaveOut(
                        type.span(),
                        "The supertype " + type.name() + ", which may have mappings, is not among the sources.",
                        "If it is generated, add the folder of the generated sources to the inputs.",
                        options,
                        job));
    }
}
