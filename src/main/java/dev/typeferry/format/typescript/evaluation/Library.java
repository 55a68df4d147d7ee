package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Parser;
import dev.typeferry.format.javascript.syntax.SourceFile;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Resources;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;

/** The built-in types, which are declared in TypeScript in a resource and parsed once. */
public final class Library {
    private static final Source SOURCE = Source.of("built-ins.d.ts", Resources.beside(Library.class, "built-ins.d.ts"));

    public static final SourceFile FILE = Parser.parse(SOURCE, new Job(Limits.DEFAULT));

    private Library() {}

    static boolean holds(Source source) {
        return source.equals(SOURCE);
    }

    /** A span, unless it is unknown or in the library, where no user could look it up. */
    public static Span visible(Span span, Span fallback) {
        return span.isKnown() && !holds(span.source()) ? span : fallback;
    }
}
