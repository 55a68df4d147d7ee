package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Program;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.javascript.syntax.Statement.EnumDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.EnumMember;
import dev.typeferry.format.javascript.syntax.Statement.InterfaceDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.VariableDeclaration;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.typescript.shape.Doc;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out the types of constants and enums, for {@code typeof}, computed keys and members without a type. */
public final class Values {
    private static final Set<Modifier> READONLY = Set.of(Modifier.READONLY);

    private record Reading(Symbol variable, Precision precision) {}

    private final Evaluator evaluator;
    private final Map<Reading, Lazy<TsShape>> readings = new HashMap<>();
    private final Map<Symbol, ObjectShape> enums = new HashMap<>();
    private final Expressions expressions;

    Values(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.expressions = new Expressions(evaluator, this);
    }

    TsShape of(Expression expression, TypeContext context, Precision precision) {
        return expressions.typeOf(expression, context, precision);
    }

    /** The key of a member: a literal, a type that is not known, or anything else if it names no JSON member. */
    TsShape ofKey(Expression key, TypeContext context) {
        if (key instanceof Constant constant && !(constant.value() instanceof JsonNull)) {
            return new Literal(constant.value());
        }
        TsShape core = evaluator.unions.core(of(key, context, Precision.EXACT));
        return core == null ? Primitive.STRING : core;
    }

    /** {@code typeof a.b}. */
    TsShape ofName(NameNode name, TypeContext context) {
        return ofName(name, context, Precision.OUTERMOST);
    }

    TsShape ofName(NameNode name, TypeContext context, Precision precision) {
        String first = name.module() == null ? name.path().get(0) : "";
        List<String> rest = name.path().isEmpty()
                ? List.of()
                : name.path().subList(1, name.path().size());
        Locals locals = context.locals();
        TsShape local = first.equals("this")
                ? context.self()
                : locals == null ? null : locals.find(first, rest.isEmpty() ? precision : Precision.OUTERMOST);
        if (local != null) {
            return narrowed(membersOf(local, rest, name.span()), name, context);
        }
        Resolution resolution = evaluator.resolve(name, Meaning.VALUE, context);
        if (resolution instanceof Resolution.Found found) {
            if (precision.folds()) {
                return folded(found, name.span());
            }
            TsShape type =
                    precision.keepsLiterals(evaluator.unions) ? of(found, name.span()) : widened(found, name.span());
            return isNarrowedByItsValue(found, name, context) ? asBound(type, name) : narrowed(type, name, context);
        } else if (first.equals("undefined")) {
            return Primitive.UNDEFINED;
        }
        Symbol global = evaluator.program.builtIn("$global" + first);
        return global != null
                ? of(new Resolution.Found(global, rest), name.span())
                : Unresolved.of((Resolution.Missing) resolution).derived();
    }

    /** The compiler follows conditions and assignments to narrow a union. Where it might, the union is only a bound. */
    private TsShape narrowed(TsShape type, NameNode name, TypeContext context) {
        boolean tested = context.locals() != null
                && !name.path().isEmpty()
                && context.locals().isTested(name.path());
        return tested ? asBound(type, name) : type;
    }

    /** After {@code const id: string | number = "a"}, the top of that file knows id to be a string. */
    private static boolean isNarrowedByItsValue(Resolution.Found found, NameNode use, TypeContext context) {
        Symbol.Site site = found.symbol().value();
        return site != null
                && site.declaration() instanceof VariableDeclaration variable
                && variable.type() != null
                && variable.value() != null
                && found.members().isEmpty()
                && context.self() == null
                && context.locals() == null
                && found.symbol().source().equals(use.span().source());
    }

    private TsShape asBound(TsShape type, NameNode name) {
        TsShape core = evaluator.unions.core(type);
        return core != null && core != Primitive.UNKNOWN
                ? type
                : Unresolved.because(
                                "The code may narrow the type of '" + String.join(".", name.path()) + "'.", name.span())
                        .within(type);
    }

    TsShape of(Resolution.Found found, Span span) {
        return read(found, Precision.OUTERMOST, span);
    }

    private TsShape read(Resolution.Found found, Precision precision, Span span) {
        Lazy<TsShape> value = readings.computeIfAbsent(
                new Reading(found.symbol(), precision),
                unused -> evaluator.budget.lazy(() -> evaluate(found.symbol(), precision, span)));
        return membersOf(value.get(), found.members(), span);
    }

