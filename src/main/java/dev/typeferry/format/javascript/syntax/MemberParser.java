package dev.typeferry.format.javascript.syntax;

import dev.typeferry.format.javascript.syntax.Expression.Access;
import dev.typeferry.format.javascript.syntax.Expression.Call;
import dev.typeferry.format.javascript.syntax.Expression.Cast;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.Identifier;
import dev.typeferry.format.javascript.syntax.Expression.Lambda;
import dev.typeferry.format.javascript.syntax.Expression.Unary;
import dev.typeferry.format.javascript.syntax.Member.CallMember;
import dev.typeferry.format.javascript.syntax.Member.IndexMember;
import dev.typeferry.format.javascript.syntax.Member.PropertyMember;
import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses the members of object types, interfaces and classes. */
final class MemberParser {
    private final Parser parser;
    private final Tokens tokens;

    MemberParser(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    List<Member> typeMembers() {
        tokens.expect('{');
        List<Member> members = new ArrayList<>();
        while (!tokens.eat('}')) {
            typeMember(members);
            if (!tokens.eat(',')) {
                tokens.endStatement();
            }
        }
        return members;
    }

    private void typeMember(List<Member> members) {
        Span doc = tokens.doc();
        int start = tokens.start;
        boolean constructs = tokens.eatWordBefore("new", next -> next.at('(') || next.at('<'));
        if (atSignature()) {
            members.add(new CallMember(
                    parser.signatures.signature(Modifier.CONSTRUCTOR.setIn(Set.of(), constructs)), List.of()));
            return;
        }
        Set<Modifier> modifiers = modifiers();
        if (atIndexSignature()) {
            members.add(indexSignature(doc, start, modifiers));
            return;
        }
        add(property(modifiers, List.of(), doc, start, false), members);
    }

    List<Member> classMembers() {
        tokens.expect('{');
        tokens.enter();
        List<Member> members = new ArrayList<>();
        while (!tokens.eat('}')) {
            if (tokens.eatWordBefore("static", next -> next.at('{'))) {
                parser.statements.block();
            } else if (!tokens.eat(';')) {
                classMember(members);
            }
        }
        tokens.leave();
        return members;
    }

    private void classMember(List<Member> members) {
        Span doc = tokens.doc();
        List<Expression> decorators = parser.expressions.decorators();
        doc = doc == null ? tokens.doc() : doc;
        int start = tokens.start;
        Set<Modifier> modifiers = modifiers();
        modifiers = tokens.charAt(tokens.start) == '#' ? Modifier.PRIVATE.addedTo(modifiers) : modifiers;
        if (atIndexSignature()) {
            Member index = indexSignature(doc, start, modifiers);
            tokens.endStatement();
            if (!modifiers.contains(Modifier.STATIC)) {
                members.add(index);
            }
        } else if (tokens.eatWordBefore("constructor", next -> next.at('('))) {
            constructor(doc, members);
        } else {
            add(property(modifiers, decorators, doc, start, true), members);
        }
    }

    private PropertyMember property(
            Set<Modifier> written, List<Expression> decorators, @Nullable Span doc, int start, boolean inClass) {
        int mentionsBefore = parser.types.mentionsOfThis;
        Expression key = key();
        boolean optional = tokens.eat('?');
        if (inClass) {
            tokens.eat('!');
        }
        boolean accessor = written.contains(Modifier.GETTER) || written.contains(Modifier.SETTER);
        Set<Modifier> modifiers = Modifier.METHOD.setIn(written, atSignature() && !accessor);
        FunctionNode signature = atSignature() ? parser.signatures.signature(modifiers) : null;
        TypeNode type = signature == null ? parser.types.annotation() : methodType(signature, modifiers);
        modifiers = Modifier.MENTIONS_THIS.setIn(modifiers, parser.types.mentionsOfThis > mentionsBefore);
        modifiers = Modifier.CLASS_ACCESSOR.setIn(modifiers, inClass && accessor);
        Expression value = inClass && signature == null ? initializer(modifiers) : null;
        Span span = tokens.spanFrom(start);
        if (inClass && signature != null && tokens.at('{')) {
            Expression method = new Lambda(signature, parser.statements.functionBody(), span);
            value = accessor ? new Call(method, List.of(), span) : method;
        } else if (inClass) {
            tokens.endStatement();
        }
        return new PropertyMember(key, type, value, optional, modifiers, decorators, doc, span);
    }

    private @Nullable Expression initializer(Set<Modifier> modifiers) {
        Expression value = parser.expressions.initializer();
        return value != null && modifiers.contains(Modifier.READONLY) && isLiteralOrName(value)
                ? new Cast(value, Cast.Kind.AS, null, value.span())
                : value;
    }

    /** The values whose literal type a readonly field keeps, as a constant does. */
    private static boolean isLiteralOrName(Expression value) {
        return value instanceof Constant
                || value instanceof Identifier
                || value instanceof Access
                || (value instanceof Unary signed && signed.operand() instanceof Constant);
    }

    private void constructor(@Nullable Span doc, List<Member> members) {
        FunctionNode signature = parser.signatures.signature(Set.of(Modifier.CONSTRUCTOR));
        members.add(new CallMember(signature, parser.statements.optionalBody()));
        for (Parameter parameter : signature.parameters()) {
            String name = parameter.name();
            if (!parameter.modifiers().isEmpty() && name != null) {
                members.add(new PropertyMember(
                        new Constant(JsonString.of(name), parameter.span()),
                        parameter.type(),
                        parameter.fallback(),
                        parameter.optional(),
                        Modifier.DESCRIBED_BY_PARAM_TAG.setIn(parameter.modifiers(), parameter.doc() == null),
                        List.of(),
                        parameter.doc() == null ? doc : parameter.doc(),
                        parameter.span()));
            }
        }
    }

    /** A getter goes before its setter, since the first of the two gives the type. The body of an overloaded method is left out. */
    private static void add(PropertyMember member, List<Member> members) {
        boolean repeatsKey = !member.modifiers().isEmpty()
                && !members.isEmpty()
                && members.get(members.size() - 1) instanceof PropertyMember previous
                && previous.modifiers().contains(Modifier.STATIC)
                        == member.modifiers().contains(Modifier.STATIC)
                && previous.key() instanceof Constant previousKey
                && member.key() instanceof Constant key
                && key.value().equals(previousKey.value());
        if (!repeatsKey || !(member.initializer() instanceof Lambda)) {
            members.add(members.size() - (repeatsKey && member.modifiers().contains(Modifier.GETTER) ? 1 : 0), member);
        }
    }

    /** An accessor has the type of its value. */
    private static @Nullable TypeNode methodType(FunctionNode signature, Set<Modifier> modifiers) {
        if (modifiers.contains(Modifier.SETTER) && !signature.parameters().isEmpty()) {
            return signature.parameters().get(0).type();
        }
        return modifiers.contains(Modifier.GETTER) ? signature.result() : signature;
    }

    /** Takes the words before a key. Each is a modifier only if a key follows it; otherwise it is the key. */
    Set<Modifier> modifiers() {
        Set<Modifier> modifiers = Set.of();
        while (tokens.atWord()) {
            Modifier modifier = modifier(tokens.value);
            if (modifier == null || !tokens.eatBefore(next -> !next.afterLineBreak && (atKey() || next.at('*')))) {
                break;
            }
            modifiers = modifier.addedTo(modifiers);
        }
        return Modifier.GENERATOR.setIn(modifiers, tokens.eat('*'));
    }

    static @Nullable Modifier modifier(String word) {
        return switch (word) {
            case "private", "protected" -> Modifier.PRIVATE;
            case "static" -> Modifier.STATIC;
            case "async" -> Modifier.ASYNC;
            case "readonly" -> Modifier.READONLY;
            case "get" -> Modifier.GETTER;
            case "set" -> Modifier.SETTER;
            case "public", "abstract", "override", "declare", "accessor" -> Modifier.OTHER;
            default -> null;
        };
    }

    boolean atSignature() {
        return tokens.at('(') || tokens.at('<');
    }

    private boolean atKey() {
        return tokens.atWord() || tokens.atString() || tokens.atNumber() || tokens.at('[');
    }

    /** {@code name}, {@code "name"}, {@code 1} or {@code [expression]}. */
    Expression key() {
        int start = tokens.start;
        if (!atKey()) {
            throw tokens.expected("a member or '}'");
        } else if (tokens.eat('[')) {
            Expression computed = parser.expressions.assignment();
            tokens.expect(']');
            return computed;
        }
        JsonValue name = tokens.atNumber()
                ? tokens.number()
                : JsonString.of(tokens.atString() ? tokens.string() : tokens.name());
        return new Constant(name, tokens.spanFrom(start));
    }

    private boolean atIndexSignature() {
        return tokens.at('[')
                && tokens.lookAhead(ahead -> ahead.eat('[') && ahead.atWord() && ahead.eatBefore(next -> next.at(':')));
    }

    private Member indexSignature(@Nullable Span doc, int start, Set<Modifier> modifiers) {
        tokens.expect('[');
        tokens.name();
        tokens.expect(':');
        TypeNode key = parser.types.type();
        tokens.eat(',');
        tokens.expect(']');
        tokens.expect(':');
        return new IndexMember(
                key, parser.types.type(), modifiers.contains(Modifier.READONLY), doc, tokens.spanFrom(start));
    }
}
