package dev.typeferry.format.java.symbols;

import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A type with its names resolved and its type variables replaced.
 *
 * @param name qualified where the imports tell how
 * @param declared null for a primitive, an array, a library's class and one that is missing
 * @param size how many types it is made of
 */
public record JavaType(
        String name,
        @Nullable JavaClass declared,
        List<JavaType> arguments,
        AnnotationSet annotations,
        Span span,
        int size) {
    private static final Set<String> PRIMITIVES =
            Set.of("boolean", "byte", "short", "int", "long", "float", "double", "char", "void");

    /** A class without type arguments. */
    public static JavaType raw(JavaClass declared) {
        return new JavaType(
                declared.qualifiedName(),
                declared,
                List.of(),
                AnnotationSet.NONE,
                declared.declaration().nameSpan(),
                1);
    }

    static JavaType object(Span span) {
        return new JavaType(TypeName.OBJECT, null, List.of(), AnnotationSet.NONE, span, 1);
    }

    static boolean isPrimitive(String name) {
        return PRIMITIVES.contains(name);
    }

    public boolean isPrimitive() {
        return isPrimitive(name);
    }

    public boolean isArray() {
        return name.equals(TypeName.ARRAY);
    }

    public String simpleName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** A type argument, which is {@code Object} in a raw type. */
    public JavaType argument(int index) {
        return index < arguments.size() ? arguments.get(index) : object(span);
    }

    /** A library's class in this type's place, with its annotations. */
    public JavaType withName(String qualified) {
        return new JavaType(qualified, null, List.of(), annotations, span, 1);
    }

    public JavaType withArguments(List<JavaType> given) {
        int total = 1 + given.stream().mapToInt(JavaType::size).sum();
        return new JavaType(name, declared, given, annotations, span, total);
    }

    /** This type with further annotations, which win over its own. */
    public JavaType annotated(AnnotationSet more) {
        return new JavaType(name, declared, arguments, more.and(annotations), span, size);
    }

    /** A text that two types share if they are the same, and have the same annotations on their arguments. */
    public String key() {
        return arguments.isEmpty()
                ? name
                : arguments.stream()
                        .map(argument -> argument.annotations.sourceText() + argument.key())
                        .collect(Collectors.joining(",", name + "<", ">"));
    }
}
