package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The values that are in scope inside a function or an enum, from the innermost.
 *
 * @param types the type of a name, at a precision; null for a name that this level does not declare
 * @param tests the code at this level that may narrow types: conditions, assignments and assertions
 */
record Locals(
        BiFunction<String, Precision, @Nullable TsShape> types,
        List<Span> tests,
        @Nullable Locals outer) {

    /** In an enum, the members are in scope by their bare names. */
    static Locals ofEnum(ObjectShape members) {
        return new Locals(
                (name, precision) -> members.fields.containsKey(name)
                        ? members.fields.get(name).type().get()
                        : null,
                List.of(),
                null);
    }

    static TypeContext afterTest(TypeContext context, Span test) {
        return context.withLocals(new Locals((name, precision) -> null, List.of(test), context.locals()));
    }

    @Nullable
    TsShape find(String name, Precision precision) {
        TsShape type = null;
        for (Locals level = this; level != null && type == null; level = level.outer) {
            type = level.types.apply(name, precision);
        }
        return type;
    }

    /** Whether any test mentions the start of a dotted name. That errs on the side of doubt. */
    boolean isTested(List<String> path) {
        Pattern word = Pattern.compile("(?<![\\w$])" + Pattern.quote(path.get(0)) + "(?![\\w$])");
        for (Locals level = this; level != null; level = level.outer) {
            if (Lists.any(
                    level.tests,
                    test -> word.matcher(test.source().text())
                            .region(test.start(), test.end())
                            .find())) {
                return true;
            }
        }
        return false;
    }
}
