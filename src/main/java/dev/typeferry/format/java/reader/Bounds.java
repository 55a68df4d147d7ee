package dev.typeferry.format.java.reader;

import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects the constraints of one type. Of two bounds with the same keyword, it keeps the tighter. */
final class Bounds {

    private final Type type;
    private final @Nullable JsonKind kind;
    private final List<Constraint> constraints;

    Bounds(Type type) {
        this.type = type;
        this.kind = type instanceof EnumType ? null : subject(type).kind();
        this.constraints = new ArrayList<>(subject(type).constraints());
    }

    /** A map with a rule for its keys has its constraints on its first part. */
    private static Type subject(Type type) {
        return type instanceof Intersection map ? map.members().get(0) : type;
    }

    /** Adds a constraint, and tells whether the type takes it. */
    boolean add(Keyword keyword, JsonValue value, Span span) {
        if (kind == null || !keyword.appliesTo(kind) || !keyword.takes(value)) {
            return false;
        }
        Constraint added = new Constraint(keyword, value, span);
        if (!Lists.any(constraints, known -> known.isTighterThan(added))
                && !value.equals(Constraint.find(constraints, keyword))) {
            constraints.removeIf(known -> known.keyword() == keyword && !keyword.accumulates());
            constraints.add(added);
        }
        return true;
    }

    boolean addNumber(Keyword keyword, @Nullable Object value, Span span) {
        if (value == null) {
            return true;
        }
        Optional<JsonNumber> number =
                JsonNumber.parse(value.toString().replaceFirst("^\\+", "").replaceFirst("^(-?)\\.", "$10."));
        return number.isPresent() && add(keyword, number.get(), span);
    }

    /** Bounds the length of a text, a list or a map. */
    boolean addSize(@Nullable Object least, @Nullable Object most, Span span) {
        boolean text = kind == JsonKind.STRING;
        boolean list = kind == JsonKind.ARRAY;
        Keyword lower = text ? Keyword.MIN_LENGTH : list ? Keyword.MIN_ITEMS : Keyword.MIN_PROPERTIES;
        Keyword upper = text ? Keyword.MAX_LENGTH : list ? Keyword.MAX_ITEMS : Keyword.MAX_PROPERTIES;
        return addNumber(lower, Objects.equals(least, 0) ? null : least, span)
                && addNumber(upper, Objects.equals(most, Integer.MAX_VALUE) ? null : most, span);
    }

    Type toType() {
        Type constrained = Types.withConstraints(subject(type), constraints);
        return type instanceof Intersection map
                ? new Intersection(List.of(constrained, map.members().get(1)), map.meta())
                : constrained;
    }
}
