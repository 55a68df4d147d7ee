package dev.typeferry.format.typescript.shape;

import dev.typeferry.text.Code;
import dev.typeferry.text.Span;

/** Gives up on the type of one member or declaration, which then accepts any value. */
public final class Unevaluable extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient Code code;
    private final String problem;

    private Unevaluable(Code code, String problem) {
        super(problem, null, false, false);
        this.code = code;
        this.problem = problem;
    }

    static Unevaluable circular() {
        return new Unevaluable(Code.CIRCULAR_REFERENCE, "This type is defined in terms of itself.");
    }

    static Unevaluable tooComplex() {
        return new Unevaluable(Code.TYPE_TOO_COMPLEX, "This type takes too many steps to evaluate, and may never end.");
    }

    public static Unevaluable everGrowing(String generic) {
        return new Unevaluable(Code.TYPE_TOO_COMPLEX, generic + " contains itself with ever larger type arguments.");
    }

    boolean isCircular() {
        return code.equals(Code.CIRCULAR_REFERENCE);
    }

    public Unresolved at(Span place) {
        return new Unresolved(code, place, problem, null);
    }
}
