package dev.typeferry.format.graphql.writer.shape;

import dev.typeferry.analysis.TypeKey;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Type;
import dev.typeferry.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kind of GraphQL type that a type becomes. Whether it is nullable is kept beside it, in {@link OrNull}. */
public sealed interface SdlShape {
    /** The key under which a shape that is met again gets the declaration that it has, so that Dog can use PetStatus. */
    default Object key() {
        if (this instanceof Named named) {
            return named.definition().name();
        } else if (this instanceof Struct struct) {
            return TypeKey.of(struct.object());
        } else if (this instanceof Choice choice) {
            return List.of(
                    TypeKey.identity(choice.annotations()),
                    choice.alternatives().stream()
                            .map(member -> member.shape().key())
                            .toList());
        }
        return this instanceof Enumeration enumeration ? enumeration.members() : this;
    }

    /** Any value, only null, and no value. */
    enum Plain implements SdlShape {
        ANY,
        NULL,
        NOTHING
    }

    /**
     * A scalar, with the built-in one that also holds its values.
     *
     * @param overflows the integers that it stands for and may be too small for, to report if it is written
     */
    record Scalar(String name, String builtIn, List<Overflow> overflows) implements SdlShape {
        static Scalar builtIn(String name) {
            return new Scalar(name, name, List.of());
        }
    }

    /** An integer without bounds, and what diagnostics call it. */
    record Overflow(String subject, Span span) {}

    /** The type that the keyword {@code $gqlType} spells out. */
    record Given(TypeRef type) implements SdlShape {}

    /** A definition that has a declaration of its own. */
    record Named(Definition definition) implements SdlShape {}

    /** Strings, or values that have names. */
    record Enumeration(List<EnumType.Member> members, Annotations annotations) implements SdlShape {}

    /** An object with fields. */
    record Struct(ObjectType object) implements SdlShape {}

    /** Two or more objects, each a struct or the name of one. */
    record Choice(List<Alternative> alternatives, Annotations annotations) implements SdlShape {}

    /** An object of a choice, with its position in the source's union. */
    record Alternative(SdlShape shape, int index) {}

    /** A list, with the definition that it is the whole of, if any. */
    record Items(Type element, @Nullable Definition alias) implements SdlShape {}

    /** What GraphQL has no type for, in words: "a map". */
    record Unsupported(String what) implements SdlShape {}

    /** A shape, and whether null is a value too. */
    record OrNull(SdlShape shape, boolean nullable) {
        static OrNull nonNull(SdlShape shape) {
            return new OrNull(shape, false);
        }
    }
}
