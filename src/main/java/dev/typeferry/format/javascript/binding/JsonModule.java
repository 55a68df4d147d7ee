package dev.typeferry.format.javascript.binding;

import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.Access;
import dev.typeferry.format.javascript.syntax.Expression.ArrayLiteral;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.Identifier;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads an imported JSON file as the module {@code export = <its value>}, whose keys can be imported by name too. */
final class JsonModule {
    private JsonModule() {}

    static SourceFile parse(Source source, Job job) {
        JsonValue json = JsonParser.parse(source, new Job(job.limits()));
        List<Statement> statements = new ArrayList<>();
        exportWhole(expression(json), statements);
        return new SourceFile(source, statements, List.of());
    }

    /** Adds {@code export = value}, and an export for each key that an object literal spells out. */
    static void exportWhole(Expression value, List<Statement> into) {
        export(Statement.ASSIGNED_EXPORT, Statement.ASSIGNED_EXPORT, value, into);
        for (ObjectEntry entry : value instanceof ObjectLiteral object ? object.entries() : List.<ObjectEntry>of()) {
            if (entry.key() instanceof Constant key
                    && key.value() instanceof JsonString name
                    && !Set.of(Statement.DEFAULT_EXPORT, Statement.ASSIGNED_EXPORT)
                            .contains(name.value())) {
                Expression whole = new Identifier(Statement.ASSIGNED_EXPORT, value.span());
                export(name.value(), new Access(whole, key, entry.span()), into);
            }
        }
    }

    /** Exports a value through a variable whose name no code can use. */
    static void export(String name, Expression value, List<Statement> into) {
        export(name, "exports." + name, value, into);
    }

    private static void export(String name, String variable, Expression value, List<Statement> into) {
        into.add(new VariableDeclaration(new Heading(variable, false, null, value.span()), false, null, value));
        into.add(new Export(name, null, List.of(variable), value.span()));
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
