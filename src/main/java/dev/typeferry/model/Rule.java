package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A side condition that only JSON Schema can say. It describes no shape, so it mostly stands in an intersection. */
@PublicApi
public sealed interface Rule extends Type {

    /** The keyword that states it, for diagnostics. */
    String keyword();

    <R> R accept(RuleVisitor<R> visitor);

    @Override
    default <R> R accept(Visitor<R> visitor) {
        return visitor.rule(this);
    }

    /** Tells the rules apart. */
    interface RuleVisitor<R> {
        R not(Not rule);

        R conditional(Conditional rule);

        R dependent(Dependent rule);

        R contains(Contains rule);

        R propertyNames(PropertyNames rule);
    }

    /** The values that do not fit a type. */
    record Not(Type type, Meta meta) implements Rule {
        @Override
        public String keyword() {
            return "not";
        }

        @Override
        public Not withMeta(Meta meta) {
            return new Not(type, meta);
        }

        @Override
        public Not mapChildren(UnaryOperator<Type> change) {
            return new Not(change.apply(type), meta);
        }

        @Override
        public <R> R accept(RuleVisitor<R> visitor) {
            return visitor.not(this);
        }
    }

    /** A value that fits the condition must fit {@code then}, and any other {@code otherwise}. */
    record Conditional(
            Type condition, @Nullable Type then, @Nullable Type otherwise, Meta meta) implements Rule {
        @Override
        public String keyword() {
            return "if";
        }

        @Override
        public Conditional withMeta(Meta meta) {
            return new Conditional(condition, then, otherwise, meta);
        }

        @Override
        public Conditional mapChildren(UnaryOperator<Type> change) {
            return new Conditional(
                    change.apply(condition),
                    then == null ? null : change.apply(then),
                    otherwise == null ? null : change.apply(otherwise),
                    meta);
        }

        @Override
        public <R> R accept(RuleVisitor<R> visitor) {
            return visitor.conditional(this);
        }
    }

    /** An object that has the property must fit {@code then}. */
    record Dependent(String property, Type then, Meta meta) implements Rule {
        @Override
        public String keyword() {
            return "dependencies";
        }

        @Override
        public Dependent withMeta(Meta meta) {
            return new Dependent(property, then, meta);
        }

        @Override
        public Dependent mapChildren(UnaryOperator<Type> change) {
            return new Dependent(property, change.apply(then), meta);
        }

        @Override
        public <R> R accept(RuleVisitor<R> visitor) {
            return visitor.dependent(this);
        }
    }

    /** An array must hold from {@code min} to {@code max} items that fit a type. */
    record Contains(Type item, int min, @Nullable Integer max, Meta meta) implements Rule {
        @Override
        public String keyword() {
            return "contains";
        }

        @Override
        public Contains withMeta(Meta meta) {
            return new Contains(item, min, max, meta);
        }

        @Override
        public Contains mapChildren(UnaryOperator<Type> change) {
            return new Contains(change.apply(item), min, max, meta);
        }

        @Override
        public <R> R accept(RuleVisitor<R> visitor) {
            return visitor.contains(this);
        }
    }

    /** The names of an object's members must fit a type. */
    record PropertyNames(Type names, Meta meta) implements Rule {
        @Override
        public String keyword() {
            return "propertyNames";
        }

        @Override
        public PropertyNames withMeta(Meta meta) {
            return new PropertyNames(names, meta);
        }

        @Override
        public PropertyNames mapChildren(UnaryOperator<Type> change) {
            return new PropertyNames(change.apply(names), meta);
        }

        @Override
        public <R> R accept(RuleVisitor<R> visitor) {
            return visitor.propertyNames(this);
        }
    }
}
