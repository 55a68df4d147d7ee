package dev.typeferry.format.typescript.writer;

import dev.typeferry.model.GraphQlDocument;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.tree.JsonPrinter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Writes GraphQL documents as the {@code TypedDocumentNode}s that Apollo, urql and graphql-request take. */
final class DocumentConstants {
    private static final String TYPE = "TypedDocumentNode";

    private final Predicate<String> isDeclared;
    private final boolean ambient;
    private final CodeWriter out;
    private final Job job;
    private final UniqueNames names = new UniqueNames();
    private final Map<String, String> fragmentNames = new HashMap<>();
    private final String type;

    /** {@code ambient} is whether the output is a declaration file, which holds no values. */
    DocumentConstants(Predicate<String> isDeclared, boolean ambient, CodeWriter out, Job job) {
        this.isDeclared = isDeclared;
        this.ambient = ambient;
        this.out = out;
        this.job = job;
        this.type = claim(TYPE);
    }

    void writeImport(List<GraphQlDocument> documents) {
        if (!documents.isEmpty()) {
            String imported = type.equals(TYPE) ? TYPE : TYPE + " as " + type;
            out.blankLine().line("import type { " + imported + " } from \"@graphql-typed-document-node/core\";");
        }
    }

    /**
     * Writes the documents of one module. It gets its own copy of each fragment that they need: modules may import each
     * other in a circle, which types bear and values do not.
     */
    void write(List<GraphQlDocument> documents, UnaryOperator<String> referenceTo) {
        Set<String> written = new HashSet<>();
        for (GraphQlDocument document : documents) {
            String name = claim(document.name());
            if (!name.equals(document.name())) {
                job.report(
                        Code.NAME_CHANGED,
                        document.span(),
                        "Something else is named " + document.name() + ", so this document is " + name + ".");
            }
            String typed = "%s<%s, %s>"
                    .formatted(type, spell(document.result(), referenceTo), spell(document.variables(), referenceTo));
            out.blankLine();
            if (ambient) {
                out.line("export declare const " + name + ": " + typed + ";");
                continue;
            }
            List<String> parts = document.definitions().stream()
                    .map(part -> expression(part, written))
                    .toList();
            out.block(
                            "export const " + name + " = {",
                            "} as unknown as " + typed + ";",
                            () -> out.line("kind: \"Document\",")
                                    .line("definitions: [" + String.join(", ", parts) + "],"))
                    .endLine();
        }
    }

    /** An operation stands in place. A fragment is a constant, which is declared before its first use. */
    private String expression(GraphQlDocument.Part part, Set<String> written) {
        if (part.fragment().isEmpty()) {
            return JsonPrinter.compact(part.syntaxTree());
        }
        String name = fragmentNames.computeIfAbsent(part.fragment(), fragment -> claim(fragment + "Node"));
        if (written.add(name)) {
            out.line("const " + name + " = " + JsonPrinter.compact(part.syntaxTree()) + ";");
        }
        return name;
    }

    private static String spell(Type type, UnaryOperator<String> referenceTo) {
        return type instanceof Reference reference ? referenceTo.apply(reference.name()) : "unknown";
    }

    private String claim(String wanted) {
        String name = names.claim(wanted);
        while (isDeclared.test(name)) {
            name = names.claim(wanted);
        }
        return name;
    }
}
