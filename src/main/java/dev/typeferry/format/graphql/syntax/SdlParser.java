package dev.typeferry.format.graphql.syntax;

import dev.typeferry.format.graphql.syntax.Declaration.Kind;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Parses GraphQL's schema definition language. It is our own because graphql-java's parser takes several times as long
 * as all the rest of a conversion, and tells where a node starts but not where it ends.
 */
public final class SdlParser {
    public static final Code OPERATION_SKIPPED = Code.note("operation-skipped", Severity.WARNING);

    private final SdlScanner in;

    private SdlParser(Span part, Job job) {
        this.in = new SdlScanner(part, job);
    }

    /** Adds the declarations of a document to a schema. */
    public static void parse(Source source, SchemaBuilder schema, Job job) {
        parse(source.span(0, source.text().length()), schema, job);
    }

    /** The same for a stretch of a document. */
    public static void parse(Span part, SchemaBuilder schema, Job job) {
        parse(
                part,
                schema,
                operation -> job.report(
                        OPERATION_SKIPPED,
                        operation,
                        "An operation or a fragment declares no type, so it is skipped.",
                        "To get the types of queries, name their schema with gqlSchema."),
                job);
    }

    /** The same, telling where each operation and fragment stands. */
    public static void parse(Span part, SchemaBuilder schema, Consumer<Span> operations, Job job) {
        SdlParser parser = new SdlParser(part, job);
        while (!parser.in.atEnd()) {
            parser.definition(schema, operations);
        }
    }

    /** The value that a text spells, if it spells exactly one. */
    public static Optional<Literal> tryLiteral(String text, Job job) {
        return tryWhole(text, job, parser -> parser.literal(1));
    }

    /** The type that a text such as {@code [ID!]} spells, if it spells exactly one. */
    public static Optional<TypeRef> tryType(String text, Job job) {
        return tryWhole(text, job, parser -> parser.type(1));
    }

    private static <T> Optional<T> tryWhole(String text, Job job, Function<SdlParser, T> rule) {
        try {
            Source source = Source.of(null, text);
            SdlParser parser = new SdlParser(source.span(0, source.text().length()), job);
            return Optional.of(rule.apply(parser)).filter(parsed -> parser.in.atEnd());
        } catch (Refusal malformed) {
            // Running out of time is the one refusal that is not about this text.
            job.checkTime();
            return Optional.empty();
        }
    }

    private void definition(SchemaBuilder schema, Consumer<Span> operations) {
        int descriptionStart = in.start();
        String description = description();
        int start = in.start();
        boolean extension = in.accept("extend");
        for (Kind kind : Kind.values()) {
            if (in.accept(kind.keyword())) {
                schema.add(declaration(kind, description, start), extension);
                return;
            }
        }
        if (in.accept("schema")) {
            if (description != null) {
                schema.skipDescription(in.spanFrom(descriptionStart));
            }
            schemaBlock(schema, extension);
        } else if (!extension && in.accept("directive")) {
            schema.add(directiveDeclaration(description, start));
        } else if (!extension && isAtOperation()) {
            operations.accept(skipOperation());
        } else {
            throw in.expected("a declaration such as 'type', 'input' or 'enum'");
        }
    }

    private Declaration declaration(Kind kind, @Nullable String description, int start) {
        String name = in.name("the name of the " + kind.keyword());
        List<TypeRef> related = kind == Kind.OBJECT || kind == Kind.INTERFACE ? interfaces() : List.of();
        List<DirectiveUse> directives = directives();
        List<Field> fields = List.of();
        List<EnumValue> values = List.of();
        switch (kind) {
            case OBJECT, INTERFACE -> fields = enclosed('{', '}', this::outputField);
            case INPUT_OBJECT -> fields = enclosed('{', '}', () -> inputValue("a field or '}'"));
            case ENUM -> values = enclosed('{', '}', this::enumValue);
            case UNION -> related = in.accept('=') ? separated('|', this::namedType) : related;
            case SCALAR -> {}
        }
        return new Declaration(kind, name, description, related, directives, fields, values, in.spanFrom(start));
    }

    // implements Node & Owned, or as it was written until 2018: implements Node, Owned
    private List<TypeRef> interfaces() {
        if (!in.accept("implements")) {
            return List.of();
        }
        List<TypeRef> interfaces = separated('&', this::namedType);
        while (Character.isUpperCase(in.peek())) {
            interfaces.add(namedType());
        }
        return interfaces;
    }

    // "Description" name(argument: Int = 1): Type @directive
    private Field outputField() {
        String description = description();
        int start = in.start();
        String name = in.name("a field or '}'");
        List<Field> arguments = arguments();
        in.expect(':');
        return new Field(name, description, arguments, type(1), null, directives(), in.spanFrom(start));
    }

    private List<Field> arguments() {
        return enclosed('(', ')', () -> inputValue("an argument or ')'"));
    }

    // "Description" name: Type = default @directive
    private Field inputValue(String expectation) {
        String description = description();
        int start = in.start();
        String name = in.name(expectation);
        in.expect(':');
        TypeRef type = type(1);
        Literal defaultValue = in.accept('=') ? literal(1) : null;
        return new Field(name, description, List.of(), type, defaultValue, directives(), in.spanFrom(start));
    }

