package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.resolver.Specifier;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link Interpreter} needs to know of a package of validators, such as SureType. The package's own code is
 * never read: its functions are {@link Value.Native} names, and what they return is a {@link Value.Foreign}.
 */
public interface ValidatorLibrary {
    String packageName();

    /** Whether a name from a module that was not read is the library's. An empty path is the whole module. */
    default boolean isIn(String module, List<String> path) {
        return Specifier.of(module).packageName().equals(packageName());
    }

    /** Whether a name from another module makes validators, so that an export which comes from it must not vanish. */
    default boolean makesOtherValidators(String module, List<String> path) {
        return false;
    }

    /** Whether a package has validators of another kind. Its code is not read even if it is installed. */
    default boolean isRival(String packageName) {
        return false;
    }

    /** What an import of the package, or of a path in it, gives as a whole. */
    Value.Native module(String specifier, Source importer);

    /** Whether a dotted name such as {@code v.string} is the library's. A pasted snippet may use it without an import. */
    boolean provides(String name);

    /** Calls a function that it provides. */
    Value call(Invocation call, Interpreter interpreter);

    /** Calls a method of a value that is no array. {@code whole} is the chain of calls up to and with this one. */
    Value callMethod(Value receiver, Invocation call, Span whole, Interpreter interpreter);

    /** A member of a foreign or unknown value; null to treat it as a method of the former, and unknown in the latter. */
    @Nullable
    Value member(Value owner, String key, Span span);

    /** Whether a value is a validator, or is not known but may be one. */
    boolean isValidator(Value value);

    /** How to write a validator that contains itself. */
    String recursionHint();
}
