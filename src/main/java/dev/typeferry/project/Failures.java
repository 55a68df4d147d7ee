package dev.typeferry.project;

import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Span;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts into words whatever stopped the work on a file. */
public final class Failures {

    private Failures() {}

    public static Refusal asRefusal(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        } else if (failure instanceof InvalidPathException path) {
            return Refusal.of(
                    Refusal.Kind.UNPROCESSABLE,
                    DiskFiles.UNREADABLE,
                    "'" + path.getInput() + "' cannot be a file name here.",
                    "If it has letters beyond ASCII, run in a UTF-8 locale, such as LC_ALL=C.UTF-8.");
        }
        return Refusal.of(
                Refusal.Kind.UNPROCESSABLE,
                Code.INTERNAL_ERROR,
                "Typeferry failed: " + failure + ".",
                failure instanceof OutOfMemoryError
                        ? "Give Java more memory, as with TYPEFERRY_OPTS=-Xmx2g or java -Xmx2g."
                        : "This is a fault in Typeferry. Please report it, with the file.");
    }

    /** A diagnostic about a whole file, which its message names. */
    static Diagnostic unplaced(Code code, String message, @Nullable String hint) {
        return new Diagnostic(code.severity(), code.id(), message, hint, Span.NONE, null);
    }

    /** The errors of a failure. Those that have no place get this one. */
    static List<Diagnostic> diagnostics(Throwable failure, Span place) {
        return Lists.map(
                asRefusal(failure).diagnostics(), each -> each.at(each.span().or(place)));
    }
}
