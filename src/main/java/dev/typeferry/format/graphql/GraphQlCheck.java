package dev.typeferry.format.graphql;

import dev.typeferry.format.Input;
import dev.typeferry.format.Output;
import dev.typeferry.format.graphql.reader.SchemaFiles;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.DirectiveUse;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Operation;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.SdlPrinter;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.text.Stacks;
import graphql.GraphQLError;
import graphql.GraphQLException;
import graphql.language.Document;
import graphql.language.SDLDefinition;
import graphql.language.SourceLocation;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.MultiSourceReader;
import graphql.parser.Parser;
import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLSchemaElement;
import graphql.schema.GraphQLTypeVisitorStub;
import graphql.schema.idl.FastSchemaGenerator;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.TypeDefinitionRegistry;
import graphql.schema.idl.errors.SchemaProblem;
import graphql.schema.validation.SchemaValidator;
import graphql.util.TraversalControl;
import graphql.util.TraverserContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Asks graphql-java whether a document is a valid schema. A library of types may lack the Query root. */
public final class GraphQlCheck {
    public static final Code INVALID_SCHEMA = Code.error("invalid-schema");

    /** graphql-java follows references by recursion, so it gets a stack that grows with the number of types. */
    private static final long STACK_BYTES_PER_TYPE = 16 << 10;

    private static final long LEAST_STACK_BYTES = 8 << 20;
    private static final int MOST_TYPES = 20_000;
    private static final int MOST_PROBLEMS = 100;
    private static final String STAND_IN_QUERY = "TypeferryStandInQuery";
    private static final Pattern POSITION_IN_MESSAGE =
            Pattern.compile(" ?\\[@-?\\d+:-?\\d+]| at line \\d+ column \\d+");
    private static final Pattern VALUE_NODE = Pattern.compile("\\b[A-Z][a-z]+Value\\{(?:value|name)=([^{}]*)}");
    private static final Pattern WORD = Pattern.compile("\\w+");

    /** Our own parser has bounded the size and the depth before graphql-java's sees a text. */
    private static final ParserOptions UNLIMITED = ParserOptions.getDefaultSdlParserOptions()
            .transform(options -> options.captureLineComments(false).readerTrackData(false));

    private final Schema schema;
    private final List<Source> sources;
    private final Span whole;

    private GraphQlCheck(Schema schema, List<Source> sources, Span whole) {
        this.schema = schema;
        this.sources = sources;
        this.whole = whole;
    }

    /** What is wrong with a document and its files as a schema; nothing if it is valid. Only a limit is refused. */
    public static List<Diagnostic> problems(Input input, Job job) {
        Schema schema;
        try {
            schema = SchemaFiles.parse(input, Options.DEFAULTS, job);
        } catch (Refusal refusal) {
            if (refusal.diagnostics().get(0).code().equals(Code.LIMIT_EXCEEDED.id())) {
                throw refusal;
            }
            return refusal.diagnostics();
        }
        List<Source> sources = SchemaFiles.of(input);
        Span whole = input.document().span(0, 0);
        List<Diagnostic> problems = SchemaFiles.arePlainSdl(sources)
                ? new GraphQlCheck(schema, sources, whole).run(job)
                : problems(schema, whole, job);
        return Lists.concat(problems, byNewerRules(schema, job)).stream()
                .limit(MOST_PROBLEMS)
                .toList();
    }

    /** Two rules of the September 2025 edition, which graphql-java does not check. */
    private static List<Diagnostic> byNewerRules(Schema schema, Job job) {
        List<Diagnostic> problems = new ArrayList<>();
        for (Declaration extension : schema.oneOfExtensions()) {
            problems.add(problem(
                    "@oneOf belongs on the declaration of " + extension.name() + "; an extension cannot add it.",
                    extension.span()));
        }
        for (Declaration type : schema.types().values()) {
            for (Field field : type.fields()) {
                for (TypeRef base : isDeprecated(field) ? type.related() : List.<TypeRef>of()) {
                    job.tick();
                    if (schema.is(base.name(), Declaration.Kind.INTERFACE)
                            && schema.get(base.name()).fields().stream()
                                    .anyMatch(other -> other.name().equals(field.name()) && !isDeprecated(other))) {
                        problems.add(problem(
                                "%1$s.%2$s is deprecated, but %3$s.%2$s, which it implements, is not."
                                        .formatted(type.name(), field.name(), base.name()),
                                field.span()));
                    }
                }
            }
        }
        return problems;
    }

    private static boolean isDeprecated(Field field) {
        return field.directives().stream().anyMatch(use -> use.name().equals(DirectiveUse.DEPRECATED));
    }

    /** What is wrong with a schema, at the places that its declarations came from, and else at {@code whole}. */
    public static List<Diagnostic> problems(Schema schema, Span whole, Job job) {
        SdlPrinter.Printed printed = SdlPrinter.print(schema, job);
        Source text = Source.of(null, printed.text());
        return new GraphQlCheck(schema, List.of(text), whole)
                .run(job).stream()
                        .map(problem -> problem.span().source().equals(text)
                                ? problem(
                                        problem.message(),
                                        origin(problem.span(), printed.marks()).or(whole))
                                : problem)
                        .toList();
    }

    private static Span origin(Span printed, List<Output.Mark> marks) {
        return marks.stream()
                .filter(mark -> mark.start() <= printed.start() && printed.start() < mark.end())
                .reduce((type, field) -> field)
                .map(Output.Mark::source)
                .orElse(Span.NONE);
    }

