package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Turns Bean Validation's annotations into constraints. One that has no counterpart is reported. */
final class BeanValidation {
    private static final Set<String> CONSTRAINTS =
            Set.of(("Null NotBlank NotEmpty Size Length CodePointLength Min Max Range"
                            + " DecimalMin DecimalMax Positive PositiveOrZero Negative NegativeOrZero Email URL UUID Pattern UniqueElements"
                            + " AssertTrue AssertFalse Digits Past PastOrPresent Future FutureOrPresent CreditCardNumber EAN ISBN LuhnCheck"
                            + " Mod10Check Mod11Check DurationMin DurationMax Currency Normalized ScriptAssert IpAddress")
                    .split(" "));
    private static final Set<String> SAID_ELSEWHERE = Set.of(
            "NotNull",
            "Valid",
            "List",
            "Constraint",
            "ConvertGroup",
            "ReportAsSingleViolation",
            "SupportedValidationTarget");

    private final Job job;

    BeanValidation(Job job) {
        this.job = job;
    }

    static boolean isConstraint(AnnotationUse use) {
        return use.origin() == AnnotationUse.Origin.VALIDATION
                ? !SAID_ELSEWHERE.contains(use.name())
                : use.origin() == AnnotationUse.Origin.UNSTATED && CONSTRAINTS.contains(use.name());
    }

    /** A constraint with groups of its own holds only for some requests. */
    static boolean alwaysApplies(AnnotationUse use) {
        return !use.has("groups") || use.choices("groups").contains("Default");
    }

    Type constrain(Type plain, JavaType source) {
        if (source.annotations().all().isEmpty()) {
            return plain;
        }
        Bounds bounds = new Bounds(plain);
        Type fixed = null;
        // The size of an array of bytes is not the length of its Base64.
        boolean encoded = LibraryTypes.formOf(source) == LibraryTypes.Form.BASE64;
        for (AnnotationUse use : source.annotations().all()) {
            if (!alwaysApplies(use) && (isConstraint(use) || use.is("NotNull"))) {
                report(use, "holds only for some groups");
            } else if (plain instanceof BooleanType && (use.is("AssertTrue") || use.is("AssertFalse"))) {
                fixed = EnumType.constant(JsonBoolean.of(use.is("AssertTrue")), plain.meta());
            } else if (use.is("Null")) {
                fixed = source.annotations().has("NotNull") ? new NeverType(plain.meta()) : new NullType(plain.meta());
            } else if (isConstraint(use) && (encoded || !apply(use, bounds))) {
                report(
                        use,
                        use.has("regexp")
                                ? "has no counterpart among JavaScript's patterns"
                                : "has no counterpart in JSON Schema");
            }
        }
        return fixed != null ? fixed : orEmpty(bounds.toType(), source.annotations());
    }

    private void report(AnnotationUse use, String reason) {
        job.report(
                Code.CONSTRAINT_NOT_ENFORCED, use.span(), "This @" + use.name() + " " + reason + ", and was left out.");
    }

    private static boolean apply(AnnotationUse use, Bounds bounds) {
        Span span = use.span();
        return switch (use.name()) {
            case "NotEmpty" -> bounds.addSize(1, null, span);
            case "NotBlank" -> bounds.add(Keyword.PATTERN, JsonString.of("\\S"), span);
            case "Size", "Length", "CodePointLength" -> bounds.addSize(use.value("min"), use.value("max"), span);
            case "Min" -> bounds.addNumber(Keyword.MINIMUM, use.value("value"), span);
            case "Max" -> bounds.addNumber(Keyword.MAXIMUM, use.value("value"), span);
            case "Range" ->
                bounds.addNumber(Keyword.MINIMUM, use.has("min") ? use.value("min") : "0", span)
                        && bounds.addNumber(Keyword.MAXIMUM, use.value("max"), span);
            case "DecimalMin" ->
                bounds.addNumber(
                        use.flag("inclusive", true) ? Keyword.MINIMUM : Keyword.EXCLUSIVE_MINIMUM,
                        use.value("value"),
                        span);
            case "DecimalMax" ->
                bounds.addNumber(
                        use.flag("inclusive", true) ? Keyword.MAXIMUM : Keyword.EXCLUSIVE_MAXIMUM,
                        use.value("value"),
                        span);
            case "Positive" -> bounds.addNumber(Keyword.EXCLUSIVE_MINIMUM, 0, span);
            case "PositiveOrZero" -> bounds.addNumber(Keyword.MINIMUM, 0, span);
            case "Negative" -> bounds.addNumber(Keyword.EXCLUSIVE_MAXIMUM, 0, span);
            case "NegativeOrZero" -> bounds.addNumber(Keyword.MAXIMUM, 0, span);
            case "UniqueElements" -> bounds.add(Keyword.UNIQUE_ITEMS, JsonBoolean.TRUE, span);
            case "Email" -> bounds.add(Keyword.FORMAT, JsonString.of("email"), span) && addPattern(use, bounds);
            case "URL" ->
                bounds.add(Keyword.FORMAT, JsonString.of("uri"), span)
                        && addPattern(use, bounds)
                        && Stream.of("protocol", "host", "port").noneMatch(use::has);
            case "UUID" -> bounds.add(Keyword.FORMAT, JsonString.of("uuid"), span);
            case "Pattern" -> addPattern(use, bounds);
            default -> false;
        };
    }

    private static boolean addPattern(AnnotationUse use, Bounds bounds) {
        Object regexp = use.value("regexp");
        if (regexp == null) {
            return true;
        }
        String pattern = use.has("flags") ? null : JavaPatterns.toJavaScript(regexp.toString());
        return pattern != null && bounds.add(Keyword.PATTERN, JsonString.of(pattern), use.span());
    }

    /** The validators of addresses pass the empty text, unless another constraint refuses it. */
    private static Type orEmpty(Type type, AnnotationSet annotations) {
        boolean passesEmpty = (annotations.has("Email") || annotations.has("URL"))
                && Constraint.format(type.constraints()) != null
                && Constraint.find(type.constraints(), Keyword.MIN_LENGTH) == null
                && Constraint.find(type.constraints(), Keyword.PATTERN) == null;
        Type empty =
                new StringType(List.of(new Constraint(Keyword.MAX_LENGTH, JsonNumber.of(0), type.span())), type.meta());
        return passesEmpty ? Union.of(List.of(type, empty), type.meta()) : type;
    }
}
