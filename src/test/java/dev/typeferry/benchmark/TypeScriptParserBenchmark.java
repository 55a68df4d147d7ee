package dev.typeferry.benchmark;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.format.javascript.syntax.Parser;
import dev.typeferry.format.javascript.syntax.SourceFile;
import dev.typeferry.format.typescript.TypeScriptReader;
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
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Parses and reads 220 KB of declarations like those that are generated for the payloads of an API. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
public class TypeScriptParserBenchmark {
    private static final int LENGTH = 220_000;
    private static final String DECLARATION = """
            /**
             * What is sent when record %1$d changes.
             */
            export interface Record%1$d {
              action: "created" | "edited" | "removed";
              id: number;
              node_url: string;
              /**
               * The text that its author gave it, if any.
               */
              description: string | null;
              closed_at?: string | null;
              is_private: boolean;
              parent?: Record%2$d;
              siblings: Record%2$d[];
              changes?: {
                title?: {
                  from: string;
                };
                labels: [string, ...string[]];
              };
              owner: Owner & {
                role: "member";
              };
            }
            """;

    private final Source source = generate();

    @Benchmark
    public SourceFile parse() {
        return Parser.parse(source, new Job(Limits.DEFAULT));
    }

    @Benchmark
    public Graph read() {
        Job job = new Job(Limits.DEFAULT);
        return TypeScriptReader.read(new Input(source, RelatedFiles.NONE, job), Options.DEFAULTS, job);
    }

    private static Source generate() {
        StringBuilder text = new StringBuilder("export interface Owner { login: string; id: number; role: string }\n");
        for (int i = 0; text.length() < LENGTH; i++) {
            text.append(DECLARATION.formatted(i, i / 2));
        }
        return Source.of("records.d.ts", text.toString());
    }
}
