package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.TypeNode.KeyofNode;
import dev.typeferry.format.javascript.syntax.TypeNode.MappedNode;
import dev.typeferry.format.javascript.syntax.TypeNode.Optionality;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.Doc;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.Unresolved;
import dev.typeferry.format.typescript.shape.TsShape.WideIntersection;
import java.util.ArrayList;
import java.util.List;

/** Evaluates mapped types. */
final class MappedTypes {
    private final Evaluator evaluator;

    MappedTypes(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    TsShape evaluate(MappedNode node, Context context, List<TsShape> origin) {
        if (!(node.keys() instanceof KeyofNode keyof)) {
            Context.Bound keys = context.parameter(node.keys());
            TsShape model = keys != null && keys.constraint() instanceof KeyofNode constraint
                    ? evaluator.evaluate(constraint.operand(), context)
                    : Primitive.NEVER;
            return new Mapping(node, context, model, origin).over(evaluator.evaluate(node.keys(), context));
        }
        Context.Bound parameter = context.parameter(keyof.operand());
        if (parameter == null) {
            TsShape model = evaluator.evaluate(keyof.operand(), context);
            return new Mapping(node, context, model, origin).overMembers();
        }
        return evaluator.unions.map(
                parameter.shape(),
                member -> overParameter(node, context.with(parameter.name(), member.written()), member, origin));
    }

    /** A mapping of {@code keyof T} goes over each member of a union T, keeps arrays arrays and leaves primitives. */
    private TsShape overParameter(MappedNode node, Context context, Alternative member, List<TsShape> origin) {
        TsShape core = member.core();
        Mapping mapping = new Mapping(node, context, member.written(), origin);
        if (core instanceof ObjectShape || core == Primitive.ANY || core == Primitive.UNKNOWN) {
            return mapping.overMembers();
        } else if (core instanceof WideIntersection) {
            return evaluator.members.keysOf(core);
        } else if (core instanceof ArrayShape array && node.renaming() == null) {
            return Constrained.of(new ArrayShape(mapping.item(Primitive.NUMBER), array.readonly()), member.tags());
        } else if (core instanceof TupleShape tuple && node.renaming() == null) {
            return mapping.overTuple(tuple);
        }
        return member.written();
    }

    /** One application of a mapped type. Its members are optional and documented where those of the model are. */
    private final class Mapping {
        private final MappedNode node;
        private final Context context;
        private final TsShape model;
        private final ObjectShape result;

        Mapping(MappedNode node, Context context, TsShape model, List<TsShape> origin) {
            this.node = node;
            this.context = context;
            this.model = model;
            this.result = new ObjectShape(node.span(), origin);
        }

        TsShape overMembers() {
            if (!(evaluator.unions.core(model) instanceof ObjectShape object)) {
                boolean any = evaluator.unions.core(model) == Primitive.ANY;
                return over(any ? Primitive.STRING : evaluator.members.keysOf(model));
            }
            object.fields.values().forEach(field -> add(Alternative.of(field.key())));
            object.indexes.forEach(index -> add(Alternative.of(index.key())));
            result.addGaps(object);
            return result;
        }

        TsShape over(TsShape keys) {
            evaluator.unions.alternatives(keys).forEach(this::add);
            return evaluator.unions.core(model) instanceof Unresolved unknown && result.fields.isEmpty()
                    ? unknown
                    : result;
        }

        private void add(Alternative key) {
            evaluator.budget.create(1);
            Context inner = context.with(node.key(), key.written(), null);
            ObjectShape.Field source = key.core() instanceof Literal name ? evaluator.members.field(model, name) : null;
            TsShape names = node.renaming() == null ? key.core() : evaluator.evaluate(node.renaming(), inner);
            Lazy<TsShape> type = evaluator.budget.lazy(() -> value(inner));
            for (Alternative name : evaluator.unions.alternatives(names)) {
                if (name.core() instanceof Literal literal) {
                    boolean optional = isOptional(source != null && source.optional());
                    addField(
                            source == null
                                    ? new ObjectShape.Field(literal, optional, type, Doc.NONE, node.span())
                                    : new ObjectShape.Field(literal, optional, type, source.doc(), source.span()));
                } else {
                    result.addIndex(name.core(), type, Doc.NONE, node.span());
                }
            }
        }

        /** Keys that are renamed alike share a member. */
        private void addField(ObjectShape.Field field) {
            result.fields.merge(
                    field.name(),
                    field,
                    (earlier, later) -> earlier.with(
                            earlier.optional(),
                            evaluator.budget.lazy(() -> evaluator.unions.of(
                                    List.of(earlier.type().get(), later.type().get())))));
        }

        TsShape overTuple(TupleShape tuple) {
            List<Element> elements = new ArrayList<>();
            for (Element element : tuple.elements()) {
                TsShape key = elements.size() < tuple.fixedCount()
                        ? Literal.of(Integer.toString(elements.size()))
                        : Primitive.NUMBER;
                elements.add(new Element(item(key), !element.rest() && isOptional(element.optional()), element.rest()));
            }
            return new TupleShape(elements, tuple.readonly());
        }

        TsShape item(TsShape key) {
            return value(context.with(node.key(), key, null));
        }

        private TsShape value(Context inner) {
            TsShape value = evaluator.evaluate(node.value(), inner);
            return node.optionality() == Optionality.REMOVE ? evaluator.unions.withoutUndefined(value) : value;
        }

        private boolean isOptional(boolean inModel) {
            return node.optionality() == Optionality.KEEP ? inModel : node.optionality() == Optionality.ADD;
        }
    }
}
