package dev.typeferry.format.javascript.resolver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.format.javascript.syntax.ImportMode;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In each project the file to be found is marked with {@code !}. A file with content is {@code name=json}. */
class ModuleResolverTest {
    private static final String BUNDLER = "tsconfig.json={'compilerOptions':{'moduleResolution':'bundler'}}";
    private static final String DUAL = "node_modules/p/package.json={'types':'old.d.ts','exports':"
            + "{'import':{'types':'./esm.d.mts'},'require':{'types':'./cjs.d.cts'}}}";

    private final Job job = new Job(Limits.DEFAULT);

    @ParameterizedTest(name = "{0} in {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ./a          | !src/a.ts src/a.d.ts src/a/index.ts
            .//a         | !src/a.ts
            ./a.js       | !src/a.ts src/a.js
            ./a.mjs      | !src/a.d.mts src/a.ts src/a.mjs
            ./a.d.ts     | !src/a.d.ts
            ./a.model    | !src/a.model.ts
            ./a.css      | !src/a.d.css.ts
            ./a          | !src/a.js
            .            | !src/index.ts src.ts
            ./a          | !src/a/lib/b.d.ts src/a/index.ts src/a/package.json={'types':'lib/b.d.ts'}
            ./a          | !gen/a.ts tsconfig.json={'compilerOptions':{'rootDirs':['src','gen']}}
            ./a          | !src/a.ios.ts src/a.ts tsconfig.json={'compilerOptions':{'moduleSuffixes':['.ios','']}}
            @/x/a        | !long/a.ts short/x/a.ts tsconfig.json={'compilerOptions':{'paths':{'@/*':['short/*'],'@/x/*':['none/*','long/*']}}}
            @/a          | !src/lib/a.ts lib/a.ts tsconfig.json={'compilerOptions':{'baseUrl':'src','paths':{'@/*':['lib/*']}}}
            a            | !conf/a.ts a.ts tsconfig.json={'extends':['./first','./conf/last.json']} first.json={'compilerOptions':{'baseUrl':'.'}} conf/last.json={'compilerOptions':{'baseUrl':'.'},'extends':'../tsconfig'}
            @/a          | !lib/a.ts tsconfig.json={'extends':'@c/base'} node_modules/@c/base/tsconfig.json={'compilerOptions':{'paths':{'@/*':['${configDir}/lib/*']}}}
            @/a          | !app/a.ts tool/a.ts tsconfig.json={'files':[],'references':[{'path':'./t.json'},{'path':'./a.json'}]} t.json={'include':['*.ts'],'compilerOptions':{'paths':{'@/*':['tool/*']}}} a.json={'include':['**/m?in.*'],'compilerOptions':{'paths':{'@/*':['app/*']}}}
            @/a          | src/a.ts tsconfig.json={}
            p            | !src/node_modules/@types/p/index.d.ts node_modules/p/index.d.ts
            p            | !node_modules/@types/p/index.d.ts src/node_modules/p/index.js
            @s/p/sub     | !node_modules/@types/s__p/sub.d.ts
            p            | !node_modules/p/lib/m.d.ts node_modules/p/package.json={'main':'lib/m.js'}
            p            | node_modules/p/index.js node_modules/p/package.json={'name':'p'}
            p/a          | !node_modules/p/new/a.d.ts node_modules/p/old/a.d.ts node_modules/p/package.json={'typesVersions':{'<=4.9':{'*':['old/*']},'>=5.0':{'*':['new/*']}}}
            p/x/a        | !node_modules/p/d/a.d.ts node_modules/p/x/a.d.ts node_modules/p/package.json={'exports':{'./*':'./*.js','./x/*':{'types@<5':'./x/*.d.ts','default':'./d/*.js'}}}
            p            | !node_modules/p/s.ts node_modules/p/d.ts node_modules/p/package.json={'exports':{'source':'./s.ts','default':'./d.ts'}} tsconfig.json={'compilerOptions':{'module':'preserve','customConditions':['source']}}
            "#db/a"      | !src/db/a.ts package.json={'imports':{'#db/*':'./src/db/*.js'}}
            "#dep"       | !node_modules/p/index.d.ts package.json={'imports':{'#dep':'p'}}
            me/a         | !src/a.ts package.json={'name':'me','exports':{'./a':'./dist/a.js'}} tsconfig.json={'compilerOptions':{'outDir':'dist','rootDir':'src'}}
            @/a.gen      | !src/a.gen.ts gen/a.ts tsconfig.json={'compilerOptions':{'paths':{'@/*':['src/*'],'@/*.gen':['gen/*']}}}
            ./a.jsx      | !src/a.tsx src/a.ts
            ./a          | !src/a.ts src/a.ios.tsx tsconfig.json={'compilerOptions':{'moduleSuffixes':['.ios','']}}
            me           | !src/a.ts out/a.d.ts package.json={'name':'me','exports':'./out/a.js'} tsconfig.json={'compilerOptions':{'module':'node16','declarationDir':'out','rootDir':'src'}}
            p            | !types/p.d.ts tsconfig.json={'compilerOptions':{'typeRoots':['types']}}
            p            | !node_modules/p/index.d.ts node_modules/p/e.d.ts node_modules/p/package.json={'exports':'./e.js'} tsconfig.json={'compilerOptions':{'module':'preserve','resolvePackageJsonExports':false}}
            p            | !src/p.ts node_modules/p/index.d.ts tsconfig.json={'compilerOptions':{'moduleResolution':'classic'}}
            @w/lib       | !libs/l/main.ts libs/l/package.json={'name':'@w/lib','types':'main.ts'}
            """)
    void findsTheFileOfAnImport(String specifier, String project) {
        assertFinds(specifier, project, null);
    }

    @ParameterizedTest
    @CsvSource({
        "node10,commonjs,old.d.ts",
        "bundler,commonjs,esm.d.mts",
        "nodenext,commonjs,cjs.d.cts",
        "node16,module,esm.d.mts"
    })
    void theConditionsFollowTheKindOfProject(String resolution, String type, String file) {
        String project = DUAL + " node_modules/p/old.d.ts node_modules/p/esm.d.mts node_modules/p/cjs.d.cts"
                + " package.json={'type':'" + type + "'} " + BUNDLER.replace("bundler", resolution);

        assertFinds("p", project.replace(" node_modules/p/" + file, " !node_modules/p/" + file), null);
    }

    @Test
    void valuesComeFromJavaScriptInPackagesThatUseTheLibrary() {
        assertFinds("./a", "!src/a.js src/a.d.ts", "lib");
        assertFinds(
                "p",
                "!node_modules/p/index.js node_modules/p/index.d.ts node_modules/p/package.json={'name':'p','peerDependencies':{'lib':'1'}}",
                "lib");
        assertFinds(
                "p",
                "node_modules/p/index.js !node_modules/p/index.d.ts node_modules/p/package.json={'name':'p'}",
                "lib");
    }

    @Test
    void twoPackagesOfOneNameAreReported() {
        assertFinds("p", "!a/index.ts a/package.json={'name':'p'} b/index.ts b/package.json={'name':'p'}", null);

        assertThat(job.diagnostics()).map(Diagnostic::code).containsExactly("import-guessed");
    }

    @Test
    void theSourceOfABundleThatIsNotBuiltIsAGuess() {
        assertFinds("p/a", "!p/src/a.ts p/package.json={'name':'p','exports':{'./a':'./dist/esm/a.mjs'}}", null);

        assertThat(job.diagnostics()).map(Diagnostic::code).containsExactly("import-guessed");
    }

    @Test
    void aHoistedPackageCountsBeforeANearerRange() {
        Source document = Source.of("app/main.ts", "");
        List<Source> files = List.of(
                Source.of("app/package.json", "{\"dependencies\": {\"p\": \"^4.0.0\"}}"),
                Source.of("node_modules/p/package.json", "{\"version\": \"4.2.1\"}"));

        assertThat(new ModuleResolver(new Input(document, RelatedFiles.of(files), job), null, job)
                        .versionOf("p", document))
                .contains("4.2.1");
    }

    @Test
    void aGuessAndABrokenConfigurationAreReported() {
        assertFinds("@/a", "!src/a.ts tsconfig.json={'compilerOptions':", null);

        assertThat(job.diagnostics()).map(Diagnostic::code).containsExactly("import-guessed", "config-ignored");
    }

    @ParameterizedTest
    @CsvSource({
        "*,true",
        "<=5.9,true",
        "<5.9,false",
        ">5,false",
        ">=3.1 <4 || 5.x,true",
        "^5.2,true",
        "~5.2,false",
        ">= 6,false"
    })
    void readsRangesOfVersions(String range, boolean holds) {
        assertThat(CompilerVersion.isIn(range)).isEqualTo(holds);
    }

    private void assertFinds(String specifier, String project, String library) {
        List<String> entries = Arrays.asList(project.split(" "));
        List<Source> files = entries.stream()
                .map(entry -> entry.replace("!", "").split("=", 2))
                .map(parts -> Source.of(parts[0], parts.length > 1 ? parts[1].replace('\'', '"') : ""))
                .toList();
        Source document = Source.of("src/main.ts", "");
        ModuleResolver resolver = new ModuleResolver(new Input(document, RelatedFiles.of(files), job), library, job);

        assertThat(resolver.resolve(specifier, ImportMode.UNSTATED, document.span(0, 0))
                        .map(file -> "!" + file.name()))
                .isEqualTo(
                        entries.stream().filter(entry -> entry.startsWith("!")).findFirst());
    }
}
