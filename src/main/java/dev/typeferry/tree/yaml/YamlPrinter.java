package dev.typeferry.tree.yaml;

import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Prints a tree as YAML that readers of YAML 1.1 and of 1.2 understand alike. It is our own because Jackson's generator
 * puts every text with a line feed into a literal block, where YAML 1.1 takes U+2028 for the end of a line.
 */
public final class YamlPrinter {
    private static final String INDENT = "  ";

    /** Readers look only this far for the colon after a key that has no question mark before it. */
    private static final int LONGEST_PLAIN_KEY = 1000;

    private static final Set<String> KEYWORDS = Set.of("y", "n", "yes", "no", "on", "off", "true", "false", "null");
    private static final Pattern EXPONENT = Pattern.compile("[eE][-+]?\\d+");

    private final StringBuilder out = new StringBuilder();

    private final Job job;
    private int counted;

    private YamlPrinter(Job job) {
        this.job = job;
    }

    public static String document(JsonValue value, Job job) {
        YamlPrinter printer = new YamlPrinter(job);
        printer.value(value, 0);
        return printer.newLine(0).toString();
    }

    /** Writes a value from where the line has got to. */
    private void value(JsonValue value, int depth) {
        if (!isBlock(value)) {
            scalar(value, depth);
        } else if (value instanceof JsonObject object) {
            for (int i = 0; i < object.members().size(); i++) {
                newLineUnlessFirst(i, depth);
                member(object.members().get(i), depth);
            }
        } else if (value instanceof JsonArray array) {
            for (int i = 0; i < array.items().size(); i++) {
                newLineUnlessFirst(i, depth).append("- ");
                value(array.items().get(i), depth + 1);
            }
        }
    }

    private void member(JsonMember member, int depth) {
        String key = inline(member.key());
        if (key.length() > LONGEST_PLAIN_KEY) {
            out.append("? ").append(key);
            newLine(depth).append(':');
        } else {
            out.append(key).append(':');
        }
        if (isBlock(member.value())) {
            newLine(depth + 1);
        } else {
            out.append(' ');
        }
        value(member.value(), depth + 1);
    }

    private static boolean isBlock(JsonValue value) {
        return (value instanceof JsonObject object && !object.isEmpty())
                || (value instanceof JsonArray array && !array.items().isEmpty());
    }

    private void scalar(JsonValue value, int depth) {
        if (value instanceof JsonNumber number) {
            out.append(number(number.text()));
        } else if (!(value instanceof JsonString string)) {
            out.append(value);
        } else if (depth > 0 && fitsLiteralBlock(string.value())) {
            out.append(string.value().endsWith("\n") ? "|" : "|-");
            string.value().lines().forEach(line -> (line.isEmpty() ? out.append('\n') : newLine(depth)).append(line));
        } else {
            out.append(inline(string.value()));
        }
    }

    /** YAML 1.1 takes {@code 1e3} for a text: there an exponent needs a point before it, and a sign. */
    private static String number(String digits) {
        if (digits.indexOf('e') < 0 && digits.indexOf('E') < 0) {
            return digits;
        }
        return digits.replaceFirst("^-?\\d+(?=[eE])", "$0.0").replaceFirst("[eE](?=\\d)", "$0+");
    }

    /** Whether a text has several lines, and no white space or character that a literal block would blur. */
    private static boolean fitsLiteralBlock(String text) {
        return text.indexOf('\n') > 0
                && !Character.isWhitespace(text.charAt(0))
                && !text.endsWith("\n\n")
                && !text.endsWith(" ")
                && !text.contains(" \n")
                && text.codePoints().allMatch(character -> character == '\n' || YamlScalars.isPrintable(character));
    }

    private static String inline(String text) {
        if (mayStandBare(text)) {
            return text;
        }
        StringBuilder quoted = new StringBuilder();
        JsonPrinter.quote(text).codePoints().forEach(character -> {
            if (YamlScalars.isPrintable(character)) {
                quoted.appendCodePoint(character);
            } else {
                quoted.append("\\u%04x".formatted(character));
            }
        });
        return quoted.toString();
    }

    /** Whether a text starts like a word, and no version of YAML gives it another meaning. */
    private static boolean mayStandBare(String text) {
        int first = text.length() > 1 && text.charAt(0) == '_' ? 1 : 0;
        if (text.isEmpty() || !(Character.isLetter(text.charAt(first)) || "$/^(".indexOf(text.charAt(first)) >= 0)) {
            return false;
        }
        if (text.length() <= 5
                && (KEYWORDS.contains(text.toLowerCase(Locale.ROOT))
                        || EXPONENT.matcher(text).matches())) {
            return false;
        }
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            if (!YamlScalars.isPrintable(text.codePointAt(at))) {
                return false;
            }
        }
        return !text.endsWith(" ") && !text.endsWith(":") && !text.contains(": ") && !text.contains(" #");
    }

    private StringBuilder newLineUnlessFirst(int index, int depth) {
        return index == 0 ? out : newLine(depth);
    }

    private StringBuilder newLine(int depth) {
        out.append('\n');
        job.countOutput(out.length() - counted);
        counted = out.length();
        for (int level = 0; level < depth; level++) {
            out.append(INDENT);
        }
        return out;
    }
}
