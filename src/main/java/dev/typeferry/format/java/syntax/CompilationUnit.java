package dev.typeferry.format.java.syntax;

import dev.typeferry.format.java.syntax.Expression.Annotation;
import dev.typeferry.text.Source;
import java.util.List;
import java.util.Map;

/**
 * A Java file.
 *
 * @param annotations those of the package, in a {@code package-info.java}
 * @param imports qualified names by their last part, static ones too
 * @param wildcards the packages and classes that are imported with {@code .*}
 */
public record CompilationUnit(
        Source source,
        String packageName,
        List<Annotation> annotations,
        Map<String, String> imports,
        List<String> wildcards,
        List<ClassDeclaration> classes) {

    /** The packages of the JDK whose classes are most often members. */
    public static final List<String> COMMON_PACKAGES =
            List.of("java.util", "java.time", "java.math", "java.net", "java.io");

    /** The qualified name of a class in this file's package. */
    public String qualify(String name) {
        return packageName.isEmpty() ? name : packageName + "." + name;
    }
}
