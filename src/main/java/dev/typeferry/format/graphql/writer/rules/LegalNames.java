package dev.typeferry.format.graphql.writer.rules;

import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.text.Lists;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Spells any text as a name that GraphQL allows. A name that it allows already stays as it is. */
public final class LegalNames {
    private static final Map<String, String> OPERATORS = Map.of(
            "<", "LT", "<=", "LTE", ">", "GT", ">=", "GTE", "=", "EQ", "==", "EQ", "!=", "NE", "*", "STAR", "",
            "EMPTY");

    private LegalNames() {}

    public static boolean isLegal(String name) {
        return BuiltIns.isName(name) && !BuiltIns.isReserved(name);
    }

    public static boolean isLegalValue(String name) {
        return isLegal(name) && !BuiltIns.CONSTANTS.contains(name);
    }

    /** {@code simple-user} gives {@code SimpleUser}, and {@code String} gives {@code StringType}. */
    public static String type(String name) {
        String legal = isLegal(name) ? name : field(word(name).isEmpty() ? "Type" : word(name));
        return BuiltIns.SCALARS.contains(legal) ? legal + "Type" : legal;
    }

    /** A part of a type's name, which may be empty or start with a digit. */
    public static String word(String text) {
        return characters(Words.pascalCase(text));
    }

    /** {@code content-type} gives {@code content_type}, and {@code 2fa} gives {@code _2fa}. */
    public static String field(String name) {
        if (isLegal(name)) {
            return name;
        }
        String legal = characters(signInWords(name, "plus", "minus"));
        return unreserved(BuiltIns.isName(legal) ? legal : "_" + legal);
    }

    /** {@code full-hd} gives {@code full_hd}, {@code 4k} gives {@code VALUE_4k}, and {@code <=} gives {@code LTE}. */
    public static String value(String text) {
        String trimmed = text.strip();
        if (BuiltIns.CONSTANTS.contains(trimmed)) {
            return trimmed.toUpperCase(Locale.ROOT);
        }
        String legal = characters(signInWords(symbolsInWords(trimmed), "PLUS_", "MINUS_"));
        legal = unreserved(BuiltIns.isName(legal) ? legal : "VALUE_" + legal);
        return isLegalValue(legal) ? legal : "VALUE_" + legal;
    }

    /** Legal names that differ from each other. Those that need no change have the first claim. */
    public static List<String> distinct(List<String> names, UnaryOperator<String> fix) {
        List<String> fixed = new ArrayList<>(Lists.map(names, fix));
        UniqueNames taken = new UniqueNames();
        BitSet settled = new BitSet();
        for (int i = 0; i < names.size(); i++) {
            settled.set(i, fixed.get(i).equals(names.get(i)) && taken.reserve(names.get(i)));
        }
        for (int i = settled.nextClearBit(0); i < names.size(); i = settled.nextClearBit(i + 1)) {
            if (!taken.reserve(fixed.get(i))) {
                // The underscore keeps the second v1 from reading as v12.
                String stem = fixed.get(i).endsWith("_") ? fixed.get(i) : fixed.get(i) + "_";
                taken.reserve(stem);
                fixed.set(i, taken.claim(stem));
            }
        }
        return fixed;
    }

    /** A text of symbols alone would be all underscores, so they are given by their names: {@code /} is SOLIDUS. */
    private static String symbolsInWords(String text) {
        if (text.codePoints().anyMatch(point -> point == '_' || Character.isLetterOrDigit(point))) {
            return text;
        }
        return OPERATORS.getOrDefault(
                text,
                text.codePoints()
                        .mapToObj(point -> Objects.toString(Character.getName(point), "_"))
                        .collect(Collectors.joining("_")));
    }

    /** Keeps {@code +1} and {@code -1} apart. */
    private static String signInWords(String text, String plus, String minus) {
        if (text.length() < 2 || !BuiltIns.isDigit(text.charAt(1)) || "+-".indexOf(text.charAt(0)) < 0) {
            return text;
        }
        return (text.charAt(0) == '+' ? plus : minus) + text.substring(1);
    }

    /** Letters lose their accents, those of other scripts are given by number, and all else is an underscore. */
    private static String characters(String text) {
        StringBuilder name = new StringBuilder(text.length());
        Normalizer.normalize(text, Normalizer.Form.NFKD).codePoints().forEach(point -> {
            if (point < 0x80 && BuiltIns.isNamePart((char) point)) {
                name.append((char) point);
            } else if (point == 'ß') {
                name.append("ss");
            } else if (Character.isLetterOrDigit(point)) {
                name.append("U%04X".formatted(point));
            } else if (Character.getType(point) != Character.NON_SPACING_MARK) {
                name.append('_');
            }
        });
        return name.toString();
    }

    private static String unreserved(String name) {
        int start = 0;
        while (name.startsWith("__", start)) {
            start++;
        }
        return name.substring(start);
    }
}
