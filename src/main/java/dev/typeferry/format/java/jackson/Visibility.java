package dev.typeferry.format.java.jackson;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.syntax.Member.Modifiers;
import java.util.List;

/** Which members a mapper sees without being told to, unless a class has {@code @JsonAutoDetect}. */
public enum Visibility {
    /** Public fields and getters, and all setters. */
    JACKSON,
    /** All fields, and no methods. */
    FIELDS;

    private static final List<String> ACCESS = List.of("private", "package", "protected", "public");

    /** Whether a member is seen. The element is that of {@code @JsonAutoDetect} for its kind. */
    boolean sees(String element, String access, AnnotationSet onClass) {
        String stated = onClass.choice("JsonAutoDetect", element);
        String least = switch (stated.isEmpty() || stated.equals("DEFAULT") ? byDefault(element) : stated) {
            case "ANY" -> "private";
            case "NON_PRIVATE" -> "package";
            case "PROTECTED_AND_PUBLIC" -> "protected";
            case "PUBLIC_ONLY" -> "public";
            default -> null;
        };
        return least != null && Math.max(0, ACCESS.indexOf(access)) >= ACCESS.indexOf(least);
    }

    private String byDefault(String element) {
        if (this == FIELDS) {
            return element.equals("fieldVisibility") ? "ANY" : "NONE";
        }
        return element.equals("setterVisibility") ? "ANY" : "PUBLIC_ONLY";
    }

    static String accessOf(Modifiers modifiers) {
        return ACCESS.stream().filter(modifiers::has).findFirst().orElse("package");
    }
}
