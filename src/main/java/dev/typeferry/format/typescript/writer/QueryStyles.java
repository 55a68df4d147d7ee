package dev.typeferry.format.typescript.writer;

import dev.typeferry.analysis.KindSet;
import dev.typeferry.analysis.Kinds;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Style;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.tree.JsonKind;

/** A type does not say how its value is spelled in a query, so this tells where openapi-fetch's own way is the wrong one. */
public final class QueryStyles {
    private static final Code STYLE_NOT_TYPED = Code.note("style-not-typed", Severity.INFO);

    private QueryStyles() {}

    /** Tells of each style once. */
    public static void report(Graph graph, Job job) {
        Kinds kinds = new Kinds(graph);
        graph.api().operations().stream()
                .filter(operation -> operation.route().origin() == Operation.Origin.PATH)
                .flatMap(operation -> operation.parameters().stream())
                .filter(parameter -> parameter.place() == Operation.Place.QUERY && !isUsual(parameter, kinds))
                .forEach(parameter -> job.reportOnce(
                        STYLE_NOT_TYPED,
                        parameter.style(),
                        parameter.value().span(),
                        "'" + parameter.name() + "' is sent as " + describe(parameter.style())
                                + ", which its type cannot say. There may be more such parameters.",
                        "Give openapi-fetch a querySerializer for them."));
    }

    /** It sends a list as {@code id=1&id=2} and an object as {@code near[x]=1}. */
    private static boolean isUsual(Parameter parameter, Kinds kinds) {
        Style style = parameter.style();
        KindSet meant = kinds.meant(parameter.type());
        if (style.name().contains("/")) {
            return false;
        } else if (style.name().equals("deepObject") || meant.equals(KindSet.ALL)) {
            return true;
        }
        return !meant.contains(JsonKind.OBJECT) && (style.explode() || !meant.contains(JsonKind.ARRAY));
    }

    private static String describe(Style style) {
        return style.name().contains("/") ? style.name() : style.name() + " with explode: " + style.explode();
    }
}
