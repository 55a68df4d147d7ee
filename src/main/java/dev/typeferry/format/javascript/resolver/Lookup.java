package dev.typeferry.format.javascript.resolver;

import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** One pass of the search for a module: for one kind of file, under one set of rules. */
final class Lookup {
    /**
     * The rules of a pass.
     *
     * @param readsExports false for {@code "moduleResolution": "node10"}, which knows no {@code exports}
     * @param suffixes the {@code moduleSuffixes}
     */
    record Rules(FileKind kind, boolean readsExports, Set<String> conditions, List<String> suffixes) {}

    private final ProjectFiles files;
    private final TsConfigs configs;
    private final Rules rules;

    Lookup(ProjectFiles files, TsConfigs configs, Rules rules) {
        this.files = files;
        this.configs = configs;
        this.rules = rules;
    }

    static Optional<Source> first(List<String> places, Function<String, Optional<Source>> search) {
        for (String place : places) {
            Optional<Source> found = search.apply(place);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    Optional<Source> fileOrFolder(String path) {
        return file(path).or(() -> entryOf(PackageJson.in(ProjectFiles.asFolder(path), files)));
    }

    /** A name that is no path: one of the own package's {@code imports} or {@code exports}, or an installed package. */
    Optional<Source> named(String specifier, String folder) {
        Specifier name = Specifier.of(specifier);
        return PackageJson.nearest(folder, files)
                .flatMap(own -> specifier.startsWith("#") ? imported(specifier, own) : selfNamed(name, own))
                .or(() -> installed(name, folder));
    }

    private Optional<Source> imported(String specifier, PackageJson own) {
        return first(
                own.imported(specifier, rules.conditions()),
                target -> Specifier.isRelative(target)
                        ? output(own, target, this::file)
                        : installed(Specifier.of(target), own.folder()));
    }

    private Optional<Source> selfNamed(Specifier name, PackageJson own) {
        return own.isNamed(name.packageName()) && own.hasExports() ? inPackage(own, name.subpath()) : Optional.empty();
    }

    private Optional<Source> installed(Specifier name, String start) {
        return first(files.upFrom(start), folder -> {
            String modules = folder + ProjectFiles.NODE_MODULES;
            return inPackageAt(modules + name.packageName(), name.subpath())
                    .or(() -> rules.kind() == FileKind.TYPES
                            ? inPackageAt(modules + "@types/" + name.typesName(), name.subpath())
                            : Optional.empty());
        });
    }

    /** A package is known by its real folder, beside which pnpm puts its dependencies. */
    Optional<Source> inPackageAt(String path, String subpath) {
        return inPackage(PackageJson.in(files.realFolder(path), files), subpath)
                .or(() -> subpath.isEmpty() ? file(path) : Optional.empty());
    }

    Optional<Source> inPackage(PackageJson manifest, String subpath) {
        if (rules.readsExports() && manifest.hasExports()) {
            return first(
                    manifest.exported(subpath, rules.conditions()), target -> output(manifest, target, this::file));
        } else if (subpath.isEmpty()) {
            return entryOf(manifest);
        }
        return first(versionsOf(subpath, manifest), path -> output(manifest, path, this::fileOrFolder));
    }

    private Optional<Source> entryOf(PackageJson manifest) {
        List<String> stated = rules.kind() == FileKind.TYPES
                ? manifest.fields("typings", "types", "main")
                : manifest.fields("module", "main");
        return first(
                Lists.concat(stated, List.of("index")),
                entry -> first(versionsOf(entry, manifest), path -> output(manifest, path, this::fileOrIndex)));
    }

    private List<String> versionsOf(String path, PackageJson manifest) {
        return rules.kind() == FileKind.TYPES ? Lists.concat(manifest.versioned(path), List.of(path)) : List.of(path);
    }

    /** A file that a package.json names. In a workspace that is not built, the source that it would be built from. */
    private Optional<Source> output(PackageJson manifest, String target, Function<String, Optional<Source>> search) {
        String path = files.join(manifest.folder(), target);
        Optional<Source> built = search.apply(path);
        if (built.isPresent()
                || ProjectFiles.isInstalled(path)
                || manifest.json().isEmpty()) {
            return built;
        }
        return configs.in(manifest.folder()).flatMap(config -> first(config.sourcesOf(path), search));
    }

    private Optional<Source> fileOrIndex(String path) {
        return file(path).or(() -> file(ProjectFiles.asFolder(path) + "index"));
    }

    private Optional<Source> file(String path) {
        return path.isEmpty() || path.endsWith("/")
                ? Optional.empty()
                : first(rules.suffixes(), suffix -> first(rules.kind().candidates(path, suffix), files::find));
    }
}
