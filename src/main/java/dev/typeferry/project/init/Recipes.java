package dev.typeferry.project.init;

import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Resources;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.TreeParser;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table {@code recipes.yaml}, which says what suits which project. */
final class Recipes {
    private static final JsonObject TABLE = (JsonObject) TreeParser.parse(
            Source.of("recipes.yaml", Resources.beside(Recipes.class, "recipes.yaml")), new Job(Limits.DEFAULT));

    private static final Pattern SETTING = Pattern.compile("(?:flag (?=-)|config )([^ .]++)");

    private Recipes() {}

    /** The rows of one of its lists whose conditions hold. */
    static List<Choice> matching(String list, Set<String> facts) {
        return TABLE.items(list).stream()
                .map(JsonObject.class::cast)
                .filter(row -> Lists.all(row.items("if"), condition -> holds(condition, facts))
                        && !Lists.any(row.items("unless"), condition -> holds(condition, facts)))
                .map(row -> new Choice(Objects.toString(row.string("why"), ""), row.object("set")))
                .toList();
    }

    /** The old generator's flags and settings among the facts that no row knows, such as {@code --immutable}. */
    static List<String> unknownSettings(Set<String> facts) {
        Set<String> known = TABLE.items("options").stream()
                .map(JsonObject.class::cast)
                .flatMap(row -> Lists.concat(row.items("if"), row.items("unless")).stream())
                .flatMap(condition -> settingsIn(factsOf(condition)))
                .collect(Collectors.toSet());
        return settingsIn(facts)
                .filter(Predicate.not(known::contains))
                .distinct()
                .sorted()
                .toList();
    }

    private static Stream<String> settingsIn(Collection<String> facts) {
        return facts.stream().map(SETTING::matcher).filter(Matcher::lookingAt).map(setting -> setting.group(1));
    }

    private static boolean holds(JsonValue condition, Set<String> facts) {
        return Lists.any(factsOf(condition), facts::contains);
    }

    private static List<String> factsOf(JsonValue condition) {
        return List.of(((JsonString) condition).value().split(" or "));
    }
}
