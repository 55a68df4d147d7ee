package dev.typeferry.format.javascript.resolver;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import java.util.Map;
import java.util.Set;

/** Knows the options of tsconfig.json by name, and reports those that may change a type and are not applied. */
final class CompilerOptions {
    static final Code NOT_APPLIED = Code.note(ProjectFiles.CONFIG_IGNORED.id(), Severity.INFO);

    private static final Set<String> APPLIED = words("""
            baseUrl customConditions declarationDir module moduleDetection moduleResolution moduleSuffixes outDir paths
            resolvePackageJsonExports resolvePackageJsonImports rootDir rootDirs target typeRoots types
            files include exclude""");

    /** The options that are always taken to have one value. */
    private static final Map<String, Boolean> ASSUMED = Map.ofEntries(
            Map.entry("strict", true),
            Map.entry("strictNullChecks", true),
            Map.entry("strictFunctionTypes", true),
            Map.entry("exactOptionalPropertyTypes", false),
            Map.entry("noUncheckedIndexedAccess", false),
            Map.entry("keyofStringsOnly", false),
            Map.entry("noStrictGenericChecks", false),
            Map.entry("noResolve", false),
            Map.entry("preserveSymlinks", false));

    /** These decide what the compiler refuses, writes or prints, but not what a type of data means. */
    private static final Set<String> WITHOUT_EFFECT = words("""
            all allowArbitraryExtensions allowImportingTsExtensions allowJs allowSyntheticDefaultImports
            allowUmdGlobalAccess allowUnreachableCode allowUnusedLabels alwaysStrict
            assumeChangesOnlyAffectDirectDependencies charset checkJs composite declaration declarationMap diagnostics
            disableReferencedProjectLoad disableSizeLimit disableSolutionSearching
            disableSourceOfProjectReferenceRedirect downlevelIteration emitBOM emitDeclarationOnly emitDecoratorMetadata
            erasableSyntaxOnly esModuleInterop experimentalDecorators explainFiles extendedDiagnostics
            forceConsistentCasingInFileNames generateCpuProfile generateTrace ignoreDeprecations importHelpers
            importsNotUsedAsValues incremental init inlineSourceMap inlineSources isolatedDeclarations isolatedModules
            jsx jsxFactory jsxFragmentFactory jsxImportSource lib libReplacement listEmittedFiles listFiles mapRoot
            maxNodeModuleJsDepth newLine noCheck noEmit noEmitHelpers noEmitOnError noErrorTruncation
            noFallthroughCasesInSwitch noImplicitAny noImplicitOverride noImplicitReturns noImplicitThis
            noImplicitUseStrict noLib noPropertyAccessFromIndexSignature noUncheckedSideEffectImports noUnusedLocals
            noUnusedParameters out outFile plugins preserveConstEnums preserveValueImports preserveWatchOutput pretty
            project reactNamespace removeComments resolveJsonModule rewriteRelativeImportExtensions skipDefaultLibCheck
            skipLibCheck sourceMap sourceRoot strictBindCallApply strictBuiltinIteratorReturn
            strictPropertyInitialization stripInternal suppressExcessPropertyErrors suppressImplicitAnyIndexErrors
            traceResolution tsBuildInfoFile useDefineForClassFields useUnknownInCatchVariables verbatimModuleSyntax
            version""");

    private CompilerOptions() {}

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s++"));
    }

    static boolean isKnown(String name) {
        return APPLIED.contains(name) || ASSUMED.containsKey(name) || WITHOUT_EFFECT.contains(name);
    }

    static void report(TsConfig config, Job job) {
        config.settings.forEach((name, setting) -> {
            Boolean assumed = ASSUMED.get(name);
            if (!isKnown(name)) {
                job.report(
                        NOT_APPLIED,
                        setting.value().span(),
                        "The option " + name + " is not known, so it is not applied.");
            } else if (assumed != null && config.is(name, !assumed)) {
                job.report(
                        NOT_APPLIED,
                        setting.value().span(),
                        "The option " + name + " is not applied: types are read as if it were " + assumed + ".");
            }
        });
    }
}
