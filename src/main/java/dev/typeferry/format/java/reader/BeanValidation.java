package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Origin;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import java.util.List;

/** Turns Bean Validation's annotations into constraints. One that has no counterpart is reported. */
final class BeanValidation {
    private final ReadingContext context;
    private final Job job;

    BeanValidation(ReadingContext context) {
        this.context = context;
        this.job = context.job();
    }

    /** Whether it is a constraint on the list, other than {@code @NotNull}. */
    static boolean isConstraint(AnnotationUse use) {
        return (use.origin() == Origin.CONSTRAINT && use.known() != null && !use.is("NotNull"))
                || !use.alternatives().isEmpty();
    }

    /** For a place where no constraint is applied. */
    static void reportAll(AnnotationSet annotations, String place, Job job) {
        annotations
                .filter(BeanValidation::isConstraint)
                .all()
                .forEach(use -> job.report(
                        Code.CONSTRAINT_NOT_ENFORCED, use.span(), "@" + use.name() + " " + place + " was left out."));
    }

    /** A constraint with groups of its own holds only for some requests. */
    static boolean alwaysApplies(AnnotationUse use) {
        return !use.has("groups") || use.choices("groups").contains("Default");
    }

    Type constrain(Type plain, JavaType source) {
        AnnotationSet annotations = source.annotations();
        if (annotations.all().isEmpty()) {
            return plain;
        }
        // The size of an array of bytes is not the length of its Base64.
        boolean encoded = LibraryTypes.formOf(source) == LibraryTypes.Form.BASE64;
        AnnotationUse choice = Lists.find(
                annotations.all(),
                use -> alwaysApplies(use) && !use.alternatives().isEmpty());
        if (choice == null) {
            return constrain(plain, annotations, encoded);
        }
        AnnotationSet others = annotations.filter(use -> !use.equals(choice));
        return Union.of(
                choice.alternatives().stream()
                        .map(parts -> constrain(plain, others.and(parts), encoded))
                        .toList(),
                plain.meta());
    }

    private Type constrain(Type plain, AnnotationSet annotations, boolean encoded) {
        Bounds bounds = new Bounds(plain);
        Type fixed = null;
        for (AnnotationUse use : annotations.all()) {
            if (!alwaysApplies(use) && (isConstraint(use) || use.is("NotNull"))) {
                report(use, "holds only for some groups");
            } else if (plain instanceof BooleanType && (use.is("AssertTrue") || use.is("AssertFalse"))) {
                fixed = EnumType.constant(JsonBoolean.of(use.is("AssertTrue")), plain.meta());
            } else if (use.is("Null")) {
                fixed = annotations.has("NotNull") ? new NeverType(plain.meta()) : new NullType(plain.meta());
            } else if (isConstraint(use) && (encoded || !apply(use, bounds))) {
                report(
                        use,
                        use.has("regexp")
                                ? "has no counterpart among JavaScript's patterns"
                                : "has no counterpart in JSON Schema");
            } else if (plain instanceof StringType && use.origin() == Origin.CONSTRAINT) {
                reportDifference(use);
            }
        }
        return fixed != null ? fixed : orEmpty(bounds.toType(), annotations);
    }

    /** Some constraints have a counterpart that is not quite the same. Each is reported at the first place where it stands. */
    private void reportDifference(AnnotationUse use) {
        String difference = switch (use.name()) {
            case "Size", "Length" ->
                use.peek("max") != null || (use.peek("min") instanceof Integer least && least > 1)
                        ? "@Size and @Length count UTF-16 units, so an emoji counts as two characters in Java, and as one here."
                        : null;
            case "Email" ->
                "@Email is taken for the format email, though its validator has rules of its own for an address.";
            case "URL" -> "@URL is taken for the format uri, though its validator knows only some schemes.";
            case "UUID" ->
                "@UUID is taken for the format uuid, though it asks for lower case and for certain versions.";
            default -> null;
        };
        // A selection takes back what is reported in the classes that it leaves out.
        boolean selects = !context.options().get(CommonOptions.INCLUDE).isEmpty()
                || !context.options().get(CommonOptions.EXCLUDE).isEmpty();
        if (difference != null) {
            job.reportOnce(
                    Code.TYPE_ASSUMED,
                    selects ? List.of(difference, use.scope()) : difference,
                    use.span(),
                    difference,
                    "This holds wherever it is used, and is not reported each time.");
        }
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
            case "URL" -> bounds.add(Keyword.FORMAT, JsonString.of("uri"), span) && addPattern(use, bounds);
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
        AnnotationUse uuid = annotations.find("UUID");
        boolean passesEmpty =
                (annotations.has("Email") || annotations.has("URL") || (uuid != null && uuid.flag("allowEmpty", false)))
                        && Constraint.format(type.constraints()) != null
                        && Constraint.find(type.constraints(), Keyword.MIN_LENGTH) == null
                        && Constraint.find(type.constraints(), Keyword.PATTERN) == null;
        Type empty =
                new StringType(List.of(new Constraint(Keyword.MAX_LENGTH, JsonNumber.of(0), type.span())), type.meta());
        return passesEmpty ? Union.of(List.of(type, empty), type.meta()) : type;
    }
}
