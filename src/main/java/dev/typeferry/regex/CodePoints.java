package dev.typeferry.regex;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works with sets of code points, and spells them as JavaScript's classes. No method changes its argument. */
final class CodePoints {
    private static final int COUNT = Character.MAX_CODE_POINT + 1;

    /** Loaded only for a pattern that ignores case. */
    private static final class Cases {
        /** Scripts with cases all stand in the first two planes. */
        private static final int END = 0x20000;

        /** The letters that differ only in case, such as k, K and the Kelvin sign. Turkish İ and ı stand alone. */
        static final List<List<Integer>> GROUPS = IntStream.range(0, END)
                .filter(character -> Character.isLowerCase(character)
                        || Character.isUpperCase(character)
                        || Character.isTitleCase(character))
                .filter(character -> character != 'İ' && character != 'ı')
                .boxed()
                .collect(Collectors.groupingBy(character -> Character.toLowerCase(Character.toUpperCase(character))))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .toList();

        private Cases() {}
    }

    private CodePoints() {}

    static BitSet range(int first, int last) {
        BitSet set = new BitSet();
        set.set(first, last + 1);
        return set;
    }

    /** The characters with a Unicode property that {@linkplain UnicodeProperties#exists exists}. */
    static BitSet withProperty(String name) {
        BitSet set = new BitSet();
        int[] edges = UnicodeProperties.edgesOf(name);
        for (int i = 0; i < edges.length; i += 2) {
            set.set(edges[i], i + 1 < edges.length ? edges[i + 1] : COUNT);
        }
        return set;
    }

    static BitSet complement(BitSet set) {
        BitSet others = (BitSet) set.clone();
        others.flip(0, COUNT);
        return others;
    }

    /** The characters outside a set that are another case of one inside it. */
    static BitSet otherCases(BitSet set) {
        BitSet others = new BitSet();
        for (List<Integer> group : Cases.GROUPS) {
            if (group.stream().anyMatch(set::get)) {
                group.forEach(others::set);
            }
        }
        others.andNot(set);
        return others;
    }

    /** A whole class, such as {@code [^a-z]}. */
    static String asClass(BitSet set) {
        if (set.isEmpty() || set.cardinality() == COUNT) {
            return set.isEmpty() ? "[^\\s\\S]" : "[\\s\\S]";
        }
        return set.get(Character.MAX_CODE_POINT) ? "[^" + asRanges(complement(set)) + "]" : "[" + asRanges(set) + "]";
    }

    /** What stands between the brackets of a class. */
    static String asRanges(BitSet set) {
        StringBuilder text = new StringBuilder();
        for (int first = set.nextSetBit(0); first >= 0; ) {
            int end = set.nextClearBit(first);
            text.append(inClass(first));
            if (end - first > 1) {
                text.append(end - first > 2 ? "-" : "").append(inClass(end - 1));
            }
            first = set.nextSetBit(end);
        }
        return text.toString();
    }

    static String inClass(int character) {
        return "\\]^-[".indexOf(character) >= 0 ? "\\" + (char) character : visible(character);
    }

    static String outsideClass(int character) {
        return "^$\\.*+?()[]{}|".indexOf(character) >= 0 ? "\\" + (char) character : visible(character);
    }

    private static String visible(int character) {
        int control = "\t\n\f\r".indexOf(character);
        if (control >= 0) {
            return "\\" + "tnfr".charAt(control);
        } else if (character >= ' ' && character <= '~') {
            return Character.toString(character);
        }
        // In braces, two surrogates in a row do not make a pair.
        boolean braces = !Character.isBmpCodePoint(character) || Character.isSurrogate((char) character);
        return (braces ? "\\u{%X}" : "\\u%04X").formatted(character);
    }
}
