package dev.typeferry.format.javascript.syntax;

import dev.typeferry.format.javascript.syntax.Expression.Identifier;
import dev.typeferry.format.javascript.syntax.Statement.Declaration;
import dev.typeferry.format.javascript.syntax.Statement.Export;
import dev.typeferry.format.javascript.syntax.Statement.ExportAll;
import dev.typeferry.format.javascript.syntax.Statement.Heading;
import dev.typeferry.format.javascript.syntax.Statement.Import;
import dev.typeferry.format.javascript.syntax.Statement.ModuleMarker;
import dev.typeferry.format.javascript.syntax.Statement.VariableDeclaration;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Parses imports and exports. */
final class ModuleParser {
    /** {@code original as alias} in a list. */
    private record Specifier(String original, String alias, Span span) {}

    /** What stands after {@code from}. */
    private record From(String module, ImportMode mode) {}

    private final Parser parser;
    private final Tokens tokens;

    ModuleParser(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** Parses an import, an export or a declaration, and returns whether one was there. */
    boolean statement(List<Statement> into) {
        int start = tokens.start;
        Span doc = tokens.doc();
        parser.expressions.decorators();
        DeclarationParser.Opening opening =
                new DeclarationParser.Opening(start, doc == null ? tokens.doc() : doc, tokens.eatWord("export"));
        if (tokens.eatWordBefore("import", next -> !next.at('(') && !next.at('.'))) {
            importStatement(opening, into);
        } else if (opening.exported()) {
            exportStatement(opening, into);
        } else {
            return parser.declarations.declaration(opening, into);
        }
        return true;
    }

    private void importStatement(DeclarationParser.Opening opening, List<Statement> into) {
        List<Specifier> specifiers = new ArrayList<>();
        if (tokens.atWord("type") || tokens.atWord("defer")) {
            tokens.eatBefore(next -> next.at('{')
                    || next.at('*')
                    || (next.atWord() && !next.lookAhead(ahead -> ahead.eatBefore(Tokens::atString))));
        }
        int start = tokens.start;
        if (tokens.atWord()) {
            String local = tokens.name();
            if (tokens.eat('=')) {
                importAssignment(local, opening, into);
                return;
            }
            specifiers.add(new Specifier(Statement.DEFAULT_EXPORT, local, tokens.spanFrom(start)));
            tokens.eat(',');
        }
        if (tokens.eat('*')) {
            tokens.expectWord("as");
            specifiers.add(new Specifier(Statement.WHOLE_MODULE, tokens.name(), tokens.spanFrom(start)));
        } else if (tokens.at('{')) {
            specifiers.addAll(specifiers());
        }
        tokens.eatWord("from");
        From from = from();
        into.add(new ModuleMarker(false));
        if (specifiers.isEmpty()) {
            into.add(new Statement.BareImport(from.module(), tokens.spanFrom(opening.start())));
        }
        for (Specifier specifier : specifiers) {
            Span span = parser.withMode(specifier.span(), from.mode());
            into.add(new Import(specifier.alias(), from.module(), List.of(specifier.original()), span));
        }
    }

    /** {@code import a = require("m")} or {@code import a = b.c}. */
    private void importAssignment(String local, DeclarationParser.Opening opening, List<Statement> into) {
        if (tokens.eatWordBefore("require", next -> next.at('('))) {
            tokens.next();
            String module = tokens.string();
            tokens.expect(')');
            into.add(new ModuleMarker(false));
            Span span = parser.withMode(tokens.spanFrom(opening.start()), ImportMode.ASSIGNMENT);
            into.add(new Import(local, module, List.of(Statement.WHOLE_MODULE), span));
        } else {
            into.add(new Import(local, null, tokens.dottedName(), tokens.spanFrom(opening.start())));
        }
        if (opening.exported()) {
            into.add(new Export(local, null, List.of(local), tokens.spanFrom(opening.start())));
        }
        tokens.endStatement();
    }

    private void exportStatement(DeclarationParser.Opening opening, List<Statement> into) {
        tokens.eatWordBefore("type", next -> next.at('{') || next.at('*'));
        if (tokens.at('{')) {
            exportList(into);
        } else if (tokens.eat('*')) {
            exportAll(opening.start(), into);
        } else if (tokens.eat('=')) {
            exportValue(Statement.ASSIGNED_EXPORT, opening, into);
        } else if (tokens.eatWord("default")) {
            exportDefault(opening, into);
        } else if (tokens.eatWord("as")) {
            tokens.expectWord("namespace");
            tokens.name();
            tokens.endStatement();
        } else if (!parser.declarations.declaration(opening, into)) {
            throw tokens.expected("a declaration");
        }
    }

    private void exportList(List<Statement> into) {
        List<Specifier> specifiers = specifiers();
        String module = null;
        if (tokens.eatWordBefore("from", Tokens::atString)) {
            From from = from();
            module = from.module();
            specifiers.forEach(specifier -> parser.withMode(specifier.span(), from.mode()));
        } else {
            tokens.endStatement();
        }
        into.add(new ModuleMarker(true));
        for (Specifier specifier : specifiers) {
            into.add(new Export(specifier.alias(), module, List.of(specifier.original()), specifier.span()));
        }
    }

    private void exportAll(int start, List<Statement> into) {
        String alias = tokens.eatWord("as") ? exportName() : null;
        tokens.expectWord("from");
        From from = from();
        Span span = parser.withMode(tokens.spanFrom(start), from.mode());
        into.add(new ModuleMarker(true));
        into.add(
                alias == null
                        ? new ExportAll(from.module(), span)
                        : new Export(alias, from.module(), List.of(Statement.WHOLE_MODULE), span));
    }

    private void exportDefault(DeclarationParser.Opening opening, List<Statement> into) {
        if (parser.declarations.declaration(opening.unexported(), into)
                && into.get(into.size() - 1) instanceof Declaration declared) {
            Heading heading = declared.heading();
            into.add(new Export(Statement.DEFAULT_EXPORT, null, List.of(heading.name()), heading.span()));
        } else {
            exportValue(Statement.DEFAULT_EXPORT, opening, into);
        }
    }

    /** An exported expression that is more than a name becomes a constant, under a name that code cannot use. */
    private void exportValue(String exported, DeclarationParser.Opening opening, List<Statement> into) {
        Expression value = parser.expressions.assignment();
        Span span = tokens.spanFrom(opening.start());
        tokens.endStatement();
        into.add(new ModuleMarker(true));
        if (value instanceof Identifier identifier) {
            into.add(new Export(exported, null, List.of(identifier.name()), span));
        } else {
            into.add(new VariableDeclaration(new Heading(exported, false, opening.doc(), span), true, null, value));
            into.add(new Export(exported, null, List.of(exported), span));
        }
    }

    /** <code>{ a, type b, c as d, "e" as f }</code>. */
    private List<Specifier> specifiers() {
        tokens.expect('{');
        return tokens.itemsUntil('}', () -> {
            int start = tokens.start;
            tokens.eatWordBefore("type", next -> next.atString() || (next.atWord() && !next.atWord("as")));
            String original = exportName();
            String alias = tokens.eatWord("as") ? exportName() : original;
            return new Specifier(original, alias, tokens.spanFrom(start));
        });
    }

    private String exportName() {
        return tokens.atString() ? tokens.string() : tokens.name();
    }

    /** <code>"m" with { type: "json" };</code>. */
    private From from() {
        String module = tokens.string();
        boolean hasAttributes = !tokens.afterLineBreak && (tokens.eatWord("with") || tokens.eatWord("assert"));
        ImportMode mode = hasAttributes ? ImportMode.in(parser.operands.operand()) : ImportMode.UNSTATED;
        tokens.endStatement();
        return new From(module, mode);
    }
}
