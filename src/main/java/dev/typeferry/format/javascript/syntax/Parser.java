package dev.typeferry.format.javascript.syntax;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Parses TypeScript by recursive descent. It holds the parsers of the parts of the grammar, which call each other. */
public final class Parser {
    private static final Pattern REFERENCE_PATH =
            Pattern.compile("///\\s*<reference\\s+path\\s*=\\s*[\"']([^\"'\\n]+)");

    final Tokens tokens;
    final boolean jsx;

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

    final TypeParser types;
    final SignatureParser signatures;
    final MemberParser members;
    final ExpressionParser expressions;
    final OperandParser operands;
    final DeclarationParser declarations;
    final ModuleParser modules;
    final StatementParser statements;

    /**
     * Parses a file or refuses it. Whether {@code <T>} starts JSX or a cast depends on the file's name, which pasted
     * text lacks, so the other reading is tried before giving up. The fault that lies further on is the true one.
     */
    public static SourceFile parse(Source source, Job job) {
        boolean jsx = source.hasExtension("tsx", "jsx");
        try {
            return new Parser(source, jsx, job).file();
        } catch (SyntaxFault first) {
            try {
                return new Parser(source, !jsx, job).file();
            } catch (SyntaxFault second) {
                SyntaxFault fault = second.start > first.start ? second : first;
                throw job.refusal(Code.SYNTAX_ERROR, source.span(fault.start, fault.end), fault.problem);
            }
        }
    }

    private SourceFile file() {
        tokens.continueAt(0);
        List<String> referencedPaths = REFERENCE_PATH
                .matcher(tokens.text)
                .region(0, tokens.start)
                .results()
                .map(reference -> reference.group(1))
                .toList();
        List<Statement> body = new ArrayList<>();
        while (!tokens.atEnd()) {
            statements.statement(body);
        }
        return new SourceFile(tokens.source, body, referencedPaths);
    }
}
