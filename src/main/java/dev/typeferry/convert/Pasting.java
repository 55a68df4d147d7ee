package dev.typeferry.convert;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the damage that copying a document from a web page does, which a parser would blame on something else. */
final class Pasting {
    private static final Pattern FENCE = Pattern.compile("\\s*+(```)");

    /** A colon that is followed by a no-break space, in a YAML document's first keys. */
    private static final Pattern NO_BREAK_SPACE =
            Pattern.compile("(?:\\s++|#.*+|---|[\\w$]++:(?=\\r?\\n)){0,20}+[\\w$]++:(\u00A0)");

    private Pasting() {}

    static void refuseIfDamaged(Source source, Job job) {
        refuseIfStartsWith(
                FENCE, "The document is wrapped in a Markdown code fence.", "Remove the ``` lines.", source, job);
        refuseIfStartsWith(
                NO_BREAK_SPACE,
                "This is a no-break space (U+00A0).",
                "Replace each with an ordinary space.",
                source,
                job);
    }

    private static void refuseIfStartsWith(Pattern damage, String message, String hint, Source source, Job job) {
        Matcher start = damage.matcher(source.text());
        if (start.lookingAt()) {
            throw job.refusal(Code.SYNTAX_ERROR, source.span(start.start(1), start.end(1)), message, hint);
        }
    }
}