    /** Where it is assigned to what may change, {@code const a = "x"} gives a string, and a member of an enum the enum. */
    private TsShape widened(Resolution.Found found, Span span) {
        Symbol.Site site = found.symbol().value();
        if (site != null
                && site.declaration() instanceof EnumDeclaration
                && found.members().size() == 1) {
            return evaluator.instances.named(found.symbol(), List.of());
        } else if (site != null
                && site.declaration() instanceof VariableDeclaration
                && found.members().isEmpty()
                && Lists.any(evaluator.unions.alternatives(of(found, span)), each -> each.core() instanceof Literal)) {
            return read(found, Precision.WIDE, span);
        }
        return of(found, span);
    }

    private TsShape folded(Resolution.Found found, Span span) {
        Symbol.Site site = found.symbol().value();
        return site != null && site.declaration() instanceof VariableDeclaration
                ? read(found, Precision.OUTERMOST.folding(true), span)
                : of(found, span);
    }

    private TsShape membersOf(TsShape owner, List<String> names, Span span) {
        TsShape shape = owner;
        for (String name : names) {
            shape = evaluator.members.typeAt(shape, Literal.of(name), span);
        }
        return shape;
    }

    private TsShape evaluate(Symbol symbol, Precision precision, Span span) {
        Symbol.Site site = symbol.value();
        if (site == null) {
            return namespace(symbol, span);
        } else if (site.declaration() instanceof InterfaceDeclaration declaration) {
            return evaluator.classes.constructor(symbol, declaration, site);
        } else if (site.declaration() instanceof VariableDeclaration variable) {
            return variable(variable, TypeContext.of(site.scope()), precision);
        }
        return enumMembers(symbol);
    }

    TsShape variable(VariableDeclaration variable, TypeContext context, Precision ofConstant) {
        if (variable.type() != null) {
            return evaluator.evaluate(variable.type(), context);
        }
        Precision precision = variable.constant() ? ofConstant : Precision.WIDE;
        return variable.value() == null ? Primitive.ANY : of(variable.value(), context, precision);
    }

    private TsShape namespace(Symbol symbol, Span span) {
        ObjectShape object = new ObjectShape(span, List.of());
        for (Program.Exported exported : evaluator.program.exportsOf(symbol, Meaning.VALUE)) {
            if (exported.target() instanceof Resolution.Found found) {
                Lazy<TsShape> type = evaluator.budget.lazy(() -> of(found, span));
                object.put(ObjectShape.Field.of(exported.name(), false, READONLY, type, span));
            }
        }
        return object;
    }

    /** The object that an enum is at run time. A member that is no constant expression is a number. */
    public ObjectShape enumMembers(Symbol symbol) {
        return enums.computeIfAbsent(symbol, unused -> {
            ObjectShape object = new ObjectShape(symbol.type().heading().span(), List.of());
            for (Symbol.Site site : symbol.types()) {
                if (site.declaration() instanceof EnumDeclaration declaration) {
                    addEnumMembers(
                            declaration,
                            TypeContext.of(site.scope()).withLocals(Locals.ofEnum(object)),
                            object,
                            symbol);
                }
            }
            return object;
        });
    }

    private void addEnumMembers(EnumDeclaration declaration, TypeContext context, ObjectShape object, Symbol symbol) {
        Lazy<TsShape> previous = Lazy.known(new Literal(JsonNumber.of(-1)));
        for (EnumMember member : declaration.members()) {
            Lazy<TsShape> before = previous;
            previous = evaluator.budget.lazy(() -> {
                TsShape value = enumValue(member, before, context);
                return value instanceof Literal literal
                        ? new Literal(literal.value(), literal.widened(), symbol)
                        : value;
            });
            Doc doc = evaluator.doc(member.doc());
            object.put(new ObjectShape.Field(Literal.of(member.name()), false, READONLY, previous, doc, member.span()));
        }
    }

    private TsShape enumValue(EnumMember member, Lazy<TsShape> previous, TypeContext context) {
        if (member.value() != null) {
            TsShape value = evaluator.unions.core(of(member.value(), context, Precision.VALUE));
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
