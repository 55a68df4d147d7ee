package dev.typeferry.format.javascript.binding;

import dev.typeferry.format.Input;
import dev.typeferry.format.javascript.resolver.ModuleResolver;
import dev.typeferry.format.javascript.syntax.SourceFile;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.format.javascript.syntax.Statement.EnumDeclaration;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.text.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A document with the files that it imports: tells what a name means at a place, and what the document exports. */
public final class Program {
    /** Hints compare a name with every candidate, so only this many names get one. */
    private static final int HINTED_NAMES = 100;

    /** Something that a module or namespace exports. */
    public record Exported(String name, Resolution target) {}

    /** A statement at the top of a file or namespace, with the symbol that it declares, if any. */
    public record Code(
            Statement statement, Scope scope, @Nullable Symbol declares) {}

    private record Lookup(Object place, String name, Meaning meaning) {}

    final Modules modules;
    final Job job;
    private final List<Namespace> entries;
    private final boolean readsTypes;
    private final Map<Lookup, @Nullable Resolution> lookups = new HashMap<>();
    private final Set<Namespace.Link> aliasesUnderWay = new HashSet<>();
    private int unknownNames;

    /** Loads the document for its types. {@code builtIns} declares what is in scope everywhere. */
    public Program(Input input, SourceFile builtIns, Job job) {
        this(input, builtIns, null, job);
    }

    /**
     * Loads the document for its values, so that imports lead to JavaScript rather than to declaration files.
     *
     * @param library a package that the reader knows by itself: it is never read, so its names are always missing
     */
    public static Program forValues(Input input, String library, Job job) {
        return new Program(input, new SourceFile(Source.NONE, List.of(), List.of()), library, job);
    }

    private Program(Input input, SourceFile builtIns, @Nullable String library, Job job) {
        this.job = job;
        this.readsTypes = library == null;
        this.modules = new Modules(
                input,
                builtIns,
                library,
                (module, name) -> new NameSearch(this, Meaning.TYPE).inExports(module, name),
                job);
        this.entries = modules.loadEntries();
    }

    /** Resolves a dotted name. */
    public Resolution resolve(Scope scope, List<String> path, Meaning meaning, Span span) {
        String first = path.get(0);
        Symbol local = scope.namespace.locals.get(first);
        if (local != null && path.size() == 1 && local.has(meaning)) {
            return new Resolution.Found(local, List.of());
        } else if (first.equals("globalThis") && path.size() > 1) {
            return resolve(modules.globalScope(), path.subList(1, path.size()), meaning, span);
        }
        Meaning firstMeaning = meaningAt(0, path, meaning);
        Resolution start = remembered(new Lookup(scope, first, firstMeaning), () -> {
            Resolution found = new NameSearch(this, firstMeaning).inScope(scope, first);
            boolean mayBeGlobal = found == null && readsTypes && !first.equals("undefined");
            return mayBeGlobal && modules.loadGlobalFiles()
                    ? new NameSearch(this, firstMeaning).inScope(scope, first)
                    : found;
        });
        return start == null ? unknownName(scope, path, span) : descend(start, path, meaning, span);
    }

    /** Resolves {@code import("module").A.B}. */
    public Resolution resolveIn(String module, Scope scope, List<String> path, Meaning meaning, Span span) {
        List<String> whole = Lists.concat(List.of(Statement.WHOLE_MODULE), path);
        Resolution start = new NameSearch(this, meaningAt(0, whole, meaning))
                .through(new Namespace.Link(module, List.of(Statement.WHOLE_MODULE), scope, span));
        return start == null
                ? new Resolution.Missing(span, "The module '" + module + "' has no such export.", null, null, path)
                : descend(start, whole, meaning, span);
    }

    /** Resolves the rest of a dotted name that starts with a namespace or module. */
    public Resolution member(Symbol namespace, String name, Meaning meaning, Span span) {
        return descend(new Resolution.Found(namespace, List.of()), List.of(namespace.name(), name), meaning, span);
    }

