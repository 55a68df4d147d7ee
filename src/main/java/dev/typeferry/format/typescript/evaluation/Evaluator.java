package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.MissingReferences;
import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Program;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ArrayNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ConditionalNode;
import dev.typeferry.format.javascript.syntax.TypeNode.DocumentedNode;
import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.IndexedNode;
import dev.typeferry.format.javascript.syntax.TypeNode.InferNode;
import dev.typeferry.format.javascript.syntax.TypeNode.IntersectionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.KeyofNode;
import dev.typeferry.format.javascript.syntax.TypeNode.KeywordNode;
import dev.typeferry.format.javascript.syntax.TypeNode.LiteralNode;
import dev.typeferry.format.javascript.syntax.TypeNode.MappedNode;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ObjectNode;
import dev.typeferry.format.javascript.syntax.TypeNode.SuperclassNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TemplateNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ThisNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TupleNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeofNode;
import dev.typeferry.format.javascript.syntax.TypeNode.UnionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.UniqueSymbolNode;
import dev.typeferry.format.typescript.shape.Doc;
import dev.typeferry.format.typescript.shape.ShapeIds;
import dev.typeferry.format.typescript.shape.StepBudget;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Described;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.format.typescript.shape.TsShape.UniqueSymbol;
import dev.typeferry.format.typescript.shape.Unions;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.format.typescript.shape.Verdict;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns type syntax into shapes. It holds the parts of the type system, which call each other. */
public final class Evaluator {
    public final Program program;
    final Options options;
    public final Job job;
    public final StepBudget budget;
    public final ShapeIds ids;
    public final Unions unions;
    final Intersections intersections = new Intersections(this);
    public final Instances instances = new Instances(this);
    final ObjectTypes objects = new ObjectTypes(this);
    final MappedTypes mapped = new MappedTypes(this);
    final Conditionals conditionals = new Conditionals(this);
    final MemberLookup members = new MemberLookup(this);
    public final Tuples tuples = new Tuples(this);
    public final Templates templates = new Templates(this);
    final Functions functions = new Functions(this);
    final ClassTypes classes = new ClassTypes(this);
    final OtherDecorators decorators = new OtherDecorators(this);
    public final Values values = new Values(this);
    public final ZodInference zod = new ZodInference(this);

    /** A piece of syntax with the arguments of the type parameters that it mentions. */
    private record Closure(Span node, List<ShapeIds.Id> captured) {}

    private final Map<Closure, TsShape> closures = new HashMap<>();
    private final IdentityHashMap<TypeNode, Set<String>> mentionedNames = new IdentityHashMap<>();
    private final Set<TsShape> indexedUnions = Collections.newSetFromMap(new IdentityHashMap<>());

    public Evaluator(Program program, Options options, Job job) {
        this.program = program;
        this.options = options;
        this.job = job;
        this.budget = new StepBudget(job);
        this.ids = new ShapeIds(budget);
        this.unions = new Unions(ids, budget, Templates::matches);
    }

    TsShape evaluate(TypeNode node, TypeContext context) {
        if (node instanceof KeywordNode keyword) {
            return Primitive.of(keyword);
        } else if (node instanceof LiteralNode literal) {
            return Literal.at(literal.value(), literal.span());
        }
        budget.enter();
        TsShape shape = node instanceof NameNode name ? name(name, context) : composite(node, context);
        budget.leave();
        return shape;
    }

    List<TsShape> evaluateAll(List<TypeNode> nodes, TypeContext context) {
        List<TsShape> shapes = new ArrayList<>(nodes.size());
        for (TypeNode node : nodes) {
            shapes.add(evaluate(node, context));
        }
        return shapes;
    }

    Doc doc(@Nullable Span comment) {
        return Doc.at(comment, comment != null && Library.holds(comment.source()), job);
    }

    Verdict isAssignable(TsShape source, TsShape target) {
        return new Assignability(this, false).check(source, target);
    }

    /** Whether the compiler is known to hold two types identical, even if they are written apart. */
    boolean isIdentical(TsShape a, TsShape b) {
        return new TypeEquality(this).check(a, b).isYes();
    }

    /** Whether two shapes are one. Two members of a missing type share a shape, and yet may differ. */
    boolean isSurelySame(TsShape a, TsShape b) {
        return (Identity.same(a, b) || (a instanceof Unresolved && a.equals(b))) && !ids.of(a).isIndefinite;
    }

    /** A type of the library, whatever users declare under its name. */
    TsShape builtIn(String name, List<TsShape> arguments) {
        return instances.named(Objects.requireNonNull(program.builtIn(name), name), arguments);
    }

    void reportOrderAssumed() {
        job.report(
                Code.TYPE_ASSUMED,
                budget.place(),
                "This type depends on the order of a union's members, which is up to the compiler. The order of the source is taken.");
    }

    /** Reports a type that is not known, or refuses it if the options say so. Any value stands in for it at the place. */
    public void report(Unresolved unknown, Span place) {
        program.input().facts().noteStandIn(place);
        Span span = Library.visible(unknown.span(), place);
        if (unknown.code().equals(Code.MISSING_REFERENCE)) {
            MissingReferences.standIn(span, unknown.message(), unknown.hint(), options, job);
        } else {
            job.report(
                    unknown.code(), span, unknown.message() + " Any value is accepted in its place.", unknown.hint());
        }
    }

    /** Reports a name that leads nowhere and for which no type stands in, or refuses it if the options say so. */
    public void reportWithoutStandIn(Unresolved unknown, Code code, Span place, String consequence) {
        if (options.get(CommonOptions.MISSING_REF) == CommonOptions.MissingRef.ERROR) {
            report(unknown, Span.NONE);
        }
        job.report(code, place, unknown.message() + " " + consequence, unknown.hint());
    }

