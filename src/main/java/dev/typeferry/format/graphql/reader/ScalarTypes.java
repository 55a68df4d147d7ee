package dev.typeferry.format.graphql.reader;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import java.util.List;
import java.util.Locale;

/** The types that can be named for a scalar, as in {@code gqlScalarTypes}. */
final class ScalarTypes {
    private ScalarTypes() {}

    /** The type that a word stands for: a JSON type such as {@code integer}, {@code any}, or else a string's format. */
    static Type named(String word, Meta meta) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "any" -> new AnyType(meta);
            case "string" -> new StringType(List.of(), meta);
            case "integer" -> new NumberType(true, List.of(), meta);
            case "number" -> new NumberType(false, List.of(), meta);
            case "boolean" -> new BooleanType(meta);
            case "null" -> new NullType(meta);
            case "object" -> ObjectType.of(List.of(), null, meta);
            case "array" -> ArrayType.of(new AnyType(Meta.at(meta.span())), meta);
            default -> new StringType(List.of(Constraint.ofFormat(word, meta.span())), meta);
        };
    }
}
