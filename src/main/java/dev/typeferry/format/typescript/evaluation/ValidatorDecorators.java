package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.Call;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.ObjectEntry;
import dev.typeferry.format.javascript.syntax.Expression.ObjectLiteral;
import dev.typeferry.format.javascript.syntax.Expression.Regex;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.Unions;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the decorators of class-validator say about one member. */
final class ValidatorDecorators {
    /** Decorators that check nothing that a schema could add to the declared type. */
    private static final Set<String> WITHOUT_EFFECT =
            Set.of("IsDate", "IsInstance", "ValidateNested", "Allow", "IsOptional");

    /** Decorators that demand a kind of value, which says something where the declared type admits others. */
    private static final Map<String, TsShape> KINDS = Map.ofEntries(
            Map.entry("IsString", Primitive.STRING),
            Map.entry("IsNumber", Primitive.NUMBER),
            Map.entry("IsInt", Primitive.NUMBER),
            Map.entry("IsBoolean", Primitive.BOOLEAN),
            Map.entry("IsArray", new ArrayShape(Primitive.UNKNOWN, false)),
            Map.entry("IsObject", Primitive.OBJECT));

    /** Decorators that also accept strings which their format refuses, such as a date without a time. */
    private static final Set<String> LAXER_THAN_FORMAT = Set.of("IsUrl", "IsDateString", "IsISO8601");

    /** The options that every decorator has. Any other changes what is checked. */
    private static final Set<String> COMMON_OPTIONS = Set.of("message", "each", "always", "context");

    private static final Map<String, String> FORMATS = Map.ofEntries(
            Map.entry("IsEmail", "email"),
            Map.entry("IsUUID", "uuid"),
            Map.entry("IsUrl", "uri"),
            Map.entry("IsFQDN", "hostname"),
            Map.entry("IsRFC3339", "date-time"),
            Map.entry("IsDateString", "date-time"),
            Map.entry("IsISO8601", "date-time"));

    /** Decorators whose arguments are the values of keywords. */
    private static final Map<String, List<Keyword>> BOUNDS = Map.ofEntries(
            Map.entry("Min", List.of(Keyword.MINIMUM)),
            Map.entry("Max", List.of(Keyword.MAXIMUM)),
            Map.entry("IsDivisibleBy", List.of(Keyword.MULTIPLE_OF)),
            Map.entry("MinLength", List.of(Keyword.MIN_LENGTH)),
            Map.entry("MaxLength", List.of(Keyword.MAX_LENGTH)),
            Map.entry("Length", List.of(Keyword.MIN_LENGTH, Keyword.MAX_LENGTH)),
            Map.entry("ArrayMinSize", List.of(Keyword.MIN_ITEMS)),
            Map.entry("ArrayMaxSize", List.of(Keyword.MAX_ITEMS)));

    private static final Map<String, Map.Entry<Keyword, JsonValue>> FIXED = Map.of(
            "IsPositive", Map.entry(Keyword.EXCLUSIVE_MINIMUM, JsonNumber.of(0)),
            "IsNegative", Map.entry(Keyword.EXCLUSIVE_MAXIMUM, JsonNumber.of(0)),
            "IsNotEmpty", Map.entry(Keyword.MIN_LENGTH, JsonNumber.of(1)),
            "ArrayNotEmpty", Map.entry(Keyword.MIN_ITEMS, JsonNumber.of(1)),
            "ArrayUnique", Map.entry(Keyword.UNIQUE_ITEMS, JsonBoolean.TRUE));

    private record Decorator(String name, List<Expression> arguments, Span span) {
        /** Whether it has the option <code>{ each: true }</code>, and so is about the items of a list. */
        boolean isForItems() {
            return option("each") instanceof Constant each && each.value().equals(JsonBoolean.TRUE);
        }

        /** Whether it is told more than its name says, as {@code @IsUUID(4)} is. */
        boolean isRefined() {
            return options()
                            .anyMatch(entry -> !(entry.key() instanceof Constant key
                                    && COMMON_OPTIONS.contains(Operators.text(key.value()))))
                    || (FORMATS.containsKey(name) && Lists.any(arguments, Constant.class::isInstance));
        }

