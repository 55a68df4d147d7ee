package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.List;

/**
 * A schema, or another part of a document, where it stands: what a reference leads to.
 *
 * @param scope the scope around it
 * @param path the keys that lead to it, as far as they are known, for inventing a name
 */
public record Target(JsonValue schema, SchemaScope scope, List<String> path) {

    /** The last key of the path, which is the file's name for a whole file. */
    public String key() {
        return path.isEmpty() ? "" : path.get(path.size() - 1);
    }

    /** Whether its key, or its whole path as in {@code Shop.Cart}, is a name but for case and separators. */
    boolean isNamed(String name) {
        String wanted = Words.pascalCase(name);
        return Words.pascalCase(key()).equalsIgnoreCase(wanted)
                || Words.pascalCase(String.join(" ", path)).equalsIgnoreCase(wanted);
    }

    /** Whether it is a reference and nothing else. */
    public boolean isReference() {
        return schema instanceof JsonObject only
                && only.has("$ref")
                && only.members().size() == 1;
    }

    /** The words of its file's name and folders, nearest first, which tell it from a namesake in another file. */
    public List<String> folders() {
        return SchemaNames.placeOf(source());
    }

    Source source() {
        return schema.span().source();
    }

    /** A value that stands inside it under a key. */
    public Target child(String key, JsonValue value) {
        return new Target(value, scope, Lists.concat(path, List.of(key)));
    }
}
