package dev.typeferry.format.typescript.shape;

import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** TypeScript's four built-in types that change the case of strings. */
public enum Casing {
    UPPERCASE("^[^a-z]*$"),
    LOWERCASE("^[^A-Z]*$"),
    CAPITALIZE("^(?:[^a-z]|$)"),
    UNCAPITALIZE("^(?:[^A-Z]|$)");

    /** What it makes of {@code string}. Letters outside ASCII pass in either case. */
    private final String pattern;

    Casing(String pattern) {
        this.pattern = pattern;
    }

    public static Optional<Casing> named(String name) {
        return Arrays.stream(values())
                .filter(casing -> casing.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public TsShape apply(Alternative strings) {
        if (strings.core() instanceof Literal literal) {
            return Literal.of(change(literal.text()));
        } else if (strings.core() instanceof TemplateShape template) {
            List<String> texts = new ArrayList<>(template.texts());
            int changed = this == UPPERCASE || this == LOWERCASE ? texts.size() : 1;
            texts.subList(0, changed).replaceAll(this::change);
            return new Constrained(new TemplateShape(texts, template.holes()), List.of(ConstraintTag.pattern(pattern)));
        }
        return strings.is(Primitive.STRING)
                ? new Constrained(strings.written(), List.of(ConstraintTag.pattern(pattern)))
                : strings.written();
    }

    private String change(String text) {
        int end = this == UPPERCASE || this == LOWERCASE ? text.length() : Math.min(1, text.length());
        String head = text.substring(0, end);
        boolean upper = this == UPPERCASE || this == CAPITALIZE;
        return (upper ? head.toUpperCase(Locale.ROOT) : head.toLowerCase(Locale.ROOT)) + text.substring(end);
    }
}
