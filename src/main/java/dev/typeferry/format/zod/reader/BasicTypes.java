package dev.typeferry.format.zod.reader;

import dev.typeferry.format.zod.reader.SchemaForm.Basic;
import dev.typeferry.format.zod.reader.SchemaForm.Kind;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.List;

/** Makes the types of schemas that hold no others, and the stand-ins for values that JSON does not have. */
record BasicTypes(Losses losses) {
    Type of(Basic basic, Meta meta) {
        return switch (basic.kind()) {
            case STRING -> new StringType(List.of(), meta);
            case NUMBER -> new NumberType(false, List.of(), meta);
            case BOOLEAN -> new BooleanType(meta);
            case NULL -> new NullType(meta);
            case ANY -> new AnyType(meta);
            case NEVER, UNDEFINED, NOT_JSON -> new NeverType(meta);
            case DATE -> assumed(new StringType(format("date-time", meta), meta), "a Date", "a date-time string");
            case FILE -> assumed(new StringType(format("binary", meta), meta), "a File", "a binary string");
            case BIGINT -> assumed(new NumberType(true, format("int64", meta), meta), "a bigint", "an integer");
            case MAP -> assumed(new AnyType(meta), "a Map", "any value");
        };
    }

    private static List<Constraint> format(String name, Meta meta) {
        return List.of(Constraint.ofFormat(name, meta.span()));
    }

    Type assumed(Type type, String actual, String taken) {
        losses.addCommon(
                Code.TYPE_ASSUMED,
                type.span(),
                "No JSON value is " + actual + ", so it is taken for " + taken + ".",
                null);
        return type;
    }

    /** {@code Number()}, {@code BigInt()} and {@code new Date()} make something of all but objects. */
    Type coerced(Type target, Kind kind, boolean checked) {
        Meta meta = target.meta();
        boolean takesAll = kind == Kind.STRING || kind == Kind.BOOLEAN;
        if (checked || !takesAll) {
            losses.addCommon(
                    Code.TYPE_WIDENED,
                    meta.span(),
                    "z.coerce converts a value before it checks it, so values of other kinds are accepted unchecked.",
                    Lowering.OTHER_SIDE);
        }
        if (takesAll) {
            return new AnyType(meta);
        }
        List<Type> members = new ArrayList<>();
        for (JsonKind other :
                List.of(JsonKind.NUMBER, JsonKind.STRING, JsonKind.BOOLEAN, JsonKind.NULL, JsonKind.ARRAY)) {
            members.add(kind == Kind.NUMBER && other == JsonKind.NUMBER ? target : Types.allOfKind(other, meta));
        }
        return Union.of(members, meta);
    }
}
