package dev.typeferry.nominal;

import dev.typeferry.analysis.Joins;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Patterns;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one type that a list has for its items, and a map for its values. */
final class Contents {
    private Contents() {}

    /** Where a tuple leaves further items free, an item may be anything. */
    static Type itemOf(ArrayType array) {
        return array.rest() == null && array.maxItems() > array.prefix().size()
                ? array.restOrAny()
                : Joins.itemOf(array);
    }

    /** The type of the members that no property names; null where the source says nothing about them. */
    static @Nullable Type othersOf(ObjectType object) {
        if (object.patterns().isEmpty()) {
            return object.additional();
        }
        return object.additional() == null && !coversEveryName(object)
                ? new AnyType(Meta.at(object.span()))
                : statedOthersOf(object);
    }

    /** As {@link #othersOf}, leaving aside the names that the source says nothing about. */
    static Type statedOthersOf(ObjectType object) {
        List<Type> types = new ArrayList<>();
        object.patterns().forEach(pattern -> types.add(pattern.type()));
        if (object.additional() != null && !object.isClosed() && !coversEveryName(object)) {
            types.add(object.additional());
        }
        return types.size() == 1 ? types.get(0) : Joins.anyOf(types, object.span());
    }

    /** Whether one pattern gives the type of all members. */
    static boolean isOneRule(ObjectType object) {
        return object.patterns().size() == 1
                && object.properties().isEmpty()
                && (object.isClosed()
                        || Patterns.matchesEveryName(object.patterns().get(0).pattern()));
    }

    /** Whether any undeclared member that is allowed may have any value. */
    static boolean isFree(ObjectType object) {
        return Lists.all(object.patterns(), pattern -> pattern.type() instanceof AnyType)
                && (object.additional() == null || object.isClosed() || object.additional() instanceof AnyType);
    }

    /** The patterns of which an undeclared name must match one; none if it may be any name. */
    static List<String> keyPatternsOf(ObjectType object) {
        List<String> patterns = object.patterns().stream()
                .map(ObjectType.PatternProperty::pattern)
                .toList();
        return object.isClosed() && !Lists.any(patterns, Patterns::matchesEveryName) ? patterns : List.of();
    }

    /** Whether a list has exactly the places of its tuple. */
    static boolean isFixed(ArrayType array) {
        int places = array.prefix().size();
        int most = array.rest() instanceof NeverType ? Math.min(places, array.maxItems()) : array.maxItems();
        return places > 0 && array.minItems() == places && most == places;
    }

    /** Whether {@link #othersOf} takes a pattern for every name although some names, which are allowed, do not match. */
    static boolean missesLineBreaks(ObjectType object) {
        return !object.isClosed()
                && coversEveryName(object)
                && !Lists.any(object.patterns(), pattern -> Patterns.matchesEveryName(pattern.pattern()));
    }

    private static boolean coversEveryName(ObjectType object) {
        return Lists.any(object.patterns(), pattern -> Patterns.meansEveryName(pattern.pattern()));
    }
}
