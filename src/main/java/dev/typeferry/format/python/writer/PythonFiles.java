package dev.typeferry.format.python.writer;

import static dev.typeferry.format.python.writer.Expression.name;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.format.Output;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.format.TextMarks;
import dev.typeferry.text.Code;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays statements out as one module, or as a package. */
record PythonFiles(boolean sourceMap, Job job) {
    static final Code RECURSION_LIMIT_RAISED = Code.note("recursion-limit-raised", Severity.INFO);

    private static final String SUPPORT = "_support";

    /** Pydantic takes up to twenty of Python's thousand frames for each model in a chain. */
    private static final int LONGEST_CHAIN = 40;

    Output.File asOne(List<Statement> statements) {
        PythonModule module = PythonModule.of(statements, name -> false);
        Set<String> names = supportFor(statements);
        names.addAll(module.uses());
        return withSupport("types", module, names);
    }

    /**
     * A module for each source file. Those that import each other do so at their ends, when all their own names are
     * there, so that it does not matter which is loaded first.
     */
    List<Output.File> asPackage(List<Statement> statements, SplitLayout layout) {
        Map<String, List<Statement>> byPath = importable(
                layout.assign(statements, statement -> statement.meta().span()));
        Map<String, String> paths = SplitLayout.pathsByName(byPath, Statement::name);
        Dependencies imports = new Dependencies(
                byPath.keySet(),
                path -> Objects.requireNonNull(byPath.get(path)).stream()
                        .flatMap(statement -> statement.uses().stream())
                        .flatMap(name -> Stream.ofNullable(paths.get(name)))
                        .collect(Collectors.toCollection(TreeSet::new)));

        List<Output.File> files = new ArrayList<>();
        Set<String> support = supportFor(statements);
        for (List<String> group : imports.groups()) {
            Set<String> cycle = new HashSet<>(group);
            for (String path : group) {
                Predicate<String> isLate = name -> cycle.contains(paths.get(name)) && !path.equals(paths.get(name));
                PythonModule module = PythonModule.of(Objects.requireNonNull(byPath.get(path)), isLate);
                Set<String> uses = module.uses();
                Imports early = Imports.of(uses);
                Imports late = new Imports();
                for (String name : uses) {
                    String home = Support.declares(name) ? SUPPORT : paths.get(name);
                    if (home != null && !home.equals(path)) {
                        (isLate.test(name) ? late : early).addRelative(name, path, home);
                    }
                }
                uses.stream().filter(Support::declares).forEach(support::add);
                files.add(file(path, module, early, List.of(), late));
            }
        }
        if (!support.isEmpty()) {
            files.add(withSupport(SUPPORT, PythonModule.EMPTY, support));
        }
        foldersOf(byPath.keySet())
                .forEach(folder -> files.add(withSupport(folder + "__init__", PythonModule.EMPTY, Set.of())));
        files.sort(Comparator.comparing(Output.File::path));
        return files;
    }

    /** The support code that the statements need as a whole. */
    private Set<String> supportFor(List<Statement> statements) {
        Map<String, Set<String>> uses = new HashMap<>();
        statements.forEach(statement -> uses.put(statement.name(), statement.uses()));
        boolean deep = new Dependencies(uses.keySet(), uses::get).longestChain() > LONGEST_CHAIN;
        if (deep) {
            job.report(
                    RECURSION_LIMIT_RAISED,
                    Span.NONE,
                    "The models hold each other in chains of more than " + LONGEST_CHAIN
                            + ", so importing them raises Python's recursion limit for the whole process.");
        }
        return new HashSet<>(deep ? Set.of(Support.FOR_DEEP_MODELS) : Set.of());
    }

    /** A module that holds the support code for some names itself. */
    private Output.File withSupport(String path, PythonModule module, Set<String> names) {
        Set<String> needed = Support.neededBy(names);
        return file(path, module, Imports.of(needed), Support.partsAmong(needed), new Imports());
    }

    private Output.File file(String path, PythonModule module, Imports early, List<String> support, Imports late) {
        CodeWriter out = new CodeWriter(Expression.INDENT, job);
        TextMarks marks = new TextMarks(out, sourceMap);
        module.write(early, support, late, out, marks);
        return new Output.File(path + ".py", out.toString(), marks.take());
    }

    /** The same under paths of Python's names, without the extension. A module yields to a package of its name. */
    private static Map<String, List<Statement>> importable(Map<String, List<Statement>> byFile) {
        UnaryOperator<String> pathOf =
                file -> Stream.of(SplitLayout.withoutExtension(file).split("/"))
                        .map(PythonNames::moduleName)
                        .collect(Collectors.joining("/"));
        UniqueNames taken = new UniqueNames();
        foldersOf(byFile.keySet().stream().map(pathOf).toList())
                .forEach(folder -> taken.reserve(folder.replaceFirst("/$", "")));
        Map<String, List<Statement>> byPath = new TreeMap<>();
        byFile.forEach((file, statements) -> byPath.put(taken.claim(pathOf.apply(file)), statements));
        return byPath;
    }

    /** Each ends in a slash, but for the top one, which is empty. */
    private static Set<String> foldersOf(Collection<String> paths) {
        Set<String> folders = new TreeSet<>(Set.of(""));
        for (String path : paths) {
            for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                folders.add(path.substring(0, slash + 1));
            }
        }
        return folders;
    }
}
