package dev.typeferry.format.samples;

import dev.typeferry.analysis.KindSet;
import dev.typeferry.format.samples.Sample.Scalar;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** All that the samples hold at one place. */
final class Observed {
    final Span span;
    final Set<Scalar> scalars = EnumSet.noneOf(Scalar.class);

    /** The one value of a variant's tag, in place of anything else. */
    @Nullable
    String tag;

    /** What lists hold, if there are lists. */
    @Nullable
    Observed items;

    /** What maps hold, if there are maps or only empty objects. */
    @Nullable
    Observed mapValues;

    private final List<Structure> structures = new ArrayList<>(1);

    Observed(Span span) {
        this.span = span;
    }

    void add(Structure structure) {
        if (!structures.contains(structure)) {
            structures.add(structure);
        }
    }

    List<Structure> structures() {
        return structures.stream().map(Structure::current).distinct().toList();
    }

    /** Visits the structures here, and in the lists and maps here. */
    void forEachStructure(Consumer<Structure> action) {
        structures().forEach(action);
        if (items != null) {
            items.forEachStructure(action);
        }
        if (mapValues != null) {
            mapValues.forEachStructure(action);
        }
    }

    /** Whether nothing but null was seen, if even that. */
    boolean isUnknown() {
        return tag == null && items == null && mapValues == null && structures.isEmpty() && kinds().isEmpty();
    }

    /** Whether the two differ only in null, formats and fractions, once {@code assumed} has replaced structures. */
    boolean isLike(Observed other, UnaryOperator<Structure> assumed) {
        return isUnknown()
                || other.isUnknown()
                || (kinds().equals(other.kinds())
                        && areLike(items, other.items, assumed)
                        && areLike(mapValues, other.mapValues, assumed)
                        && structures().stream().map(assumed).toList().equals(other.structures()));
    }

    private static boolean areLike(@Nullable Observed one, @Nullable Observed other, UnaryOperator<Structure> assumed) {
        return one == null ? other == null : other != null && one.isLike(other, assumed);
    }

    /** Widens this by what another has seen. */
    Observed absorb(Observed other) {
        scalars.addAll(other.scalars);
        other.structures.forEach(this::add);
        items = joined(items, other.items);
        mapValues = joined(mapValues, other.mapValues);
        return this;
    }

    private static @Nullable Observed joined(@Nullable Observed one, @Nullable Observed other) {
        return one == null ? other : other == null ? one : one.absorb(other);
    }

    private KindSet kinds() {
        return KindSet.inAny(scalars, scalar -> KindSet.of(scalar.kind())).withoutNull();
    }
}
