package dev.typeferry.format.javascript.binding;

import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.ArrayLiteral;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.ObjectEntry;
import dev.typeferry.format.javascript.syntax.Expression.ObjectLiteral;
import dev.typeferry.format.javascript.syntax.SourceFile;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.format.javascript.syntax.Statement.Export;
import dev.typeferry.format.javascript.syntax.Statement.Heading;
import dev.typeferry.format.javascript.syntax.Statement.VariableDeclaration;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.List;

/** Reads an imported JSON file as the module {@code export = <its value>}. */
final class JsonModule {
    private JsonModule() {}

    static SourceFile parse(Source source, Job job) {
        JsonValue json = JsonParser.parse(source, job.withSameDeadline());
        return new SourceFile(source, exportWhole(expression(json)), List.of());
    }

    /** {@code export = value}. */
    static List<Statement> exportWhole(Expression value) {
        String name = Statement.ASSIGNED_EXPORT;
        return List.of(variable(name, value), new Export(name, null, List.of(name), value.span()));
    }

    static Statement variable(String name, Expression value) {
        return new VariableDeclaration(new Heading(name, false, null, value.span()), false, null, value);
    }

    private static Expression expression(JsonValue json) {
        if (json instanceof JsonArray array) {
            return new ArrayLiteral(
                    array.items().stream().map(JsonModule::expression).toList(), json.span());
        } else if (json instanceof JsonObject object) {
            List<ObjectEntry> entries = object.members().stream()
                    .map(member -> new ObjectEntry(
                            new Constant(JsonString.of(member.key()), member.keySpan()),
                            expression(member.value()),
                            null,
                            member.span()))
                    .toList();
            return new ObjectLiteral(entries, json.span());
        }
        return new Constant(json, json.span());
    }
}
