package dev.typeferry.analysis;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.regex.Regex;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.PatternSyntaxException;

/** Tells whether a value that the source states, such as a default or one of an enum, fits a type. */
public final class KnownValues {
    /** How many references one question may follow, so that no chain of them is recursed along without end. */
    private static final int MOST_REFERENCES = 256;

    private static final int MOST_MATCH_STEPS = 100_000;

    /** An answer, in the logic of three values. */
    public enum Fit {
        YES,
        NO,
        UNKNOWN;

        public static Fit of(boolean fits) {
            return fits ? YES : NO;
        }

        public Fit and(Fit other) {
            return this == NO || other == YES ? this : other;
        }

        public Fit not() {
            return this == UNKNOWN ? this : of(this == NO);
        }

        public Fit or(Fit other) {
            return not().and(other.not()).not();
        }
    }

    /** Ends a match that takes too long, whose answer is then unknown. */
    private static final class Impatience extends RuntimeException implements Regex.Meter {
        private static final long serialVersionUID = 1;
        private int steps;

        Impatience() {
            super(null, null, false, false);
        }

        @Override
        public void step() {
            if (++steps > MOST_MATCH_STEPS) {
                throw this;
            }
        }
    }

    private final UnaryOperator<Type> resolver;
    private final Job job;
    private final Map<TypeKey, Set<JsonValue>> valuesByEnum = new HashMap<>();
    private final Map<String, Regex> regexes = new HashMap<>();
    private int references;
    private int objectDepth;

    /** The resolver gives the type that a reference stands for. */
    public KnownValues(UnaryOperator<Type> resolver, Job job) {
        this.resolver = resolver;
        this.job = job;
    }

    public Fit fits(JsonValue value, Type type) {
        references = 0;
        return check(value, type);
    }

    public Fit matches(String text, String pattern) {
        job.tick();
        try {
            Regex regex = regexes.computeIfAbsent(
                    pattern, unused -> Regex.compile(pattern, job.limits().maxDepth()));
            return Fit.of(regex.isFoundIn(text, new Impatience()));
        } catch (PatternSyntaxException | Impatience undecided) {
            return Fit.UNKNOWN;
        }
    }

    private Fit check(JsonValue value, Type type) {
        job.tick();
        if (type instanceof Reference) {
            return ++references > MOST_REFERENCES ? Fit.UNKNOWN : check(value, resolver.apply(type));
        } else if (type instanceof EnumType listed) {
            return Fit.of(valuesByEnum
                    .computeIfAbsent(TypeKey.identity(listed.members()), unused -> new HashSet<>(listed.values()))
                    .contains(value));
        } else if (type instanceof Union union) {
            return union(value, union);
        } else if (type instanceof Intersection all) {
            return every(all.members(), member -> check(value, member));
        } else if (type instanceof Implied implied) {
            return implied.subject() == value.kind() ? check(value, implied.body()) : Fit.YES;
        } else if (type instanceof Rule.Not not) {
            return check(value, not.type()).not();
        } else if (type.kind() == null) {
            return type instanceof Rule ? Fit.UNKNOWN : Fit.of(type instanceof AnyType);
        }
        return type.kind() != value.kind()
                ? Fit.NO
                : every(type.constraints(), constraint -> satisfies(value, constraint))
                        .and(contents(value, type));
    }

    private Fit union(JsonValue value, Union union) {
        Fit once = Fit.NO;
        Fit twice = Fit.NO;
        for (Type member : union.members()) {
            Fit fit = check(value, member);
            twice = twice.or(once.and(fit));
            once = once.or(fit);
        }
        return union.exclusive() ? once.and(twice.not()) : once;
    }

    private Fit contents(JsonValue value, Type type) {
        if (type instanceof ArrayType array && value instanceof JsonArray list) {
            Fit fit = Fit.YES;
            for (int i = 0; i < list.items().size(); i++) {
                fit = fit.and(check(list.items().get(i), array.itemAt(i)));
            }
            return fit;
        } else if (type instanceof ObjectType object && value instanceof JsonObject members) {
            objectDepth++;
            Fit fit = members(members, object);
            objectDepth--;
            return fit;
        }
        return Fit.of(!(type instanceof NumberType number && number.integer()) || ((JsonNumber) value).isInteger());
    }

    private Fit members(JsonObject value, ObjectType object) {
        Fit complete = Fit.of(Lists.all(object.requiredNames(), value::has));
        // A target's static types for these refuse some good values, so no such default could be written anyway.
        if (!value.isEmpty()
                && object.typesUnnamedMembers()
                && !(object.properties().isEmpty() && object.patterns().isEmpty())) {
            return complete.and(Fit.UNKNOWN);
        }
        Map<String, Type> declared = new HashMap<>();
        object.properties().forEach(property -> declared.put(property.name(), property.type()));
        return complete.and(every(value.members(), member -> {
            Type type = declared.getOrDefault(member.key(), object.additional());
            return type == null ? Fit.YES : check(member.value(), type);
        }));
    }

    private Fit satisfies(JsonValue value, Constraint constraint) {
        JsonValue limit = constraint.value();
        return switch (constraint.keyword()) {
            // A default that holds an object is parsed, and so meets the target's own idea of each format.
            case FORMAT -> objectDepth > 0 ? Fit.UNKNOWN : Fit.YES;
            case PATTERN -> matches(((JsonString) value).value(), ((JsonString) limit).value());
            case MINIMUM, MIN_LENGTH, MIN_ITEMS, MIN_PROPERTIES -> Fit.of(compare(value, limit) >= 0);
            case MAXIMUM, MAX_LENGTH, MAX_ITEMS, MAX_PROPERTIES -> Fit.of(compare(value, limit) <= 0);
            case EXCLUSIVE_MINIMUM -> Fit.of(compare(value, limit) > 0);
            case EXCLUSIVE_MAXIMUM -> Fit.of(compare(value, limit) < 0);
            case UNIQUE_ITEMS ->
                Fit.of(new HashSet<>(((JsonArray) value).items()).size()
                        == ((JsonArray) value).items().size());
            case MULTIPLE_OF -> isMultiple(((JsonNumber) value).value(), ((JsonNumber) limit).value());
        };
    }

    private static Fit isMultiple(BigDecimal value, BigDecimal factor) {
        return Math.abs((long) value.scale() - factor.scale()) > JsonNumber.MAX_LENGTH
                ? Fit.UNKNOWN
                : Fit.of(value.remainder(factor).signum() == 0);
    }

    /** Compares a number, or the size of any other value, with a limit. */
    private static int compare(JsonValue value, JsonValue limit) {
        if (value instanceof JsonNumber number) {
            return number.compareTo((JsonNumber) limit);
        }
        long size = value instanceof JsonString text
                ? text.value().codePoints().count()
                : value instanceof JsonArray list
                        ? list.items().size()
                        : ((JsonObject) value).members().size();
        return JsonNumber.of(size).compareTo((JsonNumber) limit);
    }

    private static <T> Fit every(List<T> items, Function<T, Fit> test) {
        Fit fit = Fit.YES;
        for (int i = 0; i < items.size() && fit != Fit.NO; i++) {
            fit = fit.and(test.apply(items.get(i)));
        }
        return fit;
    }
}