    private List<Diagnostic> run(Job job) {
        int types = schema.types().size() + schema.directives().size();
        if (types > MOST_TYPES) {
            throw job.refusal(
                    Code.LIMIT_EXCEEDED,
                    whole,
                    "A schema of more than " + MOST_TYPES + " types is too large to check.");
        }
        return Stacks.call(LEAST_STACK_BYTES + types * STACK_BYTES_PER_TYPE, () -> verdict(job)).stream()
                .distinct()
                .limit(MOST_PROBLEMS)
                .toList();
    }

    private List<Diagnostic> verdict(Job job) {
        // graphql-java casts a root that it finds by its name, without looking at its kind.
        for (Operation operation : Operation.values()) {
            Declaration root = schema.types().get(operation.defaultTypeName());
            if (root != null && root.kind() != Declaration.Kind.OBJECT && !schema.hasSchemaBlock()) {
                return List.of(problem(
                        root.name() + " is a root type, so it has to be declared with 'type'.",
                        root.span().or(whole)));
            }
        }
        try {
            GraphQLSchema built = new FastSchemaGenerator()
                    .makeExecutableSchema(
                            SchemaGenerator.Options.defaultOptions().withValidation(false),
                            registry(),
                            RuntimeWiring.MOCKED_WIRING);
            return brokenRules(built, job);
        } catch (InvalidSyntaxException invalid) {
            return List.of(problem(invalid.toInvalidSyntaxError()));
        } catch (SchemaProblem invalid) {
            return invalid.getErrors().stream().map(this::problem).toList();
        } catch (ClassCastException halfBuilt) {
            // This is how graphql-java fails on meeting a type again while it applies a directive inside it.
            return List.of(problem("A directive is used inside a type that its own arguments need.", whole));
        } catch (GraphQLException invalid) {
            if (invalid instanceof GraphQLError error) {
                return List.of(problem(error));
            }
            String message = Objects.toString(invalid.getMessage(), "The schema is not valid.");
            return List.of(problem(message, firstTypeNamedIn(message)));
        }
    }

    /** The rules take quadratic time on a long chain of types, so they are run apart, with one that watches the clock. */
    private List<Diagnostic> brokenRules(GraphQLSchema built, Job job) {
        SchemaValidator validator = new SchemaValidator();
        validator.getRules().add(new GraphQLTypeVisitorStub() {
            @Override
            protected TraversalControl visitGraphQLType(
                    GraphQLSchemaElement node, TraverserContext<GraphQLSchemaElement> context) {
                job.tick();
                return TraversalControl.CONTINUE;
            }
        });
        return validator.validateSchema(built).stream()
                .map(error -> problem(error.getDescription(), firstTypeNamedIn(error.getDescription())))
                .toList();
    }

    private TypeDefinitionRegistry registry() {
        Document.Builder all = Document.newDocument();
        for (int i = 0; i < sources.size(); i++) {
            if (!sources.get(i).text().isBlank()) {
                parse(sources.get(i).text(), String.valueOf(i)).getDefinitions().forEach(all::definition);
            }
        }
        TypeDefinitionRegistry registry = new SchemaParser().buildRegistry(all.build());
        if (!schema.roots().containsKey(Operation.QUERY) && !schema.types().containsKey("Query")) {
            String standIn = "type %1$s { a: Int } extend schema { query: %1$s }".formatted(STAND_IN_QUERY);
            parse(standIn, "").getDefinitions().forEach(definition -> registry.add((SDLDefinition<?>) definition));
        }
        return registry;
    }

    private static Document parse(String text, String name) {
        return Parser.parse(ParserEnvironment.newParserEnvironment()
                .document(MultiSourceReader.newMultiSourceReader()
                        .string(text, name)
                        .trackData(false)
                        .build())
                .parserOptions(UNLIMITED)
                .locale(Locale.ENGLISH)
                .build());
    }

    private Diagnostic problem(GraphQLError error) {
        List<SourceLocation> locations = error.getLocations();
        return problem(error.getMessage(), locations == null || locations.isEmpty() ? null : locations.get(0));
    }

    private Diagnostic problem(String message, @Nullable SourceLocation location) {
        String name = location == null ? null : location.getSourceName();
        if (location == null || name == null || name.isEmpty()) {
            return problem(message, firstTypeNamedIn(message));
        }
        Source source = sources.get(Integer.parseInt(name));
        int start = Math.min(
                source.lineStart(location.getLine()) + location.getColumn() - 1,
                source.text().length());
        Matcher word = WORD.matcher(source.text()).region(start, source.text().length());
        return problem(message, source.span(start, word.lookingAt() ? word.end() : start));
    }

    private Span firstTypeNamedIn(String message) {
        return WORD.matcher(message)
                .results()
                .filter(word -> schema.types().containsKey(word.group()))
                .findFirst()
                .map(word -> schema.get(word.group()).span())
                .orElse(Span.NONE)
                .or(whole);
    }

    private static Diagnostic problem(String message, Span span) {
        String plain = VALUE_NODE
                .matcher(POSITION_IN_MESSAGE.matcher(message).replaceAll(""))
                .replaceAll("$1")
                .strip();
        return new Diagnostic(Severity.ERROR, INVALID_SCHEMA.id(), plain, null, span, null);
    }
}
