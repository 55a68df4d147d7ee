package dev.typeferry.format.decap.form;

import dev.typeferry.format.UnicodeFlag;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.StringType;
import dev.typeferry.regex.Regex;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonString;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A field's one {@code pattern}, which is Decap's only way to limit a text: a regular expression and its message. */
final class TextPattern {
    private record Check(String regex, String message) {}

    private static final Map<String, Check> BY_FORMAT = Map.of(
            "email", new Check("^[^\\s@]+@[^\\s@]+$", "be an email address"),
            "uri", new Check("^[a-zA-Z][a-zA-Z0-9+.-]*:\\S*$", "be a full address, such as https://example.com"),
            "uuid", new Check("^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$", "be a UUID"));

    /** Anchors of other dialects, which JavaScript takes for letters. */
    private static final Pattern FOREIGN_ANCHOR = Pattern.compile("\\\\[AZz]");

    private TextPattern() {}

    /** Decap compiles a pattern without flags. One that fails there stops the editor from saving. */
    static boolean keepsMeaning(String regex) {
        return Regex.isValid(regex)
                && !UnicodeFlag.isNeededBy(regex)
                && !FOREIGN_ANCHOR.matcher(regex).find();
    }

    /** The value of the key {@code pattern}, if there is anything to check. */
    static @Nullable JsonArray of(StringType string, String format, Consumer<Constraint> unenforced) {
        Check content = null;
        int min = Constraint.count(string.constraints(), Keyword.MIN_LENGTH, 0);
        int max = Constraint.count(string.constraints(), Keyword.MAX_LENGTH, Integer.MAX_VALUE);
        for (Constraint constraint : string.constraints()) {
            if (constraint.keyword() == Keyword.PATTERN && constraint.value() instanceof JsonString regex) {
                // Joining two patterns would renumber the groups that the second refers to.
                if (content == null && keepsMeaning(regex.value())) {
                    content = new Check(regex.value(), "match " + regex.value());
                } else {
                    unenforced.accept(constraint);
                }
            }
        }
        Check check = both(length(min, max), content != null ? content : BY_FORMAT.get(format));
        return check == null ? null : JsonArray.ofStrings(List.of(check.regex(), "Must " + check.message()));
    }

    /** Decap tests no empty text, so a least length of 1 needs no pattern. */
    private static @Nullable Check length(int min, int max) {
        if (max == Integer.MAX_VALUE) {
            return min > 1 ? new Check("^[\\s\\S]{" + min + ",}$", "have at least " + characters(min)) : null;
        } else if (min > max) {
            return new Check("^$", "be empty");
        } else if (min == max) {
            return new Check("^[\\s\\S]{" + max + "}$", "have exactly " + characters(max));
        }
        String range = min > 1 ? min + " to " : "at most ";
        return new Check("^[\\s\\S]{" + min + "," + max + "}$", "have " + range + characters(max));
    }

    private static String characters(int count) {
        return count + (count == 1 ? " character" : " characters");
    }

    private static @Nullable Check both(@Nullable Check length, @Nullable Check content) {
        if (length == null || content == null) {
            return length == null ? content : length;
        }
        boolean anchored = content.regex().startsWith("^") && !content.regex().contains("|");
        String rest = anchored ? content.regex().substring(1) : "[\\s\\S]*?(?:" + content.regex() + ")";
        return new Check(
                "^(?=" + length.regex().substring(1) + ")" + rest, length.message() + " and " + content.message());
    }
}
