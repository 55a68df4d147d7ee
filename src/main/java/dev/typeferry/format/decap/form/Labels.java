package dev.typeferry.format.decap.form;

import dev.typeferry.model.Annotations;
import dev.typeferry.text.Words;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that an editor reads. */
public final class Labels {
    /** A longer title is a sentence, and serves better as a hint. */
    private static final int LONGEST_TITLE = 60;

    private static final Pattern WORD_BREAK = Pattern.compile(
            "[^\\p{L}\\p{M}\\p{N}]++|(?<=\\p{Ll})(?=\\p{Lu})|(?<=[\\p{Lu}\\p{N}])(?=\\p{Lu}\\p{Ll}{2})");
    private static final Pattern PLURAL = Pattern.compile("[^isu]s$");
    private static final Pattern ENGLISH_WORD = Pattern.compile("\\p{Upper}?\\p{Lower}{2,}");
    private static final Set<String> ACRONYMS =
            Set.of("api", "css", "cta", "faq", "html", "http", "id", "ip", "json", "seo", "sku", "uri", "url", "uuid");

    private Labels() {}

    /** {@code readTime}, {@code read-time} and {@code READ_TIME} give {@code Read Time}. */
    public static String of(String name) {
        boolean shouted = name.equals(name.toUpperCase(Locale.ROOT));
        String label = words(name)
                .map(word -> shouted ? word.toLowerCase(Locale.ROOT) : word)
                .map(word -> ACRONYMS.contains(word.toLowerCase(Locale.ROOT))
                        ? word.toUpperCase(Locale.ROOT)
                        : Words.capitalize(word))
                .collect(Collectors.joining(" "));
        if (!label.isEmpty()) {
            return label;
        }
        return name.isBlank() ? "Unnamed" : name;
    }

    /** {@code BlogPost} gives {@code blog-post}: letters, digits and hyphens only, so that it is safe in a path. */
    public static String slug(String name) {
        String slug = words(name).collect(Collectors.joining("-")).toLowerCase(Locale.ROOT);
        return slug.isEmpty() ? "entry" : slug;
    }

    /** A label with its last word in the plural, if that looks like an English singular. */
    public static String plural(String label, UnaryOperator<String> inflect) {
        int lastWord = label.lastIndexOf(' ') + 1;
        String word = label.substring(lastWord);
        return ENGLISH_WORD.matcher(word).matches() && !PLURAL.matcher(word).find()
                ? label.substring(0, lastWord) + inflect.apply(word)
                : label;
    }

    /** The title, if it can serve as a label. One that is written as an identifier is spelled out. */
    public static Optional<String> title(Annotations annotations) {
        return Optional.ofNullable(annotations.title())
                .map(String::strip)
                .filter(title -> !title.isEmpty()
                        && title.length() <= LONGEST_TITLE
                        && title.lines().count() == 1)
                .map(title ->
                        title.chars().allMatch(Character::isLetter) && !title.equals(title.toUpperCase(Locale.ROOT))
                                ? of(title)
                                : title);
    }

    public static @Nullable String hint(Annotations annotations) {
        String text = annotations.description();
        if (text == null && title(annotations).isEmpty()) {
            text = annotations.title();
        }
        String deprecation = annotations.deprecation();
        String warning =
                deprecation == null ? "" : deprecation.isBlank() ? "Deprecated. " : "Deprecated: " + deprecation + " ";
        String hint = (warning + Objects.requireNonNullElse(text, "")).strip();
        return hint.isEmpty() ? null : hint;
    }

    private static Stream<String> words(String name) {
        return WORD_BREAK.splitAsStream(name).filter(word -> !word.isEmpty());
    }
}
