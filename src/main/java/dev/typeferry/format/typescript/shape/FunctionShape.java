package dev.typeferry.format.typescript.shape;

import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One signature of a function or a constructor. It is no data, but other types are computed from it.
 *
 * @param parameters a tuple. In it and in the result, the signature's own type parameters stand for their constraints
 * @param origin the type arguments that it mentions
 */
public record FunctionShape(
        FunctionNode node,
        Lazy<TsShape> parameters,
        Lazy<TsShape> result,
        Surroundings surroundings,
        List<TsShape> origin)
        implements TsShape {

    /** The place where a signature is written. Type parameters past the given arguments stand for their constraints. */
    public interface Surroundings {
        TsShape evaluate(TypeNode part, List<TsShape> typeArguments);

        FunctionShape instantiate(List<TsShape> typeArguments);
    }

    /** The signatures by which a type is called, with or without {@code new}. */
    public static List<FunctionShape> signaturesOf(@Nullable TsShape core, boolean constructing) {
        return signaturesOf(core).stream()
                .filter(signature -> signature.is(Modifier.CONSTRUCTOR) == constructing)
                .toList();
    }

    public static List<FunctionShape> signaturesOf(@Nullable TsShape core) {
        if (core instanceof ObjectShape object) {
            return object.signatures;
        }
        return core instanceof FunctionShape function ? List.of(function) : List.of();
    }

    public boolean is(Modifier modifier) {
        return node.modifiers().contains(modifier);
    }

    public boolean isGeneric() {
        return !node.typeParameters().isEmpty();
    }

    /** The type of the parameter {@code this}, if it is declared. */
    public @Nullable TsShape receiver() {
        return node.receiver() == null ? null : surroundings.evaluate(node.receiver(), List.of());
    }

    /** The T of the result {@code x is T}. */
    public @Nullable TsShape guarded() {
        return node.guarded() == null ? null : surroundings.evaluate(node.guarded(), List.of());
    }
}