    private Resolution descend(Resolution start, List<String> path, Meaning meaning, Span span) {
        Resolution current = start;
        for (int i = 1; i < path.size(); i++) {
            List<String> rest = path.subList(i, path.size());
            if (current instanceof Resolution.Missing missing) {
                return new Resolution.Missing(
                        missing.span(),
                        missing.message(),
                        missing.hint(),
                        missing.module(),
                        Lists.concat(missing.path(), rest));
            }
            Resolution.Found found = (Resolution.Found) current;
            Symbol symbol = found.symbol();
            if (!found.members().isEmpty()) {
                return new Resolution.Found(symbol, Lists.concat(found.members(), rest));
            }
            Namespace members = symbol.members();
            current = members == null ? null : exportOf(members, path.get(i), meaningAt(i, path, meaning));
            if (current == null) {
                boolean hasOwnMembers = meaning == Meaning.VALUE
                        ? symbol.value() != null
                        : symbol.has(Meaning.TYPE) && symbol.type() instanceof EnumDeclaration;
                return hasOwnMembers || members == null
                        ? new Resolution.Found(symbol, rest)
                        : notExported("'" + symbol.name() + "'", path.get(i), span);
            }
        }
        return current;
    }

    private static Meaning meaningAt(int index, List<String> path, Meaning meaning) {
        return index == path.size() - 1 || meaning == Meaning.VALUE ? meaning : Meaning.NAMESPACE;
    }

    private @Nullable Resolution exportOf(Namespace namespace, String name, Meaning meaning) {
        return remembered(
                new Lookup(namespace, name, meaning), () -> new NameSearch(this, meaning).inExports(namespace, name));
    }

    private @Nullable Resolution remembered(Lookup lookup, Supplier<@Nullable Resolution> search) {
        if (!lookups.containsKey(lookup)) {
            lookups.put(lookup, search.get());
        }
        return lookups.get(lookup);
    }

    /** Resolves a link within a file, which may lead back to itself. */
    @Nullable
    Resolution resolveAlias(Namespace.Link link, Meaning meaning) {
        if (!aliasesUnderWay.add(link)) {
            return null;
        }
        job.checkDepth(aliasesUnderWay.size(), link.span());
        Resolution target = resolve(link.scope(), link.path(), meaning, link.span());
        aliasesUnderWay.remove(link);
        return target;
    }

    /** The namespace that {@code export =} assigns, if it is one. */
    Optional<Namespace> namespaceAt(Namespace.Link link) {
        return resolveAlias(link, Meaning.NAMESPACE) instanceof Resolution.Found found
                ? Optional.ofNullable(found.symbol().members())
                : Optional.empty();
    }

    /** What the entries export or declare globally, with one meaning. */
    public List<Exported> entryExports(Meaning meaning) {
        List<Exported> exports = new ArrayList<>();
        Namespace globals = modules.globalScope().namespace;
        for (Namespace entry : entries) {
            exports.addAll(entry.equals(globals) ? List.of() : exportsOf(entry, meaning));
        }
        for (Symbol global : List.copyOf(globals.locals.values())) {
            if (global.has(meaning) && modules.belongsToEntry(global.source())) {
                exports.add(new Exported(global.name(), new Resolution.Found(global, List.of())));
            }
        }
        modules.entryBlocks().forEach(module -> exports.addAll(exportsOf(module, meaning)));
        return exports.stream().distinct().toList();
    }

    /** The statements of a file that is loaded, in the order in which they run. */
    public List<Code> codeOf(Source source) {
        return modules.codeOf(source);
    }

    public Input input() {
        return modules.input;
    }

    /** The top of a file, which is loaded if no import has led to it yet. */
    public Scope scopeOf(Source file) {
        return modules.load(file);
    }

    /** See {@link ModuleResolver#versionOf}. */
    public Optional<String> versionOf(String packageName, Source importer) {
        return modules.resolver.versionOf(packageName, importer);
    }

