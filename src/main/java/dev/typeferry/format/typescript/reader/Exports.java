package dev.typeferry.format.typescript.reader;

import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Program;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.format.javascript.syntax.Statement.AliasDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.Declaration;
import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.IntersectionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ObjectNode;
import dev.typeferry.format.javascript.syntax.TypeNode.UnionNode;
import dev.typeferry.format.typescript.evaluation.Evaluator;
import dev.typeferry.format.typescript.reader.ReaderSettings.PrivateTypes;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.Unevaluable;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Selection;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Evaluates what a document exports into a graph. */
public final class Exports {

    /** A type to convert, with the name and the namespaces under which it is exported. */
    private record Root(Symbol symbol, List<String> path, String name) {
        boolean hasOwnName() {
            return name.equals(symbol.name());
        }

        boolean needsArguments() {
            return Lists.any(symbol.type().typeParameters(), parameter -> parameter.fallback() == null);
        }
    }

    private record Level(List<String> path, List<Program.Exported> types, List<Program.Exported> namespaces) {}

    private final Program program;
    private final ReaderSettings settings;
    private final Job job;
    private final Evaluator evaluator;
    private final DefinitionNames naming;
    private final Definitions definitions;

    /** What is said of exports and their names goes to {@code job}, and what is said of their types to the evaluator's. */
    private Exports(Evaluator evaluator, long sourceLength, ReaderSettings settings, Job job) {
        this.program = evaluator.program;
        this.settings = settings;
        this.job = job;
        this.evaluator = evaluator;
        this.naming = new DefinitionNames(settings.namespaceSeparator(), job);
        this.definitions = new Definitions(evaluator, naming, settings, sourceLength);
    }

    /**
     * A type may be computed from another and leave no trace of it, so the place of a loss does not tell which types
     * it concerns. Where the options select some, all are evaluated in silence, and then the selected ones once more.
     */
    public static Graph evaluate(
            Program program, long sourceLength, ReaderSettings settings, Options options, Job job) {
        List<String> include = options.get(CommonOptions.INCLUDE);
        List<String> exclude = options.get(CommonOptions.EXCLUDE);
        if (include.isEmpty() && exclude.isEmpty()) {
            return new Exports(new Evaluator(program, options, job), sourceLength, settings, job).graph();
        }
        Job silent = job.withSameDeadline();
        Exports all = new Exports(new Evaluator(program, options, silent), sourceLength, settings, job);
        Graph graph = all.graph();
        Graph kept = Selection.apply(graph, include, exclude, job);

        Exports selected = new Exports(new Evaluator(program, options, job), sourceLength, settings, silent);
        Graph roots = placeholders(selected.roots());
        Set<Span> unwanted = new HashSet<>();
        Lists.concat(roots.definitions(), graph.definitions()).forEach(each -> unwanted.add(each.span()));
        Lists.concat(Selection.apply(roots, include, exclude, job).definitions(), kept.definitions())
                .forEach(each -> unwanted.remove(each.span()));
        job.withdraw(unwanted::contains);
        all.definitions.declarationsBehind(kept).forEach(selected::addAgain);
        selected.finish();
        return graph;
    }

    /** The names and places of exports, among which are those that give no definition. */
    private static Graph placeholders(List<Root> roots) {
        Map<String, Definition> byName = new HashMap<>();
        for (Root root : roots) {
            Span span = root.symbol().type().heading().span();
            byName.putIfAbsent(root.name(), new Definition(root.name(), new AnyType(Meta.at(span)), span));
        }
        return Graph.of(List.copyOf(byName.values()));
    }

    private void addAgain(Symbol symbol) {
        evaluator.budget.start(symbol.span());
        definitions.add(evaluator.instances.named(symbol, List.of()), naming.claimInvented(symbol.name()));
    }

    private Graph finish() {
        definitions.lowerPending();
        Graph graph = definitions.graph();
        evaluator.zod.reportLosses();
        return graph;
    }

    private Graph graph() {
        List<Root> roots = roots();
        List<Root> plain = Lists.filter(roots, root -> !root.needsArguments());
        Set<Symbol> underOwnName =
                plain.stream().filter(Root::hasOwnName).map(Root::symbol).collect(Collectors.toSet());
        // The first name that a type gets is its own, and any further one an alias.
        Predicate<Root> isAlias = root -> !root.hasOwnName() && underOwnName.contains(root.symbol());
        Lists.filter(plain, isAlias.negate()).forEach(this::add);
        Lists.filter(plain, isAlias).forEach(this::add);
        definitions.lowerPending();
        Lists.filter(roots, root -> root.needsArguments() && !evaluator.instances.isInstantiated(root.symbol()))
                .forEach(this::addUnusedGeneric);
        Graph graph = finish();
        if (graph.definitions().isEmpty()) {
            notePrivateTypes();
        }
        return graph;
    }

    private List<Symbol> privateTypes() {
        return Lists.filter(program.entrySymbols(), symbol -> symbol.has(Meaning.TYPE) && !symbol.isExported());
    }

