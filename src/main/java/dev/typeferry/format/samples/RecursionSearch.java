package dev.typeferry.format.samples;

import dev.typeferry.analysis.KindSet;
import dev.typeferry.format.samples.Sample.Members;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds, inside some objects, those that are of the same type: the children of a tree, the operands of an expression. */
final class RecursionSearch {
    /** Enough for a comment whose replies are at {@code replies.data.children}. */
    private static final int LONGEST_PATH = 3;

    /** With fewer shared keys, an object that does not nest in turn may be another thing with an id and a name. */
    private static final int CONVINCING_KEYS = 4;

    interface MapTest {
        boolean isMap(String key, List<Members> objects, List<Column> columns);
    }

    /** What is known of the objects at one path. */
    private static final class Profile {
        final Map<String, KindSet> kindsByKey = new HashMap<>();

        /** Each customary tag with the keys that came with it. */
        final Set<List<Object>> taggedKeys = new HashSet<>();

        final List<Members> waiting = new ArrayList<>();
        boolean recursive;

        void add(List<Members> objects, List<Column> columns) {
            for (Column column : columns) {
                kindsByKey.merge(column.key(), column.kinds(), KindSet::or);
                if (column.values().size() == objects.size() && TagGuess.isCustomary(column.key())) {
                    for (int i = 0; i < objects.size(); i++) {
                        if (column.values().get(i) instanceof Sample.Word tag) {
                            taggedKeys.add(List.of(tag, objects.get(i).keys));
                        }
                    }
                }
            }
        }
    }

    private final MapTest maps;
    private final Set<String> records;
    private final Set<Members> taken;
    private final Job job;
    private final Profile own = new Profile();
    private final Map<List<String>, Profile> byPath = new LinkedHashMap<>();
    private final Set<Members> found = Identity.newSet();

    /** A search that passes over the members named in {@code records}, and the objects that another search has taken. */
    RecursionSearch(MapTest maps, Set<String> records, Set<Members> taken, Job job) {
        this.maps = maps;
        this.records = records;
        this.taken = taken;
        this.job = job;
    }

    List<Members> find(List<Members> outer, List<Column> outerColumns) {
        List<Members> inner = new ArrayList<>();
        List<Members> round = outer;
        List<Column> columns = outerColumns;
        while (!round.isEmpty()) {
            own.add(round, columns);
            columns.forEach(column -> survey(column, List.of(column.key())));
            round = nextRound();
            columns = Column.of(round, job);
            inner.addAll(round);
        }
        return inner;
    }

    private void survey(Column column, List<String> path) {
        List<Members> objects =
                Lists.filter(column.objects(), object -> !taken.contains(object) && !found.contains(object));
        if (objects.isEmpty() || records.contains(column.key())) {
            return;
        }
        List<Column> columns = Column.of(objects, job);
        if (!columns.isEmpty() && maps.isMap(column.key(), objects, columns)) {
            columns = List.of(Column.joined(columns));
        } else {
            Profile profile = byPath.computeIfAbsent(path, unused -> new Profile());
            profile.add(objects, columns);
            profile.waiting.addAll(objects);
        }
        if (path.size() < LONGEST_PATH) {
            columns.forEach(inner -> survey(inner, Lists.concat(path, List.of(inner.key()))));
        }
    }

    private List<Members> nextRound() {
        List<Members> round = new ArrayList<>();
        byPath.forEach((path, profile) -> {
            job.tick();
            profile.recursive = profile.recursive || resemblesOwn(profile, path.get(0));
            if (profile.recursive) {
                profile.waiting.stream().filter(found::add).forEach(round::add);
                profile.waiting.clear();
            }
        });
        return round;
    }

    private boolean resemblesOwn(Profile profile, String link) {
        if (profile.taggedKeys.stream().anyMatch(own.taggedKeys::contains)) {
            return true;
        }
        int shared = 0;
        for (Map.Entry<String, KindSet> member : profile.kindsByKey.entrySet()) {
            KindSet kinds = own.kindsByKey.get(member.getKey());
            if (kinds != null) {
                if (!kinds.isEmpty() && !member.getValue().isEmpty() && !kinds.overlaps(member.getValue())) {
                    return false;
                }
                shared++;
            }
        }
        int all = own.kindsByKey.size() + profile.kindsByKey.size() - shared;
        return profile.kindsByKey.containsKey(link)
                ? shared >= 2 && shared * 2 > all
                : shared >= CONVINCING_KEYS && shared * 4 >= (all - 1) * 3;
    }
}
