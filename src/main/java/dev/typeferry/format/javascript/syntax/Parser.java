package dev.typeferry.format.javascript.syntax;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses TypeScript by recursive descent. It holds the parsers of the parts of the grammar, which call each other. */
public final class Parser {
    /** A reference, or any other comment, so that no reference is found inside one. */
    private static final Pattern COMMENT = Pattern.compile("(///\\s*+<reference\\s.*+)|//.*+|/\\*(?s:.*?)\\*/");

    private static final Pattern TARGET = Pattern.compile("\\s(path|types)\\s*+=\\s*+[\"']([^\"']++)");
    private static final Pattern MODE = Pattern.compile("\\sresolution-mode\\s*+=\\s*+[\"'](\\w++)");

    private final Map<Span, ImportMode> modes = new HashMap<>();
    final Tokens tokens;
    final boolean jsx;
    final TypeParser types;
    final SignatureParser signatures;
    final MemberParser members;
    final ExpressionParser expressions;
    final OperandParser operands;
    final DeclarationParser declarations;
    final ModuleParser modules;
    final StatementParser statements;

    private Parser(Source source, boolean jsx, Job job) {
        this.tokens = new Tokens(source, job);
        this.jsx = jsx;
        this.types = new TypeParser(this, tokens);
        this.signatures = new SignatureParser(this, tokens);
        this.members = new MemberParser(this, tokens);
        this.expressions = new ExpressionParser(this, tokens);
        this.operands = new OperandParser(this, tokens);
        this.declarations = new DeclarationParser(this, tokens);
        this.modules = new ModuleParser(this, tokens);
        this.statements = new StatementParser(this, tokens);
    }

    /**
     * Parses a file or refuses it. Whether {@code <T>} starts JSX or a cast depends on the file's name, which pasted
     * text lacks, so the other reading is tried before giving up. The fault that lies further on is the true one.
     */
    public static SourceFile parse(Source source, Job job) {
        return parse(source, job, Parser::file);
    }

    /** The templates of a file in their order, also those in code that {@link #parse} keeps nothing of. */
    public static List<Template> templates(Source source, Job job) {
        return parse(source, job, parser -> {
            parser.file();
            return List.copyOf(parser.tokens.templates.values());
        });
    }

    private static <T> T parse(Source source, Job job, Function<Parser, T> rule) {
        boolean jsx = source.hasExtension("tsx", "jsx");
        try {
            return rule.apply(new Parser(source, jsx, job));
        } catch (SyntaxFault first) {
            try {
                return rule.apply(new Parser(source, !jsx, job));
            } catch (SyntaxFault second) {
                SyntaxFault fault = second.start > first.start ? second : first;
                throw job.refusal(Code.SYNTAX_ERROR, source.span(fault.start, fault.end), fault.problem);
            }
        }
    }

    private SourceFile file() {
        tokens.continueAt(0);
        List<SourceFile.Reference> references = references();
        List<Statement> body = new ArrayList<>();
        while (!tokens.atEnd()) {
            statements.statement(body);
        }
        return new SourceFile(tokens.source, body, references, modes);
    }

    /** Notes the mode of what stands at a span, and returns the span. */
    Span withMode(Span span, ImportMode mode) {
        if (mode != ImportMode.UNSTATED) {
            modes.put(span, mode);
        }
        return span;
    }

    /** References count only among the comments before the first token. */
    private List<SourceFile.Reference> references() {
        List<SourceFile.Reference> references = new ArrayList<>();
        Matcher comment = COMMENT.matcher(tokens.text).region(0, tokens.start);
        while (comment.find()) {
            Matcher target = TARGET.matcher(Objects.toString(comment.group(1), ""));
            if (target.find()) {
                Matcher mode = MODE.matcher(comment.group(1));
                references.add(new SourceFile.Reference(
                        target.group(2),
                        target.group(1).equals("types"),
                        ImportMode.named(mode.find() ? mode.group(1) : null)));
            }
        }
        return references;
    }
}
