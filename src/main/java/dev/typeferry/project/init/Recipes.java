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
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The table {@code recipes.yaml}, which says what suits which project. */
final class Recipes {
    private static final JsonObject TABLE = (JsonObject) TreeParser.parse(
            Source.of("recipes.yaml", Resources.beside(Recipes.class, "recipes.yaml")), new Job(Limits.DEFAULT));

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

    private static boolean holds(JsonValue condition, Set<String> facts) {
        return Lists.any(List.of(((JsonString) condition).value().split(" or ")), facts::contains);
    }
}
