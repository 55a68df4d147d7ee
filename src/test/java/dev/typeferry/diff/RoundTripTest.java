package dev.typeferry.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.analysis.inclusion.Answer;
import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.testing.Conversions;
import dev.typeferry.testing.Graphs;
import dev.typeferry.testing.RandomSchemas;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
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

    /** In these, each use of a named type says whether it may be null. */
    private static final Set<String> NULL_BY_USE = Set.of("gql", "java");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jsc  | jscDraft: '07'
            jsc  | jscDraft: 2020-12
            oapi | oapiSchemaVersion: 3.0.3
            oapi | oapiSchemaVersion: 3.1.0
            ct   | simplify: true
            st   | simplify: true
            zod  | simplify: true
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
                Graph back = written.lossless() ? read(written.data(), to) : Graph.of(List.of());
                if (back.find(type) != null) {
                    compared++;
                    counterexample(read(schema, "jsc"), back, type, to)
                            .ifPresent(found -> contradictions.add(found + "\n" + schema + "\n" + written.data()));
                }
            }
        }

        assertThat(contradictions).isEmpty();
        assertThat(compared).isGreaterThan(TRIALS / 50);
    }

    static Optional<String> counterexample(Graph source, Graph back, String type, String format) {
        Type asked = new Reference(type, Meta.NONE);
        Definition probe =
                new Definition("the probe", NULL_BY_USE.contains(format) ? Union.nullable(asked) : asked, Span.NONE);
        Graph before = Graph.of(Lists.concat(source.definitions(), List.of(probe)));
        Graph after = Graph.of(Lists.concat(back.definitions(), List.of(probe)));
        Answer gained = Graphs.onlyInFirst(after, before, probe.name());
        Answer lost = Graphs.onlyInFirst(before, CLOSING.contains(format) ? opened(after) : after, probe.name());
        return gained.isFound()
                ? Optional.of(type + " gains " + gained.value())
                : lost.isFound() ? Optional.of(type + " loses " + lost.value()) : Optional.empty();
    }

    /** No types at all if reading says that it lost something, as with a refinement in Zod. */
    static Graph read(String text, String format) {
        Document document = new Document(Source.of(null, text), Formats.named(format), RelatedFiles.NONE);
        Job job = new Job(Limits.DEFAULT);
        Graph graph = Converter.read(document, Options.DEFAULTS.with(CommonOptions.ROOT_NAME, RandomSchemas.ROOT), job)
                .graph();
        return job.isLossless() ? graph : Graph.of(List.of());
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
