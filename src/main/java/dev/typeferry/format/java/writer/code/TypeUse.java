package dev.typeferry.format.java.writer.code;

import dev.typeferry.text.Lists;
import java.util.List;
import java.util.function.Consumer;

/**
 * A type where it is used, such as {@code @Size(min = 1) List<@NotNull Fare>}.
 *
 * @param declared whether the output declares it. Otherwise it is one of the {@link UsedNames}
 * @param nullable whether Java's null may stand here, as it does for an absent member
 * @param secret whether it is a password
 */
public record TypeUse(
        String name, boolean declared, List<TypeUse> arguments, List<Check> checks, boolean nullable, boolean secret) {

    /** An annotation of Bean Validation; {@code arguments} is the source text between its parentheses. */
    public record Check(String name, String arguments) {
        public static final Check NOT_NULL = new Check("NotNull", "");
    }

    public static TypeUse of(String libraryName, List<Check> checks, TypeUse... arguments) {
        return new TypeUse(libraryName, false, List.of(arguments), checks, false, false);
    }

    public static TypeUse library(String name, TypeUse... arguments) {
        return of(name, List.of(), arguments);
    }

    public static TypeUse declared(String name) {
        return new TypeUse(name, true, List.of(), List.of(), false, false);
    }

    public TypeUse notNull() {
        return new TypeUse(name, declared, arguments, Lists.concat(List.of(Check.NOT_NULL), checks), false, secret);
    }

    public TypeUse orNull() {
        return new TypeUse(name, declared, arguments, checks, true, secret);
    }

    /** Without checks at any depth. A check on a result would make the server answer with a 500. */
    public TypeUse unchecked() {
        return new TypeUse(name, declared, Lists.map(arguments, TypeUse::unchecked), List.of(), nullable, secret);
    }

    TypeUse asSecret() {
        return new TypeUse(name, declared, arguments, checks, nullable, true);
    }

    public boolean is(String libraryName) {
        return !declared && name.equals(libraryName);
    }

    /** The type of the values at the bottom of lists, maps and optionals. */
    public TypeUse innermost() {
        return arguments.isEmpty() ? this : arguments.get(arguments.size() - 1).innermost();
    }

    /** Visits this type and all its type arguments, however deep. */
    public void traverse(Consumer<TypeUse> action) {
        action.accept(this);
        arguments.forEach(argument -> argument.traverse(action));
    }
}
