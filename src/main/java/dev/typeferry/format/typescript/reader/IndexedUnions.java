package dev.typeferry.format.typescript.reader;

import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Notes where unions of constants are written in place, so that {@code Db["tide"]} in several places is one enum. */
final class IndexedUnions {
    /** A union with the first member that has it, its places, and the definitions that hold those. */
    record Uses(TsShape union, String member, Set<Span> places, Set<String> holders) {
        String name() {
            return InPlaceTypes.nameOfPlace(holders.iterator().next(), member);
        }
    }

    private final IdentityHashMap<TsShape, Uses> byUnion = new IdentityHashMap<>();
    private final List<Uses> inOrder = new ArrayList<>();

    void note(TsShape union, String holder, String member, Span place) {
        Uses uses = byUnion.computeIfAbsent(
                union, unused -> new Uses(union, member, new LinkedHashSet<>(2), new LinkedHashSet<>(2)));
        if (uses.places().isEmpty()) {
            inOrder.add(uses);
        }
        uses.places().add(place);
        uses.holders().add(holder);
    }

    /** The unions that stand in several places. A member that is inherited or picked has one place. */
    List<Uses> repeated() {
        return inOrder.stream().filter(uses -> uses.places().size() > 1).toList();
    }
}
