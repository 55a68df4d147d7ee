package dev.typeferry.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.testing.Conversions;
import dev.typeferry.text.Code;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplitTest {
    private static final String[] FLEET = {
        "api/boat.yaml",
                "{type: object, required: [home], properties: {home: {$ref: 'geo/port.yaml#/definitions/Port'}}}",
        "api/geo/port.yaml", """
                definitions:
                  Port: {type: object, properties: {tide: {$ref: '#/definitions/Tide'}, flag: {$ref: '../../lib/flag.json'}}}
                  Tide: {enum: [ebb, flow]}
                """,
        "lib/flag.json", "{\"enum\": [\"red\", \"blue\"]}"
    };

    /** Converts the first of some files, which are given as names and texts in turn. */
    private static Conversion split(String to, String options, String... files) {
        List<Source> sources = new ArrayList<>();
        for (int i = 0; i < files.length; i += 2) {
            sources.add(Source.of(files[i], files[i + 1]));
        }
        return new Converter(Limits.DEFAULT)
                .convert(
                        new Document(sources.get(0), null, RelatedFiles.of(sources)),
                        Formats.named(to),
                        Formats.options((JsonObject) Conversions.tree("{split: true, " + options + "}")));
    }

    @Test
    void writesTypeScriptModulesThatImportEachOther() {
        Map<String, String> files = split("ts", "tsDisableLintHeader: false, tsDescriptiveHeader: false", FLEET)
                .files();

        assertThat(files).containsOnlyKeys("boat.ts", "geo/port.ts", "lib/flag.ts");
        assertThat(files.get("boat.ts")).isEqualTo("""
                import type { Port } from "./geo/port.js";

                export interface Boat {
                  home: Port;
                }
                """);
        assertThat(files.get("geo/port.ts"))
                .startsWith("import type { Flag } from \"../lib/flag.js\";\n\n")
                .contains("export type Tide");
        assertThat(files.get("lib/flag.ts")).isEqualTo("export type Flag = \"red\" | \"blue\";\n");
    }

    @Test
    void takesTheRootAndTheExtensionOfImportsFromOptions() {
        assertThat(split("zod", "splitRoot: ., importExtension: none", FLEET)
                        .files()
                        .get("api/geo/port.ts"))
                .contains("import { FlagSchema } from \"../../lib/flag\";", "flag: FlagSchema.optional()");
    }

    @Test
    void keepsANamespaceInOneModule() {
        Map<String, String> files = split(
                        "ts", "tsNamespaces: underscore",
                        "a.yaml", "definitions: {Top: {$ref: 'b.yaml#/definitions/Sea_Two'}, Sea_One: {const: 1}}",
                        "b.yaml", "definitions: {Sea_Two: {const: 2}}")
                .files();
        assertThat(files).containsOnlyKeys("a.ts");
        assertThat(files.get("a.ts")).contains("export type Top = Sea.Two;");
    }

    @Test
    void defersWhatAZodModuleTakesFromOneThatImportsItBack() {
        Map<String, String> files = split(
                        "zod", "",
                        "a.yaml", "definitions: {Top: {type: array, items: {$ref: b.yaml}}, Leaf: {type: string}}",
                        "b.yaml", "{title: Middle, type: array, items: {$ref: 'a.yaml#/definitions/Leaf'}}")
                .files();
        assertThat(files.get("a.ts")).contains("z.array(z.lazy(() => BSchema))");
        assertThat(files.get("b.ts"))
                .contains("import { LeafSchema } from \"./a.js\";", "z.array(z.lazy(() => LeafSchema))");
    }

    @Test
    void writesSchemasThatReferToEachOtherAndKeepsRoots() {
        Map<String, String> files = split("jsc", "", FLEET).files();

        assertThat(files.get("boat.json"))
                .contains("\"$ref\": \"./geo/port.json#/definitions/Port\"")
                .doesNotContain("\"definitions\"");
        assertThat(files.get("geo/port.json"))
                .contains("\"$ref\": \"#/definitions/Tide\"", "\"$ref\": \"../lib/flag.json\"");
        assertThat(files.get("lib/flag.json")).doesNotContain("definitions");
    }

    @Test
    void wrapsAnAliasOfAnotherFileSoThatAjvFollowsIt() {
        String written = split("jsc", "", "a.yaml", "definitions: {Top: {$ref: b.yaml}}", "b.yaml", "const: 1")
                .files()
                .get("a.json");
        assertThat(written.replaceAll("\\s", "")).contains("\"Top\":{\"allOf\":[{\"$ref\":\"./b.json\"}]}");
    }

    @Test
    void dropsAnIdentifierFromWhichReferencesWouldMiss() {
        Conversion conversion = split(
                "jsc",
                "",
                "a.yaml",
                "{$id: 'urn:sea:a', items: {$ref: 'urn:sea:b'}}",
                "my b.yaml",
                "{$id: 'urn:sea:b', const: 1}");

        assertThat(conversion.files().get("a.json")).contains("./my%20b.json").doesNotContain("$id");
        assertThat(Conversions.reports(conversion, Code.ANNOTATION_DROPPED)).isTrue();
    }

    @Test
    void writesSdlThatReadsBackThroughItsImports() {
        Map<String, String> files = split(
                        "gql", "",
                        "root.graphql", "schema { query: Root } type Root { boat: Boat @cached }",
                        "sea/boat.graphql", "type Boat { name: String } directive @cached on FIELD_DEFINITION")
                .files();

        assertThat(files.get("root.graphql"))
                .startsWith("# import @cached, Boat from \"./sea/boat.graphql\"\n\nschema {");
        assertThat(split(
                                "gql",
                                "",
                                "root.graphql",
                                files.get("root.graphql"),
                                "sea/boat.graphql",
                                files.get("sea/boat.graphql"))
                        .files())
                .isEqualTo(files);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ts", "zod", "jsc", "gql"})
    void mapsEachTypeToItsPlaceInItsFile(String to) {
        assertThat(split(to, "sourceMap: true", FLEET).sourceMap())
                .filteredOn(mapping -> "tide".equals(mapping.property()))
                .singleElement()
                .extracting(Conversion.Mapping::output)
                .satisfies(output -> {
                    assertThat(output.source().name()).startsWith("geo/port.");
                    assertThat(output.source().text().substring(output.start(), output.end()))
                            .matches("\"?tide\\W.*Tide.*");
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ../../up/b.yaml | up/b.ts
            /etc/b.yaml | etc/b.ts
            https://sea.example/v1/b.json | external/sea.example/v1/b.ts
            node_modules/@sea/kit/b.json | external/@sea/kit/b.ts
            A.json | A.ts
            aux.json | _aux.ts
            b.d.json | b_d.ts
            b*c.json | b_c.ts
            """)
    void givesEverySourceAPathInsideTheFolder(String source, String path) {
        assertThat(split("ts", "", "a.yaml", "{title: Top, items: {$ref: '" + source + "'}}", source, "{\"const\": 1}")
                        .files())
                .hasSize(2)
                .containsKey(path);
    }
}
