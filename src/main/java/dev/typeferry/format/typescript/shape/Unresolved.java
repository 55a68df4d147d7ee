package dev.typeferry.format.typescript.shape;

import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.text.Code;
import dev.typeferry.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type that is not known. Whatever is computed from it is not known either, and it is reported if it reaches the
 * output: that is what keeps a wrong answer from being called lossless.
 *
 * @param definite whether it stands for one particular type, as a missing import does, and so equals itself
 * @param bound a type that it is known to lie within
 */
public record Unresolved(
        Code code,
        Span span,
        String message,
        @Nullable String hint,
        boolean definite,
        @Nullable Bound bound) implements TsShape {

    /**
     * What is written in place of a type that is not known, such as both branches of a condition.
     *
     * @param consequence ends the diagnostic
     * @param origin the shapes that it was computed from
     */
    public record Bound(Lazy<TsShape> type, Span span, String consequence, List<TsShape> origin) {}

    public Unresolved(Code code, Span span, String message, @Nullable String hint) {
        this(code, span, message, hint, false, null);
    }

    public static Unresolved of(Resolution.Missing missing) {
        return new Unresolved(Code.MISSING_REFERENCE, missing.span(), missing.message(), missing.hint(), true, null);
    }

    public static Unresolved because(String message, Span span) {
        return new Unresolved(Code.TYPE_WIDENED, span, message, null);
    }

    /** Some type that is computed from this one, such as one of its members. */
    public Unresolved derived() {
        return new Unresolved(code, span, message, hint);
    }

    public Unresolved within(Bound newBound) {
        return new Unresolved(code, span, message, hint, false, newBound);
    }

    /** A type for which a wider one is at hand. */
    public Unresolved within(TsShape wider) {
        return within(new Bound(Lazy.known(wider), span, "A wider type is used.", List.of(wider)));
    }
}
