package dev.typeferry.format.typescript.jsdoc;

import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.ArrayLiteral;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.ObjectEntry;
import dev.typeferry.format.javascript.syntax.Expression.ObjectLiteral;
import dev.typeferry.format.javascript.syntax.Expression.Unary;
import dev.typeferry.format.javascript.syntax.Parser;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.format.javascript.syntax.Statement.ExpressionStatement;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a value that is written as in a script, such as <code>{ folders: ['src'] }</code>. */
final class ScriptLiterals {
    private ScriptLiterals() {}

    static Optional<JsonValue> parse(String text, Job job) {
        try {
            List<Statement> statements =
                    Parser.parse(Source.of(null, "(" + text + "\n)"), job).statements();
            return statements.size() == 1 && statements.get(0) instanceof ExpressionStatement only
                    ? Optional.ofNullable(valueOf(only.expression()))
                    : Optional.empty();
        } catch (Refusal notScript) {
            job.checkTime();
            return Optional.empty();
        }
    }

    private static @Nullable JsonValue valueOf(Expression expression) {
        if (expression instanceof Constant constant) {
            return constant.value();
        } else if (expression instanceof Unary signed && signed.operand() instanceof Constant number) {
            return Operators.apply(signed.operator(), number.value());
        } else if (expression instanceof ArrayLiteral array) {
            List<JsonValue> items = new ArrayList<>();
            for (Expression item : array.items()) {
                JsonValue value = valueOf(item);
                if (value == null) {
                    return null;
                }
                items.add(value);
            }
            return JsonArray.of(items);
        }
        return expression instanceof ObjectLiteral object ? valueOf(object.entries()) : null;
    }

    private static @Nullable JsonValue valueOf(List<ObjectEntry> entries) {
        JsonObject.Builder object = JsonObject.builder();
        for (ObjectEntry entry : entries) {
            JsonValue value = valueOf(entry.value());
            if (value == null || !(entry.key() instanceof Constant key)) {
                return null;
            }
            object.put(Operators.text(key.value()), value);
        }
        return object.build();
    }
}
