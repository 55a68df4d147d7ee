package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.Lambda;
import dev.typeferry.format.javascript.syntax.Member;
import dev.typeferry.format.javascript.syntax.Member.CallMember;
import dev.typeferry.format.javascript.syntax.Member.IndexMember;
import dev.typeferry.format.javascript.syntax.Member.PropertyMember;
import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.javascript.syntax.Statement.InterfaceDeclaration;
import dev.typeferry.format.javascript.syntax.TypeNode.KeywordNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ObjectNode;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.Doc;
import dev.typeferry.format.typescript.shape.FunctionShape;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Field;
import dev.typeferry.format.typescript.shape.ObjectShape.Index;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Evaluates object literal types, interfaces and the instances of classes. */
final class ObjectTypes {
    private final Evaluator evaluator;

    ObjectTypes(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    ObjectShape literal(ObjectNode node, TypeContext context, List<TsShape> origin) {
        ObjectShape object = new ObjectShape(node.span(), origin);
        addMembers(node.members(), context, object, null);
        return object;
    }

    /** All declarations of an interface or class with all that they inherit. Inherited members come first. */
    TsShape ofInterface(Named named) {
        ObjectShape own = new ObjectShape(named.span(), named.arguments);
        own.isInterface = true;
        named.bases.clear();
        // Following a base may load a file that adds to this very interface.
        for (Symbol.Site site : List.copyOf(named.symbol.types())) {
            if (site.declaration() instanceof InterfaceDeclaration declaration) {
                TypeContext context = Instances.context(site, named.arguments, named);
                declaration
                        .bases()
                        .forEach(base -> named.bases.add(
                                declaration.isClass()
                                        ? evaluator.classes.superclass(base, context)
                                        : evaluator.evaluate(base, context)));
                addMembers(declaration.members(), context, own, declaration.isClass() ? declaration : null);
            }
        }
        return named.bases.isEmpty() ? withJson(own) : inherit(named, own);
    }

    private TsShape inherit(Named heir, ObjectShape own) {
        List<TsShape> bases = heir.bases;
        ObjectShape object = new ObjectShape(own.span, own.origin);
        object.isInterface = true;
        object.indexes.addAll(own.indexes);
        object.gaps.addAll(own.gaps);
        object.signatures.addAll(own.signatures);
        List<ConstraintTag> tags = new ArrayList<>();
        for (TsShape base : bases) {
            List<Alternative> alternatives = evaluator.unions.alternatives(base);
            TsShape core = alternatives.size() == 1 ? alternatives.get(0).core() : null;
            if (core instanceof ObjectShape inherited) {
                addInherited(inherited, object, heir);
                tags.addAll(alternatives.get(0).tags());
            } else if (core instanceof Unresolved unknown) {
                object.gaps.add(unknown);
            } else if (core == Primitive.ANY) {
                object.indexes.add(Index.ofStrings(Primitive.ANY, own.span));
            } else if (core != Primitive.OBJECT) {
                // An array or a Date has no room for further members in JSON, and the intersection knows that.
                TsShape whole = evaluator.intersections.of(Lists.concat(bases, List.of(own)), own.span);
                return withJson(own).json == null ? whole : new Serialized(whole, own);
            }
        }
        object.fields.putAll(own.fields);
        return Constrained.of(withJson(object), tags);
    }

    /** {@code JSON.stringify} writes what the method {@code toJSON} returns. */
    private ObjectShape withJson(ObjectShape object) {
        Field method = object.fields.get("toJSON");
        if (method != null && !method.optional()) {
            object.json = evaluator.budget.lazy(() -> {
                List<FunctionShape> overloads = FunctionShape.signaturesOf(
                        evaluator.unions.core(method.type().get()), false);
                TsShape result =
                        overloads.isEmpty() ? object : overloads.get(0).result().get();
                return Identity.same(evaluator.unions.core(result), object) ? object : result;
            });
        }
        return object;
    }

    private void addInherited(ObjectShape base, ObjectShape object, Named heir) {
        evaluator.budget.copy(base.fields.size());
        base.fields.forEach((name, field) -> object.fields.putIfAbsent(name, field.in(heir)));
        for (ObjectShape.Index index : base.indexes) {
            if (object.indexes.stream().noneMatch(own -> evaluator.ids.same(own.key(), index.key()))) {
                object.indexes.add(index);
            }
        }
        object.gaps.addAll(base.gaps);
        object.signatures.addAll(base.signatures);
    }

    /** {@code owner} is the class whose members they are, if it is one. */
    private void addMembers(
            List<Member> members, TypeContext context, ObjectShape object, @Nullable InterfaceDeclaration owner) {
        for (Member member : members) {
            if (member instanceof PropertyMember property) {
                if (!property.modifiers().contains(Modifier.STATIC)) {
                    addProperty(property, context, object, owner);
                }
            } else if (member instanceof IndexMember index) {
                addIndex(index, context, object);
            } else if (owner == null) {
                object.signatures.add(
                        evaluator.functions.of(((CallMember) member).signature(), null, context, object.origin));
            }
        }
    }

    void addProperty(
            PropertyMember property, TypeContext context, ObjectShape object, @Nullable InterfaceDeclaration owner) {
        TsShape key = evaluator.values.ofKey(property.key(), context);
        if (key instanceof Unresolved unknown) {
            object.gaps.add(unknown);
        }
        String name = ObjectShape.nameOf(key);
        if (name == null) {
            return;
        }
        Set<Modifier> modifiers = property.modifiers();
        Doc doc = modifiers.contains(Modifier.DESCRIBED_BY_PARAM_TAG)
                ? evaluator.doc(property.doc()).ofParameter(name)
                : evaluator.doc(property.doc());
        ValidatorDecorators validation = property.decorators().isEmpty()
                ? null
                : new ValidatorDecorators(evaluator, property.decorators(), context);
        Function<TypeContext, Lazy<TsShape>> type = inner -> evaluator.budget.lazy(() -> {
            if (doc.typeTags().replacements().isEmpty()) {
                IdleTags.report(doc.tags(), property, evaluator.job);
            }
            TsShape tagged = TagEffects.apply(typeOf(property, inner, owner), doc, evaluator);
            return Constrained.of(validation == null ? tagged : validation.constrain(tagged), doc.tags());
        });
        // Most members are like "name: string", which leaves nothing to put off.
        boolean plain = property.doc() == null && validation == null && property.type() instanceof KeywordNode;
        Field field = new Field(
                key,
                property.optional() || (validation != null && validation.isOptional()),
                modifiers.contains(Modifier.GETTER) ? Modifier.READONLY.addedTo(modifiers) : modifiers,
                plain ? Lazy.known(typeOf(property, context, owner)) : type.apply(context),
                modifiers.contains(Modifier.MENTIONS_THIS) && context.self() != null && object.isInterface
                        ? self -> type.apply(context.withSelf(self))
                        : null,
                doc,
                property.span());
        object.fields.merge(name, field, this::redeclared);
    }

    /** Methods of one name are overloads. Of other members the first counts, and a setter makes it writable. */
    private Field redeclared(Field first, Field second) {
        return first.is(Modifier.METHOD) && second.is(Modifier.METHOD)
                ? first.combine(second, first.doc(), (a, b) -> evaluator.intersections.merging.both(a, b, first.span()))
                : first.with(Modifier.READONLY.setIn(
                        first.modifiers(), first.is(Modifier.READONLY) && !second.is(Modifier.SETTER)));
    }

    private TsShape typeOf(PropertyMember property, TypeContext context, @Nullable InterfaceDeclaration owner) {
        Expression initializer = property.initializer();
        // The body of a method tells its result where the signature does not.
        boolean hasBody = initializer instanceof Lambda && property.modifiers().contains(Modifier.METHOD);
        if (property.type() != null && !hasBody) {
            return evaluator.evaluate(property.type(), context);
        } else if (initializer != null) {
            return evaluator.values.of(initializer, context, Precision.WIDE);
        }
        return owner == null ? Primitive.ANY : evaluator.classes.assignedByConstructor(property, owner, context);
    }

    private void addIndex(IndexMember index, TypeContext context, ObjectShape object) {
        Doc doc = evaluator.doc(index.doc());
        Lazy<TsShape> type = evaluator.budget.lazy(() -> Constrained.of(
                TagEffects.apply(evaluator.evaluate(index.value(), context), doc, evaluator), doc.tags()));
        for (Alternative key : evaluator.unions.alternatives(evaluator.evaluate(index.key(), context))) {
            if (key.core() instanceof Literal literal) {
                object.fields.putIfAbsent(literal.text(), new Field(literal, true, Set.of(), type, doc, index.span()));
            } else {
                object.addIndex(key, index.readonly(), type, doc, index.span());
            }
        }
    }
}
