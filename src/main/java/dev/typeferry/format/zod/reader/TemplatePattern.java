package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.zod.reader.SchemaForm.Choice;
import dev.typeferry.format.zod.reader.SchemaForm.Kind;
import dev.typeferry.format.zod.reader.SchemaForm.Literals;
import dev.typeferry.format.zod.reader.SchemaForm.Template;
import dev.typeferry.format.zod.reader.SchemaForm.Wrap;
import dev.typeferry.format.zod.reader.SchemaForm.Wrapper;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Patterns;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the pattern of a {@code z.templateLiteral}. */
record TemplatePattern(Losses losses, Job job) {
    private static final String ANY_TEXT = "[\\s\\S]*";

    Type type(Template template, Meta meta) {
        String pattern = "^" + join(template, meta.span(), 0) + "$";
        return new StringType(List.of(new Constraint(Keyword.PATTERN, JsonString.of(pattern), meta.span())), meta);
    }

    private String join(Template template, Span span, int depth) {
        return template.parts().stream()
                .map(part -> part instanceof Scalar scalar
                        ? quote(scalar.json())
                        : of(SchemaValue.of(part, span), depth + 1))
                .collect(Collectors.joining());
    }

    private String of(SchemaValue part, int depth) {
        job.checkDepth(depth, part.span);
        job.expand(1, part.span, "Copying schemas");
        String pattern = unchecked(part, depth);
        if (pattern == null || !Lists.all(part.steps(), Notes::isNote)) {
            losses.add(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    part.span,
                    "The pattern of the template does not say all that this part checks.",
                    null);
        }
        return pattern == null ? ANY_TEXT : pattern;
    }

    private @Nullable String unchecked(SchemaValue part, int depth) {
        SchemaForm form = part.form;
        if (form instanceof Literals literals && !literals.withUndefined()) {
            return either(literals.members().stream().map(member -> quote(member.value())));
        } else if (form instanceof Choice choice) {
            return either(choice.options().stream().map(option -> of(option, depth + 1)));
        } else if (form instanceof Template inner) {
            return join(inner, part.span, depth);
        } else if (form instanceof Wrapper wrapper
                && (wrapper.wrap() == Wrap.OPTIONAL || wrapper.wrap() == Wrap.NULLABLE)) {
            return either(Stream.of(of(wrapper.inner(), depth + 1), wrapper.wrap() == Wrap.OPTIONAL ? "" : "null"));
        } else if (part.is(Kind.NUMBER)) {
            return "-?\\d+(?:\\.\\d+)?";
        }
        return part.is(Kind.STRING) ? ANY_TEXT : null;
    }

    private static String either(Stream<String> patterns) {
        return patterns.collect(Collectors.joining("|", "(?:", ")"));
    }

    private static String quote(JsonValue value) {
        return Patterns.quote(Operators.text(value));
    }
}
