package dev.typeferry.format.graphql.writer.rules;

import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.DirectiveUse;
import dev.typeferry.format.graphql.syntax.Literal;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.SdlParser;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Directive;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Span;
import dev.typeferry.text.Spelling;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the directives that a source or the option {@code gqlDecorators} asks for. {@link Directives} vets them. */
public final class Decorators {
    private static final String DECORATORS = "decorators";

    private final Job job;

    public Decorators(Job job) {
        this.job = job;
    }

    /** The directives that were read from GraphQL, and those of the keywords {@code decorators} and {@code graphql}. */
    public List<DirectiveUse> of(Annotations notes, Span span) {
        List<DirectiveUse> uses = new ArrayList<>();
        notes.directives().forEach(directive -> parse(directive, span).ifPresent(uses::add));
        if (!notes.extensions().isEmpty()) {
            JsonObject graphql = notes.extensions().object("graphql");
            JsonObject all = notes.extensions().object(DECORATORS).toBuilder()
                    .putAll(graphql.has(DECORATORS) ? graphql.object(DECORATORS) : graphql)
                    .build();
            uses.addAll(fromJson(all.members(), span));
        }
        return uses;
    }

    /** The directives of a field or an enum value, {@code @deprecated} among them. */
    public List<DirectiveUse> withDeprecation(Annotations notes, Span span) {
        String reason = notes.deprecation();
        List<DirectiveUse> uses = of(notes, span);
        return reason == null ? uses : Lists.concat(List.of(DirectiveUse.deprecated(reason, span)), uses);
    }

    /** Adds the directives of the option, in which a key is a member if the type has one so named, and else a directive. */
    public void apply(JsonObject byType, Schema schema) {
        for (JsonMember entry : byType.members()) {
            Declaration type = schema.types().get(entry.key());
            if (!(entry.value() instanceof JsonObject decorators)) {
                throw Refusal.badRequest(
                        Code.INVALID_OPTION, "The option gqlDecorators takes an object for " + entry.key() + ".", null);
            } else if (type == null) {
                job.report(
                        Directives.DIRECTIVE_DROPPED,
                        Span.NONE,
                        "gqlDecorators names the type " + entry.key() + ", which is not in the output.",
                        Spelling.didYouMean(entry.key(), schema.types().keySet())
                                .orElse(null));
            } else {
                schema.put(decorate(type, decorators));
            }
        }
    }

    private static Declaration decorate(Declaration type, JsonObject decorators) {
        Set<String> members = new HashSet<>();
        type.fields().forEach(field -> members.add(field.name()));
        type.values().forEach(value -> members.add(value.name()));
        List<JsonMember> own = Lists.filter(
                decorators.members(), entry -> !(members.contains(entry.key()) && entry.value() instanceof JsonObject));
        return type.withDirectives(Lists.concat(type.directives(), fromJson(own, type.span())))
                .withFields(Lists.map(
                        type.fields(),
                        field -> field.withDirectives(
                                plus(field.directives(), decorators.object(field.name()), field.span()))))
                .withValues(Lists.map(
                        type.values(),
                        value -> value.withDirectives(
                                plus(value.directives(), decorators.object(value.name()), value.span()))));
    }

    private static List<DirectiveUse> plus(List<DirectiveUse> uses, JsonObject decorators, Span span) {
        return Lists.concat(uses, fromJson(decorators.members(), span));
    }

    /** True is a bare directive and false is none; an object holds arguments, and any other value is the only one. */
    private static List<DirectiveUse> fromJson(List<JsonMember> decorators, Span span) {
        List<DirectiveUse> uses = new ArrayList<>();
        for (JsonMember decorator : decorators) {
            JsonValue value = decorator.value();
            if (value.equals(JsonBoolean.TRUE)) {
                uses.add(new DirectiveUse(decorator.key(), Map.of(), span));
            } else if (!value.equals(JsonBoolean.FALSE)) {
                Literal literal = Literal.of(value);
                Map<String, Literal> arguments =
                        literal instanceof Literal.Fields object ? object.fields() : Map.of("value", literal);
                uses.add(new DirectiveUse(decorator.key(), arguments, span));
            }
        }
        return uses;
    }

    /** The text of an argument may come from anywhere, so it is parsed and printed anew rather than copied. */
    private Optional<DirectiveUse> parse(Directive directive, Span span) {
        Map<String, Literal> arguments = new LinkedHashMap<>();
        for (Map.Entry<String, String> argument : directive.arguments().entrySet()) {
            Optional<Literal> value = SdlParser.tryLiteral(argument.getValue(), job);
            if (value.isEmpty()) {
                job.report(
                        Directives.DIRECTIVE_DROPPED,
                        span,
                        "@" + directive.name() + " is left out, because its argument " + argument.getKey()
                                + " is not a GraphQL value.");
                return Optional.empty();
            }
            arguments.put(argument.getKey(), value.get());
        }
        return Optional.of(new DirectiveUse(directive.name(), arguments, span));
    }
}
