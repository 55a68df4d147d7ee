package dev.typeferry.format.javascript.resolver;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.javascript.syntax.ImportMode;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the file that an import names, by the rules of the TypeScript compiler. Where the compiler would find none, it
 * also tries the rules of the other values of {@code moduleResolution}.
 */
public final class ModuleResolver {
    private static final Code PACKAGE_GUESSED = Code.note(ProjectFiles.IMPORT_GUESSED.id(), Severity.WARNING);
    private static final Pattern ROOT_ALIAS = Pattern.compile("[@~]/(.+)");

    /** Why an import leads nowhere, and what to do about it. */
    public record Failure(String message, String hint) {}

    private final Input input;
    private final Job job;
    private final @Nullable String library;
    private final ProjectFiles files;
    private final TsConfigs configs;
    private final Workspaces workspaces;
    private final Set<String> guessed = new HashSet<>();
    private @Nullable List<Source> declarationFiles;

    /**
     * Makes a resolver for one job.
     *
     * @param library null to find types. To find values, the package of validators that the reader knows: then
     *     JavaScript is found in place of declaration files, in the project and in the packages that depend on it
     */
    public ModuleResolver(Input input, @Nullable String library, Job job) {
        this.input = input;
        this.job = job;
        this.library = library;
        this.files = new ProjectFiles(input, job);
        this.workspaces = new Workspaces(files, input.supplied());
        this.configs = new TsConfigs(files, workspaces);
    }

    /** The file that the import at {@code place} leads to. */
    public Optional<Source> resolve(String specifier, ImportMode mode, Span place) {
        Supplier<Optional<Source>> types = () -> search(specifier, mode, place, FileKind.TYPES);
        Supplier<Optional<Source>> code =
                () -> search(specifier, mode, place, FileKind.CODE).filter(found -> mayRead(found, specifier));
        return (library == null ? types.get().or(code) : code.get().or(types)).or(() -> guess(specifier, place));
    }

    /** Reports the options of the document's project that may change a type and are not applied. */
    public void reportOptions() {
        configs.of(FilePaths.of(input.document())).ifPresent(config -> CompilerOptions.report(config, job));
    }

    /** Whether a file is a module even if it neither imports nor exports. */
    public boolean isForcedModule(Source file) {
        return !file.hasExtension("d.ts", "d.mts", "d.cts")
                && Lists.any(
                        configsOf(FilePaths.of(input.document())),
                        config -> config.word("moduleDetection").equals("force"));
    }

    /**
     * The installed version of a package that a file gets, or else the nearest range that a package.json asks for. A
     * range without a number, such as {@code catalog:}, does not count.
     */
    public Optional<String> versionOf(String name, Source importer) {
        List<String> folders = files.upFrom(ProjectFiles.folderOf(FilePaths.of(importer)));
        return Stream.concat(
                        folders.stream()
                                .map(folder -> PackageJson.in(folder + ProjectFiles.NODE_MODULES + name + "/", files))
                                .flatMap(installed -> installed.fields("version").stream()),
                        folders.stream()
                                .flatMap(folder -> PackageJson.in(folder, files).rangeOf(name)))
                .filter(text -> text.chars().anyMatch(Character::isDigit))
                .findFirst();
    }

    /** The file of a {@code /// <reference types="name" />}. */
    public Optional<Source> resolveTypes(String name, ImportMode mode, Source importer) {
        String path = FilePaths.of(importer);
        Lookup lookup = lookup(rules(FileKind.DECLARATIONS, path, mode));
        Optional<Source> found = Specifier.isRelative(name)
                ? Optional.empty()
                : lookup.inTypeRoots(Specifier.of(name), globals().typeRoots())
                        .or(() -> lookup.installed(Specifier.of(name), files.upFrom(ProjectFiles.folderOf(path))));
        return found.or(() -> search(name, mode, importer.span(0, 0), FileKind.TYPES));
    }

    /** The files that the document's project has in scope without an import. */
    public List<Source> globalFiles() {
        Stream<Source> packages = globals().typePackages().stream()
                .flatMap(name -> resolveTypes(name, ImportMode.UNSTATED, input.document()).stream());
        return Stream.concat(declarationFiles().stream(), packages).toList();
    }

    /** Those of the {@link #globalFiles} that are the project's own. */
    public List<Source> declarationFiles() {
        if (declarationFiles == null) {
            declarationFiles = globals().declarationFiles().stream()
                    .flatMap(path -> files.find(path).stream())
                    .toList();
        }
        return declarationFiles;
    }

    private GlobalFiles globals() {
        String path = FilePaths.of(input.document());
        return new GlobalFiles(files, configs.of(path), ProjectFiles.folderOf(path));
    }

