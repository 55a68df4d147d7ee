package dev.typeferry.format.samples;

import dev.typeferry.format.samples.Sample.Members;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the string member whose value tells which other members an object has. */
final class TagGuess {
    private static final int MOST_VARIANTS = 200;

    /** With this many samples of each, two variants do not differ by chance, however much else varies. */
    private static final int BEYOND_CHANCE = 10;

    private static final Pattern CUSTOMARY = Pattern.compile(
            "[_$@]*+(?:type|typename|kind|tag|event|action|op|object)|.+(?:Type|Kind|[_-](?:type|kind))");

    /**
     * A trait in which objects may differ.
     *
     * @param detail the kind of the member's value, or a key inside it; empty for merely having the member
     */
    private record Trait(String key, Object detail) {}

    /** The objects with one value of a tag: their number, and how many of them have each trait. */
    private static final class Variant {
        final Map<Trait, Integer> counts = new HashMap<>();
        int size;

        boolean alwaysHasWhatLacksIn(Variant other) {
            return counts.entrySet().stream()
                    .anyMatch(trait -> trait.getValue() == size && !other.counts.containsKey(trait.getKey()));
        }
    }

    private TagGuess() {}

    static boolean isCustomary(String key) {
        return CUSTOMARY.matcher(key).matches();
    }

    /** The column of the tag that explains most, if any explains enough. */
    static @Nullable Column find(List<Members> objects, List<Column> columns, Job job) {
        List<Column> candidates = Lists.filter(columns, column -> couldBeTag(column, objects.size()));
        if (candidates.isEmpty()) {
            return null;
        }
        List<List<Trait>> traits = traitsOf(objects, columns, job);
        Column best = null;
        double bestScore = 0;
        for (Column candidate : candidates) {
            double score = score(variantsOf(candidate, traits, job), isCustomary(candidate.key()));
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private static boolean couldBeTag(Column column, int objects) {
        if (column.values().size() < objects || !Lists.all(column.values(), Sample.Word.class::isInstance)) {
            return false;
        }
        int words = new HashSet<>(column.values()).size();
        return words >= 2 && words <= MOST_VARIANTS && (isCustomary(column.key()) || words * 2 <= objects);
    }

    /** Each object's traits. Those that all objects have for certain are left out, so most lists are short. */
    private static List<List<Trait>> traitsOf(List<Members> objects, List<Column> columns, Job job) {
        Set<String> optional = new HashSet<>();
        Set<String> mixed = new HashSet<>();
        Set<String> payloads = new HashSet<>();
        for (Column column : columns) {
            if (column.values().size() < objects.size()) {
                optional.add(column.key());
            } else if (Lists.all(column.values(), Members.class::isInstance) && !isMap(column, job)) {
                payloads.add(column.key());
            }
            if (column.kinds().toList().size() > 1) {
                mixed.add(column.key());
            }
        }
        Map<List<Trait>, List<Trait>> shared = new HashMap<>();
        List<List<Trait>> all = new ArrayList<>();
        for (Members object : objects) {
            job.tick();
            List<Trait> traits = new ArrayList<>();
            for (int i = 0; i < object.keys.size(); i++) {
                String key = object.keys.get(i);
                Sample value = object.values.get(i);
                if (mixed.contains(key) && value.kind() != JsonKind.NULL) {
                    traits.add(new Trait(key, value.kind()));
                } else if (optional.contains(key)) {
                    traits.add(new Trait(key, ""));
                } else if (payloads.contains(key)) {
                    ((Members) value).keys.forEach(inner -> traits.add(new Trait(key, inner)));
                }
            }
            all.add(shared.computeIfAbsent(traits, first -> first));
        }
        return all;
    }

    /** Keys that change from object to object are no sign of a map here: the tag may be why they change. */
    private static boolean isMap(Column column, Job job) {
        List<Column> inner = Column.of(column.objects(), job);
        return inner.isEmpty() || MapSigns.arePresent(column.key(), List.of(), inner);
    }

    private static Collection<Variant> variantsOf(Column tags, List<List<Trait>> traits, Job job) {
        Map<Sample, Variant> variants = new HashMap<>();
        for (int i = 0; i < traits.size(); i++) {
            job.tick();
            Variant variant = variants.computeIfAbsent(tags.values().get(i), unused -> new Variant());
            variant.size++;
            traits.get(i).forEach(trait -> variant.counts.merge(trait, 1, Integer::sum));
        }
        return variants.values();
    }

    /** Zero for what is no tag. A customary name, such as {@code type}, needs less proof, and wins over any other. */
    private static double score(Collection<Variant> variants, boolean customary) {
        Map<Trait, Integer> present = new HashMap<>();
        Map<Trait, Integer> certain = new HashMap<>();
        for (Variant variant : variants) {
            variant.counts.forEach((trait, count) -> {
                present.merge(trait, 1, Integer::sum);
                certain.merge(trait, count == variant.size ? 1 : 0, Integer::sum);
            });
        }
        int varying = 0;
        int explained = 0;
        for (Map.Entry<Trait, Integer> trait : present.entrySet()) {
            int always = certain.getOrDefault(trait.getKey(), 0);
            boolean followsTag = customary ? always > 0 : always == trait.getValue();
            varying += always < variants.size() ? 1 : 0;
            explained += followsTag && trait.getValue() < variants.size() ? 1 : 0;
        }
        double share = (double) explained / Math.max(varying, 1);
        if (!customary) {
            return share >= 2.0 / 3 && twoDiffer(variants, 2, true) ? share : 0;
        }
        boolean proven = share >= 1.0 / 3
                ? twoDiffer(variants, 1, true) || twoDiffer(variants, 2, false)
                : twoDiffer(variants, BEYOND_CHANCE, true);
        return proven ? 1 + share : 0;
    }

    /** Whether, of two variants with enough samples, one always has what the other lacks; if mutual, each has. */
    private static boolean twoDiffer(Collection<Variant> variants, int leastSize, boolean mutual) {
        List<Variant> large = Lists.filter(List.copyOf(variants), variant -> variant.size >= leastSize);
        return Lists.any(
                large,
                one -> Lists.any(
                        large,
                        other -> one.alwaysHasWhatLacksIn(other) && (!mutual || other.alwaysHasWhatLacksIn(one))));
    }
}
