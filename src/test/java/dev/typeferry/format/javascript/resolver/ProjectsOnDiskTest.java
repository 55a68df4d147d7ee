package dev.typeferry.format.javascript.resolver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.Typeferry;
import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.option.Options;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectsOnDiskTest {
    @TempDir
    Path root;

    private final List<String> opened = new ArrayList<>();

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsLinksAboveTheWorkingFolderToWhereDependenciesAre() throws IOException {
        write("store/a@1/node_modules/a/index.d.ts", "export { Sail } from 'b';");
        write("store/a@1/node_modules/b/index.d.ts", "export interface Sail { right: true }");
        write("node_modules/b/index.d.ts", "export interface Sail { wrong: true }");
        Files.createSymbolicLink(root.resolve("node_modules/a"), root.resolve("store/a@1/node_modules/a"));

        Conversion result = convert("import { Sail } from 'a'; export interface Boat { sail: Sail }");

        assertThat(result.data()).contains("right: true");
        assertThat(result.diagnostics()).isEmpty();
    }

    @Test
    void aFileIsOneModuleUnderEveryNameAndUnusedImportsStayClosed() throws IOException {
        write("tsconfig.json", "{ \"compilerOptions\": { \"paths\": { \"~/*\": [\"./apps/web/*\"] } } }");
        write("apps/web/mast.ts", "export interface Mast { metres: number }");
        write("apps/web/unused.ts", "export interface Unused {}");

        Conversion result = convert("""
                import { Mast } from '~/mast'; import { Mast as Same } from './mast'; import { Unused } from './unused';
                export interface Boat { fore: Mast; aft: Same }""");

        assertThat(result.data()).contains("fore: Mast;", "aft: Mast;");
        assertThat(opened).containsExactlyInAnyOrder("tsconfig.json", "mast.ts");
    }

    @Test
    void globalsComeFromIncludedDeclarationsAndTypePackages() throws IOException {
        write("tsconfig.json", "{ \"include\": [\"apps\", \"types/**/*.d.ts\"], \"exclude\": [\"apps/old\"] }");
        write("types/deep/flag.d.ts", "interface Flag { colour: string }");
        write("apps/old/flag.d.ts", "interface Flag { excluded: string }");
        write("node_modules/@types/sea/index.d.ts", "declare module 'sea:tide' { type Tide = 'ebb' | 'flood' }");

        Conversion result = convert("import { Tide } from 'sea:tide'; export interface Boat { f: Flag; t: Tide }");

        assertThat(result.data()).contains("colour: string", "\"ebb\"").doesNotContain("excluded");
    }

    @Test
    void theProjectsAugmentationsAreSeenAlthoughNothingIsMissing() throws IOException {
        write("tsconfig.json", "{}");
        write("node_modules/sea/index.d.ts", "export interface Chart { scale: number }");
        write("types/sea.d.ts", "import 'sea'; declare module 'sea' { interface Chart { buoys: string[] } }");

        Conversion result = convert("import { Chart } from 'sea'; export interface Boat { chart: Chart }");

        assertThat(result.data()).contains("scale: number", "buoys: string[]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pnpm-workspace.yaml | packages: [apps/*, "libs/**", "!**/fixtures/**"]
            pnpm-workspace.yaml | packages: ["./{apps,libs}/*/s?a/", "libs/*/*", "!libs/fixtures/*"]
            package.json        | { "workspaces": ["libs/*/*", "!libs/fixtures/sea"] }
            package.json        | { "workspaces": { "packages": ["libs/water/sea"] } }
            """)
    void findsTheSourcesOfAWorkspaceThatIsNeitherLinkedNorBuilt(String file, String content) throws IOException {
        write(file, content);
        for (String folder : List.of("fixtures", "water")) {
            write("libs/" + folder + "/sea/package.json", "{ \"name\": \"@w/sea\", \"exports\": \"./dist/index.js\" }");
            write("libs/" + folder + "/sea/tsconfig.json", "{ \"compilerOptions\": { \"outDir\": \"dist\" } }");
            write("libs/" + folder + "/sea/src/index.ts", "export type Tide = '" + folder + "';");
        }
        write("apps/web/package.json", "{ \"dependencies\": { \"ocean\": \"workspace:@w/sea@*\" } }");

        Conversion result = convert("""
                import { Tide } from '@w/sea'; import { Tide as Same } from 'ocean';
                export interface Boat { now: Tide; later: Same }""");

        assertThat(result.data()).contains("now: Tide;", "later: Tide;", "\"water\"");
        assertThat(result.diagnostics()).isEmpty();
    }

    @Test
    void aConfigurationMayExtendOneOfAPackageThatIsNotLinked() throws IOException {
        write("pnpm-workspace.yaml", "packages: [tools/*]");
        write("tools/config/package.json", "{ \"name\": \"@w/config\" }");
        write("tools/config/base.json", "{ \"compilerOptions\": { \"baseUrl\": \"${configDir}/lib\" } }");
        write("apps/web/tsconfig.json", "{ \"extends\": \"@w/config/base.json\" }");
        write("apps/web/lib/mast.ts", "export interface Mast { metres: number }");

        assertThat(convert("export { Mast } from 'mast';").data()).contains("metres: number");
    }

    @Test
    void aMissingPackageIsReportedOnce() throws IOException {
        write("node_modules/plain/package.json", "{ \"name\": \"plain\" }");
        write("node_modules/plain/index.js", "exports.x = 1;");

        Conversion result = convert("""
                import { A, B } from 'gone'; import { C } from 'gone/sub'; import { D } from 'plain';
                export interface Boat { a: A; b: B; c: C; d: D }""");

        assertThat(result.diagnostics())
                .map(Diagnostic::hint)
                .containsExactly(
                        "Install the project's dependencies.",
                        "Build it if it is yours, or else install @types/plain.");
    }

    private Conversion convert(String text) throws IOException {
        Path folder = Files.createDirectories(root.resolve("apps/web"));
        DiskFiles files = new DiskFiles(
                folder,
                List.of(),
                Limits.DEFAULT,
                file -> opened.add(file.getFileName().toString()));
        Document document = new Document(Source.of("main.ts", text), Typeferry.TYPESCRIPT, files);
        return new Converter(Limits.DEFAULT).convert(document, Typeferry.TYPESCRIPT, Options.DEFAULTS);
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
    }
}
