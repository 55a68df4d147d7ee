package dev.typeferry.format.javascript.binding;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.javascript.syntax.Parser;
import dev.typeferry.format.javascript.syntax.SourceFile;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds, parses and binds the files of a program, each once. */
final class Modules {
    private record Request(String specifier, Source importer) {}

    private final Input input;
    private final Job job;
    private final Binder binder;
    private final Scope builtIns;
    private final Namespace globals = Namespace.outermost("globalThis");
    private final Map<Source, Scope> files = new HashMap<>();
    private final Map<String, Namespace> ambient = new LinkedHashMap<>();
    private final Map<Request, Optional<Namespace>> requests = new HashMap<>();
    private final Deque<Binder.ModuleBlock> unboundBlocks = new ArrayDeque<>();
    private final Deque<Source> referenced = new ArrayDeque<>();
    private final Set<Source> entryFiles = new HashSet<>();
    private final Set<Namespace> entryBlocks = new LinkedHashSet<>();

    Modules(Input input, SourceFile library, Job job) {
        this.input = input;
        this.job = job;
        this.builtIns = new Scope(null, Namespace.outermost(""), library.source());
        this.binder = new Binder(builtIns.namespace, globals, input.document(), unboundBlocks::add);
        binder.bindFile(library, builtIns);
    }

    /** Loads the document, and the supplied files, which may declare globals or add to modules without being imported. */
    Scope loadEntry() {
        Scope entry = bind(input.document());
        bindReferenced();
        entryFiles.addAll(files.keySet());
        input.supplied().stream()
                .filter(file -> file.hasExtension("ts", "tsx", "mts", "cts"))
                .forEach(this::bindIfSound);
        finishLoading();
        return entry;
    }

    Scope globalScope() {
        return builtIns.enter(globals);
    }

    @Nullable
    Symbol builtIn(String name) {
        return builtIns.namespace.locals.get(name);
    }

    /** Whether a source is the document or one that it takes in with {@code /// <reference path>}. */
    boolean belongsToEntry(Source source) {
        return entryFiles.contains(source);
    }

    /** The modules that the document declares with {@code declare module "name"}. */
    Set<Namespace> entryBlocks() {
        return entryBlocks;
    }

    Optional<Namespace> find(String specifier, Source importer) {
        Request request = new Request(specifier, importer);
        Optional<Namespace> module = requests.computeIfAbsent(
                request, unused -> Optional.ofNullable(ambient.get(specifier)).or(() -> file(specifier, importer)));
        finishLoading();
        return module;
    }

    /** A file that happens to be named like a package is not that package if it is a script, or the importer. */
    private Optional<Namespace> file(String specifier, Source importer) {
        return ModulePaths.candidates(specifier, importer).stream()
                .flatMap(path -> input.find(path).stream())
                .filter(source -> !source.equals(importer))
                .map(source -> bind(source).namespace)
                .filter(namespace -> !namespace.equals(globals) || ModulePaths.isRelative(specifier))
                .findFirst();
    }

    private Scope bind(Source source) {
        Scope scope = files.get(source);
        if (scope == null) {
            SourceFile file = Parser.parse(source, job);
            scope = Binder.isModule(file)
                    ? new Scope(globalScope(), Namespace.outermost(FilePaths.of(source)), source)
                    : new Scope(builtIns, globals, source);
            files.put(source, scope);
            binder.bindFile(file, scope);
            for (String path : file.referencedPaths()) {
                input.find(FilePaths.resolve(FilePaths.of(source), path)).ifPresent(referenced::add);
            }
        }
        return scope;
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
        while (!unboundBlocks.isEmpty()) {
            Binder.ModuleBlock block = unboundBlocks.remove();
            Namespace module = file(block.module(), block.scope().source)
                    .orElseGet(() -> ambient.computeIfAbsent(block.module(), Namespace::outermost));
            binder.bindAmbient(block.body(), block.scope().enter(module));
            if (belongsToEntry(block.scope().source) && block.scope().namespace.equals(globals)) {
                entryBlocks.add(module);
            }
            bindReferenced();
        }
    }
}
