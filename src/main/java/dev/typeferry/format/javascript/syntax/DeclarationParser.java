package dev.typeferry.format.javascript.syntax;

import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.Lambda;
import dev.typeferry.format.javascript.syntax.Statement.AliasDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.AmbientModule;
import dev.typeferry.format.javascript.syntax.Statement.EnumDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.EnumMember;
import dev.typeferry.format.javascript.syntax.Statement.Heading;
import dev.typeferry.format.javascript.syntax.Statement.InterfaceDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.NamespaceDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.VariableDeclaration;
import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.IntersectionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.SuperclassNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeParameter;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses the declarations of types, namespaces, variables and functions. */
final class DeclarationParser {
    /** What stands before the keyword of a declaration. */
    record Opening(int start, @Nullable Span doc, boolean exported) {
        Opening unexported() {
            return new Opening(start, doc, false);
        }
    }

    private final Parser parser;
    private final Tokens tokens;

    DeclarationParser(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** Parses a declaration and returns whether one was there. Most of its keywords may be plain names too. */
    boolean declaration(Opening opening, List<Statement> into) {
        parser.expressions.decorators();
        boolean ambient = tokens.eatWordBefore("declare", this::atDeclaredName);
        boolean isAbstract = tokens.eatWordBefore("abstract", next -> next.atWordOnSameLine() && next.atWord("class"));
        boolean async = tokens.eatWordBefore("async", next -> next.atWordOnSameLine() && next.atWord("function"));
        tokens.eatWordBefore("const", next -> next.atWord("enum"));
        boolean constant = tokens.atWord("const");
        if (eatVariableKeyword()) {
            variables(opening, constant, into);
            tokens.endStatement();
            return true;
        } else if (tokens.atWord("function")) {
            function(opening, async, into);
            return true;
        } else if (tokens.atWord("class")) {
            return into.add(classDeclaration(opening, isAbstract));
        }
        Statement declared = tokens.atWord() ? startingWithKeyword(opening, ambient) : null;
        if (declared == null && ambient) {
            throw tokens.expected("a declaration");
        }
        return declared != null && into.add(declared);
    }

    private @Nullable Statement startingWithKeyword(Opening opening, boolean ambient) {
        return switch (tokens.value) {
            case "interface" -> tokens.eatBefore(this::atDeclaredName) ? interfaceDeclaration(opening) : null;
            case "type" -> tokens.eatBefore(this::atDeclaredName) ? alias(opening) : null;
            case "enum" -> enumDeclaration(opening);
            case "global" -> tokens.eatBefore(next -> next.at('{')) ? ambientModule(null) : null;
            case "namespace", "module" -> {
                if (tokens.eatBefore(next -> next.atString() && !next.afterLineBreak)) {
                    yield ambientModule(tokens.string());
                }
                yield tokens.eatBefore(this::atDeclaredName) ? namespace(opening, ambient) : null;
            }
            default -> null;
        };
    }

    private boolean atDeclaredName(Tokens next) {
        return next.atWordOnSameLine() && !next.atWord("in") && !next.atWord("instanceof") && !next.atWord("as");
    }

    private Heading heading(String name, Opening opening) {
        return new Heading(name, opening.exported(), opening.doc(), tokens.spanFrom(opening.start()));
    }

    private Statement alias(Opening opening) {
        String name = tokens.name();
        List<TypeParameter> typeParameters = parser.signatures.typeParameters();
        tokens.expect('=');
        TypeNode type = parser.types.type();
        tokens.endStatement();
        return new AliasDeclaration(heading(name, opening), typeParameters, type);
    }

    private Statement interfaceDeclaration(Opening opening) {
        String name = tokens.name();
        List<TypeParameter> typeParameters = parser.signatures.typeParameters();
        List<TypeNode> bases = namesAfter("extends");
        List<Member> members = parser.members.typeMembers();
        return new InterfaceDeclaration(heading(name, opening), typeParameters, bases, members, false, false);
    }

    private List<TypeNode> namesAfter(String keyword) {
        if (!tokens.eatWord(keyword)) {
            return List.of();
        }
        List<TypeNode> names = new ArrayList<>();
        do {
            names.add(parser.types.name());
        } while (tokens.eat(','));
        return names;
    }

    Statement classDeclaration(Opening opening, boolean isAbstract) {
        tokens.expectWord("class");
        boolean named = tokens.atWord() && !tokens.atWord("extends") && !tokens.atWord("implements");
        String name = named ? tokens.name() : Statement.DEFAULT_EXPORT;
        List<TypeParameter> typeParameters = parser.signatures.typeParameters();
        List<TypeNode> bases = tokens.eatWord("extends") ? List.of(superclass()) : List.of();
        namesAfter("implements");
        List<Member> members = parser.members.classMembers();
        return new InterfaceDeclaration(heading(name, opening), typeParameters, bases, members, true, isAbstract);
    }

    private TypeNode superclass() {
        TypeNode named = tokens.attempt(() -> {
            TypeNode name = parser.types.name();
            return tokens.at('{') || tokens.atWord("implements") ? name : null;
        });
        if (named != null) {
            return named;
        }
        int start = tokens.start;
        Expression value = parser.expressions.suffixes(parser.operands.operand(), start, true);
        parser.types.arguments();
        return new SuperclassNode(value, tokens.spanFrom(start));
    }

    private Statement enumDeclaration(Opening opening) {
        tokens.next();
        String name = tokens.name();
        tokens.expect('{');
        List<EnumMember> members = tokens.itemsUntil('}', this::enumMember);
        return new EnumDeclaration(heading(name, opening), members);
    }

    private EnumMember enumMember() {
        Span doc = tokens.doc();
        int start = tokens.start;
        if (!(parser.members.key() instanceof Constant key && key.value() instanceof JsonString name)) {
            throw new SyntaxFault(start, tokens.previousEnd, "A member of an enum needs a name or a string.");
        }
        return new EnumMember(name.value(), parser.expressions.initializer(), doc, tokens.spanFrom(start));
    }

    /** <code>namespace A.B {}</code> is B, exported from A. */
    private Statement namespace(Opening opening, boolean ambient) {
        String name = tokens.name();
        tokens.enter();
        List<Statement> body = tokens.eat('.')
                ? List.of(namespace(new Opening(tokens.start, null, true), ambient))
                : parser.statements.block();
        tokens.leave();
        return new NamespaceDeclaration(heading(name, opening), ambient, body);
    }

    private Statement ambientModule(@Nullable String module) {
        return new AmbientModule(module, parser.statements.optionalBody());
    }

    /** Overloads make one declaration, whose type is the intersection of the signatures that have no body. */
    private void function(Opening opening, boolean async, List<Statement> into) {
        tokens.next();
        Set<Modifier> modifiers = Modifier.GENERATOR.setIn(Modifier.ASYNC.setIn(Set.of(), async), tokens.eat('*'));
        String name = tokens.atWord() ? tokens.name() : Statement.DEFAULT_EXPORT;
        FunctionNode signature = parser.signatures.signature(modifiers);
        boolean implemented = tokens.at('{');
        List<Statement> body = parser.statements.optionalBody();
        Heading heading = heading(name, opening);
        IntersectionNode overloads = takeOverloads(name, into);
        if (!implemented) {
            overloads = overloads == null ? new IntersectionNode(new ArrayList<>(), signature.span()) : overloads;
            overloads.members().add(signature);
        }
        into.add(new VariableDeclaration(heading, true, overloads, new Lambda(signature, body, heading.span())));
    }

    private static @Nullable IntersectionNode takeOverloads(String name, List<Statement> statements) {
        int last = statements.size() - 1;
        if (last >= 0
                && statements.get(last) instanceof Statement.Export export
                && export.path().equals(List.of(name))) {
            last--;
        }
        if (last >= 0
                && statements.get(last) instanceof VariableDeclaration previous
                && previous.heading().name().equals(name)
                && previous.type() instanceof IntersectionNode overloads) {
            statements.remove(last);
            return overloads;
        }
        return null;
    }

    boolean eatVariableKeyword() {
        tokens.eatWordBefore("await", next -> next.atWord("using") && next.lookAhead(this::skipsUsing));
        return tokens.eatWord("const")
                || tokens.eatWord("var")
                || tokens.eatWordBefore("let", next -> parser.signatures.atPattern())
                || tokens.eatWordBefore("using", this::atDeclaredName);
    }

    private boolean skipsUsing(Tokens ahead) {
        return ahead.eatBefore(this::atDeclaredName);
    }

    /** <code>a: A = 1, { b } = c</code>. A name in a pattern is declared with the member that it takes. */
    void variables(Opening opening, boolean constant, List<Statement> into) {
        do {
            boolean plain = tokens.atWord();
            List<Binding> bindings = parser.signatures.pattern();
            tokens.eat('!');
            TypeNode type = parser.types.annotation();
            Expression value = parser.expressions.initializer();
            if (!plain && type != null && value != null) {
                value = new Expression.Cast(value, Expression.Cast.Kind.AS, type, value.span());
            }
            for (Binding binding : bindings) {
                into.add(new VariableDeclaration(
                        heading(binding.name(), opening),
                        constant,
                        plain ? type : null,
                        value == null ? null : binding.valueIn().apply(value)));
            }
        } while (tokens.eat(','));
    }
}
