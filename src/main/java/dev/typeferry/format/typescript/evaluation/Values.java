package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Program;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Member.CallMember;
import dev.typeferry.format.javascript.syntax.Statement.EnumDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.EnumMember;
import dev.typeferry.format.javascript.syntax.Statement.InterfaceDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.VariableDeclaration;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.typescript.shape.Doc;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.FunctionShape;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.Unresolved;
import dev.typeferry.text.Code;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out the types of constants and enums, for {@code typeof}, computed keys and members without a type. */
public final class Values {
    /** How much of a literal its type keeps. */
    enum Precision {
        /** As for {@code let}: "a" is a string. */
        WIDE,
        /** As for {@code const}: "a" is "a", but not inside an object or an array. */
        OUTERMOST,
        /** As with {@code as const}. */
        EXACT
    }

    private final Evaluator evaluator;
    private final Map<Symbol, Lazy<TsShape>> variables = new HashMap<>();
    private final Map<Symbol, ObjectShape> enums = new HashMap<>();
    private final Expressions expressions;

    Values(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.expressions = new Expressions(evaluator, this);
    }

    TsShape of(Expression expression, Context context, Precision precision) {
        return expressions.typeOf(expression, context, precision);
    }

    /** The key of a member: a literal, a type that is not known, or anything else if it names no JSON member. */
    TsShape ofKey(Expression key, Context context) {
        if (key instanceof Constant constant && !(constant.value() instanceof JsonNull)) {
            return new Literal(constant.value());
        }
        TsShape core = evaluator.unions.core(of(key, context, Precision.EXACT));
        return core == null ? Primitive.STRING : core;
    }

    /** {@code typeof a.b}. */
    TsShape ofName(NameNode name, Context context) {
        TsShape self = context.self();
        if (self != null && name.module() == null && name.path().get(0).equals("this")) {
            return membersOf(self, name.path().subList(1, name.path().size()), name.span());
        }
        Resolution resolution = evaluator.resolve(name, Meaning.VALUE, context);
        return resolution instanceof Resolution.Found found
                ? of(found, name.span())
                : global(name.path().isEmpty() ? "" : name.path().get(0))
                        .orElse(Unresolved.of((Resolution.Missing) resolution));
    }

    /** The types of the runtime's own constants. */
    private static Optional<TsShape> global(String name) {
        return switch (name) {
            case "undefined" -> Optional.of(Primitive.UNDEFINED);
            case "Symbol" -> Optional.of(Primitive.SYMBOL);
            case "Infinity", "NaN", "Number", "Math" -> Optional.of(Primitive.NUMBER);
            default -> Optional.empty();
        };
    }

    TsShape of(Resolution.Found found, Span span) {
        Lazy<TsShape> value = variables.computeIfAbsent(
                found.symbol(), symbol -> evaluator.budget.lazy(() -> evaluate(symbol, span)));
        return membersOf(value.get(), found.members(), span);
    }

    private TsShape membersOf(TsShape owner, List<String> names, Span span) {
        TsShape shape = owner;
        for (String name : names) {
            shape = evaluator.members.typeAt(shape, Literal.of(name), span);
        }
        return shape;
    }

    private TsShape evaluate(Symbol symbol, Span span) {
        Symbol.Site site = symbol.value();
        if (site == null) {
            return namespace(symbol, span);
        } else if (site.declaration() instanceof InterfaceDeclaration declaration) {
            return constructor(symbol, declaration, site);
        } else if (site.declaration() instanceof VariableDeclaration variable) {
            return variable(variable, Context.of(site.scope()));
        }
        return enumMembers(symbol);
    }

    private TsShape variable(VariableDeclaration variable, Context context) {
        if (variable.type() != null) {
            return evaluator.evaluate(variable.type(), context);
        }
        Precision precision = variable.constant() ? Precision.OUTERMOST : Precision.WIDE;
        return variable.value() == null ? Primitive.ANY : of(variable.value(), context, precision);
    }

    private TsShape namespace(Symbol symbol, Span span) {
        ObjectShape object = new ObjectShape(span, List.of());
        for (Program.Exported exported : evaluator.program.exportsOf(symbol, Meaning.VALUE)) {
            if (exported.target() instanceof Resolution.Found found) {
                Lazy<TsShape> type = evaluator.budget.lazy(() -> of(found, span));
                object.put(new ObjectShape.Field(Literal.of(exported.name()), false, type, Doc.NONE, span));
            }
        }
        return object;
    }

    private TsShape constructor(Symbol symbol, InterfaceDeclaration declaration, Symbol.Site site) {
        Context context = Instances.context(site, List.of(), null);
        Lazy<TsShape> parameters = declaration.members().stream()
                .filter(CallMember.class::isInstance)
                .map(member -> evaluator.objects.function(((CallMember) member).signature(), context, List.of()))
                .map(FunctionShape::parameters)
                .findFirst()
                .orElse(Lazy.known(new TupleShape(List.of(), false)));
        Lazy<TsShape> instance = evaluator.budget.lazy(() -> evaluator.instances.named(symbol, List.of()));
        return new FunctionShape(true, parameters, instance, null, List.of());
    }

    /** The object that an enum is at run time. A member that is no constant expression is a number. */
    public ObjectShape enumMembers(Symbol symbol) {
        return enums.computeIfAbsent(symbol, unused -> {
            ObjectShape object = new ObjectShape(symbol.type().heading().span(), List.of());
            for (Symbol.Site site : symbol.types()) {
                if (site.declaration() instanceof EnumDeclaration declaration) {
                    addEnumMembers(declaration, new Context(site.scope(), null, null, object), object);
                }
            }
            return object;
        });
    }

    private void addEnumMembers(EnumDeclaration declaration, Context context, ObjectShape object) {
        Lazy<TsShape> previous = Lazy.known(new Literal(JsonNumber.of(-1)));
        for (EnumMember member : declaration.members()) {
            Lazy<TsShape> before = previous;
            previous = evaluator.budget.lazy(() -> enumValue(member, before, context));
            Doc doc = evaluator.doc(member.doc());
            object.put(new ObjectShape.Field(Literal.of(member.name()), false, previous, doc, member.span()));
        }
    }

    private TsShape enumValue(EnumMember member, Lazy<TsShape> previous, Context context) {
        if (member.value() != null) {
            TsShape value = evaluator.unions.core(of(member.value(), context, Precision.EXACT));
            boolean missing =
                    value instanceof Unresolved unknown && unknown.code().equals(Code.MISSING_REFERENCE);
            return value != null && (value instanceof Literal || missing) ? value : Primitive.NUMBER;
        }
        JsonValue next = previous.get() instanceof Literal before && before.value() instanceof JsonNumber number
                ? Operators.apply(number, "+", JsonNumber.of(1))
                : null;
        return next == null ? Primitive.NUMBER : new Literal(next);
    }
}