    /** Explains an import that {@link #resolve} does not find. All imports of one absent package get the same words. */
    public Failure failure(String specifier, Source importer) {
        String path = FilePaths.of(importer);
        if (!input.files().readsDisk()) {
            return new Failure(
                    "The module '" + specifier + "' was not supplied.",
                    Specifier.isRelative(specifier)
                            ? "Send its source among the files, under the path that the import names."
                            : "Send its types among the files, with the package.json or tsconfig.json that leads to them.");
        }
        Specifier name = Specifier.of(specifier);
        String notFound = "The module '" + specifier + "' was not found.";
        if (Specifier.isRelative(specifier)) {
            return new Failure(notFound, "Correct the path, or generate the file first.");
        } else if (specifier.startsWith("#")) {
            return new Failure(notFound, "Check \"imports\" in package.json.");
        } else if (ROOT_ALIAS.matcher(specifier).matches()
                || Lists.any(configsOf(path), config -> config.hasAliasFor(specifier))) {
            return new Failure(notFound, "Check \"paths\" in tsconfig.json, or generate the file first.");
        } else if (specifier.startsWith("node:")) {
            return new Failure("The types of Node.js are not installed.", "Install @types/node.");
        }
        boolean installed = !workspaces
                        .named(name.packageName(), ProjectFiles.folderOf(path))
                        .isEmpty()
                || Lists.any(
                        files.upFrom(ProjectFiles.folderOf(path)),
                        folder -> !files.list(folder + ProjectFiles.NODE_MODULES + name.packageName() + "/")
                                .isEmpty());
        return installed
                ? new Failure(
                        "The package '" + name.packageName() + "' has no types for '" + specifier + "'.",
                        "Build it if it is yours, or else install @types/" + name.typesName() + ".")
                : new Failure(
                        "The package '" + name.packageName() + "' is not installed.",
                        "Install the project's dependencies.");
    }

    /** A package's JavaScript has no types, and no validators unless it uses their library. */
    private boolean mayRead(Source code, String specifier) {
        String path = FilePaths.of(code);
        if (!ProjectFiles.isInstalled(path) || Specifier.isRelative(specifier)) {
            return true;
        }
        String name = Specifier.of(specifier).packageName();
        return files.upFrom(ProjectFiles.folderOf(path)).stream()
                .map(folder -> PackageJson.in(folder, files))
                .filter(manifest -> manifest.isNamed(name))
                .findFirst()
                .map(manifest -> library != null && manifest.dependsOn(library))
                .orElse(true);
    }

    private Optional<Source> search(String specifier, ImportMode mode, Span place, FileKind kind) {
        String importer = FilePaths.of(place.source());
        Rules rules = rules(kind, importer, mode);
        return Lookup.first(rules.passes(), pass -> lookup(pass).module(specifier, ProjectFiles.folderOf(importer)))
                .or(() -> Specifier.isRelative(specifier)
                        ? Optional.empty()
                        : inWorkspace(Specifier.of(specifier), rules, place));
    }

    private Optional<Source> inWorkspace(Specifier name, Rules rules, Span place) {
        List<PackageJson> namesakes =
                workspaces.named(name.packageName(), ProjectFiles.folderOf(FilePaths.of(place.source())));
        if (namesakes.size() > 1 && guessed.add(name.packageName())) {
            job.report(
                    PACKAGE_GUESSED,
                    place,
                    "Several packages are named '" + name.packageName() + "', and the one in "
                            + namesakes.get(0).folder() + " is taken.",
                    "Leave the others out of the workspace.");
        }
        return namesakes.stream()
                .findFirst()
                .flatMap(manifest ->
                        Lookup.first(rules.passes(), pass -> lookup(pass).inPackage(manifest, name.subpath())));
    }

    /** A file's own configuration, and then the document's, which the compiler applies to every file. */
    private List<TsConfig> configsOf(String path) {
        Optional<TsConfig> own = ProjectFiles.isInstalled(path) ? Optional.empty() : configs.of(path);
        return Stream.concat(own.stream(), configs.of(FilePaths.of(input.document())).stream())
                .distinct()
                .toList();
    }

    private Rules rules(FileKind kind, String importer, ImportMode mode) {
        List<TsConfig> found = configsOf(importer);
        return Rules.of(kind, found.isEmpty() ? List.of(TsConfig.standIn(files)) : found, importer, mode, files);
    }

    private Lookup lookup(Rules rules) {
        return new Lookup(files, configs, rules);
    }

    /** Without a tsconfig.json, {@code @/x} may be {@code x} or {@code src/x}. A supplied file may have the very name. */
    private Optional<Source> guess(String specifier, Span place) {
        String importer = FilePaths.of(place.source());
        Matcher alias = ROOT_ALIAS.matcher(specifier);
        boolean configured = !configsOf(importer).isEmpty();
        if (Specifier.isRelative(specifier)
                || (configured && (alias.matches() || input.files().readsDisk()))) {
            return Optional.empty();
        }
        List<String> places = alias.matches() ? List.of(alias.group(1), "src/" + alias.group(1)) : List.of(specifier);
        Optional<Source> found = Lookup.first(
                        List.of(FileKind.TYPES, FileKind.CODE),
                        kind -> Lookup.first(
                                places,
                                lookup(rules(kind, importer, ImportMode.UNSTATED)
                                        .relaxed(true))::fileOrFolder))
                .filter(file -> !file.equals(place.source()));
        if (found.isPresent() && (alias.matches() || input.files().readsDisk()) && guessed.add(specifier)) {
            job.report(
                    ProjectFiles.IMPORT_GUESSED,
                    place,
                    "No tsconfig.json says where '" + specifier + "' is, so it is taken to be "
                            + found.get().name() + ".",
                    "Add a tsconfig.json with \"paths\" or \"baseUrl\".");
        }
        return found;
    }
}
