package dev.typeferry.cli;

import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import java.util.Iterator;
import java.util.function.Predicate;

/** The formats that the help of a flag lists, each as {@code jsc (JSON Schema)}. picocli takes them as classes. */
final class FormatChoices {
    private FormatChoices() {}

    static final class Sources implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return listed(format -> format.reader() != null);
        }
    }

    static final class Targets implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return listed(format -> format.writer() != null);
        }
    }

    private static Iterator<String> listed(Predicate<Format> wanted) {
        return Formats.ALL.stream()
                .filter(wanted)
                .map(format -> format.id() + " (" + format.title() + ")")
                .iterator();
    }
}
