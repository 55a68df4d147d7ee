package dev.typeferry.format.javascript.declarations;

import dev.typeferry.analysis.Kinds;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides which parts of a union or an intersection are written, and whether a type stays on one line. */
record TypeLayout(Kinds kinds) {
    private static final int INLINE_UNION_WIDTH = 72;

    /** The members of a union or the values of an enum, each as a type; any other type by itself. */
    List<Type> alternatives(Type type) {
        if (type instanceof Intersection all && withoutRedundant(all).size() == 1) {
            return alternatives(withoutRedundant(all).get(0));
        } else if (type instanceof EnumType listed && listed.members().size() > 1) {
            return listed.members().stream()
                    .<Type>map(member -> new EnumType(List.of(member), DocComments.about(member)))
                    .toList();
        }
        return type instanceof Union union ? membersOf(union) : List.of(type);
    }

    private List<Type> membersOf(Union union) {
        if (union.isNullableSingle()) {
            return union.members();
        }
        List<Type> alternatives = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        for (Type member : union.members()) {
            List<Type> inner = alternatives(member);
            for (int i = 0; i < inner.size(); i++) {
                Type alternative = i == 0 ? inner.get(i).under(member.meta()) : inner.get(i);
                boolean plain = (alternative instanceof StringType
                                || alternative instanceof NumberType
                                || alternative instanceof NullType
                                || alternative instanceof Reference)
                        && alternative.annotations().isEmpty();
                if (!plain || seen.add(alternative instanceof Reference named ? named.name() : alternative.kind())) {
                    alternatives.add(alternative);
                }
            }
        }
        return alternatives;
    }

    /** Leaves out a member that only repeats the others' kind: {@code Email & string} gives {@code Email}. */
    List<Type> withoutRedundant(Intersection all) {
        for (Type member : all.members()) {
            if (isWholeKind(member)) {
                List<Type> others = Lists.filter(all.members(), other -> !Identity.same(other, member));
                if (kinds.possible(new Intersection(others, Meta.NONE)).equals(kinds.possible(member))) {
                    return others;
                }
            }
        }
        return all.members();
    }

    private static boolean isWholeKind(Type type) {
        if (type instanceof ObjectType object) {
            return object.properties().isEmpty() && object.isOpen();
        } else if (type instanceof ArrayType array) {
            return array.prefix().isEmpty() && array.restOrAny() instanceof AnyType && FixedLists.lengthOf(array) == 0;
        }
        return type.kind() != null && !(type instanceof EnumType);
    }

    boolean fitsOneLine(List<Type> alternatives) {
        int width = 0;
        int objects = 0;
        for (Type alternative : alternatives) {
            width += 3 + width(alternative);
            objects += isShort(alternative) ? 0 : 1;
            if (width > INLINE_UNION_WIDTH || DocComments.describesAlternative(alternative)) {
                return false;
            }
        }
        return objects == 0 || (alternatives.size() == 2 && alternatives.get(1) instanceof NullType);
    }

    private static int width(Type type) {
        if (type instanceof EnumType constant && constant.members().get(0).value() instanceof JsonString text) {
            return text.value().length() + 2;
        }
        if (type instanceof ObjectType) {
            return "{ [key: string]: unknown }".length();
        }
        return type instanceof Reference reference ? reference.name().length() : "string".length();
    }

    /** Whether a type is sure to stay on one line. */
    static boolean isShort(Type type) {
        if (!(type instanceof ObjectType object)) {
            return type instanceof ArrayType array
                    ? array.prefix().isEmpty() && isShort(array.restOrAny())
                    : isSingleToken(type);
        }
        if (!object.patterns().isEmpty() || object.properties().size() + (object.additional() == null ? 0 : 1) != 1) {
            return false;
        }
        Type only = object.additional() != null
                ? object.additional()
                : object.properties().get(0).type();
        return isSingleToken(only) && DocComments.hasNoComment(only);
    }

    private static boolean isSingleToken(Type type) {
        return type instanceof EnumType listed
                ? listed.members().size() == 1
                : !(type instanceof ObjectType
                        || type instanceof ArrayType
                        || type instanceof Union
                        || type instanceof Intersection);
    }
}
