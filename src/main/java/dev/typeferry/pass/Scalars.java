package dev.typeferry.pass;

import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The exact intersections of strings, numbers, booleans, null and enums. */
public final class Scalars {
    private Scalars() {}

    /** The members of an intersection, with those joined that one scalar or one enum can stand for. */
    static List<Type> meetAll(List<Type> members) {
        List<Type> result = new ArrayList<>(members.size());
        int scalarAt = -1;
        int enumAt = -1;
        for (Type member : members) {
            if (member instanceof EnumType listed && enumAt >= 0) {
                Set<JsonValue> values = new HashSet<>(listed.values());
                result.set(enumAt, filter(result.get(enumAt), values::contains).under(member.meta()));
            } else if (isScalar(member) && scalarAt >= 0) {
                result.set(scalarAt, meet(result.get(scalarAt), member));
            } else {
                enumAt = member instanceof EnumType ? result.size() : enumAt;
                scalarAt = isScalar(member) ? result.size() : scalarAt;
                result.add(member);
            }
        }
        if (enumAt >= 0 && scalarAt >= 0) {
            Type scalar = result.get(scalarAt);
            result.set(enumAt, filter(result.get(enumAt), value -> hasKindOf(scalar, value)));
            if (scalar.constraints().isEmpty()) {
                result.set(enumAt, result.get(enumAt).under(scalar.meta()));
                result.remove(scalarAt);
            }
        }
        return result;
    }

    static boolean isScalar(Type type) {
        return type instanceof StringType
                || type instanceof NumberType
                || type instanceof BooleanType
                || type instanceof NullType;
    }

    /** Whether a value is of a type's kind, whatever its constraints say. */
    public static boolean hasKindOf(Type type, JsonValue value) {
        return type.kind() == value.kind()
                && !(type instanceof NumberType number
                        && number.integer()
                        && value instanceof JsonNumber amount
                        && !amount.isInteger());
    }

    /** An enum with only the values that pass a test; any other type as it is. */
    static Type filter(Type type, Predicate<JsonValue> keep) {
        return type instanceof EnumType listed
                ? EnumType.of(Lists.filter(listed.members(), member -> keep.test(member.value())), type.meta())
                : type;
    }

    static Type meet(Type a, Type b) {
        Meta meta = new Meta(a.span(), b.annotations().over(a.annotations()));
        if (a.kind() != b.kind()) {
            return new NeverType(meta);
        }
        List<Constraint> constraints = join(a.constraints(), b.constraints());
        return a instanceof NumberType first && b instanceof NumberType second
                ? new NumberType(first.integer() || second.integer(), constraints, meta)
                : Types.withConstraints(a, constraints).withMeta(meta);
    }

    /** Both lists of constraints, keeping of two bounds with one keyword the tighter. */
    public static List<Constraint> join(List<Constraint> first, List<Constraint> second) {
        Map<Object, Constraint> joined = new LinkedHashMap<>();
        for (Constraint constraint : Lists.concat(first, second)) {
            Keyword keyword = constraint.keyword();
            Object key = keyword.direction() == 0 ? List.of(keyword, constraint.value()) : keyword;
            joined.merge(key, constraint, (earlier, later) -> later.isTighterThan(earlier) ? later : earlier);
        }
        return List.copyOf(joined.values());
    }
}
