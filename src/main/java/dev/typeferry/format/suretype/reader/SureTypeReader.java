package dev.typeferry.format.suretype.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.MissingReferences;
import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Program;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Scope;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.constants.Interpreter;
import dev.typeferry.format.javascript.constants.ValidatorLibrary;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.format.javascript.syntax.Statement.AliasDeclaration;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeofNode;
import dev.typeferry.format.jsonschema.reader.JsonSchemaReader;
import dev.typeferry.format.suretype.reader.BuilderChain.Compiled;
import dev.typeferry.model.Graph;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads a module of SureType validators without running it: evaluates them to JSON Schema, and reads that. */
public final class SureTypeReader {
    /** Which named validators are referred to by name; the others are written in place. */
    public enum References {
        PROVIDED,
        NO_REFS,
        REF_ALL
    }

    /** What names of constants add to the name of a type: {@code userSchema}, {@code isUser}. */
    private static final Pattern AFFIXES =
            Pattern.compile("^(?:schema|validate|ensure|is)(?=\\p{Lu})|(?<=.)_?(?:Schema|Validator|SCHEMA)$");

    private final Program program;
    private final Interpreter interpreter;
    private final Options options;
    private final Job job;

    /** The validators to convert, with the names that they take unless they have their own. */
    private final Map<BuilderChain, String> listed = new LinkedHashMap<>();

    private SureTypeReader(Input input, Options options, Job job) {
        ValidatorLibrary library = new SureTypeLibrary();
        this.program = Program.forValues(input, library.packageName(), job);
        this.interpreter = new Interpreter(program, library, job);
        this.options = options;
        this.job = job;
    }

    public static Graph read(Input input, Options options, References references, Job job) {
        return new SureTypeReader(input, options, job).graph(references);
    }

    private Graph graph(References references) {
        List<Symbol> declared = program.entrySymbols().stream()
                .filter(symbol -> symbol.has(Meaning.VALUE))
                .toList();
        declared.stream()
                .filter(symbol ->
                        program.isCommonJs(symbol.source()) && !symbol.name().equals(Statement.ASSIGNED_EXPORT))
                .forEach(symbol -> list(valueOf(symbol), symbol.name()));
        program.entryExports(Meaning.VALUE).forEach(this::listExport);
        program.entryExports(Meaning.TYPE).forEach(this::listTypeOf);
        if (listed.isEmpty()) {
            declared.stream()
                    .map(this::valueOf)
                    .filter(value -> value instanceof BuilderChain validator && validator.name() != null)
                    .forEach(value -> list(value, ""));
        }
        Extraction extraction = new Extraction(references, options, job);
        listed.forEach(
                (validator, name) -> extraction.list(validator, Objects.requireNonNullElse(validator.name(), name)));
        JsonObject definitions = extraction.definitions();
        if (definitions.isEmpty()) {
            return Graph.of(List.of());
        }
        String first = definitions.members().get(0).key();
        return Graph.of(JsonSchemaReader.readEmbedded(JsonObject.of("definitions", definitions), first, options, job)
                .definitions());
    }

    private Value valueOf(Symbol symbol) {
        return interpreter.valueOf(new Resolution.Found(symbol, List.of()), symbol.span());
    }

    private void listExport(Program.Exported exported) {
        Value value = interpreter.valueOf(exported.target(), Span.NONE);
        if (value instanceof RecordValue object) {
            object.slots().forEach((key, slot) -> list(slot.value(), key));
            if (object.slots().values().stream().anyMatch(slot -> slot.value() instanceof Value.Foreign)
                    || exported.name().equals(Statement.ASSIGNED_EXPORT)) {
                object.gaps()
                        .forEach(gap -> job.report(
                                Code.TYPE_SKIPPED,
                                gap.span(),
                                gap.message() + " Validators that it adds to the exports are left out.",
                                gap.hint()));
            }
        } else if (exported.target() instanceof Resolution.Found found) {
            boolean nameless = exported.name().equals(Statement.DEFAULT_EXPORT);
            list(value, nameless ? found.symbol().name() : exported.name());
        } else if (value instanceof Unknown missing) {
            MissingReferences.standIn(missing.span(), missing.message(), missing.hint(), options, job);
        }
    }

    private void list(Value value, String constantName) {
        Value inner = BuilderChain.unwrap(value);
        if (inner instanceof BuilderChain validator) {
            String name = Words.pascalCase(AFFIXES.matcher(constantName).replaceAll(""));
            listed.putIfAbsent(validator, name.isEmpty() ? "Root" : name);
        } else if (inner instanceof Unknown unknown && (unknown.mayBeValidator() || value instanceof Compiled)) {
            job.report(
                    Code.TYPE_SKIPPED,
                    unknown.span(),
                    unknown.message() + " So " + constantName + " is left out.",
                    unknown.hint());
        }
    }

    /** {@code export type User = TypeOf<typeof schema>} exports the validator too, and is its best name. */
    private void listTypeOf(Program.Exported exported) {
        if (exported.target() instanceof Resolution.Found found
                && found.symbol().type() instanceof AliasDeclaration alias
                && alias.type() instanceof NameNode wrapper
                && wrapper.arguments().size() == 1
                && wrapper.arguments().get(0) instanceof TypeofNode query) {
            Scope scope = found.symbol().types().get(0).scope();
            Resolution target = program.resolve(scope, query.name().path(), Meaning.VALUE, query.span());
            boolean isTypeOf = program.resolve(scope, wrapper.path(), Meaning.TYPE, wrapper.span())
                            instanceof Resolution.Missing external
                    && external.path().contains("TypeOf");
            if (isTypeOf
                    && BuilderChain.unwrap(interpreter.valueOf(target, query.span()))
                            instanceof BuilderChain validator) {
                listed.put(validator, exported.name());
            }
        }
    }
}
