package dev.typeferry.format.javascript.resolver;

import dev.typeferry.format.javascript.syntax.ImportMode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The rules of one pass of the search for a module.
 *
 * @param configs the importer's own configuration, and then the document's; never empty
 * @param asImport whether the condition is {@code import} and not {@code require}
 * @param lenient whether the pass also takes what the compiler would not, such as the source of what is not built
 */
record Rules(
        FileKind kind,
        List<TsConfig> configs,
        TsConfig.Strategy strategy,
        boolean asImport,
        boolean readsExports,
        boolean readsImports,
        boolean lenient) {

    /** The compiler's rules for an import in a file. */
    static Rules of(FileKind kind, List<TsConfig> configs, String importer, ImportMode mode, ProjectFiles files) {
        TsConfig config = configs.get(0);
        TsConfig.Strategy strategy = config.strategy();
        boolean asImport = mode == ImportMode.UNSTATED ? isEsm(importer, config, files) : mode == ImportMode.IMPORT;
        boolean modern =
                strategy == TsConfig.Strategy.NODE16 || (strategy == TsConfig.Strategy.NODE10 && mode.isAttribute());
        boolean bundler = strategy == TsConfig.Strategy.BUNDLER;
        return new Rules(
                kind,
                configs,
                strategy,
                asImport,
                modern || (bundler && !config.is("resolvePackageJsonExports", false)),
                modern || (bundler && !config.is("resolvePackageJsonImports", false)),
                false);
    }

    private static boolean isEsm(String importer, TsConfig config, ProjectFiles files) {
        if (importer.endsWith(".cts") || importer.endsWith(".cjs")) {
            return false;
        } else if (importer.endsWith(".mts") || importer.endsWith(".mjs")) {
            return true;
        }
        boolean forNode = config.strategy() == TsConfig.Strategy.NODE16;
        String type = forNode || ProjectFiles.isInstalled(importer)
                ? PackageJson.nearest(ProjectFiles.folderOf(importer), files)
                        .map(PackageJson::type)
                        .orElse("")
                : "";
        return type.equals("module") || !(forNode || type.equals("commonjs") || config.bundlesCommonJs());
    }

    /** The passes to make, of which the later are for what the compiler does not find. */
    List<Rules> passes() {
        return List.of(this, relaxed(readsExports), relaxed(!readsExports));
    }

    Rules relaxed(boolean withExports) {
        return new Rules(kind, configs, strategy, asImport, withExports, true, true);
    }

    Rules with(FileKind other) {
        return new Rules(other, configs, strategy, asImport, readsExports, readsImports, lenient);
    }

    TsConfig config() {
        return configs.get(0);
    }

    /** Whether a path may leave out its extension or name a folder, which it may not in an ES module of Node.js. */
    boolean completesPaths() {
        return lenient || kind == FileKind.CODE || strategy != TsConfig.Strategy.NODE16 || !asImport;
    }

    boolean knowsOwnName() {
        return readsImports || strategy == TsConfig.Strategy.BUNDLER;
    }

    Set<String> conditions() {
        Set<String> conditions = new HashSet<>(config().strings("customConditions"));
        if (kind == FileKind.CODE) {
            conditions.addAll(List.of("import", "require", "node"));
        } else {
            conditions.addAll(List.of("types", asImport ? "import" : "require"));
        }
        if (strategy == TsConfig.Strategy.NODE16 || (strategy == TsConfig.Strategy.NODE10 && !lenient)) {
            conditions.add("node");
        }
        return conditions;
    }

    List<String> suffixes() {
        List<String> stated = config().strings("moduleSuffixes");
        return stated.isEmpty() ? List.of("") : stated;
    }
}
