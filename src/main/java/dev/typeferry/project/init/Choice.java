package dev.typeferry.project.init;

import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;

/** Keys of a build file with their values, and the comment above them, which may be empty. */
record Choice(String why, JsonObject values) {
    static Choice of(String why, String key, String value) {
        return new Choice(why, JsonObject.of(key, JsonString.of(value)));
    }
}
