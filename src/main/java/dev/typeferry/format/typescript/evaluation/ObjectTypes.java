package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Member;
import dev.typeferry.format.javascript.syntax.Member.CallMember;
import dev.typeferry.format.javascript.syntax.Member.IndexMember;
import dev.typeferry.format.javascript.syntax.Member.PropertyMember;
import dev.typeferry.format.javascript.syntax.Parameter;
import dev.typeferry.format.javascript.syntax.Statement.InterfaceDeclaration;
import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ConditionalNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ElementNode;
import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.KeywordNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ObjectNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeKeyword;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeParameter;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.Doc;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.FunctionShape;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Unresolved;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Evaluates object literal types, interfaces, classes and signatures. */
final class ObjectTypes {
    /** The type {@code Function}, which every function and constructor fits. */
    static final FunctionShape ANY_FUNCTION =
            new FunctionShape(false, Lazy.known(Primitive.ANY), Lazy.known(Primitive.ANY), null, List.of());

    private final Evaluator evaluator;

    ObjectTypes(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    ObjectShape literal(ObjectNode node, Context context, List<TsShape> origin) {
        ObjectShape object = new ObjectShape(node.span(), origin);
        addMembers(node.members(), context, object, false);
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
                Context context = Instances.context(site, named.arguments, named);
                named.bases.addAll(evaluator.evaluateAll(declaration.bases(), context));
                addMembers(declaration.members(), context, own, declaration.isClass());
            }
        }
        return named.bases.isEmpty() ? own : inherit(named.bases, own);
    }

    private TsShape inherit(List<TsShape> bases, ObjectShape own) {
        ObjectShape object = new ObjectShape(own.span, own.origin);
        object.isInterface = true;
        object.indexes.addAll(own.indexes);
        object.gaps.addAll(own.gaps);
        object.call = own.call;
        List<ConstraintTag> tags = new ArrayList<>();
        for (TsShape base : bases) {
            List<Alternative> alternatives = evaluator.unions.alternatives(base);
            TsShape core = alternatives.size() == 1 ? alternatives.get(0).core() : null;
            if (core instanceof ObjectShape inherited) {
                addInherited(inherited, object);
                tags.addAll(alternatives.get(0).tags());
            } else if (core instanceof Unresolved unknown) {
                object.gaps.add(unknown);
            } else if (core == Primitive.ANY) {
                object.indexes.add(
                        new ObjectShape.Index(Primitive.STRING, Lazy.known(Primitive.ANY), Doc.NONE, own.span));
            } else if (core != Primitive.OBJECT) {
                // An array or a Date has no room for further members in JSON, and the intersection knows that.
                return evaluator.intersections.of(Lists.concat(bases, List.of(own)), own.span);
            }
        }
        object.fields.putAll(own.fields);
        return Constrained.of(object, tags);
    }

    private void addInherited(ObjectShape base, ObjectShape object) {
        evaluator.budget.copy(base.fields.size());
        base.fields.forEach(object.fields::putIfAbsent);
        for (ObjectShape.Index index : base.indexes) {
            if (object.indexes.stream().noneMatch(own -> evaluator.ids.same(own.key(), index.key()))) {
                object.indexes.add(index);
            }
        }
        object.addGaps(base);
        object.call = object.call == null ? base.call : object.call;
    }

    private void addMembers(List<Member> members, Context context, ObjectShape object, boolean inClass) {
        for (Member member : members) {
            if (member instanceof PropertyMember property) {
                addProperty(property, context, object);
            } else if (member instanceof IndexMember index) {
                addIndex(index, context, object);
            } else if (!inClass) {
                // Of overloads, the last is the one that types are inferred from.
                object.call = function(((CallMember) member).signature(), context, object.origin);
            }
        }
    }

    private void addProperty(PropertyMember property, Context context, ObjectShape object) {
        TsShape key = evaluator.values.ofKey(property.key(), context);
        if (key instanceof Literal literal) {
            Doc doc = evaluator.doc(property.doc());
            Lazy<TsShape> type = property.doc() == null && property.type() instanceof KeywordNode keyword
                    ? Lazy.known(evaluator.evaluate(keyword, context))
                    : evaluator.budget.lazy(() -> constrained(property, doc.tags(), context));
            object.fields.putIfAbsent(
                    literal.text(), new ObjectShape.Field(literal, property.optional(), type, doc, property.span()));
        } else if (key instanceof Unresolved unknown) {
            object.gaps.add(unknown);
        }
    }

    private TsShape constrained(PropertyMember property, List<ConstraintTag> tags, Context context) {
        IdleTags.report(tags, property, evaluator.job);
        return Constrained.of(typeOf(property, context), tags);
    }

    private TsShape typeOf(PropertyMember property, Context context) {
        if (property.type() != null) {
            return evaluator.evaluate(property.type(), context);
        }
        Expression initializer = property.initializer();
        return initializer == null ? Primitive.ANY : evaluator.values.of(initializer, context, Values.Precision.WIDE);
    }

    private void addIndex(IndexMember index, Context context, ObjectShape object) {
        Doc doc = evaluator.doc(index.doc());
        Lazy<TsShape> type =
                evaluator.budget.lazy(() -> Constrained.of(evaluator.evaluate(index.value(), context), doc.tags()));
        for (Alternative key : evaluator.unions.alternatives(evaluator.evaluate(index.key(), context))) {
            if (key.core() instanceof Literal literal) {
                object.fields.putIfAbsent(
                        literal.text(), new ObjectShape.Field(literal, true, type, doc, index.span()));
            } else {
                object.addIndex(key.core(), type, doc, index.span());
            }
        }
    }

    FunctionShape function(FunctionNode node, Context outer, List<TsShape> origin) {
        Lazy<Context> context = evaluator.budget.lazy(() -> withConstraints(node.typeParameters(), outer));
        TypeNode result = node.result();
        return new FunctionShape(
                node.constructs(),
                evaluator.budget.lazy(() -> parameters(node, context.get())),
                evaluator.budget.lazy(() -> result == null
                        ? Unresolved.because("The result of this function has no declared type.", node.span())
                        : evaluator.evaluate(result, context.get())),
                probe(node, outer),
                origin);
    }

    private Context withConstraints(List<TypeParameter> parameters, Context outer) {
        Context context = outer;
        for (TypeParameter parameter : parameters) {
            context = context.with(parameter.name(), Primitive.UNKNOWN, null);
        }
        for (TypeParameter parameter : parameters) {
            if (parameter.constraint() != null) {
                context = context.with(parameter.name(), evaluator.evaluate(parameter.constraint(), context), null);
            }
        }
        return context;
    }

    private TsShape parameters(FunctionNode node, Context context) {
        List<ElementNode> elements = new ArrayList<>();
        for (Parameter parameter : node.parameters()) {
            TypeNode type = Objects.requireNonNullElse(parameter.type(), new KeywordNode(TypeKeyword.ANY, node.span()));
            elements.add(new ElementNode(type, parameter.optional() || parameter.fallback() != null, parameter.rest()));
        }
        return evaluator.tuples.evaluate(elements, false, context);
    }

    private @Nullable Lazy<TsShape> probe(FunctionNode node, Context outer) {
        if (node.typeParameters().size() != 1 || !(node.result() instanceof ConditionalNode test)) {
            return null;
        }
        Context context = outer.with(node.typeParameters().get(0).name(), new Placeholder("", Span.NONE), null);
        return evaluator.budget.lazy(() -> evaluator.evaluate(test.pattern(), context));
    }
}