        private Stream<ObjectEntry> options() {
            // The first argument of @IsEnum is the enum.
            return arguments.stream()
                    .skip(name.equals("IsEnum") ? 1 : 0)
                    .filter(ObjectLiteral.class::isInstance)
                    .flatMap(options -> ((ObjectLiteral) options).entries().stream());
        }

        @Nullable
        Expression option(String wanted) {
            return options()
                    .filter(entry ->
                            entry.key() instanceof Constant key && key.value().equals(JsonString.of(wanted)))
                    .map(ObjectEntry::value)
                    .findFirst()
                    .orElse(null);
        }
    }

    private final Evaluator evaluator;
    private final TypeContext context;
    private final List<Decorator> rules = new ArrayList<>();
    private final List<Expression> others = new ArrayList<>(0);

    ValidatorDecorators(Evaluator evaluator, List<Expression> decorators, TypeContext context) {
        this.evaluator = evaluator;
        this.context = context;
        for (Expression decorator : decorators) {
            PackageExport export =
                    decorator instanceof Call call ? PackageExport.of(call.callee(), evaluator, context) : null;
            if (export != null && export.packageName().equals("class-validator")) {
                rules.add(new Decorator(export.name(), ((Call) decorator).arguments(), decorator.span()));
            } else {
                others.add(decorator instanceof Call call ? call.callee() : decorator);
            }
        }
    }

    boolean isOptional() {
        return has("IsOptional") || has("ValidateIf");
    }

    private boolean has(String name) {
        return Lists.any(rules, rule -> rule.name().equals(name));
    }

    TsShape constrain(TsShape declared) {
        TsShape type = declared;
        for (Decorator rule : rules) {
            // Rules that hold only under a condition or for some groups would refuse too much.
            boolean conditional = has("ValidateIf") || rule.option("groups") != null;
            TsShape constrained = conditional ? null : apply(rule, type);
            if (constrained != null) {
                type = constrained;
                reportInexact(rule);
            } else if (!WITHOUT_EFFECT.contains(rule.name()) && !(conditional && repeatsType(rule, type))) {
                reportLeftOut(rule.name(), rule.span());
            }
        }
        for (Expression other : others) {
            if (evaluator.decorators.mayValidate(other, context)) {
                reportLeftOut(String.join(".", Objects.requireNonNull(Expressions.dottedName(other))), other.span());
            }
        }
        // Conditions go on seeing the declared type.
        return has("IsOptional") ? new Serialized(type, evaluator.unions.of(List.of(type, Primitive.NULL))) : type;
    }

    private boolean repeatsType(Decorator rule, TsShape type) {
        return Identity.same(apply(rule, type), type);
    }

    private void reportLeftOut(String name, Span span) {
        evaluator.job.report(
                Code.CONSTRAINT_NOT_ENFORCED,
                span,
                "What @" + name + " checks here cannot be stated, so it is left out.");
    }