    private EnumValue enumValue() {
        String description = description();
        int start = in.start();
        String name = in.name("an enum value or '}'");
        if (BuiltIns.CONSTANTS.contains(name)) {
            throw in.error(in.spanFrom(start), "An enum value cannot be named '" + name + "'.");
        }
        return new EnumValue(name, description, directives(), in.spanFrom(start));
    }

    // schema @directive { query: Root }
    private void schemaBlock(SchemaBuilder schema, boolean extension) {
        schema.apply(directives());
        if (!extension) {
            schema.withoutDefaultRoots();
        }
        enclosed('{', '}', this::root).forEach(root -> schema.root(root.getKey(), root.getValue()));
    }

    private Map.Entry<Operation, TypeRef> root() {
        for (Operation operation : Operation.values()) {
            if (in.accept(operation.keyword())) {
                in.expect(':');
                return Map.entry(operation, namedType());
            }
        }
        throw in.expected("'query', 'mutation', 'subscription' or '}'");
    }

    // directive @name(argument: Int) repeatable on OBJECT | FIELD_DEFINITION
    private DirectiveDeclaration directiveDeclaration(@Nullable String description, int start) {
        in.expect('@');
        String name = in.name("the name of the directive");
        List<Field> arguments = arguments();
        boolean repeatable = in.accept("repeatable");
        if (!in.accept("on")) {
            throw in.expected("'on'");
        }
        List<String> locations = separated('|', () -> in.name("a location such as FIELD_DEFINITION"));
        return new DirectiveDeclaration(name, description, arguments, repeatable, locations, in.spanFrom(start));
    }

    private boolean isAtOperation() {
        return in.peek() == '{'
                || in.isAt("fragment")
                || Arrays.stream(Operation.values()).anyMatch(operation -> in.isAt(operation.keyword()));
    }

    /** Moves past a query or a fragment, which ends with the first closing brace that is outside all brackets. */
    private Span skipOperation() {
        int start = in.start();
        int open = 0;
        char token;
        do {
            if (in.atEnd()) {
                throw in.expected("'}'");
            }
            token = in.peek();
            open += token == '{' || token == '(' ? 1 : 0;
            open -= token == '}' || token == ')' ? 1 : 0;
            in.skipToken();
        } while (token != '}' || open > 0);
        return in.spanFrom(start);
    }

    private @Nullable String description() {
        return in.peek() == '"' ? in.string() : null;
    }

    private List<DirectiveUse> directives() {
        if (in.peek() != '@') {
            return List.of();
        }
        List<DirectiveUse> directives = new ArrayList<>();
        for (int start = in.start(); in.accept('@'); start = in.start()) {
            String name = in.name("the name of a directive");
            Map<String, Literal> arguments = in.accept('(') ? namedValues(')', 1) : Map.of();
            directives.add(new DirectiveUse(name, arguments, in.spanFrom(start)));
        }
        return directives;
    }

    private TypeRef type(int depth) {
        in.checkDepth(depth);
        int start = in.start();
        if (!in.accept('[')) {
            return new TypeRef(in.name("a type"), null, in.accept('!'), in.spanFrom(start));
        }
        TypeRef element = type(depth + 1);
        in.expect(']');
        return new TypeRef(element.name(), element, in.accept('!'), in.spanFrom(start));
    }

    private TypeRef namedType() {
        int start = in.start();
        return TypeRef.named(in.name("a type"), in.spanFrom(start));
    }

    private Literal literal(int depth) {
        in.checkDepth(depth);
        if (in.accept('{')) {
            return new Literal.Fields(namedValues('}', depth + 1));
        }
        if (in.accept('[')) {
            List<Literal> items = new ArrayList<>();
            while (!in.accept(']')) {
                items.add(literal(depth + 1));
            }
            return new Literal.Items(items);
        }
        if (in.peek() == '"') {
            return new Literal.Scalar(JsonString.of(in.string()));
        }
        if (in.peek() == '-' || BuiltIns.isDigit(in.peek())) {
            return new Literal.Scalar(in.number());
        }
        String word = in.name("a value");
        return switch (word) {
            case "true", "false" -> new Literal.Scalar(JsonBoolean.of(word.equals("true")));
            case "null" -> new Literal.Scalar(JsonNull.NULL);
            default -> new Literal.EnumValue(word);
        };
    }

    private Map<String, Literal> namedValues(char close, int depth) {
        Map<String, Literal> values = new LinkedHashMap<>();
        while (!in.accept(close)) {
            String name = in.name(close == ')' ? "a name or ')'" : "a name or '}'");
            in.expect(':');
            values.put(name, literal(depth));
        }
        return values;
    }

    /** The items between two brackets, and none if the opening one is not there. */
    private <T> List<T> enclosed(char open, char close, Supplier<T> item) {
        if (!in.accept(open)) {
            return List.of();
        }
        List<T> items = new ArrayList<>();
        while (!in.accept(close)) {
            items.add(item.get());
        }
        return items;
    }

    /** One item or more, with a separator between them and optionally before the first. */
    private <T> List<T> separated(char separator, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        in.accept(separator);
        do {
            items.add(item.get());
        } while (in.accept(separator));
        return items;
    }
}
