package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.zod.reader.SchemaForm.Literals;
import dev.typeferry.format.zod.reader.SchemaForm.Opaque;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the argument of {@code z.literal}, {@code z.enum} and {@code z.nativeEnum}. */
final class LiteralValues {
    private LiteralValues() {}

    static SchemaForm of(Value argument, Span span) {
        if (argument instanceof RecordValue object) {
            return object.gaps().isEmpty()
                    ? ofEnum(object)
                    : new Opaque(object.gaps().get(0));
        }
        List<Value> values = argument instanceof ListValue list ? list.items() : List.of(argument);
        List<EnumType.Member> members = new ArrayList<>();
        for (Value value : values) {
            if (value instanceof Scalar scalar) {
                members.add(EnumType.Member.of(scalar.json()));
            } else if (!(value instanceof Undefined)) {
                return new Opaque(Unknown.of(value, span));
            }
        }
        return new Literals(members, members.size() < values.size());
    }

    /** A compiled numeric enum also maps each number back to its name, which is no value. */
    private static SchemaForm ofEnum(RecordValue object) {
        Set<String> numbers = new HashSet<>();
        List<EnumType.Member> members = new ArrayList<>();
        for (Map.Entry<String, Slot> entry : object.slots().entrySet()) {
            Slot slot = entry.getValue();
            if (!(slot.value() instanceof Scalar scalar)) {
                return new Opaque(Unknown.of(slot.value(), slot.span()));
            } else if (scalar.json() instanceof JsonNumber number) {
                numbers.add(Operators.text(number));
            }
            members.add(new EnumType.Member(scalar.json(), entry.getKey(), Meta.at(slot.span())));
        }
        return new Literals(Lists.filter(members, member -> !numbers.contains(member.name())), false);
    }
}
