package dev.typeferry.validate;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.CodeFrame;
import dev.typeferry.text.Diagnostic;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The verdict on an instance or a document.
 *
 * @param errors what is wrong, in the order of the text. Each has as its code the keyword that was not met
 * @param diagnostics what reading the type definitions reported; a loss among them means that the check was laxer
 */
@PublicApi
public record Validation(List<Diagnostic> errors, List<Diagnostic> diagnostics) {
    private static final int EXPLAINED_ERRORS = 100;

    public Validation {
        errors = List.copyOf(errors);
        diagnostics = List.copyOf(diagnostics);
    }

    public boolean ok() {
        return errors.isEmpty();
    }

    /** The errors as code frames; empty if there are none. */
    public String explanation() {
        return explanation(CodeFrame.PLAIN);
    }

    public String explanation(CodeFrame style) {
        String frames =
                errors.stream().limit(EXPLAINED_ERRORS).map(style::render).collect(Collectors.joining("\n"));
        int further = errors.size() - EXPLAINED_ERRORS;
        return further > 0 ? frames + "\nAnd " + further + " more.\n" : frames;
    }
}
