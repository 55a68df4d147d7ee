package dev.typeferry.format.javascript.binding;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.javascript.resolver.ModuleResolver;
import dev.typeferry.format.javascript.resolver.Specifier;
import dev.typeferry.format.javascript.resolver.Wildcards;
import dev.typeferry.format.javascript.syntax.ImportMode;
import dev.typeferry.format.javascript.syntax.Parser;
import dev.typeferry.format.javascript.syntax.SourceFile;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds, parses and binds the files of a program, each once. */
final class Modules {
    private record Request(String specifier, Source importer, ImportMode mode) {}

    private static final Pattern MODULE_SYNTAX = Pattern.compile("(?m)^(?:import|export)\\b");
    private static final Pattern AUGMENTS = Pattern.compile("declare\\s++(?:global|module)\\b");
    private static final Pattern REACHES_OUT =
            Pattern.compile("declare\\s++(?:global|module|namespace)\\b|<reference\\s|import\\s*+[\"']");

    final Input input;
    private final @Nullable String library;
    final ModuleResolver resolver;
    final Barrels barrels;
    private final Job job;
    private final BiFunction<Namespace, String, @Nullable Resolution> exportedTypes;
    private final Binder binder;
    private final Scope builtIns;
    private final Namespace globals = Namespace.outermost("globalThis");
    private final Map<Source, Scope> files = new HashMap<>();
    private final Map<Source, List<Statement>> statements = new HashMap<>();
    private final Map<Span, ImportMode> modes = new HashMap<>();
    private final Set<Source> commonJs = new HashSet<>();
    private final Map<String, Namespace> ambient = new LinkedHashMap<>();
    private final Map<Request, Optional<Namespace>> requests = new HashMap<>();
    private final Deque<Binder.ModuleBlock> unboundBlocks = new ArrayDeque<>();
    private final Deque<Source> referenced = new ArrayDeque<>();
    private final Deque<Source> unimported = new ArrayDeque<>();
    private final Map<Request, ModuleResolver.Failure> failures = new HashMap<>();
    private final Map<String, Resolution.Missing> firstMissing = new HashMap<>();
    private final Set<Source> entryFiles = new HashSet<>();
    private final Set<Namespace> entryBlocks = new LinkedHashSet<>();
    private boolean globalFilesLoaded;

    Modules(
            Input input,
            SourceFile builtInTypes,
            @Nullable String library,
            BiFunction<Namespace, String, @Nullable Resolution> exportedTypes,
            Job job) {
        this.exportedTypes = exportedTypes;
        this.input = input;
        this.library = library;
        this.resolver = new ModuleResolver(input, library, job);
        this.barrels = new Barrels(this, job);
        this.job = job;
        this.builtIns = new Scope(null, Namespace.outermost(""), builtInTypes.source());
        this.binder = new Binder(builtIns.namespace, globals, input.entries(), unboundBlocks::add);
        binder.bindFile(builtInTypes, builtIns);
    }

    /** Loads the entries, and the supplied files, which may declare globals or add to modules without being imported. */
    List<Namespace> loadEntries() {
        List<Namespace> entries = input.entries().stream()
                .map(entry -> bind(entry).namespace)
                .distinct()
                .toList();
        bindReferenced();
        entryFiles.addAll(files.keySet());
        input.supplied().stream().filter(Modules::mayDeclareGlobals).forEach(unimported::add);
        if (library == null) {
            resolver.reportOptions();
            // Nothing is ever missed for lack of an augmentation, so these cannot wait as the other global files do.
            resolver.declarationFiles().stream()
                    .filter(file -> AUGMENTS.matcher(file.text()).find())
                    .forEach(unimported::add);
        }
        finishLoading();
        return entries;
    }

    Scope load(Source source) {
        Scope scope = bind(source);
        finishLoading();
        return scope;
    }

    Scope globalScope() {
        return builtIns.enter(globals);
    }

    @Nullable
    Symbol builtIn(String name) {
        return builtIns.namespace.locals.get(name);
    }

    boolean isCommonJs(Source source) {
        return commonJs.contains(source);
    }

