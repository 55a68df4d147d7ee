package dev.typeferry.format.java.syntax;

import dev.typeferry.format.java.syntax.Expression.Annotation;
import dev.typeferry.text.Lists;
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

    /** The packages that {@code import module} brings in, as far as they hold types that are known here. */
    static List<String> packagesOf(String module) {
        // A module is as a rule named after its main package.
        return module.equals("java.base") || module.equals("java.se")
                ? Lists.concat(
                        COMMON_PACKAGES,
                        List.of(
                                "java.nio",
                                "java.nio.charset",
                                "java.nio.file",
                                "java.time.format",
                                "java.time.temporal",
                                "java.util.concurrent",
                                "java.util.concurrent.atomic",
                                "java.util.regex",
                                "java.util.stream"))
                : List.of(module, module + ".annotation", module + ".annotations", module + ".constraints");
    }

    /** The names that it imports, and the packages. */
    public List<String> imported() {
        return Lists.concat(List.copyOf(imports.values()), wildcards);
    }

    /** The qualified name of a class in this file's package. */
    public String qualify(String name) {
        return packageName.isEmpty() ? name : packageName + "." + name;
    }
}
