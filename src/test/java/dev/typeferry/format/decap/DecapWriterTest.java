package dev.typeferry.format.decap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.format.jsonschema.JsonSchemaFormat;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.testing.RandomSchemas;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DecapWriterTest {
    private static final Options WITH_SOURCE_MAP = Options.DEFAULTS.with(CommonOptions.SOURCE_MAP, true);

    @Test
    void everyGraphGivesAConfigurationThatAnEditorCanUse() {
        for (int seed = 0; seed < 500; seed++) {
            Graph graph = new RandomSchemas(seed).graph();
            Options options =
                    WITH_SOURCE_MAP.with(DecapFormat.SETTINGS, graph.names().subList(0, seed % 3));
            assertThatCode(() -> DecapRules.check(DecapFormat.FORMAT
                            .writer()
                            .write(graph, options, new Job(Limits.DEFAULT))
                            .text()))
                    .as("seed %d", seed)
                    .doesNotThrowAnyException();
        }
    }

    @Test
    void aLongChainOfObjectsIsCutAtTwelveLevels() {
        Conversion conversion = convert(
                chain(5000, next -> "{type: object, properties: {name: {type: string}, next: %s}}".formatted(next)));

        assertThat(DecapRules.check(conversion.data())).isEqualTo(23);
        assertThat(conversion.convertedTypes()).hasSize(12);
        assertThat(cuts(conversion)).singleElement().asString().endsWith("deeper than 12 levels.");
    }

    @Test
    void longChainsOfAliasesUnionsAndIntersectionsAreFollowedToTheirEnds() {
        for (String link : List.of("%s", "{anyOf: [%s, {type: 'null'}]}", "{allOf: [%s, {type: object}]}")) {
            Conversion conversion = convert("$ref: '#/$defs/T0'\n" + chain(5000, link::formatted));

            assertThat(conversion.data()).as(link).contains("name: last");
            assertThat(conversion.notConvertedTypes()).as(link).isEmpty();
        }
    }

    @Test
    void wideSharingIsCutWhereItLiesDeepest() {
        Conversion conversion = convert(chain(
                40,
                next -> IntStream.range(0, 8)
                        .mapToObj(i -> "p" + i + ": " + next)
                        .collect(
                                Collectors.joining(", ", "{type: object, properties: {name: {type: string}, ", "}}"))));

        assertThat(DecapRules.check(conversion.data())).isBetween(400, 2200);
        assertThat(conversion.data()).contains("\n      - name: p7\n");
        assertThat(cuts(conversion)).anyMatch(message -> message.endsWith("2000 copied fields."));
    }

    @Test
    void aLargeTypeIsWrittenOnceButNotCopiedIntoManyCollections() {
        StringBuilder schema = new StringBuilder("$defs:\n  Large:\n    type: object\n    properties:\n");
        IntStream.range(0, 2500).forEach(i -> schema.append("      p%d: {type: string}\n".formatted(i)));
        IntStream.range(0, 100)
                .forEach(i -> schema.append(
                        "  T%d: {type: object, properties: {name: {type: string}, large: {$ref: '#/$defs/Large'}}}\n"
                                .formatted(i)));

        Conversion conversion = convert(schema.toString());

        assertThat(DecapRules.check(conversion.data())).isEqualTo(100 + 1 + 2500);
        assertThat(cuts(conversion)).hasSize(99);
    }

    @Test
    void recursionThatOnlyMergingRevealsIsCutAsRecursion() {
        for (String combinator : List.of("anyOf", "allOf")) {
            Conversion conversion = convert("""
                    %s: [{$ref: '#/$defs/A'}, {$ref: '#/$defs/B'}]
                    $defs:
                      A: {type: object, properties: {name: {type: string}, next: {$ref: '#/$defs/A'}}}
                      B: {type: object, properties: {size: {type: number}, next: {$ref: '#/$defs/B'}}}
                    """.formatted(combinator));

            assertThat(DecapRules.check(conversion.data())).isEqualTo(2);
            assertThat(cuts(conversion)).singleElement().asString().contains("contains itself");
        }
    }

    @Test
    void ofTypesThatUseEachOtherTheFirstBecomesTheCollection() {
        Conversion conversion = convert("""
                $defs:
                  Place: {type: object, properties: {name: {type: string}}}
                  Book: {type: object, properties: {name: {type: string}, by: {$ref: '#/$defs/Author'}}}
                  Author: {type: object, properties: {home: {$ref: '#/$defs/Place'}, of: {$ref: '#/$defs/Book'}}}
                  Shelf: {type: array, items: {$ref: '#/$defs/Author'}}
                """);

        assertThat(conversion.data().lines().filter(line -> line.startsWith("  - name:")))
                .containsExactly("  - name: books");
    }

    @Test
    void theSourceMapReachesFieldsInsideLists() {
        Conversion conversion = convert("""
                title: Tour
                type: object
                properties:
                  stops: {type: array, items: {type: object, properties: {port: {type: string}}}}
                """);

        assertThat(conversion.rootType()).isEqualTo("tours");
        assertThat(conversion.sourceMap())
                .map(Conversion.Mapping::property)
                .containsExactly(null, "stops", "stops.port");
        Conversion.Mapping port = conversion.sourceMap().get(2);
        assertThat(textOf(port.source())).isEqualTo("port: {type: string}");
        assertThat(textOf(port.output())).startsWith("name: port");
    }

    /** Definitions that each hold a reference to the next, ending in an object. */
    private static String chain(int length, UnaryOperator<String> link) {
        return IntStream.range(0, length)
                        .mapToObj(i -> "  T%d: %s\n".formatted(i, link.apply("{$ref: '#/$defs/T%d'}".formatted(i + 1))))
                        .collect(Collectors.joining("", "$defs:\n", ""))
                + "  T%d: {type: object, properties: {last: {type: string}}}\n".formatted(length);
    }

    private static Conversion convert(String schema) {
        Document document = new Document(Source.of("schema.yaml", schema), JsonSchemaFormat.FORMAT, RelatedFiles.NONE);
        return new Converter(Limits.DEFAULT).convert(document, DecapFormat.FORMAT, WITH_SOURCE_MAP);
    }

    private static List<String> cuts(Conversion conversion) {
        return conversion.diagnostics().stream()
                .filter(diagnostic -> diagnostic.code().equals("nesting-cut"))
                .map(Diagnostic::message)
                .toList();
    }

    private static String textOf(Span span) {
        return span.source().text().substring(span.start(), span.end());
    }
}
