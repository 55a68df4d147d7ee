package dev.typeferry.format.graphql.writer.rules;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.format.graphql.syntax.DirectiveDeclaration;
import dev.typeferry.format.graphql.syntax.DirectiveUse;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Literal;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.format.graphql.writer.rules.DirectiveSites.Site;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Drops each use of a directive that GraphQL would refuse. */
public final class Directives {
    public static final Code DIRECTIVE_DROPPED = Code.note("directive-dropped", Severity.WARNING);

    private static final Map<String, DirectiveDeclaration> BUILT_IN = Map.of(
            DirectiveUse.DEPRECATED,
            builtIn(
                    List.of(text("reason").withDefault(Literal.of(JsonString.of("")))),
                    "FIELD_DEFINITION",
                    "ARGUMENT_DEFINITION",
                    "INPUT_FIELD_DEFINITION",
                    "ENUM_VALUE"),
            DirectiveUse.ONE_OF,
            builtIn(List.of(), "INPUT_OBJECT"),
            "specifiedBy",
            builtIn(List.of(text("url")), "SCALAR"));

    private final Schema schema;
    private final Coercion coercion;
    private final Job job;
    private final Map<String, Set<String>> usedIn = new HashMap<>();
    private final Map<String, Set<String>> dependencies = new HashMap<>();

    private Directives(Schema schema, Coercion coercion, Job job) {
        this.schema = schema;
        this.coercion = coercion;
        this.job = job;
    }

    public static void repair(Schema schema, Coercion coercion, Job job) {
        Directives directives = new Directives(schema, coercion, job);
        DirectiveSites.forEach(
                schema,
                (site, uses) -> uses.forEach(use -> directives
                        .usedIn
                        .computeIfAbsent(site.owner(), owner -> new HashSet<>())
                        .add("@" + use.name())));
        DirectiveSites.rewrite(schema, directives::keepValid);
    }

    private static DirectiveDeclaration builtIn(List<Field> arguments, String... locations) {
        return new DirectiveDeclaration("", null, arguments, false, List.of(locations), Span.NONE);
    }

    private static Field text(String name) {
        return Field.of(name, TypeRef.named("String", Span.NONE).withNonNull(true), Span.NONE);
    }

    private List<DirectiveUse> keepValid(Site site, List<DirectiveUse> uses) {
        List<DirectiveUse> kept = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (DirectiveUse use : uses) {
            DirectiveDeclaration declared = schema.directives().getOrDefault(use.name(), BUILT_IN.get(use.name()));
            Map<String, Literal> arguments = declared == null
                    ? use.arguments()
                    : coercion.fitAll(use.arguments(), declared.arguments(), use.name());
            String fault = declared == null ? undeclaredFault(use) : fault(use.name(), declared, site, seen);
            if (fault == null && arguments != null) {
                seen.add(use.name());
                kept.add(new DirectiveUse(use.name(), arguments, use.span()));
            } else {
                String cause = fault != null ? fault : "its arguments do not fit its declaration";
                job.report(
                        DIRECTIVE_DROPPED,
                        use.span(),
                        "@" + use.name() + " is left out of " + site.owner() + ", because " + cause + ".");
            }
        }
        return kept;
    }

    private static @Nullable String undeclaredFault(DirectiveUse use) {
        if (BuiltIns.DIRECTIVES.contains(use.name())) {
            return "it belongs in queries";
        }
        boolean legal = LegalNames.isLegal(use.name())
                && use.arguments().keySet().stream().allMatch(LegalNames::isLegal)
                && use.arguments().values().stream().allMatch(Coercion::hasLegalKeys);
        return legal ? null : "a name in it is not a GraphQL name";
    }

    private @Nullable String fault(String name, DirectiveDeclaration declared, Site site, Set<String> seen) {
        if (!declared.locations().contains(site.location())) {
            return "it is not declared for " + site.location();
        } else if (!declared.repeatable() && seen.contains(name)) {
            return "it cannot be repeated";
        } else if (site.required() && name.equals(DirectiveUse.DEPRECATED)) {
            return "what is required cannot be deprecated";
        }
        return dependencies.computeIfAbsent("@" + name, this::reachedFrom).contains(site.owner())
                ? "its own declaration depends on that"
                : null;
    }

    /** The types and directives that must be known before a directive is, with the directive itself. */
    private Set<String> reachedFrom(String directive) {
        return Dependencies.reach(List.of(directive), name -> {
            job.tick();
            List<String> types =
                    fieldsOf(name).stream().map(field -> field.type().name()).toList();
            return Lists.concat(types, List.copyOf(usedIn.getOrDefault(name, Set.of())));
        });
    }

    private List<Field> fieldsOf(String name) {
        if (name.startsWith("@")) {
            DirectiveDeclaration directive = schema.directives().get(name.substring(1));
            return directive == null ? List.of() : directive.arguments();
        }
        return schema.types().containsKey(name) ? schema.get(name).fields() : List.of();
    }
}
