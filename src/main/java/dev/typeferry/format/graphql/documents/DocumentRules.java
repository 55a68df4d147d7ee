package dev.typeferry.format.graphql.documents;

import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.text.Spelling;
import dev.typeferry.text.Words;
import graphql.ParseAndValidate;
import graphql.language.Directive;
import graphql.language.Document;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.Node;
import graphql.language.OperationDefinition;
import graphql.language.SelectionSet;
import graphql.language.SourceLocation;
import graphql.schema.GraphQLSchema;
import graphql.validation.OperationValidationRule;
import graphql.validation.QueryComplexityLimits;
import graphql.validation.ValidationError;
import graphql.validation.ValidationErrorType;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Has graphql-java validate operations and fragments, and refuses them with each fault at its place. */
final class DocumentRules {
    static final Code INVALID_QUERY = Code.error("invalid-query");

    /** The directives that Apollo, Relay and urql take out of a query, and {@code @stream}, which few schemas declare. */
    private static final Set<String> CLIENT_DIRECTIVES = Set.of(
            ("client connection export nonreactive unmask stream arguments argumentDefinitions relay refetchable inline no_inline"
                            + " required catch alias throwOnFieldError raw_response_type preloadable appendEdge prependEdge appendNode"
                            + " prependNode deleteEdge deleteRecord populate _optional _required _unmask")
                    .split(" "));

    /**
     * Each operation is sent by itself with just its fragments, and a server chooses its own guards. {@link Executables}
     * has looked for cycles, which graphql-java does in cubic time.
     */
    private static final Set<OperationValidationRule> SKIPPED = EnumSet.of(
            OperationValidationRule.NO_UNUSED_FRAGMENTS,
            OperationValidationRule.LONE_ANONYMOUS_OPERATION,
            OperationValidationRule.GOOD_FAITH_INTROSPECTION,
            OperationValidationRule.NO_FRAGMENT_CYCLES);

    private static final Pattern PREAMBLE = Pattern.compile("^Validation [eE]rror \\([^)]*+\\) ?: ");
    private static final Pattern VALUE_NODE =
            Pattern.compile("\\b(?:[A-Z][a-z]+Value|VariableReference)\\{(?:value|name)='?([^{}]*?)'?}");
    private static final Pattern LARGE_VALUE = Pattern.compile(" (?:with value )?'(?:Object|Array|Null)Value\\{.*}'");
    private static final Pattern PARSER_TALK = Pattern.compile(" - (?:Expected an AST type|Literal value not in).*");
    private static final Pattern QUOTED = Pattern.compile("'(\\w++)'");

    private final Schema schema;
    private final Executables documents;
    private final DocumentParser parser;
    private final Job job;
    private final Map<String, Set<String>> clientDirectives = new HashMap<>();

    DocumentRules(Schema schema, Executables documents, DocumentParser parser, Job job) {
        this.schema = schema;
        this.documents = documents;
        this.parser = parser;
        this.job = job;
    }

    void check() {
        List<Executable> all = documents.all();
        for (Executable each : all) {
            if (each.parentIn(schema).isEmpty()) {
                throw job.refusal(
                        INVALID_QUERY,
                        parser.span(each.node()),
                        "The schema has no root type for a " + each.keyword() + ".");
            }
            findClientDirectives(each.node());
        }
        GraphQLSchema built = ValidationSchema.of(schema, clientDirectives, job);
        Document.Builder document = Document.newDocument();
        all.forEach(each -> document.definition(each.node()));
        refuse(built, document.build(), rule -> !SKIPPED.contains(rule));

        // Whether fields can merge is asked only of operations, so a fragment that is in none gets one.
        Set<Executable> inOperations = new HashSet<>();
        all.stream()
                .filter(each -> !each.isFragment())
                .forEach(each -> inOperations.addAll(documents.withFragments(each)));
        Document.Builder rest = Document.newDocument();
        Set<Executable> needed = new LinkedHashSet<>();
        for (Executable fragment : Lists.filter(all, each -> !inOperations.contains(each))) {
            needed.addAll(documents.withFragments(fragment));
            rest.definition(OperationDefinition.newOperationDefinition()
                    .operation(OperationDefinition.Operation.QUERY)
                    .selectionSet(new SelectionSet(List.of(new FragmentSpread(fragment.name()))))
                    .build());
        }
        needed.forEach(fragment -> rest.definition(fragment.node()));
        refuse(built, rest.build(), rule -> rule == OperationValidationRule.OVERLAPPING_FIELDS_CAN_BE_MERGED);
    }

