package dev.typeferry.format.javascript.resolver;

import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Keys with one {@code *}, as in {@code paths}, {@code exports} and {@code declare module "*.svg"}. */
public final class Wildcards {
    /** The key that fits a name, and the part of the name that its {@code *} stands for. */
    public record Match(String key, String star) {
        String fill(String target) {
            return target.replace("*", star);
        }
    }

    private Wildcards() {}

    /** The key that equals the name, or else the one that fits it with the most text before its star. */
    public static Optional<Match> best(Stream<String> keys, String name) {
        return keys.flatMap(key -> match(key, name).stream())
                .max(Comparator.comparing((Match match) -> match.key().indexOf('*') < 0)
                        .thenComparingInt(match -> match.key().indexOf('*'))
                        .thenComparingInt(match -> match.key().length()));
    }

    static Optional<Match> best(JsonObject table, String name) {
        return best(table.members().stream().map(JsonMember::key), name);
    }

    /** What a table such as {@code paths} puts in the place of a name; empty if no key fits. */
    static List<String> targets(JsonObject table, String name) {
        return best(table, name).stream()
                .flatMap(match ->
                        ProjectFiles.strings(table.get(match.key())).stream().map(match::fill))
                .toList();
    }

    private static Optional<Match> match(String key, String name) {
        int star = key.indexOf('*');
        if (star < 0) {
            return key.equals(name) ? Optional.of(new Match(key, "")) : Optional.empty();
        }
        String suffix = key.substring(star + 1);
        return name.length() >= key.length() - 1 && name.startsWith(key.substring(0, star)) && name.endsWith(suffix)
                ? Optional.of(new Match(key, name.substring(star, name.length() - suffix.length())))
                : Optional.empty();
    }
}
