package dev.typeferry.format.javascript.syntax;

import dev.typeferry.format.javascript.syntax.TypeNode.ArrayNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ConditionalNode;
import dev.typeferry.format.javascript.syntax.TypeNode.DocumentedNode;
import dev.typeferry.format.javascript.syntax.TypeNode.IndexedNode;
import dev.typeferry.format.javascript.syntax.TypeNode.InferNode;
import dev.typeferry.format.javascript.syntax.TypeNode.IntersectionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.KeyofNode;
import dev.typeferry.format.javascript.syntax.TypeNode.KeywordNode;
import dev.typeferry.format.javascript.syntax.TypeNode.LiteralNode;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ObjectNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TemplateNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ThisNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TupleNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeofNode;
import dev.typeferry.format.javascript.syntax.TypeNode.UnionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.UniqueSymbolNode;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses types. */
final class TypeParser {
    private static final Set<String> KEYWORDS =
            Set.of("any unknown never null undefined void boolean string number bigint symbol object".split(" ", -1));

    private final Parser parser;
    private final Tokens tokens;
    private final BracketedTypeParser bracketed;

    /** The {@code infer} nodes of the pattern of the innermost conditional type. */
    private List<InferNode> inferred = new ArrayList<>();

    /** How often the type {@code this} has been parsed, by which a member tells whether it mentions it. */
    int mentionsOfThis;

    TypeParser(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
        this.bracketed = new BracketedTypeParser(this, tokens);
    }

    /** {@code : T}, if it is there. */
    @Nullable
    TypeNode annotation() {
        return tokens.eat(':') ? type() : null;
    }

    TypeNode type() {
        tokens.enter();
        int start = tokens.start;
        TypeNode type = union(false);
        if (!tokens.afterLineBreak && tokens.eatWord("extends")) {
            type = conditional(type, start);
        }
        tokens.leave();
        return type;
    }

    /** What follows {@code extends} in a conditional type, where a further {@code ?} is not part of it. */
    private TypeNode pattern() {
        return tokens.nested(() -> union(true));
    }

    /** {@code <A, B>}, if it is there. */
    List<TypeNode> arguments() {
        if (!tokens.eat('<')) {
            return List.of();
        }
        List<TypeNode> arguments = new ArrayList<>(2);
        do {
            arguments.add(type());
            tokens.endItem('>');
        } while (!tokens.eat('>'));
        return arguments;
    }

    private TypeNode conditional(TypeNode subject, int start) {
        List<InferNode> outer = inferred;
        List<InferNode> own = new ArrayList<>();
        inferred = own;
        TypeNode pattern;
        try {
            pattern = pattern();
        } finally {
            inferred = outer;
        }
        tokens.expect('?');
        TypeNode then = type();
        tokens.expect(':');
        TypeNode otherwise = type();
        return new ConditionalNode(subject, pattern, own, then, otherwise, tokens.spanFrom(start));
    }

    private TypeNode union(boolean inPattern) {
        int start = tokens.start;
        List<TypeNode> members = new ArrayList<>();
        do {
            Span doc = docAndBar();
            members.add(documented(intersection(inPattern), doc));
        } while (atSingle('|'));
        return members.size() == 1 ? members.get(0) : new UnionNode(members, tokens.spanFrom(start));
    }

    /** Takes the bar before a member of a union. The member's comment may stand on either side of it. */
    private @Nullable Span docAndBar() {
        Span before = tokens.doc();
        return tokens.eat('|') && before == null ? tokens.doc() : before;
    }

    static TypeNode documented(TypeNode type, @Nullable Span doc) {
        return doc == null ? type : new DocumentedNode(type, doc, type.span());
    }

    /** Tells {@code |} from the {@code ||} that may follow a cast. */
    private boolean atSingle(char operator) {
        return tokens.at(operator) && tokens.charAt(tokens.end) != operator;
    }

    private TypeNode intersection(boolean inPattern) {
        int start = tokens.start;
        List<TypeNode> members = new ArrayList<>();
        do {
            tokens.eat('&');
            members.add(operand(inPattern));
        } while (atSingle('&'));
        return members.size() == 1 ? members.get(0) : new IntersectionNode(members, tokens.spanFrom(start));
    }

    private TypeNode operand(boolean inPattern) {
        int start = tokens.start;
        TypeNode type = tokens.atWord() ? startingWithWord(inPattern) : startingOtherwise();
        for (int levels = 1; !tokens.afterLineBreak && tokens.eat('['); levels++) {
            tokens.checkFurtherDepth(levels);
            TypeNode index = tokens.at(']') ? null : type();
            tokens.expect(']');
            Span span = tokens.spanFrom(start);
            type = index == null ? new ArrayNode(type, false, span) : new IndexedNode(type, index, span);
        }
        return type;
    }

