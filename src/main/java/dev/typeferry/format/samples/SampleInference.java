package dev.typeferry.format.samples;

import dev.typeferry.format.samples.Sample.Members;
import dev.typeferry.format.samples.Sample.Scalar;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works from the root down, with all the values of one place at a time. A guess only decides which values are described
 * together, so every sample fits the result whether the guess is right or not.
 */
final class SampleInference {
    /** How many earlier structures a new one is compared with, which keeps the time linear. */
    private static final int MOST_COMPARED = 64;

    /** Objects this large are the same thing even if a few of their keys differ. */
    private static final int MANY_KEYS = 10;

    private final Set<String> maps;
    private final Set<String> records;
    private final Job job;

    /** The objects that have the type of one around them. */
    private final IdentityHashMap<Members, Structure> nested = new IdentityHashMap<>();

    private final Map<Set<?>, Deque<Structure>> finished = new HashMap<>();
    private final Deque<Structure> large = new ArrayDeque<>();

    SampleInference(Set<String> maps, Set<String> records, Job job) {
        this.maps = maps;
        this.records = records;
        this.job = job;
    }

    Observed observe(List<Sample> samples, Site site) {
        Observed observed = new Observed(site.span());
        List<Members> objects = new ArrayList<>();
        List<Sample> items = null;
        for (Sample sample : samples) {
            job.tick();
            if (sample instanceof Members object) {
                Structure outer = nested.get(object);
                if (outer == null) {
                    objects.add(object);
                } else {
                    observed.add(outer);
                }
            } else if (sample instanceof Sample.Items list) {
                items = items == null ? new ArrayList<>() : items;
                items.addAll(list.items());
            } else {
                observed.scalars.add(sample instanceof Scalar scalar ? scalar : Scalar.STRING);
            }
        }
        if (items != null) {
            observed.items = observe(items, site.items());
        }
        if (!objects.isEmpty()) {
            observeObjects(objects, site, observed);
        }
        return observed;
    }

    private void observeObjects(List<Members> objects, Site site, Observed observed) {
        List<Column> columns = Column.of(objects, job);
        if (columns.isEmpty()) {
            observed.mapValues = new Observed(site.span());
        } else if (isMap(site.key(), objects, columns)) {
            observed.mapValues = observe(Column.joined(columns).values(), site.mapValues());
        } else if (records.contains(site.key())) {
            observed.add(withFields(new Structure(site), objects, columns, null));
        } else {
            observed.add(structure(objects, columns, site));
        }
    }

    private boolean isMap(String key, List<Members> objects, List<Column> columns) {
        return maps.contains(key) || (!records.contains(key) && MapSigns.arePresent(key, objects, columns));
    }

    private Structure structure(List<Members> outer, List<Column> outerColumns, Site site) {
        Structure structure = new Structure(site);
        List<Members> inner = new RecursionSearch(this::isMap, records, nested.keySet(), job).find(outer, outerColumns);
        inner.forEach(object -> nested.put(object, structure));
        structure.recursive = !inner.isEmpty();
        List<Members> objects = Lists.concat(outer, inner);
        List<Column> columns = inner.isEmpty() ? outerColumns : Column.of(objects, job);

        Column tags = TagGuess.find(objects, columns, job);
        if (tags == null) {
            return withFields(structure, objects, columns, null);
        }
        Map<String, List<Members>> byTag = new LinkedHashMap<>();
        for (int i = 0; i < objects.size(); i++) {
            byTag.computeIfAbsent(((Sample.Word) tags.values().get(i)).text(), unused -> new ArrayList<>())
                    .add(objects.get(i));
        }
        structure.tagKey = tags.key();
        byTag.forEach((tag, tagged) -> structure.variants.add(withFields(
                new Structure(site.variant(tag, tagged.get(0).span)), tagged, Column.of(tagged, job), tags.key())));
        return shared(structure, Set.copyOf(structure.variants));
    }

    private Structure withFields(
            Structure structure, List<Members> objects, List<Column> columns, @Nullable String tagKey) {
        Site site = structure.sites.get(0);
        for (Column column : columns) {
            Observed values = observe(column.values(), site.member(column));
            if (column.key().equals(tagKey)) {
                values.tag = ((Sample.Word) column.values().get(0)).text();
            }
            structure.fields.put(
                    column.key(), new Structure.Field(values, column.values().size() == objects.size(), column.span()));
        }
        return records.contains(site.key()) ? structure : shared(structure, Set.copyOf(structure.fields.keySet()));
    }

    /** One type for one shape: an earlier structure that is like this one, or else this one. */
    private Structure shared(Structure structure, Set<?> parts) {
        Deque<Structure> withSameParts = finished.computeIfAbsent(parts, unused -> new ArrayDeque<>());
        List<Deque<Structure>> groups =
                structure.fields.size() >= MANY_KEYS ? List.of(withSameParts, large) : List.of(withSameParts);
        for (Deque<Structure> group : groups) {
            for (Structure earlier : group) {
                if (structure.mergeInto(earlier)) {
                    return earlier;
                }
            }
        }
        for (Deque<Structure> group : groups) {
            group.addFirst(structure);
            if (group.size() > MOST_COMPARED) {
                group.removeLast();
            }
        }
        return structure;
    }
}