    private void reportInexact(Decorator rule) {
        if (LAXER_THAN_FORMAT.contains(rule.name())) {
            evaluator.job.report(
                    Code.TYPE_ASSUMED,
                    rule.span(),
                    "@" + rule.name() + " is taken to mean the format " + FORMATS.get(rule.name())
                            + ", although the two do not accept the same strings.");
        } else if (rule.isRefined()) {
            evaluator.job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    rule.span(),
                    "The options of @" + rule.name() + " cannot be stated, so they are left out.");
        }
    }

    /** The part of a type that is of a kind. Whether the member may be missing or null is left to the type. */
    private TsShape ofKind(TsShape type, TsShape kind, boolean forItems) {
        Unions unions = evaluator.unions;
        TsShape narrowed = unions.map(type, member -> {
            if (forItems && member.core() instanceof ArrayShape list) {
                TsShape items = ofKind(list.element(), kind, false);
                return Identity.same(items, list.element())
                        ? member.written()
                        : Constrained.of(new ArrayShape(items, list.readonly()), member.tags());
            } else if (forItems || member.isNullish()) {
                return member.written();
            } else if (TsShape.isTop(member.core())) {
                return Constrained.of(kind, member.tags());
            }
            return unions.traits(member.written()).has(unions.traits(kind)) ? member.written() : Primitive.NEVER;
        });
        // A decorator that contradicts the declared type goes with a transformation, of which nothing is known.
        boolean contradicts =
                unions.alternatives(unions.withoutNullish(narrowed)).isEmpty();
        return contradicts || Identity.same(narrowed, type) ? type : narrowed;
    }

    /** Null for a rule that is not understood. */
    private @Nullable TsShape apply(Decorator rule, TsShape type) {
        List<JsonKind> path = rule.isForItems() ? List.of(JsonKind.ARRAY) : List.of();
        TsShape kind = KINDS.get(rule.name());
        if (kind != null) {
            TsShape checked = ofKind(type, kind, rule.isForItems());
            return rule.name().equals("IsInt")
                    ? new Constrained(checked, List.of(ConstraintTag.integer(path)))
                    : checked;
        } else if (rule.name().equals("IsDefined")) {
            return evaluator.unions.withoutNullish(type);
        }
        TsShape choices = choices(rule);
        if (choices != null) {
            TsShape allowed = rule.isForItems() ? new ArrayShape(choices, false) : choices;
            if (evaluator
                    .isAssignable(evaluator.unions.withoutNullish(type), allowed)
                    .isYes()) {
                return type;
            }
            return new Serialized(
                    type, evaluator.unions.of(List.of(allowed, evaluator.unions.filter(type, Alternative::isNullish))));
        }
        List<Constraint> constraints = constraints(rule);
        return constraints.isEmpty()
                ? null
                : new Constrained(
                        type,
                        constraints.stream()
                                .map(constraint -> ConstraintTag.of(path, constraint))
                                .toList());
    }

    /** The values that {@code @IsIn}, {@code @IsEnum} or {@code @Equals} lists. */
    private @Nullable TsShape choices(Decorator rule) {
        if (rule.arguments().isEmpty() || !Set.of("IsIn", "IsEnum", "Equals").contains(rule.name())) {
            return null;
        }
        TsShape argument = evaluator.values.of(rule.arguments().get(0), context, Precision.VALUE);
        TsShape keys = Tuples.view(evaluator.unions.core(argument)) != null
                ? Primitive.NUMBER
                : evaluator.members.keysOf(argument);
        TsShape values =
                rule.name().equals("Equals") ? argument : evaluator.members.typeAt(argument, keys, rule.span());
        return Lists.all(evaluator.unions.alternatives(values), each -> Discriminants.isSingleValue(each.core()))
                ? values
                : null;
    }

    private List<Constraint> constraints(Decorator rule) {
        List<Expression> arguments = Lists.filter(rule.arguments(), argument -> !(argument instanceof ObjectLiteral));
        String format = FORMATS.get(rule.name());
        Map.Entry<Keyword, JsonValue> fixed = FIXED.get(rule.name());
        if (format != null) {
            return List.of(Constraint.ofFormat(format, rule.span()));
        } else if (fixed != null) {
            return List.of(new Constraint(fixed.getKey(), fixed.getValue(), rule.span()));
        } else if (rule.name().equals("Matches")
                && arguments.size() == 1
                && arguments.get(0) instanceof Regex regex
                && regex.flags().matches("[gu]*")) {
            return List.of(new Constraint(Keyword.PATTERN, JsonString.of(regex.pattern()), rule.span()));
        }
        List<Keyword> keywords = BOUNDS.getOrDefault(rule.name(), List.of());
        List<Constraint> constraints = new ArrayList<>();
        for (int i = 0; i < Math.min(keywords.size(), arguments.size()); i++) {
            TsShape bound = evaluator.unions.core(evaluator.values.of(arguments.get(i), context, Precision.VALUE));
            if (!(bound instanceof Literal literal) || !keywords.get(i).takes(literal.value())) {
                return List.of();
            }
            constraints.add(new Constraint(keywords.get(i), literal.value(), rule.span()));
        }
        return constraints;
    }
}