    private TypeNode startingWithWord(boolean inPattern) {
        int start = tokens.start;
        String word = tokens.value;
        if (KEYWORDS.contains(word) && tokens.eatBefore(next -> !next.at('.'))) {
            return new KeywordNode(word, tokens.spanFrom(start));
        } else if (tokens.eatWordBefore("this", next -> !next.at('.'))) {
            mentionsOfThis++;
            return new ThisNode(tokens.spanFrom(start));
        }
        return switch (word) {
            case "true", "false" ->
                new LiteralNode(JsonBoolean.of(tokens.name().equals("true")), tokens.spanFrom(start));
            case "keyof", "readonly", "unique" -> operator(inPattern);
            case "typeof" -> {
                tokens.next();
                yield new TypeofNode(name(), tokens.spanFrom(start));
            }
            case "infer" -> tokens.eatBefore(Tokens::atWord) ? infer(start, inPattern) : name();
            case "new" -> parser.signatures.functionType(Set.of());
            case "abstract" ->
                tokens.eatBefore(next -> next.atWord("new"))
                        ? parser.signatures.functionType(Set.of(Modifier.ABSTRACT))
                        : name();
            default -> name();
        };
    }

    /** {@code keyof T}, {@code readonly T[]} or {@code unique symbol}. */
    private TypeNode operator(boolean inPattern) {
        int start = tokens.start;
        String word = tokens.name();
        TypeNode operand = tokens.nested(() -> operand(inPattern));
        Span span = tokens.spanFrom(start);
        if (word.equals("keyof")) {
            return new KeyofNode(operand, span);
        } else if (word.equals("unique")) {
            return new UniqueSymbolNode(span);
        } else if (operand instanceof ArrayNode array) {
            return new ArrayNode(array.element(), true, span);
        }
        return operand instanceof TupleNode tuple ? new TupleNode(tuple.elements(), true, span) : operand;
    }

    /** In {@code [infer U extends V ? A : B]} the {@code extends} starts a conditional type, not a constraint. */
    private TypeNode infer(int start, boolean inPattern) {
        String name = tokens.name();
        TypeNode constraint = !tokens.atWord("extends")
                ? null
                : tokens.attempt(() -> {
                    tokens.next();
                    TypeNode type = pattern();
                    return inPattern || !tokens.at('?') ? type : null;
                });
        InferNode node = new InferNode(name, constraint, tokens.spanFrom(start));
        inferred.add(node);
        return node;
    }

    /** {@code A.B<C>} or {@code import("./m").A<C>}. */
    NameNode name() {
        int start = tokens.start;
        String module = null;
        ImportMode mode = ImportMode.UNSTATED;
        if (tokens.eatWord("import")) {
            tokens.expect('(');
            module = tokens.string();
            while (tokens.eat(',') && !tokens.at(')')) {
                mode = ImportMode.in(parser.expressions.assignment());
            }
            tokens.expect(')');
        }
        List<String> path = module == null || tokens.eat('.') ? tokens.dottedName() : List.of();
        List<TypeNode> arguments = tokens.afterLineBreak || tokens.at("<=") ? List.of() : arguments();
        return new NameNode(module, path, arguments, parser.withMode(tokens.spanFrom(start), mode));
    }

    private TypeNode startingOtherwise() {
        int start = tokens.start;
        if (tokens.atString()) {
            return new LiteralNode(JsonString.of(tokens.string()), tokens.spanFrom(start));
        } else if (tokens.atNumber()) {
            return new LiteralNode(tokens.number(), tokens.spanFrom(start));
        } else if (tokens.eat('-')) {
            return new LiteralNode(Numbers.negate(tokens.number()), tokens.spanFrom(start));
        } else if (parser.signatures.atFunctionType()) {
            return parser.signatures.functionType(Set.of());
        }
        return switch (tokens.symbol) {
            case '{' ->
                bracketed.atMapped()
                        ? bracketed.mapped()
                        : new ObjectNode(parser.members.typeMembers(), tokens.spanFrom(start));
            case '[' -> bracketed.tuple();
            case '`' -> template();
            case '(' -> {
                tokens.next();
                TypeNode inner = type();
                tokens.expect(')');
                yield inner;
            }
            default -> throw tokens.expected("a type");
        };
    }

    private TypeNode template() {
        int start = tokens.start;
        List<TypeNode> holes = new ArrayList<>();
        List<String> texts =
                tokens.template(() -> holes.add(implying(type(), new KeywordNode("string", tokens.spanFrom(start)))));
        return new TemplateNode(texts, holes, tokens.spanFrom(start));
    }

    /** The type of a rest, in which {@code infer R} means {@code infer R extends unknown[]}. */
    TypeNode restType() {
        TypeNode type = type();
        return implying(type, new ArrayNode(new KeywordNode("unknown", type.span()), false, type.span()));
    }

    private TypeNode implying(TypeNode type, TypeNode constraint) {
        if (type instanceof InferNode infer && infer.constraint() == null) {
            inferred.set(inferred.size() - 1, new InferNode(infer.name(), constraint, infer.span()));
        }
        return type;
    }
}
