package dev.typeferry.project;

import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts the notes past the first few of a kind, so that a hundred about whole numbers do not bury one about a pattern. */
public final class RepeatedNotes {
    private static final int SHOWN_PER_KIND = 3;

    /** Words without a name among them. The first such run tells the kinds of one code apart: "cannot enforce pattern on". */
    private static final Pattern PLAIN_WORDS = Pattern.compile("(?<!\\S)(?:[a-z][A-Za-z]*+,? )++");

    private record Kind(Diagnostic first, int count) {}

    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    /** Takes the next diagnostic, and tells whether it is a note that is only counted. */
    public boolean absorbs(Diagnostic diagnostic) {
        if (diagnostic.severity() != Severity.INFO || !diagnostic.span().isKnown()) {
            return false;
        }
        Matcher words = PLAIN_WORDS.matcher(diagnostic.message());
        Kind kind = kinds.merge(
                diagnostic.code() + " " + (words.find() ? words.group() : ""),
                new Kind(diagnostic, 1),
                (known, next) -> new Kind(known.first(), known.count() + 1));
        return kind.count() > SHOWN_PER_KIND;
    }

    /** A note for each kind that has more than were shown. The last gets the hint on how to see them. */
    public List<Diagnostic> counts(String hint) {
        List<Kind> repeated = kinds.values().stream()
                .filter(kind -> kind.count() > SHOWN_PER_KIND)
                .toList();
        return IntStream.range(0, repeated.size())
                .mapToObj(i -> countOf(repeated.get(i), i == repeated.size() - 1 ? hint : null))
                .toList();
    }

    private static Diagnostic countOf(Kind kind, @Nullable String hint) {
        String message = (kind.count() - SHOWN_PER_KIND) + " more like this: "
                + kind.first().message();
        return new Diagnostic(Severity.INFO, kind.first().code(), message, hint, Span.NONE, null);
    }
}