    private void notePrivateTypes() {
        privateTypes()
                .forEach(symbol -> job.report(
                        Code.NOT_CONVERTED,
                        symbol.span(),
                        symbol.name() + " is not exported.",
                        "Export it, or set tsNonExported to include."));
    }

    /** The exported types, the outermost first so that theirs are the names that stay. */
    private List<Root> roots() {
        List<Root> roots = new ArrayList<>();
        Set<Symbol> entered = new HashSet<>();
        Deque<Level> levels = new ArrayDeque<>();
        levels.add(new Level(List.of(), program.entryExports(Meaning.TYPE), program.entryExports(Meaning.NAMESPACE)));
        while (!levels.isEmpty()) {
            Level level = levels.remove();
            level.types().forEach(exported -> addRoot(exported, level.path(), roots));
            for (Program.Exported exported : level.namespaces()) {
                if (exported.target() instanceof Resolution.Found found
                        && !exported.name().equals(Statement.ASSIGNED_EXPORT)
                        && entered.add(found.symbol())) {
                    enter(found.symbol(), Lists.concat(level.path(), List.of(exported.name())), levels);
                }
            }
        }
        if (settings.privateTypes() == PrivateTypes.INCLUDE) {
            privateTypes().forEach(symbol -> roots.add(new Root(symbol, List.of(), symbol.name())));
        }
        return roots.stream().distinct().toList();
    }

    private void addRoot(Program.Exported exported, List<String> path, List<Root> roots) {
        if (exported.target() instanceof Resolution.Found found) {
            boolean nameless = exported.name().equals(Statement.DEFAULT_EXPORT)
                    || exported.name().equals(Statement.ASSIGNED_EXPORT);
            roots.add(new Root(
                    found.symbol(), path, nameless ? DefinitionNames.ofDeclared(found.symbol()) : exported.name()));
        } else {
            Unresolved missing = Unresolved.of((Resolution.Missing) exported.target());
            evaluator.reportWithoutStandIn(
                    missing, Code.TYPE_SKIPPED, missing.span(), "What is re-exported from it is left out.");
        }
    }

    private void enter(Symbol namespace, List<String> path, Deque<Level> levels) {
        List<Program.Exported> types = program.exportsOf(namespace, Meaning.TYPE);
        List<Program.Exported> inner = program.namespacesIn(namespace);
        if (settings.entersNamespaces()) {
            levels.add(new Level(path, types, inner));
        } else if (!types.isEmpty() || !inner.isEmpty()) {
            job.report(
                    Code.NOT_CONVERTED,
                    namespace.span(),
                    "The types in the namespace " + path.get(0) + " are converted only where others use them.",
                    "Set tsNamespaces to hoist, dot or underscore to convert them all.");
        }
    }

    private void add(Root root) {
        Span span = root.symbol().type().heading().span();
        evaluator.budget.start(span);
        try {
            Named named = evaluator.instances.named(root.symbol(), List.of());
            if (named.doc.typeTags().hidden()) {
                return;
            } else if (isOnlyCode(named)) {
                job.report(
                        Code.TYPE_SKIPPED,
                        span,
                        root.name() + " is a function or other code, not data, so it is left out.");
            } else if (root.path().isEmpty() || naming.keepsNamespaces() || !definitions.has(named)) {
                definitions.add(named, naming.claim(root.path(), root.name(), root.symbol()));
            }
        } catch (Unevaluable failure) {
            job.report(
                    Code.TYPE_SKIPPED,
                    span,
                    "The type arguments of " + root.name() + " cannot be evaluated, so it is left out.");
        }
    }

    /** A type that cannot be evaluated is still converted, and is reported then. */
    private boolean isOnlyCode(Named named) {
        try {
            return evaluator.unions.traits(named).isOnlyCode();
        } catch (Unevaluable failure) {
            return false;
        }
    }

    /** A generic that describes data is worth having without arguments; one that computes types is not. */
    private void addUnusedGeneric(Root root) {
        Declaration declaration = root.symbol().type();
        Span span = declaration.heading().span();
        if (declaration instanceof AliasDeclaration alias && !describesData(alias.type())) {
            job.report(
                    Code.NOT_CONVERTED,
                    span,
                    root.name() + " needs type arguments, and nothing gives it any.",
                    "Export an alias that does: export type Example = " + root.name() + "<...>.");
        } else {
            job.report(
                    Code.TYPE_PARAMETERS_OPEN,
                    span,
                    "Nothing gives " + root.name()
                            + " type arguments, so its parameters stand for their constraints, or for any value.");
            add(root);
        }
    }

    private static boolean describesData(TypeNode node) {
        if (node instanceof UnionNode union) {
            return union.members().stream().anyMatch(Exports::describesData);
        } else if (node instanceof IntersectionNode intersection) {
            return intersection.members().stream().anyMatch(Exports::describesData);
        }
        return node instanceof ObjectNode object && !object.members().isEmpty();
    }
}
