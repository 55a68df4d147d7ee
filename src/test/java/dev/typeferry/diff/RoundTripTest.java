package dev.typeferry.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.analysis.inclusion.Answer;
import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.model.Graph;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Types;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.testing.Conversions;
import dev.typeferry.testing.Graphs;
import dev.typeferry.testing.RandomSchemas;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A conversion that calls itself lossless is read back and compared with its source: no value may tell them apart. */
class RoundTripTest {
    private static final int TRIALS = Integer.getInteger("trials", 300);

    /** These have no open objects, and it is no loss that they refuse members which the source does not declare. */
    private static final Set<String> CLOSING = Set.of("ts", "gql", "java");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jsc  | jscDraft: '07'
            jsc  | jscDraft: 2020-12
            oapi | oapiSchemaVersion: 3.0.3
            oapi | oapiSchemaVersion: 3.1.0
            ct   | simplify: true
            st   | simplify: true
            ts   | simplify: true
            gql  | simplify: true
            java | simplify: true
            """)
    void noValueContradictsLossless(String to, String options) {
        List<String> contradictions = new ArrayList<>();
        int compared = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            String schema = new RandomSchemas(seed).document().toString();
            for (String type : List.of(RandomSchemas.ROOT, "Left")) {
                Conversion written = Conversions.convert(
                        "jsc", to, schema, "{ rootName: Root, include: [%s], %s }".formatted(type, options));
                if (written.lossless() && written.convertedTypes().contains(type)) {
                    compared++;
                    counterexample(schema, type, written)
                            .ifPresent(found -> contradictions.add(found + "\n" + schema + "\n" + written.data()));
                }
            }
        }

        assertThat(contradictions).isEmpty();
        assertThat(compared).isPositive();
    }

    static Optional<String> counterexample(String schema, String type, Conversion written) {
        Graph source = read(schema, "jsc");
        Graph back = read(written.data(), written.to());
        if (back.find(type) == null) {
            return Optional.of(type + " is not read back");
        }
        Answer gained = Graphs.onlyInFirst(back, type, source, type);
        Answer lost = Graphs.onlyInFirst(source, type, CLOSING.contains(written.to()) ? opened(back) : back, type);
        return gained.isFound()
                ? Optional.of(type + " gains " + gained.value())
                : lost.isFound() ? Optional.of(type + " loses " + lost.value()) : Optional.empty();
    }

    private static Graph read(String text, String format) {
        Document document = new Document(Source.of(null, text), Formats.named(format), RelatedFiles.NONE);
        return Converter.read(
                        document,
                        Options.DEFAULTS.with(CommonOptions.ROOT_NAME, RandomSchemas.ROOT),
                        new Job(Limits.DEFAULT))
                .graph();
    }

    private static Graph opened(Graph graph) {
        return graph.mapTypes(type -> Types.rewrite(
                type,
                node -> node instanceof ObjectType object && object.isClosed()
                        ? new ObjectType(
                                object.properties(),
                                object.patterns(),
                                null,
                                object.alsoRequired(),
                                object.constraints(),
                                object.meta())
                        : node));
    }
}
