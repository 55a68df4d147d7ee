package dev.typeferry.format.samples;

import dev.typeferry.analysis.KindSet;
import dev.typeferry.format.samples.Sample.Members;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The values that some objects have under one key, in the objects' order.
 *
 * @param span the first such member
 */
record Column(String key, List<Sample> values, Span span) {
    /** A column for each key, in the order of their first use. */
    static List<Column> of(List<Members> objects, Job job) {
        Map<String, Column> columns = new LinkedHashMap<>();
        for (Members object : objects) {
            job.tick();
            for (int i = 0; i < object.keys.size(); i++) {
                Column column = columns.get(object.keys.get(i));
                if (column == null) {
                    column = new Column(object.keys.get(i), new ArrayList<>(), object.spanOf(i));
                    columns.put(column.key, column);
                }
                column.values.add(object.values.get(i));
            }
        }
        return List.copyOf(columns.values());
    }

    /** The values of all the keys as one column, as a map has them. */
    static Column joined(List<Column> columns) {
        List<Sample> values = new ArrayList<>();
        columns.forEach(column -> values.addAll(column.values));
        return new Column("", values, columns.get(0).span);
    }

    /** The kinds of its values, apart from null. */
    KindSet kinds() {
        return KindSet.inAny(values, value -> KindSet.of(value.kind())).withoutNull();
    }

    /** Its objects, also those in lists. */
    List<Members> objects() {
        List<Members> objects = new ArrayList<>();
        addObjects(values, objects);
        return objects;
    }

    private static void addObjects(List<Sample> samples, List<Members> objects) {
        for (Sample sample : samples) {
            if (sample instanceof Members object) {
                objects.add(object);
            } else if (sample instanceof Sample.Items list) {
                addObjects(list.items(), objects);
            }
        }
    }
}
