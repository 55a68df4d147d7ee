package dev.typeferry.format.javascript.resolver;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.ArrayList;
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
    static final Code IMPORT_GUESSED = Code.note("import-guessed", Severity.INFO);

    private static final Pattern ROOT_ALIAS = Pattern.compile("[@~]/(.+)");

    /** Why an import leads nowhere, and what to do about it. */
    public record Failure(String message, String hint) {}

    private final Input input;
    private final Job job;
    private final @Nullable String library;
    private final ProjectFiles files;
    private final TsConfigs configs;
    private final List<PackageJson> workspaces = new ArrayList<>();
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
        this.configs = new TsConfigs(files);
        for (Source file : input.supplied()) {
            String path = FilePaths.of(file);
            if (path.endsWith("/" + PackageJson.NAME) && !ProjectFiles.isInstalled(path)) {
                workspaces.add(PackageJson.in(ProjectFiles.folderOf(path), files));
            }
        }
    }

    /** The file that the import at {@code place} leads to. */
    public Optional<Source> resolve(String specifier, Span place) {
        String importer = FilePaths.of(place.source());
        Supplier<Optional<Source>> types = () -> search(specifier, importer, FileKind.TYPES);
        Supplier<Optional<Source>> code =
                () -> search(specifier, importer, FileKind.CODE).filter(found -> mayRead(found, specifier));
        return (library == null ? types.get().or(code) : code.get().or(types)).or(() -> guess(specifier, place));
    }

    /**
     * The version of a package that a file gets, or the range that a package.json asks for: whichever is nearest. A
     * range without a number, such as {@code catalog:}, does not count.
     */
    public Optional<String> versionOf(String name, Source importer) {
        for (String folder : files.upFrom(ProjectFiles.folderOf(FilePaths.of(importer)))) {
            PackageJson installed = PackageJson.in(folder + ProjectFiles.NODE_MODULES + name + "/", files);
            Optional<String> version = Stream.concat(
                            installed.fields("version").stream(),
                            PackageJson.in(folder, files).rangeOf(name))
                    .filter(text -> text.chars().anyMatch(Character::isDigit))
                    .findFirst();
            if (version.isPresent()) {
                return version;
            }
        }
        return Optional.empty();
    }

    /** The file of a {@code /// <reference types="name" />}. */
    public Optional<Source> resolveTypes(String name, Source importer) {
        String path = FilePaths.of(importer);
        Lookup lookup = lookup(FileKind.TYPES, path, true);
        List<String> roots = configsOf(path).stream()
                .flatMap(config -> config.folders("typeRoots").stream())
                .toList();
        return Lookup.first(roots, root -> lookup.inPackageAt(root + name, ""))
                .or(() -> search(name, path, FileKind.TYPES));
    }

    /** The files that the document's project has in scope without an import. */
    public List<Source> globalFiles() {
        Stream<Source> packages =
                globals().typePackages().stream().flatMap(name -> resolveTypes(name, input.document()).stream());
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
        boolean installed = Lists.any(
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

    private Optional<Source> search(String specifier, String importer, FileKind kind) {
        String folder = ProjectFiles.folderOf(importer);
        List<TsConfig> own = configsOf(importer);
        boolean readsExports = own.isEmpty() || own.get(0).readsExports();
        Lookup lookup = lookup(kind, importer, readsExports);
        if (Specifier.isRelative(specifier)) {
            boolean namesFolder = specifier.endsWith("/") || specifier.endsWith(".");
            String path = files.join(folder, specifier);
            String target = namesFolder ? ProjectFiles.asFolder(path) : path;
            return lookup.fileOrFolder(target)
                    .or(() ->
                            Lookup.first(own.isEmpty() ? List.of() : own.get(0).twinsOf(target), lookup::fileOrFolder));
        }
        List<String> aliased = own.stream()
                .flatMap(config -> config.placesOf(specifier).stream())
                .toList();
        Specifier name = Specifier.of(specifier);
        return Lookup.first(aliased, lookup::fileOrFolder)
                .or(() -> lookup.named(specifier, folder))
                .or(() -> lookup(kind, importer, !readsExports).named(specifier, folder))
                .or(() -> workspaces.stream()
                        .filter(manifest -> manifest.isNamed(name.packageName()))
                        .findFirst()
                        .flatMap(manifest -> lookup.inPackage(manifest, name.subpath())));
    }

    /** A file's own configuration, and then the document's, which the compiler applies to every file. */
    private List<TsConfig> configsOf(String path) {
        Optional<TsConfig> own = ProjectFiles.isInstalled(path) ? Optional.empty() : configs.of(path);
        return Stream.concat(own.stream(), configs.of(FilePaths.of(input.document())).stream())
                .distinct()
                .toList();
    }

    private Lookup lookup(FileKind kind, String importer, boolean readsExports) {
        Optional<TsConfig> config = configsOf(importer).stream().findFirst();
        boolean forNode = config.filter(TsConfig::resolvesAsNode).isPresent();
        Set<String> conditions = new HashSet<>();
        conditions.add(kind == FileKind.TYPES && usesRequire(importer, forNode) ? "require" : "import");
        conditions.add(kind == FileKind.TYPES ? "types" : "require");
        if (forNode || kind == FileKind.CODE) {
            conditions.add("node");
        }
        config.ifPresent(found -> conditions.addAll(found.strings("customConditions")));
        List<String> suffixes = config.map(found -> found.strings("moduleSuffixes"))
                .filter(stated -> !stated.isEmpty())
                .orElse(List.of(""));
        return new Lookup(files, configs, new Lookup.Rules(kind, readsExports, conditions, suffixes));
    }

    private boolean usesRequire(String importer, boolean forNode) {
        if (importer.endsWith(".cts") || importer.endsWith(".cjs")) {
            return true;
        }
        return forNode
                && !importer.endsWith(".mts")
                && !importer.endsWith(".mjs")
                && PackageJson.nearest(ProjectFiles.folderOf(importer), files)
                        .filter(PackageJson::isEsm)
                        .isEmpty();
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
        Optional<Source> found = Lookup.first(places, lookup(FileKind.TYPES, importer, true)::fileOrFolder)
                .or(() -> Lookup.first(places, lookup(FileKind.CODE, importer, true)::fileOrFolder))
                .filter(file -> !file.equals(place.source()));
        if (found.isPresent() && (alias.matches() || input.files().readsDisk()) && guessed.add(specifier)) {
            job.report(
                    IMPORT_GUESSED,
                    place,
                    "No tsconfig.json says where '" + specifier + "' is, so it is taken to be "
                            + found.get().name() + ".",
                    "Add a tsconfig.json with \"paths\" or \"baseUrl\".");
        }
        return found;
    }
}