    List<Program.Code> codeOf(Source source) {
        List<Program.Code> code = new ArrayList<>();
        Scope scope = files.get(source);
        if (scope != null) {
            addCode(statements.getOrDefault(source, List.of()), scope, code);
        }
        return code;
    }

    private static void addCode(List<Statement> body, Scope scope, List<Program.Code> code) {
        for (Statement statement : body) {
            Symbol symbol = statement instanceof Statement.Declaration declaration
                    ? scope.namespace.locals.get(declaration.heading().name())
                    : null;
            if (symbol != null && statement instanceof Statement.NamespaceDeclaration inner) {
                addCode(inner.body(), scope.enter(symbol.openNamespace()), code);
            } else {
                code.add(new Program.Code(statement, scope, symbol));
            }
        }
    }

    /** Whether a source is an entry, or a file that one takes in with {@code /// <reference path>}. */
    boolean belongsToEntry(Source source) {
        return entryFiles.contains(source);
    }

    /** The modules that the document declares with {@code declare module "name"}. */
    Set<Namespace> entryBlocks() {
        return entryBlocks;
    }

    /** The module that the import at {@code place} names. */
    Optional<Namespace> find(String specifier, Span place) {
        if (isInLibrary(specifier)) {
            return Optional.empty();
        }
        Optional<Namespace> module = requests.computeIfAbsent(
                request(specifier, place),
                unused -> Optional.ofNullable(ambient.get(specifier)).or(() -> file(specifier, place)));
        finishLoading();
        if (module.isPresent()) {
            return module;
        }
        loadGlobalFiles();
        return Wildcards.best(ambient.keySet().stream(), specifier).map(match -> ambient.get(match.key()));
    }

    /**
     * Loads the files that may declare a name or a module although nothing imports them. That waits until something is
     * not found without them. Returns false if it was done before.
     */
    boolean loadGlobalFiles() {
        if (globalFilesLoaded) {
            return false;
        }
        globalFilesLoaded = true;
        resolver.globalFiles().stream().filter(Modules::mayDeclareGlobals).forEach(unimported::add);
        finishLoading();
        return true;
    }

    /** A name from a module that is not found. All names from one module share a place, and so one diagnostic. */
    Resolution.Missing missing(String specifier, List<String> wanted, Span place) {
        if (isInLibrary(specifier)) {
            return new Resolution.Missing(place, "'" + specifier + "' is not read.", null, specifier, wanted);
        }
        ModuleResolver.Failure failure = failures.computeIfAbsent(
                request(specifier, place), unused -> resolver.failure(specifier, place.source()));
        String key = Specifier.isRelative(specifier)
                ? FilePaths.resolve(FilePaths.of(place.source()), specifier)
                : failure.message();
        Resolution.Missing first = firstMissing.computeIfAbsent(
                key, unused -> new Resolution.Missing(place, failure.message(), failure.hint(), specifier, wanted));
        return new Resolution.Missing(first.span(), first.message(), first.hint(), specifier, wanted);
    }

    private Request request(String specifier, Span place) {
        return new Request(specifier, place.source(), modeAt(place));
    }

    private ImportMode modeAt(Span place) {
        return modes.getOrDefault(place, ImportMode.UNSTATED);
    }

    /** Whether a module belongs to the package that the reader knows by itself, and that is never read. */
    private boolean isInLibrary(String specifier) {
        return Specifier.of(specifier).packageName().equals(library);
    }

    /** A file that happens to be named like a package is not that package if it is a script, or the importer. */
    private Optional<Namespace> file(String specifier, Span place) {
        return resolver.resolve(specifier, modeAt(place), place)
                .filter(source -> Specifier.isRelative(specifier) || !source.equals(place.source()))
                .map(source -> bind(source).namespace)
                .filter(namespace -> !namespace.equals(globals) || Specifier.isRelative(specifier));
    }

    private Scope bind(Source source) {
        Scope scope = files.get(source);
        if (scope == null) {
            SourceFile file = parse(source);
            scope = Binder.isModule(file) || resolver.isForcedModule(source)
                    ? new Scope(globalScope(), Namespace.outermost(FilePaths.of(source)), source)
                    : new Scope(builtIns, globals, source);
            files.put(source, scope);
            scope.namespace.file = scope.namespace.equals(globals) ? null : source;
            statements.put(source, file.statements());
            modes.putAll(file.modes());
            binder.bindFile(file, scope);
            queueReferences(file);
        }
        return scope;
    }

