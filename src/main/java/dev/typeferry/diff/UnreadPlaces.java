package dev.typeferry.diff;

import dev.typeferry.convert.Reading;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where reading put "any value" in place of something that it could not follow. Nothing can be proven of such a type. */
final class UnreadPlaces {
    private static final Set<String> CODES = Set.of(
            Code.MISSING_REFERENCE.id(), Code.NOT_STATIC.id(), Code.TYPE_TOO_COMPLEX.id(), Code.TYPE_WIDENED.id());

    private final Map<Source, BitSet> offsets = new HashMap<>();
    private final List<Span> skippedKeywords;

    UnreadPlaces(Reading reading, Job job) {
        job.placesOf(code -> CODES.contains(code.id()))
                .forEach(span -> offsetsIn(span).set(span.start(), span.end()));
        skippedKeywords = job.placesOf(Code.MALFORMED_KEYWORD::equals);
        // Only the start, since the stand-in for a missing base has the place of the whole interface.
        reading.facts().standIns().forEach(span -> offsetsIn(span).set(span.start()));
    }

    private BitSet offsetsIn(Span span) {
        return offsets.computeIfAbsent(span.source(), source -> new BitSet());
    }

    /** Whether a keyword of a type was malformed, so that it may take fewer values than were read. */
    boolean lacksKeyword(Type type) {
        Span span = type.span();
        return Lists.any(
                skippedKeywords,
                each -> each.source().equals(span.source())
                        && span.start() <= each.start()
                        && each.end() <= span.end());
    }

    boolean contains(Type type) {
        Span span = type.span();
        BitSet unread = type instanceof AnyType ? offsets.get(span.source()) : null;
        return unread != null && !unread.get(span.start(), span.end()).isEmpty();
    }
}
