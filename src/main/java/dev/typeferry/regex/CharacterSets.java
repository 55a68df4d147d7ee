package dev.typeferry.regex;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The sets of characters that JavaScript names. */
final class CharacterSets {
    static final IntPredicate DIGIT = range('0', '9');
    static final IntPredicate WORD =
            DIGIT.or(range('a', 'z')).or(range('A', 'Z')).or(only('_'));
    static final IntPredicate LINE_END = only('\n').or(only('\r')).or(range(0x2028, 0x2029));
    static final IntPredicate SPACE = LINE_END.or(range('\t', '\r'))
            .or(only(0xFEFF))
            .or(character -> Character.getType(character) == Character.SPACE_SEPARATOR);

    private static final int ASCII = 128;

    private CharacterSets() {}

    static IntPredicate only(int wanted) {
        return character -> character == wanted;
    }

    static IntPredicate range(int first, int last) {
        return character -> first <= character && character <= last;
    }

    static IntPredicate union(List<IntPredicate> sets) {
        IntPredicate anywhere = character -> sets.stream().anyMatch(set -> set.test(character));
        BitSet ascii = new BitSet(ASCII);
        IntStream.range(0, ASCII).filter(anywhere).forEach(ascii::set);
        return character -> character < ASCII ? ascii.get(character) : anywhere.test(character);
    }
}
