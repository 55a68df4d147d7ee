package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ArrayNode;
import dev.typeferry.format.javascript.syntax.TypeNode.IndexedNode;
import dev.typeferry.format.javascript.syntax.TypeNode.KeyofNode;
import dev.typeferry.format.javascript.syntax.TypeNode.MappedNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ModifierChange;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.Doc;
import dev.typeferry.format.typescript.shape.FunctionShape;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Field;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Evaluates mapped types. */
final class MappedTypes {
    private final Evaluator evaluator;

    MappedTypes(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    TsShape evaluate(MappedNode node, TypeContext context, List<TsShape> origin) {
        if (!(node.keys() instanceof KeyofNode keyof)) {
            TypeContext.Bound keys = context.parameter(node.keys());
            TsShape model = keys != null
                            && keys.constraint() instanceof KeyofNode constraint
                            && Mentions.anyParameter(constraint, context)
                    ? evaluator.evaluate(constraint.operand(), context)
                    : Primitive.NEVER;
            return new Mapping(node, context, model, origin).over(evaluator.evaluate(node.keys(), context));
        }
        TypeContext.Bound parameter = context.parameter(keyof.operand());
        if (parameter == null || context.hasTestedKeys(parameter)) {
            return new Mapping(node, context, evaluator.evaluate(keyof.operand(), context), origin).overMembers();
        }
        boolean onlyLists = parameter.constraint() instanceof ArrayNode;
        return evaluator.unions.map(parameter.shape(), each -> {
            Alternative member =
                    onlyLists && each.is(Primitive.ANY) ? Alternative.of(new ArrayShape(Primitive.ANY, false)) : each;
            return new Mapping(node, context.with(parameter.name(), member.written()), member.written(), origin)
                    .overParameter(member);
        });
    }

    /** The undefined that an optional member leaves in a set of keys is passed over, like all that names no member. */
    private static boolean isKey(Alternative key) {
        Primitive kind = Assignability.widened(key.core());
        return kind == Primitive.STRING
                || kind == Primitive.NUMBER
                || kind == Primitive.SYMBOL
                || TsShape.isTop(kind)
                || TsShape.derivedFromUnknown(key.core()) != null;
    }

    private static boolean changed(ModifierChange change, boolean inModel) {
        return change == ModifierChange.KEEP ? inModel : change == ModifierChange.ADD;
    }

    /** One application of a mapped type. Its members are optional, readonly and documented where the model's are. */
    private final class Mapping {
        private final MappedNode node;
        private final TypeContext context;
        private final TsShape model;
        private final ObjectShape result;

        Mapping(MappedNode node, TypeContext context, TsShape model, List<TsShape> origin) {
            this.node = node;
            this.context = context;
            this.model = model;
            this.result = new ObjectShape(node.span(), origin);
        }

        /** A mapping of {@code keyof T} keeps lists lists and leaves primitives alone. */
        TsShape overParameter(Alternative member) {
            TsShape core = member.core();
            TupleShape list = node.renaming() == null ? Tuples.view(core) : null;
            if (core instanceof Placeholder placeholder) {
                return reversed(placeholder);
            } else if (list != null) {
                TsShape mapped = Constrained.of(overList(list), member.tags());
                return member.brands().isEmpty() ? mapped : new Serialized(overMembers(), mapped);
            } else if (Assignability.widened(core) != null
                    && !TsShape.isTop(core)
                    && member.brands().isEmpty()) {
                return member.written();
            }
            // The mapping of a Date or a branded string goes over its methods, but the value is still the same in JSON.
            boolean keepsJson = core instanceof BuiltIn
                    || core instanceof FunctionShape
                    || (!(core instanceof ObjectShape) && !member.brands().isEmpty())
                    || (core instanceof ObjectShape object && object.json != null);
            return keepsJson && node.renaming() == null
                    ? new Serialized(overMembers(), member.written())
                    : overMembers();
        }

        TsShape overMembers() {
            List<Alternative> alternatives = evaluator.unions.alternatives(model);
            ObjectShape object = alternatives.size() == 1 ? evaluator.members.of(alternatives.get(0)) : null;
            if (object == null) {
                TsShape core = evaluator.unions.core(model);
                if (core == Primitive.ANY) {
                    add(Alternative.of(Primitive.STRING), null, false);
                    return result;
                }
                return core instanceof Unresolved unknown ? unknown.derived() : over(evaluator.members.keysOf(model));
            }
            object.fields.values().stream()
                    .filter(field -> !field.is(Modifier.PRIVATE))
                    .forEach(field -> add(Alternative.of(field.key()), field, false));
            object.indexes.forEach(index ->
                    add(new Alternative(index.key(), index.key(), index.keyTags(), List.of()), null, index.readonly()));
            result.gaps.addAll(object.gaps);
            result.mappedKeys = evaluator.budget.lazy(() ->
                    node.renaming() == null ? evaluator.members.keysOf(model) : evaluator.members.listedKeys(result));
            return result;
        }

        TsShape over(TsShape keys) {
            for (Alternative key : evaluator.unions.alternatives(keys)) {
                String name = ObjectShape.nameOf(key.core());
                add(
                        key,
                        name == null ? null : evaluator.members.fieldOfUnion(model, name),
                        name == null && isReadonlyIndex(key.core()));
            }
            result.mappedKeys = evaluator.budget.lazy(() -> {
                TypeNode renaming = node.renaming();
                if (renaming != null) {
                    return evaluator.unions.map(
                            keys,
                            key -> evaluator.evaluate(renaming, context.with(node.key(), key.written(), node.keys())));
                }
                return evaluator.unions.core(keys) == Primitive.ANY ? MemberLookup.ALL_KEYS : keys;
            });
            return evaluator.unions.core(model) instanceof Unresolved unknown && result.fields.isEmpty()
                    ? unknown.derived()
                    : result;
        }

        private boolean isReadonlyIndex(TsShape key) {
            List<Alternative> models = evaluator.unions.alternatives(model);
            ObjectShape object = models.size() == 1 ? evaluator.members.of(models.get(0)) : null;
            return object != null
                    && Lists.any(
                            object.indexes, index -> index.readonly() && evaluator.members.covers(index.key(), key));
        }

        private void add(Alternative key, @Nullable Field source, boolean readonlyIndex) {
            evaluator.budget.create(1);
            TypeContext inner = context.with(node.key(), key.written(), node.keys());
            boolean wasOptional = source != null && source.optional();
            Lazy<TsShape> type = evaluator.budget.lazy(() -> value(inner, wasOptional));
            List<Alternative> names = node.renaming() == null
                    ? List.of(key)
                    : evaluator.unions.alternatives(evaluator.evaluate(node.renaming(), inner));
            for (Alternative name : Lists.filter(names, MappedTypes::isKey)) {
                if (ObjectShape.nameOf(name.core()) != null) {
                    addField(name.core(), changed(node.optionality(), wasOptional), type, source);
                } else if (name.core() instanceof Unresolved unknown && node.renaming() != null) {
                    addUndecided(unknown, type, source);
                } else {
                    Lazy<TsShape> values = node.optionality() == ModifierChange.ADD
                            ? evaluator.budget.lazy(() -> evaluator.unions.orUndefined(type.get(), true))
                            : type;
                    result.addIndex(name, changed(node.readonly(), readonlyIndex), values, Doc.NONE, node.span());
                }
            }
        }

        /** A member that may or may not be there is optional, and leaves the object's keys unknown. */
        private void addUndecided(Unresolved name, Lazy<TsShape> type, @Nullable Field source) {
            TsShape bound = evaluator.unions.boundOf(name);
            if (bound != null && evaluator.unions.core(bound) instanceof Literal only) {
                addField(only, true, type, source);
                result.fields.computeIfPresent(
                        only.text(), (unused, field) -> field.with(Modifier.UNDECIDED.addedTo(field.modifiers())));
            }
            result.gaps.add(name.derived());
        }

        /** Keys that are renamed alike share a member. */
        private void addField(TsShape key, boolean optional, Lazy<TsShape> type, @Nullable Field source) {
            Set<Modifier> modifiers = Modifier.READONLY.setIn(
                    Set.of(), changed(node.readonly(), source != null && source.is(Modifier.READONLY)));
            boolean mayLack =
                    source != null && source.is(Modifier.CLASS_ACCESSOR) && node.optionality() == ModifierChange.KEEP;
            Field field = new Field(
                    key,
                    optional,
                    Modifier.UNDECIDED.setIn(
                            Modifier.CLASS_ACCESSOR.setIn(modifiers, mayLack),
                            source != null && source.is(Modifier.UNDECIDED)),
                    type,
                    source == null ? Doc.NONE : source.doc(),
                    source == null ? node.span() : source.span());
            result.fields.merge(
                    field.name(),
                    field,
                    (earlier, later) -> earlier.with(
                            earlier.optional(),
                            evaluator.budget.lazy(() -> evaluator.unions.of(
                                    List.of(earlier.type().get(), later.type().get())))));
        }

        private TsShape overList(TupleShape list) {
            List<Element> elements = new ArrayList<>();
            int fixed = list.fixedCount();
            for (Element element : list.elements()) {
                boolean leads = elements.size() < fixed;
                TsShape type = value(
                        leads
                                ? context.with(node.key(), Literal.of(Integer.toString(elements.size())), null)
                                : contextOfTrailing(element, list),
                        element.optional() || (list.elements().size() == 1 && element.rest()));
                boolean optional = changed(node.optionality(), element.optional());
                elements.add(
                        element.rest()
                                ? element.withType(evaluator.unions.orUndefined(type, optional))
                                : new Element(type, optional, false));
            }
            return evaluator.tuples.normalized(elements, changed(node.readonly(), list.readonly()));
        }

        /** From the rest on, places have no index. The compiler maps each as a list of its own. */
        private TypeContext contextOfTrailing(Element element, TupleShape list) {
            TypeContext.Bound parameter =
                    Objects.requireNonNull(context.parameter(((KeyofNode) node.keys()).operand()));
            TypeContext inner = list.elements().size() == 1
                    ? context
                    : context.with(parameter.name(), Tuples.of(List.of(element), false));
            return inner.with(node.key(), element.rest() ? Primitive.NUMBER : Literal.of("0"), null);
        }

        private TsShape value(TypeContext inner, boolean wasOptional) {
            TsShape value = evaluator.evaluate(node.value(), inner);
            return wasOptional && node.optionality() == ModifierChange.REMOVE
                    ? evaluator.unions.withoutUndefined(value)
                    : value;
        }

        /** The pattern {@code Partial<infer U>}. U is found only if the mapping changes nothing but modifiers. */
        private TsShape reversed(Placeholder placeholder) {
            boolean copies = node.renaming() == null
                    && node.value() instanceof IndexedNode indexed
                    && indexed.index() instanceof NameNode key
                    && key.path().equals(List.of(node.key()))
                    && evaluator.evaluate(indexed.object(), context).equals(placeholder);
            ObjectShape pattern = new ObjectShape(node.span(), List.of(placeholder));
            pattern.modelFor = subject -> {
                if (!copies || !(subject.core() instanceof ObjectShape object)) {
                    return copies && node.optionality() != ModifierChange.ADD
                            ? subject.written()
                            : Placeholder.COMPUTED;
                }
                ObjectShape found = object.copy(object.span, List.of(object));
                found.fields.replaceAll((name, field) -> unmapped(field));
                return found;
            };
            return pattern;
        }

        private Field unmapped(Field field) {
            Field writable = field.with(Modifier.READONLY.setIn(
                    field.modifiers(), field.is(Modifier.READONLY) && node.readonly() != ModifierChange.ADD));
            return node.optionality() == ModifierChange.ADD
                    ? writable.with(
                            false,
                            evaluator.budget.lazy(() -> evaluator.unions.withoutUndefined(
                                    field.type().get())))
                    : writable;
        }
    }
}
