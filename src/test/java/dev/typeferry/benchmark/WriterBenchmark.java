package dev.typeferry.benchmark;

import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.Output;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.model.Graph;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Graph to text, for each format. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 8, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class WriterBenchmark {
    @Param({"jsc", "oapi", "ts", "gql", "st", "ct", "decap", "zod", "java", "py"})
    public String format;

    @Param("1000")
    public int types;

    private Graph graph;

    @Setup
    public void generate() {
        Document document =
                new Document(Source.of(null, Documents.of("jsc", types)), Formats.named("jsc"), RelatedFiles.NONE);
        graph = Converter.read(document, Options.DEFAULTS, new Job(Limits.DEFAULT))
                .graph();
    }

    @Benchmark
    public Output write() {
        return Formats.named(format).writer().write(graph, Options.DEFAULTS, new Job(Limits.DEFAULT));
    }
}