    private TsShape composite(TypeNode node, TypeContext context) {
        if (node instanceof UnionNode union) {
            List<TsShape> all = evaluateAll(union.members(), context);
            return context.innermost() == null ? new UnionShape(all) : unions.of(all);
        } else if (node instanceof ArrayNode array) {
            return new ArrayShape(evaluate(array.element(), context), array.readonly());
        } else if (node instanceof ObjectNode object) {
            return once(node, context, origin -> objects.literal(object, context, origin));
        } else if (node instanceof IntersectionNode intersection) {
            return intersections.evaluate(intersection, context);
        } else if (node instanceof TupleNode tuple) {
            return tuples.evaluate(tuple.elements(), tuple.readonly(), context);
        } else if (node instanceof FunctionNode function) {
            return once(node, context, origin -> functions.of(function, null, context, origin));
        } else if (node instanceof DocumentedNode documented) {
            Doc doc = doc(documented.doc());
            return new Described(Constrained.of(evaluate(documented.type(), context), doc.tags()), doc.annotations());
        }
        return computed(node, context);
    }

    private TsShape computed(TypeNode node, TypeContext context) {
        if (node instanceof ConditionalNode conditional) {
            return conditionals.evaluate(conditional, context);
        } else if (node instanceof MappedNode mapping) {
            return once(node, context, origin -> mapped.evaluate(mapping, context, origin));
        } else if (node instanceof IndexedNode indexed) {
            return indexed(indexed, context);
        } else if (node instanceof KeyofNode keyof) {
            return members.keysOf(evaluate(keyof.operand(), context));
        } else if (node instanceof TemplateNode template) {
            return templates.of(template.texts(), evaluateAll(template.holes(), context));
        } else if (node instanceof TypeofNode query) {
            TsShape schema = zod.typeOf(query.name(), context);
            return schema != null
                    ? schema
                    : functions.withTypeArguments(
                            values.ofName(query.name(), context),
                            evaluateAll(query.name().arguments(), context));
        } else if (node instanceof SuperclassNode superclass) {
            return classes.superclass(superclass.value(), context);
        } else if (node instanceof ThisNode) {
            return Objects.requireNonNullElse(context.self(), Primitive.UNKNOWN);
        } else if (node instanceof UniqueSymbolNode) {
            return new UniqueSymbol(node.span());
        }
        InferNode infer = (InferNode) node;
        TypeContext.Bound bound = context.find(infer.name());
        return bound == null ? Primitive.UNKNOWN : bound.shape();
    }

    private TsShape indexed(IndexedNode node, TypeContext context) {
        boolean inInstance = context.innermost() != null;
        TsShape type = members.typeAt(
                evaluate(node.object(), context), evaluate(node.index(), context), node.span(), inInstance);
        // The T[K] of Partial and its like only copies a member.
        if (type instanceof UnionShape union
                && union.listsStrings()
                && (!inInstance || node.object() instanceof IndexedNode)) {
            indexedUnions.add(type);
        }
        return type;
    }

    /** Whether a shape is a union of strings that the source refers to by indexing, as in {@code Db["tide"]}. */
    public boolean isIndexed(TsShape shape) {
        return indexedUnions.contains(shape);
    }

    private TsShape name(NameNode name, TypeContext context) {
        TypeContext.Bound parameter = context.parameter(name);
        if (parameter != null) {
            return parameter.shape();
        }
        Resolution resolution = resolve(name, Meaning.TYPE, context);
        TsShape inferred = zod.infer(name, resolution, context);
        if (inferred != null) {
            return inferred;
        }
        if (!(resolution instanceof Resolution.Found found)) {
            Unresolved missing = Unresolved.of((Resolution.Missing) resolution);
            return name.arguments().isEmpty() ? missing : missing.derived();
        }
        return found.members().isEmpty()
                ? instances.named(found.symbol(), evaluateAll(name.arguments(), context))
                : values.of(found, name.span());
    }

    Resolution resolve(NameNode name, Meaning meaning, TypeContext context) {
        String module = name.module();
        return module == null
                ? program.resolve(context.scope(), name.path(), meaning, name.span())
                : program.resolveIn(module, context.scope(), name.path(), meaning, name.span());
    }

    /**
     * Inside a generic, makes one shape of a node for all instances that agree on the parameters which the node
     * mentions. Otherwise <code>interface Box&lt;T&gt; { lid: Box&lt;{}&gt; }</code> would have no end of instances.
     */
    private TsShape once(TypeNode node, TypeContext context, Function<List<TsShape>, TsShape> evaluation) {
        if (context.innermost() == null || context.locals() != null) {
            return evaluation.apply(List.of());
        }
        List<TsShape> captured = new ArrayList<>();
        for (String name : mentionedNames.computeIfAbsent(node, Mentions::namesIn)) {
            TypeContext.Bound bound = context.find(name);
            if (name.equals("this") && context.self() != null) {
                captured.add(context.self());
            } else if (bound != null) {
                captured.add(bound.shape());
                // A mapped type over "K extends keyof T" takes its modifiers from T without naming it.
                if (bound.constraint() instanceof KeyofNode keyof && Mentions.anyParameter(keyof, context)) {
                    captured.add(evaluate(keyof.operand(), context));
                }
            }
        }
        Closure closure = new Closure(node.span(), ids.of(captured));
        TsShape shape = closures.get(closure);
        if (shape == null) {
            shape = evaluation.apply(captured);
            closures.put(closure, shape);
        }
        return shape;
    }
}
