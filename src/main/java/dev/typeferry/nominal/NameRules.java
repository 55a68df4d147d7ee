package dev.typeferry.nominal;

import java.util.List;

/** How a language makes names of the source's texts. The lowering numbers those that clash. */
public interface NameRules {
    /** Whether a type may keep this name. */
    boolean isTypeName(String name);

    /** A legal name for a type, from any text. */
    String typeName(String text);

    String fieldName(String jsonName, Use type);

    /** A legal name for a constant of an enum. It must not end in {@code _}. */
    String constantName(String text);

    /** Whether it changes the case of names as a rule, which is then reported once and not for each type. */
    default boolean demandsPascalCase() {
        return false;
    }

    /** The types that the printer declares by itself. */
    default List<String> takenTypeNames() {
        return List.of();
    }

    /** A text that is equal for type names that clash, as {@code Url} and {@code URL} do where each is a file. */
    default String clashKey(String typeName) {
        return typeName;
    }
}