    private void findClientDirectives(Node<?> node) {
        job.tick();
        if (node instanceof Directive use
                && CLIENT_DIRECTIVES.contains(use.getName())
                && !schema.directives().containsKey(use.getName())) {
            clientDirectives
                    .computeIfAbsent(use.getName(), unused -> new TreeSet<>())
                    .addAll(use.getArgumentsByName().keySet());
        }
        node.getChildren().forEach(this::findClientDirectives);
    }

    private void refuse(GraphQLSchema built, Document document, Predicate<OperationValidationRule> rules) {
        // The validator asks for each node which rules apply, and that is the one place to watch the clock.
        Predicate<OperationValidationRule> timed = rule -> {
            job.tick();
            return rules.test(rule);
        };
        List<Diagnostic> faults =
                ParseAndValidate.validate(built, document, timed, Locale.ENGLISH, QueryComplexityLimits.NONE).stream()
                        .filter(error -> !isClientsOwn(error))
                        .map(this::fault)
                        .distinct()
                        .toList();
        if (!faults.isEmpty()) {
            throw new Refusal(Refusal.Kind.UNPROCESSABLE, faults);
        }
    }

    /** Any variable suits a client's directive, and with Relay a fragment may declare variables of its own. */
    private boolean isClientsOwn(ValidationError error) {
        if (error.getValidationErrorType() == ValidationErrorType.VariableTypeMismatch) {
            return error.getMessage().contains(ValidationSchema.ANY);
        }
        return error.getValidationErrorType() == ValidationErrorType.UndefinedVariable
                && Objects.requireNonNullElse(error.getQueryPath(), List.<String>of()).stream()
                        .filter(documents.fragmentNames()::contains)
                        .map(documents::fragment)
                        .flatMap(fragment -> ((FragmentDefinition)
                                        Objects.requireNonNull(fragment).node())
                                .getDirectives("argumentDefinitions").stream())
                        .anyMatch(declared -> declared.getArgument(names(error).get(0)) != null);
    }

    private Diagnostic fault(ValidationError error) {
        String text = PREAMBLE.matcher(error.getMessage()).replaceFirst("");
        text = PARSER_TALK.matcher(text).replaceFirst("");
        text = VALUE_NODE.matcher(LARGE_VALUE.matcher(text).replaceFirst("")).replaceAll("$1");
        text = Words.capitalize(text.replace("' : ", "': ").strip());
        return new Diagnostic(
                Severity.ERROR,
                INVALID_QUERY.id(),
                text.endsWith(".") ? text : text + ".",
                hint(error),
                place(error),
                null);
    }

    private Span place(ValidationError error) {
        List<SourceLocation> places = Objects.requireNonNullElse(error.getLocations(), List.of());
        Span place = parser.span(places.isEmpty() ? null : places.get(places.size() - 1));
        if (!place.isKnown()) {
            for (Executable each : documents.all()) {
                if (each.node() instanceof FragmentDefinition fragment
                        && names(error).contains(fragment.getTypeCondition().getName())) {
                    return parser.typeCondition(fragment);
                }
            }
        }
        return place;
    }

    private @Nullable String hint(ValidationError error) {
        List<String> names = names(error);
        if (!(error.getValidationErrorType() instanceof ValidationErrorType type) || names.isEmpty()) {
            return null;
        }
        String name = names.get(0);
        return switch (type) {
            case FieldUndefined ->
                Optional.ofNullable(schema.types().get(names.get(1)))
                        .flatMap(parent -> Spelling.didYouMean(
                                name, parent.fields().stream().map(Field::name).toList()))
                        .orElse(
                                clientDirectives.containsKey("client")
                                        ? "Declare a @client field in any input, with 'extend type " + names.get(1)
                                                + "'."
                                        : null);
            case UnknownType ->
                Spelling.didYouMean(name, schema.types().keySet()).orElse(null);
            case UndefinedFragment ->
                Spelling.didYouMean(name, documents.fragmentNames())
                        .orElse("Add the file that declares it to the inputs, or in a request to 'files'.");
            case UnknownDirective ->
                error.getMessage().contains("argument")
                        ? null
                        : "If your client handles it, declare it in any input, as in 'directive @" + name
                                + " on FIELD'.";
            default -> null;
        };
    }

    private static List<String> names(ValidationError error) {
        return QUOTED.matcher(error.getMessage())
                .results()
                .map(name -> name.group(1))
                .toList();
    }
}