    private SourceFile parse(Source source) {
        boolean isJson = source.hasExtension("json") && !source.equals(input.document());
        SourceFile file = isJson ? JsonModule.parse(source, job) : Parser.parse(source, job);
        if (library != null && CommonJs.holds(file)) {
            commonJs.add(source);
            return CommonJs.asModule(file);
        }
        return file;
    }

    private void queueReferences(SourceFile file) {
        Source source = file.source();
        for (SourceFile.Reference reference : file.references()) {
            if (reference.namesPackage()) {
                resolver.resolveTypes(reference.target(), reference.mode(), source)
                        .ifPresent(unimported::add);
            } else {
                String path = FilePaths.resolve(FilePaths.of(source), reference.target());
                input.find(input.files().normalize(path)).ifPresent(referenced::add);
            }
        }
        for (Statement statement : file.statements()) {
            if (statement instanceof Statement.BareImport bare && !isInLibrary(bare.module())) {
                resolver.resolve(bare.module(), ImportMode.UNSTATED, bare.span())
                        .filter(Modules::mayDeclareGlobals)
                        .ifPresent(unimported::add);
            }
        }
    }

    /** Tells by a look at its text whether a file can matter to one that takes no name from it. */
    private static boolean mayDeclareGlobals(Source source) {
        return source.hasExtension("ts", "tsx", "mts", "cts")
                && (!MODULE_SYNTAX.matcher(source.text()).find()
                        || REACHES_OUT.matcher(source.text()).find());
    }

    /** A syntax error in a file that nothing imports does not sink the document; importing it would. */
    private void bindIfSound(Source source) {
        try {
            bind(source);
        } catch (Refusal refusal) {
            if (!refusal.diagnostics().get(0).code().equals(Code.SYNTAX_ERROR.id())) {
                throw refusal;
            }
        }
    }

    private void bindReferenced() {
        while (!referenced.isEmpty()) {
            bind(referenced.remove());
        }
    }

    private void finishLoading() {
        bindReferenced();
        while (!unboundBlocks.isEmpty() || !unimported.isEmpty()) {
            if (unimported.isEmpty()) {
                bindBlock(unboundBlocks.remove());
            } else {
                bindIfSound(unimported.remove());
            }
            bindReferenced();
        }
    }

    /** In a script, a block declares a module. In a module it only adds to one, which may be that very file. */
    private void bindBlock(Binder.ModuleBlock block) {
        Span place = block.scope().source.span(0, 0);
        if (block.scope().namespace.equals(globals)) {
            Namespace module = file(block.module(), place)
                    .orElseGet(() -> ambient.computeIfAbsent(block.module(), Namespace::outermost));
            bindInto(module, block);
            if (belongsToEntry(place.source())) {
                entryBlocks.add(module);
            }
        } else if (resolver.resolve(block.module(), ImportMode.UNSTATED, place).equals(Optional.of(place.source()))) {
            augment(block.scope().namespace, block);
        } else {
            find(block.module(), place).ifPresent(module -> augment(module, block));
        }
    }

    /** What is added to an interface that the module only re-exports goes to the original. */
    private void augment(Namespace module, Binder.ModuleBlock block) {
        for (Statement statement : block.body()) {
            if (statement instanceof Statement.InterfaceDeclaration added
                    && !module.locals.containsKey(added.heading().name())
                    && exportedTypes.apply(module, added.heading().name()) instanceof Resolution.Found original) {
                module.locals.put(added.heading().name(), original.symbol());
            }
        }
        bindInto(module, block);
    }

    private void bindInto(Namespace module, Binder.ModuleBlock block) {
        int exports = module.exportedNames.size() + module.starExports.size();
        binder.bindAmbient(block.body(), block.scope().enter(module));
        if (module.exportedNames.size() + module.starExports.size() > exports) {
            barrels.forget();
        }
    }
}
