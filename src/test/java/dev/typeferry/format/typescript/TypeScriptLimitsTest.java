package dev.typeferry.format.typescript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typeferry.convert.Formats;
import dev.typeferry.format.Input;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Stacks;
import dev.typeferry.tree.JsonNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Deep, long and explosive sources are read or refused within the stack that a conversion gets. */
class TypeScriptLimitsTest {
    private static final int LINKS = 5000;

    private record Reading(Graph graph, List<String> codes) {}

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '"', textBlock = """
                    ts ~ export type A =  ~ {a:            ~ 1          ~ }
                    ts ~ export type A =  ~ [              ~ 1          ~ ]
                    ts ~ export type A =  ~ Array<         ~ 1          ~ >
                    ts ~ export type A =  ~ Partial<{a:    ~ 1          ~ }>
                    ts ~ export type A =  ~ (              ~ 1          ~ )
                    ts ~ export type A =  ~ {b:1}&{a:      ~ 1          ~ }
                    ts ~ export type A =  ~ 1 extends 2?3: ~ 1          ~ ""
                    ts ~ export type A =  ~ ""             ~ 1          ~ []
                    ts ~ export type A =  ~ "keyof "       ~ {}         ~ ""
                    ts ~ export type A =  ~ `${            ~ 1          ~ }`
                    ts ~ export type A = typeof a; const a = ~ {a: ~ 1  ~ }
                    ts ~ const a =        ~ (b = ()=>      ~ 1          ~ )
                    ts ~ const a =        ~ <a>{           ~ 1          ~ }</a>
                    ts ~ const a =        ~ "new "         ~ b          ~ ""
                    ts ~ const a =        ~ class{b=       ~ 1          ~ }
                    ts ~ ""               ~ if(a){         ~ b          ~ }
                    ts ~ ""               ~ namespace a{   ~ ""         ~ }
                    st ~ export const a = ~ v.array(       ~ v.string() ~ )
                    st ~ export const a = ~ v.object({a:   ~ v.null()   ~ })
                    """)
    void nestingIsReadUpToTheLimitAndRefusedBeyond(
            String format, String start, String opening, String core, String closing) {
        IntFunction<String> nested = depth -> start + opening.repeat(depth) + core + closing.repeat(depth);
        int deepest = 0;
        for (int depth : List.of(100, 160, 245, 495)) {
            try {
                read(format, nested.apply(depth), List.of());
                deepest = depth;
            } catch (Refusal refusal) {
                assertThat(refusal.diagnostics().get(0).code()).isEqualTo(Code.LIMIT_EXCEEDED.id());
            }
        }
        assertThat(deepest).isGreaterThanOrEqualTo(160);
        assertThatThrownBy(() -> read(format, nested.apply(50_000), List.of())).isInstanceOf(Refusal.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "export type T%d = T%d;",
                "export type T%d = T%d | null;",
                "export interface T%d extends T%d {}",
                "export type T%d = Partial<T%d>;",
                "export type T%d = T%d & { end: string };",
                "export interface T%d { left: T%2$d; right: T%2$d }"
            })
    void longChainsOfTypesAreEvaluatedInFull(String link) {
        String source = chain(link) + "export interface T" + LINKS + " { end: string }";
        Reading reading = read("ts", source, List.of());
        assertThat(reading.graph().definitions()).hasSize(LINKS + 1);
        assertThat(reading.codes()).isEmpty();
    }

    @Test
    void longChainsOfConstantsAreEvaluatedInFull() {
        String source = "export enum E { First = c0 }" + chain("const c%d = c%d + 1;") + "const c" + LINKS + " = 0;";
        assertThat(((EnumType) read("ts", source, List.of()).graph().get("E").type()).values())
                .containsExactly(JsonNumber.of(LINKS));
    }

    @Test
    void longChainsOfBarrelFilesAreFollowed() {
        List<Source> files = new ArrayList<>(List.of(Source.of(LINKS + ".ts", "export type End = string;")));
        for (int i = 0; i < LINKS; i++) {
            files.add(Source.of(i + ".ts", "export " + (i % 2 == 0 ? "*" : "{ End }") + " from './" + (i + 1) + "';"));
        }
        assertThat(read("ts", "export { End } from './0';", files).graph().names())
                .containsExactly("End");
    }

    @Test
    void longChainsOfValidatorsAreRead() {
        String source = "export const a0 = v.string();"
                + IntStream.range(0, LINKS)
                        .mapToObj(i -> "export const a%d = v.array(a%d);".formatted(i + 1, i))
                        .collect(Collectors.joining());
        assertThat(read("st", source, List.of()).graph().definitions()).hasSize(LINKS + 1);
    }

    @Test
    void largeSetsOfKeysAreSubtracted() {
        String source = "export type Rest = Exclude<%s, %s>;".formatted(numbers(0, 20_000), numbers(1, 20_000));
        assertThat(((EnumType) read("ts", source, List.of()).graph().get("Rest").type()).values())
                .containsExactly(JsonNumber.of(0));
    }

    @Test
    void aTypeThatDoublesItselfIsSharedAndNotCopied() {
        String source = "type Twice<T> = [T, T]; export type A = " + "Twice<".repeat(60) + "{ a: 1 }" + ">".repeat(60);
        Reading reading = read("ts", source, List.of());
        assertThat(reading.graph().definitions()).hasSizeBetween(2, 61);
        assertThat(reading.codes()).isEmpty();
    }

    @Test
    void anIntersectionOfManyUnionsIsKeptAsOne() {
        String source = IntStream.range(0, 30)
                .mapToObj(i -> "({ a%d: 1 } | { b%d: 1 })".formatted(i, i))
                .collect(Collectors.joining(" & ", "export type A = ", ";"));
        Reading reading = read("ts", source, List.of());
        assertThat(((Intersection) reading.graph().get("A").type()).members()).hasSize(30);
        assertThat(reading.codes()).containsExactly(Code.TYPE_WIDENED.id());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type L<S extends string> = S extends never ? 0 : L<`${S}${S}`>; export type A = L<'a'>;",
                "type L<T extends any[]> = T extends never ? 0 : L<[...T, ...T]>; export type A = L<[1]>;",
                "type L<S extends string> = { a: L<`${S}a`> | L<`${S}b`> }; export type A = L<'x'>;",
                "type L<T> = [L<[T]>[0]]; export type A = L<1>;",
                "type L<T> = { a: L<[T]>; b: L<T[]> }; export type A = L<1> extends L<2> ? 1 : 2;"
            })
    void anEndlessTypeIsReported(String source) {
        assertThat(read("ts", source, List.of()).codes()).containsExactly("type-too-complex");
    }

    @Test
    void anEndlessHelperIsReported() {
        String source = "const f = (n) => v.anyOf([f(n + 1), f(n + 2)]); export const a = v.string().minLength(f(0));";
        assertThat(read("st", source, List.of()).codes()).containsExactly(Code.MALFORMED_KEYWORD.id());
    }

    private static String chain(String link) {
        return IntStream.range(0, LINKS).mapToObj(i -> link.formatted(i, i + 1)).collect(Collectors.joining("\n"));
    }

    private static String numbers(int from, int to) {
        return IntStream.range(from, to).mapToObj(Integer::toString).collect(Collectors.joining(" | "));
    }

    private static Reading read(String format, String source, List<Source> files) {
        return Stacks.call(Stacks.bytesFor(Limits.DEFAULT), () -> {
            Job job = new Job(Limits.DEFAULT);
            Input input = new Input(Source.of(null, source), RelatedFiles.of(files), job);
            Graph graph = Formats.named(format).reader().read(input, Options.DEFAULTS, job);
            return new Reading(
                    graph, job.diagnostics().stream().map(Diagnostic::code).toList());
        });
    }
}
