package dev.typeferry.format.samples;

import dev.typeferry.format.samples.Sample.Members;
import dev.typeferry.text.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells objects whose keys are data from those whose keys are the names of fields. */
final class MapSigns {
    /** Numbers, dates, versions, hashes, UUIDs, and ids such as {@code U024BE7LH} and {@code cus_9s6XKzkNRiz8}. */
    private static final Pattern IDENTIFIER = Pattern.compile("[-+v]?\\d[\\d.:TZ+/ -]*+|\\d++\\.\\d++\\.\\d++[-+].*+"
            + "|(?=.*\\d)(?:[\\p{XDigit}-]{16,}+|[A-Z\\d]{8,}+)|[a-z]{2,5}_(?=.*\\d.*\\d)(?=.*[A-Z])[A-Za-z\\d]{10,}+");

    /** Paths, URLs, media types, scoped packages, addresses and locales. */
    private static final Pattern DATA = Pattern.compile(".*[/*].*|.+@.+|[a-z]{2}[-_][A-Z]{2}");

    /** Members that are maps by custom. */
    private static final Pattern CUSTOMARY = Pattern.compile("(?:.*D|d)ependencies|.*(?:Map|_map|By[A-Z]\\w*|_by_\\w+)"
            + "|scripts|labels|matchLabels|annotations|headers|definitions|\\$defs");

    /** These are maps if they hold variables, such as {@code PATH}. An environment may as well have an id and a name. */
    private static final Set<String> ENVIRONMENTS = Set.of("env", "environment");

    private static final Pattern VARIABLE = Pattern.compile("[A-Z][A-Z\\d_]++");

    private static final int MANY_OBJECTS = 6;
    private static final int MANY_CHANGING_KEYS = 8;
    private static final int MANY_SCALARS = 50;

    private MapSigns() {}

    /** Whether the objects under a key are maps. They have at least one column. */
    static boolean arePresent(String key, List<Members> objects, List<Column> columns) {
        if (Lists.all(columns, column -> IDENTIFIER.matcher(column.key()).matches())) {
            return true;
        }
        Column values = Column.joined(columns);
        boolean ofOneKind = values.kinds().single() != null;
        long dataKeys = columns.stream().filter(MapSigns::hasDataKey).count();
        if (dataKeys >= 2 && dataKeys * 4 >= columns.size() * (ofOneKind ? 1L : 3L)) {
            return true;
        } else if (!ofOneKind) {
            return false;
        } else if (CUSTOMARY.matcher(key).matches()
                || (ENVIRONMENTS.contains(key)
                        && Lists.any(
                                columns,
                                column -> VARIABLE.matcher(column.key()).matches()))) {
            return true;
        }
        List<Members> inner = values.objects();
        if (inner.isEmpty()) {
            return columns.size() >= MANY_SCALARS || keysChange(objects, columns);
        }
        // A few members that each hold just a link or a flag are fields.
        boolean many =
                columns.size() >= (Lists.any(inner, object -> object.keys.size() > 1) ? MANY_OBJECTS : MANY_SCALARS);
        boolean namesFiles =
                Lists.any(columns, column -> hasDataKey(column) || column.key().indexOf('.') >= 0);
        return (many || namesFiles || keysChange(objects, columns)) && areAlike(inner);
    }

    private static boolean hasDataKey(Column column) {
        return DATA.matcher(column.key()).matches()
                || IDENTIFIER.matcher(column.key()).matches();
    }

    /** Whether there are many keys, none of which is in more than half of the objects, and most in just one or two. */
    private static boolean keysChange(List<Members> objects, List<Column> columns) {
        long filled = objects.stream().filter(object -> !object.keys.isEmpty()).count();
        long rare =
                columns.stream().filter(column -> column.values().size() <= 2).count();
        return filled >= 3
                && columns.size() >= MANY_CHANGING_KEYS
                && rare * 2 > columns.size()
                && Lists.all(columns, column -> column.values().size() * 2L <= filled);
    }

    /** Whether most of the objects' members have a key that most of the objects have. */
    private static boolean areAlike(List<Members> objects) {
        Map<String, Integer> uses = new HashMap<>();
        objects.forEach(object -> object.keys.forEach(key -> uses.merge(key, 1, Integer::sum)));
        long common = 0;
        long all = 0;
        for (int count : uses.values()) {
            common += count * 2 > objects.size() ? count : 0;
            all += count;
        }
        return common * 2 > all;
    }
}
