package dev.typeferry.format.typescript.reader;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonBoolean;
import java.util.ArrayList;
import java.util.List;

/** Collects the members of a union, joining its constants into one enum where the first of them stood. */
final class UnionBuilder {
    private final Meta meta;
    private final List<Type> members = new ArrayList<>(2);
    private final List<EnumType.Member> constants = new ArrayList<>(0);
    private int placeOfConstants;
    private boolean acceptsAll;

    UnionBuilder(Meta meta) {
        this.meta = meta;
    }

    void add(EnumType.Member constant) {
        if (constants.isEmpty()) {
            placeOfConstants = members.size();
        }
        constants.add(constant);
    }

    void add(Type type) {
        if (type instanceof EnumType values && values.members().size() == 1) {
            add(new EnumType.Member(values.members().get(0).value(), null, type.meta()));
        } else if (type instanceof EnumType values && type.annotations().isEmpty()) {
            values.members().forEach(this::add);
        } else if (type instanceof Union union && type.annotations().isEmpty()) {
            union.members().forEach(this::add);
        } else if (!(type instanceof NeverType)) {
            acceptsAll |= type instanceof AnyType;
            members.add(type);
        }
    }

    Type build() {
        if (acceptsAll) {
            return new AnyType(meta);
        }
        if (holds(JsonBoolean.TRUE) && holds(JsonBoolean.FALSE)) {
            constants.removeIf(constant -> constant.value() instanceof JsonBoolean);
            members.add(placeOfConstants, new BooleanType(meta));
        }
        if (!constants.isEmpty()) {
            members.add(placeOfConstants, new EnumType(constants, meta));
        }
        return Union.of(members, meta);
    }

    private boolean holds(JsonBoolean value) {
        return Lists.any(constants, constant -> value.equals(constant.value()));
    }
}
