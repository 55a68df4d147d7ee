package dev.typeferry.project;

import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Severity;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Finds the outputs of a run that are one file to macOS and Windows, such as Pet.ts and pet.ts. */
public final class CaseClashes {
    static final Code CLASH = Code.note("output-case-clash", Severity.WARNING);

    private final Function<Path, String> nameOf;
    private final Map<String, String> byLowerCase = new HashMap<>();

    public CaseClashes(Function<Path, String> nameOf) {
        this.nameOf = nameOf;
    }

    /** Takes the next output, and returns the warning for it, if any. */
    public List<Diagnostic> add(Path file) {
        String name = nameOf.apply(file);
        String other = byLowerCase.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
        return other == null || other.equals(name)
                ? List.of()
                : List.of(Failures.unplaced(
                        CLASH,
                        other + " and " + name + " differ only in case, so on macOS and Windows they are one file.",
                        "Give one of them another name."));
    }
}
