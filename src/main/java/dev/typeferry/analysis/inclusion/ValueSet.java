package dev.typeferry.analysis.inclusion;

import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonValue;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A set of JSON values, as a formula for each kind. Equal ones hold the same values; others may too. */
@SuppressWarnings("EnumOrdinal") // A large comparison makes millions of these, so an array beats an EnumMap.
public final class ValueSet implements Condition.Child {
    private static final JsonKind[] KINDS = JsonKind.values();

    public static final ValueSet ALL = byKind(kind -> Formula.TRUE);
    public static final ValueSet NONE = byKind(kind -> Formula.FALSE);

    private final Formula[] formulas;

    private ValueSet(Formula[] formulas) {
        this.formulas = formulas;
    }

    static ValueSet byKind(Function<JsonKind, Formula> formulaOf) {
        Formula[] formulas = new Formula[KINDS.length];
        for (JsonKind kind : KINDS) {
            formulas[kind.ordinal()] = formulaOf.apply(kind);
        }
        return new ValueSet(formulas);
    }

    static ValueSet of(JsonKind only, Formula formula) {
        return byKind(kind -> kind == only ? formula : Formula.FALSE);
    }

    Formula formula(JsonKind kind) {
        return formulas[kind.ordinal()];
    }

    public ValueSet not() {
        return byKind(kind -> formula(kind).not());
    }

    public ValueSet only(JsonKind kind) {
        return of(kind, formula(kind));
    }

    /** False if it plainly has no value of a kind. */
    public boolean mayHave(JsonKind kind) {
        return !formula(kind).isFalse();
    }

    /** The strings or numbers that it has, if it is a plain list of them. */
    public Optional<Set<JsonValue>> listed(JsonKind kind) {
        return formula(kind).listed();
    }

    @Override
    public ValueSet values() {
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ValueSet that && Arrays.equals(formulas, that.formulas);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(formulas);
    }
}
