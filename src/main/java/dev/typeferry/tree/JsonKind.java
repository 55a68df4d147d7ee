package dev.typeferry.tree;

import dev.typeferry.api.PublicApi;

/** The six kinds of JSON value. */
@PublicApi
public enum JsonKind {
    OBJECT("object", "an object"),
    ARRAY("array", "a list"),
    STRING("string", "a string"),
    NUMBER("number", "a number"),
    BOOLEAN("boolean", "a boolean"),
    NULL("null", "null");

    private final String id;
    private final String phrase;

    JsonKind(String id, String phrase) {
        this.id = id;
        this.phrase = phrase;
    }

    /** The name in JSON Schema's {@code type}. */
    public String id() {
        return id;
    }

    /** The name in a sentence. */
    public String phrase() {
        return phrase;
    }
}
