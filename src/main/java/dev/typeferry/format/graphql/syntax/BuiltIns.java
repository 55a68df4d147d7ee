package dev.typeferry.format.graphql.syntax;

import java.util.Set;

/** What every GraphQL schema has without declaring it. */
public final class BuiltIns {
    public static final Set<String> SCALARS = Set.of("String", "Int", "Float", "Boolean", "ID");

    public static final Set<String> DIRECTIVES = Set.of(
            "skip", "include", "deprecated", "specifiedBy", "oneOf", "defer", "experimental_disableErrorPropagation");

    public static final Set<String> DIRECTIVE_LOCATIONS = Set.of(
            "QUERY",
            "MUTATION",
            "SUBSCRIPTION",
            "FIELD",
            "FRAGMENT_DEFINITION",
            "FRAGMENT_SPREAD",
            "INLINE_FRAGMENT",
            "VARIABLE_DEFINITION",
            "SCHEMA",
            "SCALAR",
            "OBJECT",
            "FIELD_DEFINITION",
            "ARGUMENT_DEFINITION",
            "INTERFACE",
            "UNION",
            "ENUM",
            "ENUM_VALUE",
            "INPUT_OBJECT",
            "INPUT_FIELD_DEFINITION");

    /** The words that are values of their own, and so cannot be values of an enum. */
    public static final Set<String> CONSTANTS = Set.of("true", "false", "null");

    private BuiltIns() {}

    /** Whether a text has the form of a name. */
    public static boolean isName(String text) {
        return !text.isEmpty() && !isDigit(text.charAt(0)) && text.chars().allMatch(unit -> isNamePart((char) unit));
    }

    /** Whether a name belongs to introspection. */
    public static boolean isReserved(String name) {
        return name.startsWith("__");
    }

    public static boolean isNamePart(char character) {
        return (character >= 'a' && character <= 'z')
                || (character >= 'A' && character <= 'Z')
                || character == '_'
                || isDigit(character);
    }

    public static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
