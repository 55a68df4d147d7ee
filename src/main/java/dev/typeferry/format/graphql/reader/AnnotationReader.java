package dev.typeferry.format.graphql.reader;

import dev.typeferry.format.graphql.syntax.Conventions;
import dev.typeferry.format.graphql.syntax.DirectiveUse;
import dev.typeferry.format.graphql.syntax.Literal;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Directive;
import dev.typeferry.model.Meta;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns descriptions, defaults and directives into annotations. */
record AnnotationReader(Job job) {
    private static final Code DECORATOR_SKIPPED = Code.note("decorator-skipped", Severity.WARNING);

    /** A line of its own: {@code +name(JSON)}. */
    private static final Pattern DECORATOR = Pattern.compile("\\s*+\\+([\\w$.-]++)\\((.*)\\)\\s*+");

    Meta meta(@Nullable String description, @Nullable Literal defaultValue, List<DirectiveUse> uses, Span span) {
        if (description == null && defaultValue == null && uses.isEmpty()) {
            return Meta.at(span);
        }
        Annotations.Builder annotations = Annotations.builder();
        if (description != null && !description.isBlank()) {
            describe(description, span, annotations);
        }
        if (defaultValue != null) {
            annotations.defaultValue(defaultValue.toJson());
        }
        if (!uses.isEmpty()) {
            apply(uses, annotations);
        }
        return new Meta(span, annotations.build());
    }

    private static void apply(List<DirectiveUse> uses, Annotations.Builder annotations) {
        List<Directive> directives = new ArrayList<>();
        for (DirectiveUse use : uses) {
            if (use.name().equals(DirectiveUse.DEPRECATED)) {
                Literal reason = use.arguments().get("reason");
                annotations.deprecation(
                        reason != null && reason.toJson() instanceof JsonString text ? text.value() : "");
            } else {
                directives.add(directive(use));
            }
        }
        annotations.directives(directives);
    }

    static Directive directive(DirectiveUse use) {
        Map<String, String> arguments = new LinkedHashMap<>();
        use.arguments().forEach((name, value) -> arguments.put(name, value.text()));
        return new Directive(use.name(), arguments);
    }

    private void describe(String description, Span span, Annotations.Builder annotations) {
        annotations.description(description);
        if (description.indexOf('+') < 0) {
            return;
        }
        JsonObject.Builder found = JsonObject.builder();
        StringJoiner prose = new StringJoiner("\n");
        description.lines().forEach(line -> {
            if (!takeDecorator(line, span, found)) {
                prose.add(line);
            }
        });
        JsonObject decorators = found.build();
        if (!decorators.isEmpty()) {
            String rest = prose.toString().strip();
            annotations
                    .description(rest.isEmpty() ? null : rest)
                    .extensions(JsonObject.of(Conventions.DESCRIPTION_DECORATORS, decorators));
        }
    }

    private boolean takeDecorator(String line, Span span, JsonObject.Builder decorators) {
        Matcher decorator = DECORATOR.matcher(line);
        if (!decorator.matches()) {
            return false;
        }
        String name = decorator.group(1);
        Optional<JsonValue> value =
                decorator.group(2).isBlank() ? Optional.of(JsonBoolean.TRUE) : JsonParser.tryParse(decorator.group(2));
        if (value.isEmpty()) {
            job.report(
                    DECORATOR_SKIPPED,
                    span,
                    "The value of +" + name + " is not JSON, so its line stays in the description.");
            return false;
        }
        if (decorators.has(name)) {
            job.report(Code.DUPLICATE_KEY, span, "+" + name + " is given more than once; the last one is used.");
        }
        decorators.put(name, value.get());
        return true;
    }
}
