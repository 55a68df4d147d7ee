package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeofNode;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.format.zod.reader.InferredTypes;
import dev.typeferry.format.zod.reader.ZodReader.Side;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Answers {@code z.infer}, {@code z.input} and {@code z.output} from the schema itself. Zod's own declarations need not
 * be installed, and would lose its constraints.
 */
public final class ZodInference {
    private final Evaluator evaluator;
    private final Map<Source, Boolean> mentionsZod = new HashMap<>();
    private final Map<Side, SchemaShapes> shapes = new EnumMap<>(Side.class);
    private final IdentityHashMap<Value.Foreign, TsShape> schemaObjects = new IdentityHashMap<>();
    private final IdentityHashMap<TsShape, Value.Foreign> schemas = new IdentityHashMap<>();
    private @Nullable InferredTypes types;

    ZodInference(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Null unless the name is one of the three, and its argument a schema that is known. */
    @Nullable
    TsShape infer(NameNode name, Resolution resolution, TypeContext context) {
        Side side = name.arguments().size() == 1 ? InferredTypes.sideOf(resolution) : null;
        if (side == null) {
            return null;
        }
        TypeNode argument = name.arguments().get(0);
        Value.Foreign schema = argument instanceof TypeofNode query
                ? schemaAt(query.name(), context, true)
                : schemas.get(evaluator.unions.core(evaluator.evaluate(argument, context)));
        return schema == null ? null : shapes(side).of(schema, name.span());
    }

    /**
     * {@code typeof seat}, if that is a schema, so that a generic can pass it on to {@code z.infer}. Of the schema's
     * members, only those that hold its types are known.
     */
    @Nullable
    TsShape typeOf(NameNode name, TypeContext context) {
        Value.Foreign schema = schemaAt(name, context, false);
        if (schema == null) {
            return null;
        }
        return schemaObjects.computeIfAbsent(schema, unused -> {
            Span span = name.span();
            ObjectShape object = new ObjectShape(span, List.of());
            for (String member : List.of("_input", "_output", "_type")) {
                Side side = member.equals("_input") ? Side.INPUT : Side.OUTPUT;
                Lazy<TsShape> type = evaluator.budget.lazy(() -> shapes(side).of(schema, span));
                object.put(ObjectShape.Field.of(member, false, Set.of(), type, span));
            }
            object.gaps.add(
                    Unresolved.because("This is a Zod schema, not the type of its values, which z.infer gives.", span));
            schemas.put(object, schema);
            return object;
        });
    }

    /** Unless a schema is {@code expected}, files that never mention Zod are spared being evaluated. */
    private Value.@Nullable Foreign schemaAt(NameNode name, TypeContext context, boolean expected) {
        if (context.locals() != null
                || !(evaluator.resolve(name, Meaning.VALUE, context) instanceof Resolution.Found found)) {
            return null;
        }
        Symbol symbol = found.symbol();
        if (!expected
                && !mentionsZod.computeIfAbsent(
                        symbol.source(), file -> file.text().contains("zod"))) {
            return null;
        }
        if (!symbol.source().equals(name.span().source())) {
            return types().schemaAt(name.module(), name.path(), name.span());
        }
        List<String> fromTop = Lists.concat(Lists.concat(symbol.namespaces(), List.of(symbol.name())), found.members());
        return types().schemaAt(null, fromTop, name.span());
    }

    private SchemaShapes shapes(Side side) {
        return shapes.computeIfAbsent(side, unused -> new SchemaShapes(types().of(side), evaluator));
    }

    private InferredTypes types() {
        if (types == null) {
            types = new InferredTypes(evaluator.program.input(), evaluator.options, evaluator.job);
        }
        return types;
    }

    /** Reports what the schemas that were looked at say, and their types do not. */
    public void reportLosses() {
        if (types != null) {
            types.reportLosses();
        }
    }
}
