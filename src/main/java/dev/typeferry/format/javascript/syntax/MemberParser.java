package dev.typeferry.format.javascript.syntax;

import dev.typeferry.format.javascript.syntax.Expression.Access;
import dev.typeferry.format.javascript.syntax.Expression.Cast;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.Identifier;
import dev.typeferry.format.javascript.syntax.Expression.Unary;
import dev.typeferry.format.javascript.syntax.Member.CallMember;
import dev.typeferry.format.javascript.syntax.Member.IndexMember;
import dev.typeferry.format.javascript.syntax.Member.PropertyMember;
import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses the members of object types, interfaces and classes. */
final class MemberParser {
    /** The words before a member's key. */
    enum Modifier {
        /** Not part of an instance's data: private, protected or static. */
        HIDDEN,
        READONLY,
        GETTER,
        SETTER,
        OTHER
    }

    private static final Set<Modifier> UNMODIFIED = Collections.emptySet();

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
            members.add(new CallMember(parser.signatures.signature(constructs)));
            return;
        }
        Set<Modifier> modifiers = modifiers();
        if (atIndexSignature()) {
            members.add(indexSignature(doc, start));
            return;
        }
        Expression key = key();
        boolean optional = tokens.eat('?');
        TypeNode type =
                atSignature() ? methodType(parser.signatures.signature(false), modifiers) : parser.types.annotation();
        add(new PropertyMember(key, type, null, optional, doc, tokens.spanFrom(start)), modifiers, members);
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
        parser.expressions.skipDecorators();
        doc = doc == null ? tokens.doc() : doc;
        int start = tokens.start;
        Set<Modifier> modifiers = modifiers();
        List<Member> kept =
                modifiers.contains(Modifier.HIDDEN) || tokens.charAt(tokens.start) == '#' ? new ArrayList<>() : members;
        if (atIndexSignature()) {
            kept.add(indexSignature(doc, start));
            tokens.endStatement();
        } else if (tokens.eatWordBefore("constructor", next -> next.at('('))) {
            constructor(members);
        } else {
            add(classProperty(modifiers, doc, start), modifiers, kept);
        }
    }

    private PropertyMember classProperty(Set<Modifier> modifiers, @Nullable Span doc, int start) {
        Expression key = key();
        boolean optional = tokens.eat('?');
        tokens.eat('!');
        if (atSignature()) {
            TypeNode type = methodType(parser.signatures.signature(false), modifiers);
            Span span = tokens.spanFrom(start);
            parser.statements.optionalBody();
            // JSON.stringify leaves out the accessors of a class, while other serializers call them.
            boolean accessor = modifiers.contains(Modifier.GETTER) || modifiers.contains(Modifier.SETTER);
            return new PropertyMember(key, type, null, optional || accessor, doc, span);
        }
        TypeNode type = parser.types.annotation();
        Expression initializer = parser.expressions.initializer();
        if (initializer != null && modifiers.contains(Modifier.READONLY) && isLiteralOrName(initializer)) {
            initializer = new Cast(initializer, null, initializer.span());
        }
        Span span = tokens.spanFrom(start);
        tokens.endStatement();
        return new PropertyMember(key, type, initializer, optional, doc, span);
    }

    /** The values whose literal type a readonly field keeps, as a constant does. */
    private static boolean isLiteralOrName(Expression value) {
        return value instanceof Constant
                || value instanceof Identifier
                || value instanceof Access
                || (value instanceof Unary signed && signed.operand() instanceof Constant);
    }

    private void constructor(List<Member> members) {
        FunctionNode signature = parser.signatures.signature(true);
        parser.statements.optionalBody();
        members.add(new CallMember(signature));
        for (Parameter parameter : signature.parameters()) {
            String name = parameter.name();
            if (parameter.declaresProperty() && name != null) {
                members.add(new PropertyMember(
                        new Constant(JsonString.of(name), parameter.span()),
                        parameter.type(),
                        parameter.fallback(),
                        parameter.optional(),
                        parameter.doc(),
                        parameter.span()));
            }
        }
    }

    /** Of two members with one key the first counts, so a getter goes before a setter that it follows. */
    private static void add(PropertyMember member, Set<Modifier> modifiers, List<Member> members) {
        boolean followsSetter = modifiers.contains(Modifier.GETTER)
                && !members.isEmpty()
                && members.get(members.size() - 1) instanceof PropertyMember previous
                && previous.key() instanceof Constant previousKey
                && member.key() instanceof Constant key
                && key.value().equals(previousKey.value());
        members.add(followsSetter ? members.size() - 1 : members.size(), member);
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
        Set<Modifier> modifiers = UNMODIFIED;
        while (tokens.atWord()) {
            Modifier modifier = modifier(tokens.value);
            if (modifier == null || !tokens.eatBefore(next -> !next.afterLineBreak && (atKey() || next.at('*')))) {
                break;
            }
            modifiers = modifiers.isEmpty() ? EnumSet.noneOf(Modifier.class) : modifiers;
            modifiers.add(modifier);
        }
        tokens.eat('*');
        return modifiers;
    }

    private static @Nullable Modifier modifier(String word) {
        return switch (word) {
            case "private", "protected", "static" -> Modifier.HIDDEN;
            case "readonly" -> Modifier.READONLY;
            case "get" -> Modifier.GETTER;
            case "set" -> Modifier.SETTER;
            case "public", "abstract", "override", "declare", "accessor", "async" -> Modifier.OTHER;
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

    private Member indexSignature(@Nullable Span doc, int start) {
        tokens.expect('[');
        tokens.name();
        tokens.expect(':');
        TypeNode key = parser.types.type();
        tokens.eat(',');
        tokens.expect(']');
        tokens.expect(':');
        return new IndexMember(key, parser.types.type(), doc, tokens.spanFrom(start));
    }
}
