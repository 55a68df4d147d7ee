package dev.typeferry.format.javascript.resolver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Makes small projects in which many files compete for one import. Each file exports its own path as the type
 * {@code Mark}, and the document's type {@code Found} is the mark that it gets.
 */
final class RandomProjects {
    record Project(String document, Map<String, String> files) {}

    private static final List<String> ENDINGS =
            List.of(".ts", ".tsx", ".d.ts", ".d.mts", ".d.cts", ".mts", ".web.ts", ".web.d.ts");
    private static final List<String> STEMS = List.of(
            "src/a",
            "src/a/index",
            "src/a.gen",
            "src/p",
            "gen/a",
            "gen/p",
            "dist/a",
            "decl/a",
            "typings/p",
            "typings/p/index",
            "typings/p/a",
            "node_modules/p",
            "node_modules/p/index",
            "node_modules/p/a",
            "node_modules/p/a/index",
            "node_modules/p/x/a",
            "node_modules/p/y/a",
            "node_modules/p/v/a",
            "node_modules/p/v/index",
            "node_modules/p/v/x/a",
            "node_modules/@types/p/index",
            "node_modules/@types/p/a");
    private static final String SPECIFIERS =
            "./a ./a.js ./a.jsx ./a.mjs ./a.cjs ./a.ts ./a.d.ts ./a.gen ./a/ @/a @/a.js @/a.gen #a #x/a #x/a.js me me/a "
                    + "p p p p p p p/a p/a p/a.js";

    private final Random random;

    RandomProjects(long seed) {
        this.random = new Random(seed);
    }

    Project next() {
        Map<String, String> files = new LinkedHashMap<>();
        for (String stem : STEMS) {
            for (String ending : ENDINGS) {
                if (random.nextInt(3) == 0) {
                    files.put(stem + ending, "export type Mark = \"" + stem + ending + "\";");
                }
            }
        }
        files.put("tsconfig.json", json("{'compilerOptions':" + options() + "}"));
        files.put("package.json", json(ownPackage()));
        files.put("node_modules/p/package.json", json(installedPackage()));
        String document = "src/main" + word(".ts .ts .ts .mts .cts");
        files.put(document, json(importOf(word(SPECIFIERS))));
        return new Project(document, files);
    }

    private String importOf(String specifier) {
        String mode = "{ 'resolution-mode': '" + word("import require") + "' }";
        return pick(
                        "import type { Mark } from '%s'; export type Found = Mark;",
                        "import type { Mark } from '%s'; export type Found = Mark;",
                        "import type { Mark } from '%s' with " + mode + "; export type Found = Mark;",
                        "export type { Mark as Found } from '%s' with " + mode + ";",
                        "export type Found = import('%s', { with: " + mode + " }).Mark;",
                        "import m = require('%s'); export type Found = m.Mark;")
                .formatted(specifier);
    }

    private String options() {
        String strategy = pick(
                "'module':'commonjs'",
                "'module':'nodenext'",
                "'module':'node16'",
                "'module':'preserve'",
                "'module':'preserve','resolvePackageJsonExports':false",
                "'module':'preserve','resolvePackageJsonImports':false",
                "'module':'esnext','moduleResolution':'bundler'",
                "'module':'esnext','moduleResolution':'node'",
                "'module':'esnext','moduleResolution':'classic'");
        String paths = some(
                "'@/*':['./src/*']", "'@/*.gen':['./gen/*']", "'@/a*':['./none/*','./gen/a.d.ts']", "'p':['./gen/p']");
        String others = some(
                "'paths':" + paths,
                "'baseUrl':'" + word(". gen") + "'",
                "'rootDirs':['src','gen']",
                "'typeRoots':['./typings']",
                "'customConditions':['dev']",
                pick("'moduleSuffixes':['.web','']", "'rootDir':'src','outDir':'dist','declarationDir':'decl'"));
        return "{" + strategy + (others.equals("{}") ? "" : ",") + others.substring(1);
    }

    private String ownPackage() {
        String places = "./dist/a ./decl/a ./gen/a";
        return some(
                "'type':'" + word("module commonjs") + "'",
                "'name':'me','exports':{'.':" + target(places, 2) + ",'./*':" + target("./dist/* ./gen/*", 1) + "}",
                "'imports':{'#a':" + pick(target(places, 2), target(places, 1), "'p'")
                        + ",'#x/*':'./dist/*.js','#x/*.js':'./gen/*.js'}");
    }

    private String installedPackage() {
        return some(
                "'types':'" + word("x/a.d.ts x/a ./y/a.ts none.d.ts") + "'",
                "'main':'" + word("y/a.js a") + "'",
                "'typesVersions':{'<4':{'*':['y/*']},'*':" + some("'*':['v/*']", "'a':['x/a.d.ts']", "'*.js':['y/*']")
                        + "}",
                "'exports':{'.':" + target("./x/a ./y/a ./a", 2) + ",'./*':" + target("./x/* ./y/*", 2)
                        + ",'./*.js':'./v/*.js'}");
    }

    private String target(String stems, int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return "'" + word(stems) + word(".js .js .d.ts .mjs .cjs .d.mts .d.cts") + "'";
        }
        return some(List.of("types", "import", "require", "node", "dev", "default").stream()
                .map(condition -> "'" + condition + "':" + target(stems, depth - 1))
                .toArray(String[]::new));
    }

    /** An object with about half of the members, in any order. */
    private String some(String... members) {
        List<String> shuffled = new ArrayList<>(List.of(members));
        Collections.shuffle(shuffled, random);
        return shuffled.stream().filter(member -> random.nextBoolean()).collect(Collectors.joining(",", "{", "}"));
    }

    private String word(String words) {
        return pick(words.split(" "));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String json(String text) {
        return text.replace('\'', '"');
    }
}
