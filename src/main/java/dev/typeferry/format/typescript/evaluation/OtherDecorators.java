package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells which decorators beside those of class-validator may check a member too. Their code is not followed. */
final class OtherDecorators {
    private static final Pattern IMPORT = Pattern.compile("\\bfrom\\s*[\"']([^\"'\\n]+)");

    /** The packages whose decorators document, store or transform a member. */
    private static final Pattern NO_VALIDATION = Pattern.compile(
            "(@nestjs|@mikro-orm|@typegoose|@automapper|@angular|@tsoa|typeorm|sequelize-typescript|type-graphql|class-transformer|mobx|reflect-metadata)(/.*)?");

    private final Evaluator evaluator;
    private final Map<Source, List<String>> imports = new HashMap<>();

    OtherDecorators(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** One may if its own file uses class-validator, or if the class's file does and nothing shows it to be harmless. */
    boolean mayValidate(Expression decorator, TypeContext context) {
        List<String> path = Expressions.dottedName(decorator);
        if (path == null) {
            return false;
        }
        PackageExport export = PackageExport.of(decorator, evaluator, context);
        List<String> origins = export == null ? List.of() : List.of(export.packageName());
        if (export == null
                && evaluator.resolve(new NameNode(null, path, List.of(), decorator.span()), Meaning.VALUE, context)
                        instanceof Resolution.Found found) {
            origins = importsOf(found.symbol().source());
        }
        boolean harmless = !origins.isEmpty() && Lists.all(origins, NO_VALIDATION.asMatchPredicate());
        return origins.contains("class-validator")
                || (!harmless && importsOf(decorator.span().source()).contains("class-validator"));
    }

    private List<String> importsOf(Source file) {
        return imports.computeIfAbsent(
                file,
                unused -> IMPORT.matcher(file.text())
                        .results()
                        .map(found -> found.group(1))
                        .toList());
    }
}
