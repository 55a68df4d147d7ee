package dev.typeferry.format.decap.config;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.TreeParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the option {@code decapBaseConfig}, and checks the parts of it that are filled in. */
final class BaseConfig {
    private static final Pattern NO_CONTENT = Pattern.compile("\\s*+(?:#.*+|---\\s*+)?");

    private final Job job;

    private BaseConfig(Job job) {
        this.job = job;
    }

    static JsonObject parse(String text, Job job) {
        if (text.lines().allMatch(NO_CONTENT.asMatchPredicate())) {
            return JsonObject.EMPTY;
        }
        return new BaseConfig(job).check(TreeParser.parse(Source.of("decapBaseConfig", text), job));
    }

    private JsonObject check(JsonValue root) {
        JsonObject base = withoutBlanks(mapping(root, "The base configuration"));
        JsonValue backend = base.get("backend");
        if (backend != null) {
            mapping(backend, "The backend");
        }
        for (JsonObject collection : namedItems(base, "collections")) {
            namedItems(collection, "files");
        }
        return base;
    }

    /** A key that was left blank, as {@code collections:} often is in a template, is as good as absent. */
    private static JsonObject withoutBlanks(JsonObject object) {
        JsonObject.Builder kept = JsonObject.builder();
        object.members().stream()
                .filter(member -> !(member.value() instanceof JsonNull))
                .forEach(kept::put);
        return kept.build();
    }

    private List<JsonObject> namedItems(JsonObject owner, String key) {
        JsonValue list = owner.get(key);
        if (list != null && !(list instanceof JsonArray) && !(list instanceof JsonNull)) {
            throw refusal(list, "'" + key + "' must be a list.");
        }
        Set<String> names = new HashSet<>();
        List<JsonObject> items = new ArrayList<>();
        for (JsonValue value : owner.items(key)) {
            JsonObject item = mapping(value, "Each item of '" + key + "'");
            String name = item.string("name");
            if (name == null || !names.add(name)) {
                throw refusal(item, "Each item of '" + key + "' needs a name of its own.");
            }
            items.add(item);
        }
        return items;
    }

    private JsonObject mapping(JsonValue value, String what) {
        if (value instanceof JsonObject object) {
            return object;
        }
        throw refusal(value, what + " must be a mapping, not " + value.kind().phrase() + ".");
    }

    private Refusal refusal(JsonValue at, String message) {
        return job.refusal(
                Code.INVALID_OPTION, at.span(), message, "Give the text of a config.yml as decapBaseConfig.");
    }
}
