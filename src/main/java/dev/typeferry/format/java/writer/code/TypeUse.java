package dev.typeferry.format.java.writer.code;

import dev.typeferry.text.Lists;
import java.util.List;
import java.util.function.Consumer;

/**
 * A type where it is used, such as {@code @Size(min = 1) List<@NotNull Fare>}.
 *
 * @param declared whether the output declares it. Otherwise it is one of the {@link UsedNames}
 */
public record TypeUse(String name, boolean declared, List<TypeUse> arguments, List<Check> checks) {
    /** An annotation of Bean Validation; {@code arguments} is the source text between its parentheses. */
    public record Check(String name, String arguments) {
        public static final Check NOT_NULL = new Check("NotNull", "");
    }

    public static TypeUse of(String libraryName, List<Check> checks) {
        return new TypeUse(libraryName, false, List.of(), checks);
    }

    static TypeUse generic(String libraryName, List<Check> checks, TypeUse... arguments) {
        return new TypeUse(libraryName, false, List.of(arguments), checks);
    }

    public static TypeUse declared(String name) {
        return new TypeUse(name, true, List.of(), List.of());
    }

    public TypeUse notNull() {
        return new TypeUse(name, declared, arguments, Lists.concat(List.of(Check.NOT_NULL), checks));
    }

    /** Visits this type and all its type arguments, however deep. */
    public void traverse(Consumer<TypeUse> action) {
        action.accept(this);
        arguments.forEach(argument -> argument.traverse(action));
    }
}
