package dev.typeferry.format.java.jackson;

import dev.typeferry.format.java.syntax.CompilationUnit;
import dev.typeferry.text.Lists;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The two Jacksons, which name some getters and write some enums differently. */
public enum JacksonVersion {
    TWO,
    THREE;

    /** The one whose own packages a file imports, if it does. The package of annotations is common to both. */
    public static Optional<JacksonVersion> importedBy(CompilationUnit unit) {
        List<String> names = unit.imported();
        if (Lists.any(names, name -> name.startsWith("tools.jackson."))) {
            return Optional.of(THREE);
        }
        return Lists.any(
                        names,
                        name -> name.startsWith("com.fasterxml.jackson.")
                                && !name.startsWith("com.fasterxml.jackson.annotation"))
                ? Optional.of(TWO)
                : Optional.empty();
    }

    /** The name that a method with a prefix implies, such as {@code URL} or {@code url} for {@code getURL}. */
    @Nullable
    String impliedName(String method, String prefix) {
        if (!method.startsWith(prefix) || method.length() == prefix.length()) {
            return null;
        }
        char[] name = method.substring(prefix.length()).toCharArray();
        if (this == TWO) {
            for (int i = 0; i < name.length && Character.isUpperCase(name[i]); i++) {
                name[i] = Character.toLowerCase(name[i]);
            }
        } else if (Character.isLowerCase(name[0]) || !Character.isLetter(name[0])) {
            return null;
        } else if (name.length == 1 || !Character.isUpperCase(name[1])) {
            name[0] = Character.toLowerCase(name[0]);
        }
        return new String(name);
    }
}
