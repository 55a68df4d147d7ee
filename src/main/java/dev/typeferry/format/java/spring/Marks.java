package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.MetaAnnotations;
import dev.typeferry.format.java.symbols.Origin;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.text.Lists;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The annotations of a declaration and of those that it overrides, with all that they stand for. The nearest come
 * first. Spring's and Swagger's go by their simple names, which only {@code RequestBody} needs more than.
 */
record Marks(List<AnnotationUse> all) {
    static final Marks NONE = new Marks(List.of());

    static Marks of(AnnotationSet written, Symbols symbols) {
        return new Marks(MetaAnnotations.open(written, symbols).all());
    }

    /** Those of a class and its ancestors. */
    static Marks of(JavaClass declared, Symbols symbols) {
        return symbols.classes().lineage(declared).stream()
                .map(ancestor -> of(symbols.own(ancestor), symbols))
                .reduce(NONE, Marks::and);
    }

    Marks and(Marks farther) {
        return new Marks(Lists.concat(all, farther.all));
    }

    /** The nearest of Spring's with one of these names. */
    @Nullable
    AnnotationUse spring(Set<String> names) {
        return Lists.find(all, use -> names.contains(use.name()) && !isOfSwagger(use));
    }

    @Nullable
    AnnotationUse spring(String name) {
        return spring(Set.of(name));
    }

    boolean has(String name) {
        return spring(name) != null;
    }

    /** All of Swagger's with one of these names, also those in a container such as {@code @Tags}. */
    List<AnnotationUse> swagger(String... names) {
        List<String> wanted = List.of(names);
        return all.stream()
                .flatMap(use -> Stream.concat(Stream.of(use), use.annotations("value").stream()))
                .filter(use -> wanted.contains(use.name()) && (isOfSwagger(use) || mayBeOfSwagger(use)))
                .toList();
    }

    private static boolean isOfSwagger(AnnotationUse use) {
        return Origin.of(use.qualifiedName()) == Origin.SWAGGER;
    }

    /** A wildcard import leaves a name without its package. */
    private static boolean mayBeOfSwagger(AnnotationUse use) {
        return use.qualifiedName().startsWith("springfox.")
                || (use.qualifiedName().equals(use.name()) && !use.name().equals("RequestBody"));
    }
}
