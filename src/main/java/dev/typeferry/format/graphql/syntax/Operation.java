package dev.typeferry.format.graphql.syntax;

import dev.typeferry.model.Definition;
import dev.typeferry.text.Words;
import java.util.Arrays;

/** What a root type is for. */
public enum Operation {
    QUERY("query", Definition.Role.QUERY),
    MUTATION("mutation", Definition.Role.MUTATION),
    SUBSCRIPTION("subscription", Definition.Role.SUBSCRIPTION);

    private final String keyword;
    private final Definition.Role role;

    Operation(String keyword, Definition.Role role) {
        this.keyword = keyword;
        this.role = role;
    }

    public static boolean isDefaultTypeName(String name) {
        return Arrays.stream(values())
                .anyMatch(operation -> operation.defaultTypeName().equals(name));
    }

    public String keyword() {
        return keyword;
    }

    public Definition.Role role() {
        return role;
    }

    /** The type that is its root in a document without a {@code schema} block. */
    public String defaultTypeName() {
        return Words.capitalize(keyword);
    }
}
