package dev.typeferry.format.javascript.resolver;

import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Keys with one {@code *}, as in {@code paths}, {@code exports} and {@code declare module "*.svg"}. */
public final class Wildcards {
    private static final Comparator<Match> BY_START = Comparator.comparing(
                    (Match match) -> match.key().indexOf('*') < 0)
            .thenComparingInt(match -> match.key().indexOf('*'));

    /** The key that fits a name, and the part of the name that its {@code *} stands for. */
    public record Match(String key, String star) {
        String fill(String target) {
            return target.replace("*", star);
        }
    }

    /** Where a table leads. If the table itself states the extension, that very file comes before its namesakes. */
    record Target(String path, boolean statesExtension) {
        Target movedTo(String place) {
            return new Target(place, statesExtension);
        }
    }

    private Wildcards() {}

    /** The key that equals the name, or else the first of those that fit it with the most text before the star. */
    public static Optional<Match> best(Stream<String> keys, String name) {
        return keys.flatMap(key -> match(key, name).stream()).reduce(BinaryOperator.maxBy(BY_START));
    }

    static Optional<Match> best(JsonObject table, String name) {
        return best(table.members().stream().map(JsonMember::key), name);
    }

    /** The same for {@code exports} and {@code imports}, where the text after the star decides a tie. */
    static Optional<Match> longest(JsonObject table, String name) {
        return table.members().stream()
                .flatMap(member -> match(member.key(), name).stream())
                .max(BY_START.thenComparingInt(match -> match.key().length()));
    }

    /** What a table such as {@code paths} puts in the place of a name; empty if no key fits. */
    static List<Target> targets(JsonObject table, String name) {
        return best(table, name).stream()
                .flatMap(match -> ProjectFiles.strings(table.get(match.key())).stream()
                        .map(target -> new Target(
                                match.fill(target), FileKind.Name.of(target).isTypeScript())))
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
