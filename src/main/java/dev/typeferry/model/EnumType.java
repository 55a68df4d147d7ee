package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonValue;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The listed values, of any kinds: at least one, and each once. A constant is an enum of one. */
@PublicApi
public record EnumType(List<Member> members, Meta meta) implements Type {

    /** A value, with the name that a TypeScript enum gave it. */
    public record Member(JsonValue value, @Nullable String name, Meta meta) {
        public static Member of(JsonValue value) {
            return new Member(value, null, Meta.at(value.span()));
        }
    }

    public EnumType {
        if (members.isEmpty()) {
            throw new IllegalArgumentException("An enum needs a value; the empty type is NeverType");
        }
        members = List.copyOf(members.size() > 1 ? distinct(members) : members);
    }

    private static List<Member> distinct(List<Member> members) {
        Set<JsonValue> seen = new HashSet<>(members.size() * 2);
        return Lists.filter(members, member -> seen.add(member.value()));
    }

    /** The type of exactly these members, which is never if there are none. */
    public static Type of(List<Member> members, Meta meta) {
        return members.isEmpty() ? new NeverType(meta) : new EnumType(members, meta);
    }

    public static EnumType constant(JsonValue value, Meta meta) {
        return new EnumType(List.of(new Member(value, null, Meta.at(meta.span()))), meta);
    }

    public List<JsonValue> values() {
        JsonValue[] values = new JsonValue[members.size()];
        Arrays.setAll(values, i -> members.get(i).value());
        return List.of(values);
    }

    @Override
    public @Nullable JsonKind kind() {
        JsonKind first = members.get(0).value().kind();
        return Lists.all(members, member -> member.value().kind() == first) ? first : null;
    }

    @Override
    public EnumType withMeta(Meta meta) {
        return new EnumType(members, meta);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.enumeration(this);
    }
}