    /** Whether a file exports by assigning to {@code exports} or {@code module.exports}. */
    public boolean isCommonJs(Source file) {
        return modules.isCommonJs(file);
    }

    /** All that the entries declare at their top level, exported or not. */
    public List<Symbol> entrySymbols() {
        return entries.stream()
                .flatMap(entry -> entry.locals.values().stream())
                .filter(symbol -> modules.belongsToEntry(symbol.source()))
                .toList();
    }

    /** What a namespace or module exports. */
    public List<Exported> exportsOf(Symbol symbol, Meaning meaning) {
        Namespace members = symbol.members();
        return members == null ? List.of() : exportsOf(members, meaning);
    }

    /** The namespaces that a namespace or module exports, and those that a {@code namespace} block keeps to itself. */
    public List<Exported> namespacesIn(Symbol namespace) {
        List<Exported> inner = new ArrayList<>(exportsOf(namespace, Meaning.NAMESPACE));
        Namespace members = namespace.members();
        if (members != null && namespace.span().isKnown()) {
            members.locals.values().stream()
                    .filter(symbol -> !symbol.isExported() && symbol.members() != null)
                    .forEach(symbol -> inner.add(new Exported(symbol.name(), new Resolution.Found(symbol, List.of()))));
        }
        return inner;
    }

    /** What the built-ins declare under a name, whatever the user's files do. */
    public @Nullable Symbol builtIn(String name) {
        return modules.builtIn(name);
    }

    private List<Exported> exportsOf(Namespace outermost, Meaning meaning) {
        List<Exported> exports = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        Set<Namespace> seen = new HashSet<>();
        Deque<Namespace> pending = new ArrayDeque<>(List.of(outermost));
        while (!pending.isEmpty()) {
            Namespace namespace = pending.remove();
            if (!seen.add(namespace)) {
                continue;
            }
            for (String name : List.copyOf(namespace.exportedNames)) {
                boolean passedOn = namespace.equals(outermost) || !name.equals(Statement.DEFAULT_EXPORT);
                Resolution target = passedOn ? listedExport(namespace, name, meaning) : null;
                if (target != null && taken.add(name)) {
                    exports.add(new Exported(name, target));
                }
            }
            Optional.ofNullable(namespace.exports.get(Statement.ASSIGNED_EXPORT))
                    .flatMap(this::namespaceAt)
                    .ifPresent(pending::add);
            for (Namespace.Link star : List.copyOf(namespace.starExports)) {
                String module = Objects.requireNonNull(star.module());
                modules.find(module, star.span())
                        .ifPresentOrElse(
                                pending::add,
                                () -> exports.add(new Exported(
                                        Statement.WHOLE_MODULE, modules.missing(module, List.of(), star.span()))));
            }
        }
        return exports;
    }

    /** An export, or null if it only has another meaning, such as a value where types are listed. */
    private @Nullable Resolution listedExport(Namespace namespace, String name, Meaning meaning) {
        Symbol declared = namespace.locals.get(name);
        if (declared != null && !namespace.exports.containsKey(name)) {
            return declared.has(meaning) ? new Resolution.Found(declared, List.of()) : null;
        }
        Resolution target = exportOf(namespace, name, meaning);
        boolean meansOther = target instanceof Resolution.Missing
                && Arrays.stream(Meaning.values())
                        .anyMatch(other -> exportOf(namespace, name, other) instanceof Resolution.Found);
        return meansOther ? null : target;
    }

    private Resolution unknownName(Scope scope, List<String> path, Span span) {
        String hint = "Declare it, or import it.";
        if (++unknownNames <= HINTED_NAMES) {
            hint = Spelling.didYouMean(path.get(0), scope.namespace.locals.keySet())
                    .orElse(hint);
        }
        return new Resolution.Missing(
                span, "'" + String.join(".", path) + "' is used here but never declared.", hint, null, path);
    }

    static Resolution.Missing notExported(String owner, String name, Span span) {
        return new Resolution.Missing(span, owner + " does not export '" + name + "'.", null, null, List.of());
    }
}
