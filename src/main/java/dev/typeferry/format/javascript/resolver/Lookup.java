package dev.typeferry.format.javascript.resolver;

import dev.typeferry.format.javascript.resolver.FileKind.Name;
import dev.typeferry.format.javascript.resolver.TsConfig.Strategy;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One pass of the search for a module: for one kind of file, under one set of rules. */
record Lookup(ProjectFiles files, TsConfigs configs, Rules rules) {
    private static final Pattern USUAL_OUTPUT = Pattern.compile(
            "(?:\\./)?(?:dist|build|lib|out)/(?:(?:esm?|cjs|src|types)/)?(.+?)(?:\\.d)?(?:\\.[cm]?[jt]s)?");

    static <T> Optional<Source> first(List<T> places, Function<T, Optional<Source>> search) {
        for (T place : places) {
            Optional<Source> found = search.apply(place);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The file that an import in a folder names. */
    Optional<Source> module(String specifier, String folder) {
        if (!Specifier.isRelative(specifier)) {
            return aliased(specifier)
                    .or(() -> specifier.startsWith("#") ? imported(specifier, folder) : Optional.empty())
                    .or(() -> named(specifier, folder));
        }
        boolean namesFolder = specifier.endsWith("/") || specifier.endsWith(".");
        String path = files.join(folder, specifier);
        String target = namesFolder ? ProjectFiles.asFolder(path) : path;
        return fileOrFolder(target).or(() -> first(rules.config().twinsOf(target), this::fileOrFolder));
    }

    private Optional<Source> aliased(String specifier) {
        return first(
                rules.configs(), config -> first(config.placesOf(specifier), place -> at(place, this::fileOrFolder)));
    }

    /** One of the {@code imports} of the own package, which leads to a file or to another package. */
    private Optional<Source> imported(String specifier, String folder) {
        return PackageJson.nearest(folder, files)
                .filter(own -> rules.readsImports())
                .flatMap(own -> first(
                        own.imported(specifier, rules.conditions()),
                        target -> Specifier.isRelative(target)
                                ? inOwnPackage(own, target)
                                : aliased(target).or(() -> named(target, own.folder()))));
    }

    private Optional<Source> named(String specifier, String folder) {
        Specifier name = Specifier.of(specifier);
        List<String> above = files.upFrom(folder);
        Optional<Source> found = rules.strategy() == Strategy.CLASSIC && !rules.lenient()
                ? beside(specifier, above).or(() -> first(above, each -> inTypesPackage(name, each)))
                : selfNamed(name, folder).or(() -> installed(name, above));
        return found.or(() -> inTypeRoots(name, rules.config().folders("typeRoots")))
                .or(() ->
                        rules.lenient() && rules.config().mayBeClassic() ? beside(specifier, above) : Optional.empty());
    }

    private Optional<Source> beside(String specifier, List<String> folders) {
        return first(folders, folder -> file(files.join(folder, specifier)));
    }

    private Optional<Source> selfNamed(Specifier name, String folder) {
        return PackageJson.nearest(folder, files)
                .filter(own -> rules.knowsOwnName() && own.isNamed(name.packageName()) && own.hasExports())
                .flatMap(own ->
                        first(own.exported(name.subpath(), rules.conditions()), target -> inOwnPackage(own, target)));
    }

    /** What an earlier build left of the project's own files may be stale, so their sources come first. */
    private Optional<Source> inOwnPackage(PackageJson own, String target) {
        String path = files.join(own.folder(), target);
        boolean buildsIt = !ProjectFiles.isInstalled(path)
                && files.absolute(rules.config().folder).startsWith(files.absolute(own.folder()));
        return first(buildsIt ? rules.config().sourcesOf(path) : List.<String>of(), this::source)
                .or(() -> output(own, target, this::exported));
    }

    private Optional<Source> source(String path) {
        List<Name> sources = Lists.filter(
                rules.kind().inPlaceOf(Name.of(path)), name -> !name.ending().startsWith(".d."));
        return find(Lists.filter(sources, name -> name.ending().equals(".tsx"))).or(() -> find(sources));
    }

    Optional<Source> installed(Specifier name, List<String> folders) {
        return first(
                folders,
                folder -> inPackageAt(folder + ProjectFiles.NODE_MODULES + name.packageName(), name.subpath())
                        .or(() -> inTypesPackage(name, folder)));
    }

    private Optional<Source> inTypesPackage(Specifier name, String folder) {
        return declarations()
                .flatMap(lookup -> lookup.inPackageAt(folder + ProjectFiles.TYPES + name.typesName(), name.subpath()));
    }

    Optional<Source> inTypeRoots(Specifier name, List<String> roots) {
        return first(
                roots,
                root -> declarations().flatMap(lookup -> {
                    String path = root + (root.endsWith(ProjectFiles.TYPES) ? name.typesName() : name.packageName());
                    String whole = name.subpath().isEmpty() ? path : files.join(path + "/", name.subpath());
                    return lookup.file(whole).or(() -> lookup.entryOf(PackageJson.in(files.realFolder(whole), files)));
                }));
    }

    /** The pass for places that hold nothing but types; empty if values are wanted. */
    private Optional<Lookup> declarations() {
        return rules.kind() == FileKind.CODE
                ? Optional.empty()
                : Optional.of(rules.lenient() ? this : new Lookup(files, configs, rules.with(FileKind.DECLARATIONS)));
    }

    /** A package is known by its real folder, beside which pnpm puts its dependencies. */
    private Optional<Source> inPackageAt(String path, String subpath) {
        PackageJson manifest = PackageJson.in(files.realFolder(path), files);
        boolean isWhole = subpath.isEmpty() && !usesExports(manifest);
        return (isWhole ? file(path) : Optional.<Source>empty())
                .or(() -> inPackage(manifest, subpath))
                .or(() -> isWhole && !rules.completesPaths() ? file(manifest.folder() + "index.js") : Optional.empty());
    }

    private boolean usesExports(PackageJson manifest) {
        return rules.readsExports() && manifest.hasExports();
    }

    Optional<Source> inPackage(PackageJson manifest, String subpath) {
        if (usesExports(manifest)) {
            return first(
                    manifest.exported(subpath, rules.conditions()), target -> output(manifest, target, this::exported));
        } else if (subpath.isEmpty()) {
            return entryOf(manifest);
        }
        String path = files.join(manifest.folder(), subpath);
        PackageJson inner = PackageJson.in(ProjectFiles.asFolder(path), files);
        return inner.json().isEmpty()
                ? versioned(manifest, subpath, this::fileOrFolder, () -> output(manifest, subpath, this::fileOrFolder))
                : file(path).or(() -> entryOf(inner));
    }

    private Optional<Source> entryOf(PackageJson manifest) {
        List<String> stated = rules.kind() == FileKind.CODE
                ? manifest.fields("module", "main")
                : manifest.fields("typings", "types", "main");
        // The compiler looks at the first of these fields only.
        boolean triesAll = rules.lenient() || rules.kind() == FileKind.CODE;
        List<String> entries =
                Lists.concat(triesAll || stated.isEmpty() ? stated : stated.subList(0, 1), List.of("index"));
        Lookup anyTypes =
                new Lookup(files, configs, rules.kind() == FileKind.CODE ? rules : rules.with(FileKind.TYPES));
        Function<String, Optional<Source>> search = path -> anyTypes.exactly(path)
                .or(() -> exported(path))
                .or(() -> anyTypes.completed(path))
                .or(() -> anyTypes.completed(ProjectFiles.asFolder(path) + "index"));
        return versioned(
                manifest,
                entries.get(0),
                search,
                () -> first(
                        entries, entry -> output(manifest, entry, entry.equals("index") ? this::completed : search)));
    }

    /** Where {@code typesVersions} moves a path, the compiler looks nowhere else. */
    private Optional<Source> versioned(
            PackageJson manifest,
            String path,
            Function<String, Optional<Source>> search,
            Supplier<Optional<Source>> otherwise) {
        List<Wildcards.Target> moved = rules.kind() == FileKind.CODE ? List.of() : manifest.versioned(path);
        return first(moved, target -> output(manifest, target.path(), place -> at(target.movedTo(place), search)))
                .or(() -> moved.isEmpty() || rules.lenient() ? otherwise.get() : Optional.empty());
    }

    /** A file that a package.json names. In a workspace that is not built, the source that it would be built from. */
    private Optional<Source> output(PackageJson manifest, String target, Function<String, Optional<Source>> search) {
        String path = files.join(manifest.folder(), target);
        Optional<Source> built = search.apply(path);
        if (built.isPresent()
                || !rules.lenient()
                || ProjectFiles.isInstalled(path)
                || manifest.json().isEmpty()) {
            return built;
        }
        return configs.in(manifest.folder())
                .flatMap(config -> first(config.sourcesOf(path), search))
                .or(() -> bundled(manifest, target, search));
    }

    /** A bundler's configuration is code, so only custom tells that {@code dist/a.js} comes from {@code src/a.ts}. */
    private Optional<Source> bundled(PackageJson manifest, String target, Function<String, Optional<Source>> search) {
        Matcher built = USUAL_OUTPUT.matcher(target);
        Optional<Source> source = built.matches()
                ? search.apply(files.join(manifest.folder(), "src/" + built.group(1)))
                : Optional.empty();
        source.ifPresent(found -> files.reportUnbuilt(manifest, target, found));
        return source;
    }

    private Optional<Source> at(Wildcards.Target target, Function<String, Optional<Source>> search) {
        return (target.statesExtension() ? exactly(target.path()) : Optional.<Source>empty())
                .or(() -> search.apply(target.path()));
    }

    Optional<Source> fileOrFolder(String path) {
        boolean entersFolders = rules.lenient() || (rules.completesPaths() && rules.strategy() != Strategy.CLASSIC);
        return file(path)
                .or(() ->
                        entersFolders ? entryOf(PackageJson.in(ProjectFiles.asFolder(path), files)) : Optional.empty());
    }

    /** A target of {@code exports} or {@code imports}, which names its file in full. */
    private Optional<Source> exported(String path) {
        if (rules.lenient()) {
            return exactly(path).or(() -> completed(path));
        }
        Name name = Name.of(path);
        return find(rules.kind().takes(name) ? List.of(name) : rules.kind().inPlaceOf(name));
    }

    private Optional<Source> exactly(String path) {
        Name name = Name.of(path);
        return rules.kind().takes(name) ? find(List.of(name)) : Optional.empty();
    }

    private Optional<Source> file(String path) {
        return rules.completesPaths() ? completed(path) : find(rules.kind().inPlaceOf(Name.of(path)));
    }

    private Optional<Source> completed(String path) {
        return path.isEmpty() || path.endsWith("/")
                ? Optional.empty()
                : find(Lists.concat(
                        rules.kind().inPlaceOf(Name.of(path)), rules.kind().completing(path)));
    }

    private Optional<Source> find(List<Name> names) {
        List<String> suffixes = rules.suffixes();
        return first(names, name -> first(suffixes, suffix -> files.find(name.stem() + suffix + name.ending())));
    }
}
