package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a package exports, under the name that the package gives it. The package need not be installed. */
record PackageExport(String packageName, String name) {

    /** What an expression names; null if that is nothing from a package. */
    static @Nullable PackageExport of(Expression expression, Evaluator evaluator, TypeContext context) {
        List<String> path = Expressions.dottedName(expression);
        Resolution target = path == null
                ? null
                : evaluator.resolve(new NameNode(null, path, List.of(), expression.span()), Meaning.VALUE, context);
        if (target instanceof Resolution.Found found) {
            String packageName = found.symbol().packageName();
            return packageName == null
                    ? null
                    : new PackageExport(packageName, found.symbol().name());
        }
        return target instanceof Resolution.Missing missing
                        && missing.module() != null
                        && !missing.path().isEmpty()
                ? new PackageExport(
                        missing.module(), missing.path().get(missing.path().size() - 1))
                : null;
    }
}
