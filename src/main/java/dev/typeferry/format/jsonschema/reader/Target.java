package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.tree.JsonValue;
import java.util.List;

/**
 * A schema that a reference leads to.
 *
 * @param scope the scope around it
 * @param path the keys that lead to it, as far as they are known, for inventing a name
 */
public record Target(JsonValue schema, Scope scope, List<String> path) {}
