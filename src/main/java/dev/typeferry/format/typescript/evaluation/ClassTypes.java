package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.Assignment;
import dev.typeferry.format.javascript.syntax.Expression.Call;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Member;
import dev.typeferry.format.javascript.syntax.Member.CallMember;
import dev.typeferry.format.javascript.syntax.Member.PropertyMember;
import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.format.javascript.syntax.Statement.ExpressionStatement;
import dev.typeferry.format.javascript.syntax.Statement.InterfaceDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.OtherCode;
import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.javascript.syntax.TypeNode.SuperclassNode;
import dev.typeferry.format.typescript.shape.FunctionShape;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Field;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What classes have beyond interfaces: a constructor with static members, and superclasses that are computed. */
final class ClassTypes {
    /** NestJS's functions that derive one class from others. */
    private static final Set<String> NEST_HELPERS = Set.of("PartialType", "PickType", "OmitType", "IntersectionType");

    private final Evaluator evaluator;

    ClassTypes(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** {@code typeof C}. */
    TsShape constructor(Symbol symbol, InterfaceDeclaration declaration, Symbol.Site site) {
        TypeContext context = TypeContext.of(site.scope());
        ObjectShape statics = new ObjectShape(declaration.heading().span(), List.of());
        statics.isInterface = true;
        for (Member member : declaration.members()) {
            if (member instanceof PropertyMember property
                    && property.modifiers().contains(Modifier.STATIC)) {
                evaluator.objects.addProperty(property, context.withSelf(statics), statics, null);
            }
        }
        Lazy<TsShape> instance = evaluator.budget.lazy(() -> evaluator.instances.named(symbol, List.of()));
        statics.put(Field.of("prototype", false, Set.of(), instance, statics.span));
        TsShape inherited = declaration.bases().isEmpty()
                ? null
                : evaluator.unions.core(valueOf(declaration.bases().get(0), context));
        if (inherited instanceof ObjectShape base) {
            evaluator.budget.copy(base.fields.size());
            base.fields.forEach(statics.fields::putIfAbsent);
        }
        CallMember own = constructorOf(declaration);
        FunctionNode node = new FunctionNode(
                declaration.typeParameters(),
                own == null ? List.of() : own.signature().parameters(),
                null,
                null,
                null,
                Modifier.ABSTRACT.setIn(Set.of(Modifier.CONSTRUCTOR), declaration.isAbstract()),
                statics.span);
        FunctionShape signature = evaluator.functions.of(
                node,
                null,
                context,
                List.of(),
                inner -> evaluator.instances.named(
                        symbol,
                        declaration.typeParameters().stream()
                                .map(parameter -> Objects.requireNonNull(inner.find(parameter.name()))
                                        .shape())
                                .toList()));
        statics.signatures.add(
                own != null || inherited == null
                        ? signature
                        : new FunctionShape(
                                node,
                                inheritedParameters(inherited, statics.span),
                                signature.result(),
                                signature.surroundings(),
                                List.of()));
        return statics;
    }

    private static Lazy<TsShape> inheritedParameters(TsShape base, Span span) {
        List<FunctionShape> signatures = FunctionShape.signaturesOf(base, true);
        return signatures.size() == 1 && !signatures.get(0).isGeneric()
                ? signatures.get(0).parameters()
                : Lazy.known(Unresolved.because(
                        "The parameters of this class's inherited constructor are not known.", span));
    }

    private static @Nullable CallMember constructorOf(InterfaceDeclaration declaration) {
        return declaration.members().stream()
                .filter(CallMember.class::isInstance)
                .map(CallMember.class::cast)
                .reduce((first, last) -> last)
                .orElse(null);
    }

    /** The type of a field without a type or a value: what the constructor assigns to it. */
    TsShape assignedByConstructor(PropertyMember field, InterfaceDeclaration declaration, TypeContext context) {
        CallMember constructor = constructorOf(declaration);
        if (constructor == null || !(field.key() instanceof Constant key)) {
            return Primitive.ANY;
        }
        List<String> target = List.of("this", Operators.text(key.value()));
        TypeContext inside = evaluator.functions.inside(constructor.signature(), constructor.body(), context);
        TsShape type = null;
        for (Statement statement : constructor.body()) {
            if (statement instanceof ExpressionStatement code
                    && code.expression() instanceof Assignment assignment
                    && assignment.operator().equals("=")
                    && target.equals(Expressions.dottedName(assignment.target()))) {
                type = evaluator.values.of(assignment.value(), inside, Precision.WIDE);
            } else if (statement instanceof OtherCode code && code.span().text().contains(String.join(".", target))) {
                type = Unresolved.because(
                        "This field has no declared type, and is assigned in a branch.", field.span());
            }
        }
        return type == null ? Primitive.ANY : type;
    }

    /** The instances of what a class extends, which may be a constant that holds a class. */
    TsShape superclass(TypeNode base, TypeContext context) {
        if (base instanceof NameNode name
                && evaluator.resolve(name, Meaning.TYPE, context) instanceof Resolution.Missing
                && evaluator.resolve(name, Meaning.VALUE, context) instanceof Resolution.Found) {
            return instanceOf(valueOf(base, context), base.span());
        }
        return evaluator.evaluate(base, context);
    }

    TsShape superclass(Expression value, TypeContext context) {
        String helper = value instanceof Call call ? nestHelper(call, context) : null;
        if (helper == null) {
            return instanceOf(evaluator.values.of(value, context, Precision.OUTERMOST), value.span());
        }
        evaluator.budget.enter();
        TsShape derived = derivedByNest(helper, (Call) value, context);
        evaluator.budget.leave();
        return derived;
    }

    private TsShape derivedByNest(String helper, Call call, TypeContext context) {
        List<Expression> arguments = call.arguments();
        if (helper.equals("IntersectionType")) {
            return evaluator.intersections.of(
                    arguments.stream().map(part -> superclass(part, context)).toList(), call.span());
        }
        TsShape base = superclass(arguments.get(0), context);
        if (helper.equals("PartialType")) {
            return evaluator.builtIn("Partial", List.of(base));
        }
        TsShape keys = arguments.size() < 2
                ? Primitive.NEVER
                : evaluator.members.typeAt(
                        evaluator.values.of(arguments.get(1), context, Precision.EXACT), Primitive.NUMBER, call.span());
        return evaluator.builtIn(helper.equals("PickType") ? "Pick" : "Omit", List.of(base, keys));
    }

    private @Nullable String nestHelper(Call call, TypeContext context) {
        PackageExport export = call.arguments().isEmpty() ? null : PackageExport.of(call.callee(), evaluator, context);
        return export != null && export.packageName().startsWith("@nestjs/") && NEST_HELPERS.contains(export.name())
                ? export.name()
                : null;
    }

    private TsShape valueOf(TypeNode base, TypeContext context) {
        return base instanceof NameNode name
                ? evaluator.values.ofName(name, context)
                : evaluator.values.of(((SuperclassNode) base).value(), context, Precision.OUTERMOST);
    }

    /** The constructors of an intersection are mixins, whose instances are intersected too. */
    private TsShape instanceOf(TsShape constructor, Span span) {
        TsShape core = evaluator.unions.core(constructor);
        List<TsShape> instances = FunctionShape.signaturesOf(core, true).stream()
                .map(signature -> signature.result().get())
                .toList();
        if (core instanceof Unresolved || core == Primitive.ANY) {
            return core;
        }
        return instances.isEmpty()
                ? Unresolved.because("The class that is extended here cannot be inferred.", span)
                : evaluator.intersections.of(instances, span);
    }
}
