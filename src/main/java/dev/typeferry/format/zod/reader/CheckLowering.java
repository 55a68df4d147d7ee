package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.SafeIntegers;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.RegexValue;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.zod.reader.SchemaForm.Basic;
import dev.typeferry.format.zod.reader.SchemaForm.Kind;
import dev.typeferry.format.zod.reader.SchemaForm.ListOf;
import dev.typeferry.format.zod.reader.SchemaForm.Opaque;
import dev.typeferry.format.zod.reader.SchemaForm.Template;
import dev.typeferry.format.zod.reader.SchemaForm.Tuple;
import dev.typeferry.format.zod.reader.ZodApi.Role;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.Patterns;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Code;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the checks of one schema into constraints on its type, and reports those that no keyword can say. */
final class CheckLowering {
    private static final JsonNumber ZERO = JsonNumber.of(0);
    private static final JsonNumber ONE = JsonNumber.of(1);

    private static final BigDecimal MAX_FLOAT = new BigDecimal("3.4028234663852886e38");
    private final SchemaValue schema;
    private final Type type;
    private final boolean output;
    private final Losses losses;
    private final Constraints constraints;
    private boolean integer;

    /** The call of Zod 4's {@code int()}, which also refuses what is too large to be exact. */
    private @Nullable Span safeInteger;

    CheckLowering(SchemaValue schema, Type type, boolean output, Losses losses) {
        this.schema = schema;
        this.type = type;
        this.output = output;
        this.losses = losses;
        this.constraints = new Constraints(type, schema.version, losses);
    }

    Type apply(List<Invocation> steps) {
        steps.forEach(this::apply);
        if (safeInteger != null && !SafeIntegers.include(constraints.all)) {
            losses.addSlight(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    safeInteger,
                    "Zod 4 refuses integers from 2^53 on, which the type does not say.");
        }
        return type instanceof NumberType number
                ? new NumberType(integer || number.integer(), constraints.all, type.meta())
                : Types.withConstraints(type, constraints.all);
    }

    private void apply(Invocation step) {
        String format = Notes.formatOf(step);
        Unknown remark = Steps.remarkOf(step);
        if (remark != null) {
            losses.addRemark(remark);
        } else if (format != null) {
            constraints.all.removeIf(constraint -> constraint.keyword() == Keyword.FORMAT);
            if (type instanceof StringType || type instanceof NumberType) {
                constraints.add(Keyword.FORMAT, JsonString.of(format), step);
            }
        } else if (Steps.isIntegerTest(step) && type instanceof NumberType && isAboutTheType()) {
            integer = true;
        } else if (Steps.isRefinement(step)) {
            leaveOut(
                    step,
                    "The function in " + step.name() + "() is never run, so values that it refuses are accepted.");
        } else if (Steps.isRewrite(step)) {
            rewrite(step);
        } else if (Notes.isNote(step) || Steps.isIdle(step) || isStandIn()) {
            return;
        } else if (!Steps.isLimit(step) || !limit(step)) {
            leaveOut(step, step.name() + "() cannot be said of this type, so it is left out.");
        }
    }

    /** Whether the type only stands in for the schema, which has been reported, and on which checks mean other things. */
    private boolean isStandIn() {
        return schema.form instanceof Opaque
                || Stream.of(Kind.DATE, Kind.BIGINT, Kind.FILE, Kind.MAP, Kind.NOT_JSON)
                        .anyMatch(schema::is);
    }

    /** On a pipe, or a wrapper that may hold one, a check sees the converted value and not the input. */
    private boolean isAboutTheType() {
        return output
                || schema.form instanceof Basic
                || schema.form instanceof ListOf
                || schema.form instanceof Tuple
                || schema.form instanceof Template;
    }

    private void rewrite(Invocation step) {
        if (output) {
            constraints.all.clear();
            losses.addCommon(
                    Code.TYPE_ASSUMED,
                    step.span(),
                    "The type does not say what " + step.name() + "() makes of a value.",
                    null);
        } else {
            constraints.rewrites.add(step.name());
        }
    }

    /** Returns false if the type has no such check. */
    private boolean limit(Invocation step) {
        if (!isAboutTheType()) {
            return false;
        } else if (type instanceof NumberType) {
            return numberLimit(step);
        } else if (type instanceof ArrayType) {
            return size(step, Keyword.MIN_ITEMS, Keyword.MAX_ITEMS);
        }
        return type instanceof StringType && (size(step, Keyword.MIN_LENGTH, Keyword.MAX_LENGTH) || text(step));
    }

