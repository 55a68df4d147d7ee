package dev.typeferry.format.javascript.syntax;

/** A syntax error. It becomes a refusal unless the parser was only trying one reading of an ambiguous text. */
final class SyntaxFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int start;
    final int end;
    final String problem;

    SyntaxFault(int start, int end, String problem) {
        super(problem, null, false, false);
        this.start = start;
        this.end = end;
        this.problem = problem;
    }
}
