package dev.typeferry.project;

import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import java.util.List;

/** The codes of the diagnostics that a user has accepted with the option {@code allow}, and need not see again. */
public record Allowed(List<String> codes) {
    static final Allowed NONE = new Allowed(List.of());

    public static Allowed by(Options options) {
        return new Allowed(options.get(CommonOptions.ALLOW));
    }

    /** An error cannot be accepted. */
    public List<Diagnostic> removeFrom(List<Diagnostic> diagnostics) {
        return Lists.filter(diagnostics, each -> each.severity() == Severity.ERROR || !codes.contains(each.code()));
    }
}
