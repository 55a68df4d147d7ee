package dev.typeferry.format.javascript.declarations;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/** Tells when tsc is sure to find one written type assignable to another. Where it cannot tell, it says no. */
final class Subtyping {
    /** Comparing larger unions member by member would take the square of their size. */
    private static final int MOST_COMPARED_MEMBERS = 32;

    private Subtyping() {}

    static boolean isAssignable(Type type, Type to) {
        if (Identity.same(type, to) || to instanceof AnyType || type instanceof NeverType) {
            return true;
        } else if (type instanceof Union union) {
            return Lists.all(union.members(), member -> isAssignable(member, to));
        } else if (to instanceof Union union) {
            List<Type> members = union.members();
            return Lists.any(
                    members.subList(0, Math.min(members.size(), MOST_COMPARED_MEMBERS)),
                    member -> isAssignable(type, member));
        } else if (to instanceof Reference target) {
            return type instanceof Reference reference && reference.name().equals(target.name());
        } else if (to instanceof EnumType values) {
            return type instanceof EnumType listed && new HashSet<>(values.values()).containsAll(listed.values());
        } else if (to instanceof ArrayType target) {
            return type instanceof ArrayType array
                    && array.prefix().isEmpty()
                    && target.prefix().isEmpty()
                    && (FixedLists.lengthOf(target) == 0 || FixedLists.lengthOf(target) == FixedLists.lengthOf(array))
                    && isAssignable(array.restOrAny(), target.restOrAny());
        } else if (to instanceof ObjectType target) {
            return type instanceof ObjectType object && haveLikeMembers(object, target);
        }
        return to.kind() != null && type.kind() == to.kind();
    }

    /** Whether a property may be declared again as {@code own} in an interface that inherits it. */
    static boolean mayOverride(Property own, Property inherited) {
        return (own.required() || !inherited.required()) && isAssignable(own.type(), inherited.type());
    }

    private static boolean haveLikeMembers(ObjectType object, ObjectType to) {
        Type signature = object.additional();
        Type wanted = to.additional();
        return to.patterns().isEmpty()
                && (wanted == null || (signature != null && isAssignable(signature, wanted)))
                && object.properties().size() == to.properties().size()
                && IntStream.range(0, to.properties().size())
                        .allMatch(i -> object.properties()
                                        .get(i)
                                        .name()
                                        .equals(to.properties().get(i).name())
                                && mayOverride(
                                        object.properties().get(i),
                                        to.properties().get(i)));
    }
}