    private boolean size(Invocation step, Keyword least, Keyword most) {
        switch (step.name()) {
            case "min", "minLength", "minSize" -> bound(step, least);
            case "max", "maxLength", "maxSize" -> bound(step, most);
            case "length", "size" -> List.of(least, most).forEach(keyword -> bound(step, keyword));
            case "nonempty" -> constraints.add(least, ONE, step);
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean numberLimit(Invocation step) {
        switch (step.name()) {
            case "min", "gte", "minimum" -> bound(step, Keyword.MINIMUM);
            case "max", "lte", "maximum" -> bound(step, Keyword.MAXIMUM);
            case "gt" -> bound(step, Keyword.EXCLUSIVE_MINIMUM);
            case "lt" -> bound(step, Keyword.EXCLUSIVE_MAXIMUM);
            case "multipleOf", "step" -> bound(step, Keyword.MULTIPLE_OF);
            case "positive" -> constraints.add(Keyword.EXCLUSIVE_MINIMUM, ZERO, step);
            case "negative" -> constraints.add(Keyword.EXCLUSIVE_MAXIMUM, ZERO, step);
            case "nonnegative" -> constraints.add(Keyword.MINIMUM, ZERO, step);
            case "nonpositive" -> constraints.add(Keyword.MAXIMUM, ZERO, step);
            case "int32" -> between(BigDecimal.valueOf(Integer.MIN_VALUE), BigDecimal.valueOf(Integer.MAX_VALUE), step);
            case "uint32" -> between(BigDecimal.ZERO, BigDecimal.valueOf((1L << 32) - 1), step);
            case "float32" -> between(MAX_FLOAT.negate(), MAX_FLOAT, step);
            case "safe" -> between(SafeIntegers.LEAST.value(), SafeIntegers.MOST.value(), step);
            case "int" -> safeInteger = schema.version.isZod3() ? null : step.span();
            default -> {
                return false;
            }
        }
        integer |= step.name().contains("int") || (step.name().equals("safe") && !schema.version.isZod3());
        return true;
    }

    private boolean text(Invocation step) {
        Value first = step.argument(0);
        String affix = Arguments.text(first);
        String quoted = affix == null ? null : Patterns.quote(affix);
        switch (step.name()) {
            case "regex" -> {
                String pattern = first instanceof RegexValue regex ? RegexFlags.pattern(regex) : null;
                if (pattern == null && first instanceof RegexValue) {
                    leaveOut(step, "No pattern without flags says what this expression does, so it is left out.");
                } else {
                    pattern(pattern, step);
                }
            }
            case "startsWith" -> pattern(quoted == null ? null : "^" + quoted, step);
            case "endsWith" -> pattern(quoted == null ? null : quoted + "$", step);
            case "includes" -> {
                pattern(quoted, step);
                if (!(Arguments.parameter(step.argument(1), "position") instanceof Undefined)) {
                    leaveOut(step, "The position of includes() is left out.");
                }
            }
            default -> {
                return Steps.is(step, Role.FORMAT) && format(step);
            }
        }
        return true;
    }

    private boolean format(Invocation step) {
        String pattern = FormatChecks.pattern(step, schema.version);
        if (pattern != null) {
            pattern(pattern, step);
            if (!FormatChecks.isExact(step, schema.version)) {
                losses.addCommon(
                        Code.CONSTRAINT_NOT_ENFORCED,
                        step.span(),
                        step.name() + "() becomes a pattern that takes some strings which Zod " + schema.version
                                + " refuses.",
                        null);
            }
            return true;
        }
        String format = FormatChecks.format(step);
        if (Constraint.format(constraints.all) == null) {
            constraints.all.add(Constraint.ofFormat(format, step.span()));
        }
        losses.addCommon(
                Code.CONSTRAINT_NOT_ENFORCED,
                step.span(),
                step.name() + "() becomes the format '" + format
                        + "', which validators check in their own way or not at all.",
                null);
        return true;
    }

    private void pattern(@Nullable String pattern, Invocation step) {
        if (pattern == null) {
            losses.add(Unknown.of(step.argument(0), step.span()), "So " + step.name() + "() is left out.");
        } else {
            constraints.add(Keyword.PATTERN, JsonString.of(pattern), step);
        }
    }

    private void bound(Invocation step, Keyword keyword) {
        JsonNumber number = Arguments.number(step.argument(0));
        if (number == null) {
            losses.add(Unknown.of(step.argument(0), step.span()), "So " + step.name() + "() is left out.");
        } else {
            constraints.add(keyword, number, step);
        }
    }

    private void between(BigDecimal least, BigDecimal most, Invocation step) {
        constraints.add(Keyword.MINIMUM, JsonNumber.of(least), step);
        constraints.add(Keyword.MAXIMUM, JsonNumber.of(most), step);
    }

    private void leaveOut(Invocation step, String message) {
        losses.add(Code.CONSTRAINT_NOT_ENFORCED, step.span(), message, null);
    }
}
