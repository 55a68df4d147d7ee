package dev.typeferry.format.typescript.shape;

import dev.typeferry.format.typescript.shape.TsShape.Cased;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** TypeScript's four built-in types that change the case of strings. */
public enum Casing {
    UPPERCASE("[^a-z]*"),
    LOWERCASE("[^A-Z]*"),
    CAPITALIZE("(?:[^a-z][\\s\\S]*)?"),
    UNCAPITALIZE("(?:[^A-Z][\\s\\S]*)?");

    /** What it makes of {@code string}, as part of a pattern. Letters outside ASCII pass in either case. */
    public final String pattern;

    Casing(String pattern) {
        this.pattern = pattern;
    }

    public static Optional<Casing> named(String name) {
        return Arrays.stream(values())
                .filter(casing -> casing.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public TsShape apply(Alternative strings) {
        TsShape core = strings.core();
        if (core instanceof Literal literal) {
            TsShape changed = Literal.of(change(literal.text()));
            return strings.brands().isEmpty()
                    ? changed
                    : Unresolved.because("The case of a branded string is not changed.", Span.NONE)
                            .within(Primitive.STRING);
        } else if (core instanceof TemplateShape template) {
            return Constrained.of(apply(template), strings.tags());
        } else if (core == Primitive.STRING) {
            return Constrained.of(apply(new TemplateShape(List.of("", ""), List.of(core))), strings.tags());
        }
        return Objects.requireNonNullElse(TsShape.derivedFromUnknown(core), strings.written());
    }

    private TemplateShape apply(TemplateShape template) {
        List<String> texts = new ArrayList<>(template.texts());
        List<TsShape> holes = new ArrayList<>(template.holes());
        texts.subList(0, changesAll() ? texts.size() : 1).replaceAll(this::change);
        int changedHoles = changesAll() ? holes.size() : texts.get(0).isEmpty() ? 1 : 0;
        holes.subList(0, changedHoles)
                .replaceAll(
                        hole -> hole instanceof Cased cased && cased.casing() == this ? hole : new Cased(this, hole));
        return new TemplateShape(texts, holes);
    }

    /** The pattern for a whole string. */
    public String anchoredPattern() {
        return changesAll() ? "^" + pattern + "$" : this == CAPITALIZE ? "^(?:[^a-z]|$)" : "^(?:[^A-Z]|$)";
    }

    private boolean changesAll() {
        return this == UPPERCASE || this == LOWERCASE;
    }

    public String change(String text) {
        int end = changesAll() ? text.length() : Math.min(1, text.length());
        String head = text.substring(0, end);
        boolean upper = this == UPPERCASE || this == CAPITALIZE;
        return (upper ? head.toUpperCase(Locale.ROOT) : head.toLowerCase(Locale.ROOT)) + text.substring(end);
    }
}
