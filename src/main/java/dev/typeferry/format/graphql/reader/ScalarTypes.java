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
    /** The words that {@link #named} takes: JSON's types, and the formats of JSON Schema and OpenAPI that suit a string. */
    static final List<String> KNOWN = List.of(("any string integer number boolean null object array "
                    + "date time date-time duration email idn-email hostname idn-hostname ipv4 ipv6 uri uri-reference iri "
                    + "iri-reference uri-template uuid json-pointer relative-json-pointer regex byte binary password base64url "
                    + "date-time-local time-local decimal int64 uint64 html commonmark")
            .split(" "));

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
