package dev.typeferry.tree.yaml;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.HashMap;
import java.util.Map;

/** The nodes that have an anchor, for the aliases that use them. */
public final class YamlAnchors {
    /** So many characters of a text count as one node, since an alias multiplies them too. */
    private static final int CHARACTERS_PER_NODE = 32;

    private final Map<String, JsonValue> byName = new HashMap<>();
    private final Job job;

    public YamlAnchors(Job job) {
        this.job = job;
    }

    public void put(String name, JsonValue value) {
        byName.put(name, value);
    }

    boolean has(String name) {
        return byName.containsKey(name);
    }

    /** The value of an alias. It is shared, but counts against the limits as a copy would. */
    public JsonValue resolve(String name, Span alias, int depth) {
        JsonValue value = byName.get(name);
        if (value == null) {
            throw job.refusal(
                    Code.SYNTAX_ERROR, alias, "No finished node before this alias has the anchor &" + name + ".");
        }
        job.expand(size(value, depth, alias), alias, "YAML aliases");
        return value;
    }

    private long size(JsonValue value, int depth, Span alias) {
        job.checkDepth(depth, alias);
        long nodes = 1;
        if (value instanceof JsonObject object) {
            for (JsonMember member : object.members()) {
                nodes += member.key().length() / CHARACTERS_PER_NODE + size(member.value(), depth + 1, alias);
            }
        } else if (value instanceof JsonArray array) {
            for (JsonValue item : array.items()) {
                nodes += size(item, depth + 1, alias);
            }
        } else if (value instanceof JsonString string) {
            nodes += string.value().length() / CHARACTERS_PER_NODE;
        }
        return nodes;
    }
}
