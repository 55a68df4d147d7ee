package dev.typeferry.format.javascript.binding;

import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.Access;
import dev.typeferry.format.javascript.syntax.Expression.Call;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.Identifier;
import dev.typeferry.format.javascript.syntax.Expression.ObjectEntry;
import dev.typeferry.format.javascript.syntax.Expression.ObjectLiteral;
import dev.typeferry.format.javascript.syntax.SourceFile;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.format.javascript.syntax.Statement.ExpressionStatement;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Makes a module of a CommonJS file, by putting around its code what Node.js does:
 * <code>var exports = {}, module = { exports }; ...; export = module.exports</code>.
 */
final class CommonJs {
    private static final Pattern USES_EXPORTS =
            Pattern.compile("\\bmodule\\.exports\\b|\\bexports(?:\\.[\\w$]++\\s*+=|\\[)|\\(exports,");

    private CommonJs() {}

    static boolean holds(SourceFile file) {
        return !Binder.isModule(file)
                && USES_EXPORTS.matcher(file.source().text()).find();
    }

    static SourceFile asModule(SourceFile file) {
        Span start = file.source().span(0, 0);
        Expression key = new Constant(JsonString.of("exports"), start);
        ObjectEntry entry = new ObjectEntry(key, new Identifier("exports", start), null, start);
        List<Statement> code = new ArrayList<>();
        code.add(JsonModule.variable("exports", new ObjectLiteral(List.of(), start)));
        code.add(JsonModule.variable("module", new ObjectLiteral(List.of(entry), start)));
        file.statements().stream().filter(statement -> !listsGetters(statement)).forEach(code::add);
        file.statements().stream().filter(CommonJs::listsGetters).forEach(code::add);
        code.addAll(JsonModule.exportWhole(new Access(new Identifier("module", start), key, start)));
        return new SourceFile(file.source(), code, file.references());
    }

    /** esbuild starts with <code>__export(target, { a: () => a })</code>, whose getters are only of use at the end. */
    private static boolean listsGetters(Statement statement) {
        return statement instanceof ExpressionStatement code
                && code.expression() instanceof Call call
                && call.callee() instanceof Identifier name
                && name.name().equals("__export");
    }
}
