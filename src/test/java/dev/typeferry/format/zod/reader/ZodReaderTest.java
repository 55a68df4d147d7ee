package dev.typeferry.format.zod.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typeferry.convert.Conversion;
import dev.typeferry.testing.Conversions;
import dev.typeferry.testing.RandomSchemas;
import dev.typeferry.testing.Trial;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Refusal;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZodReaderTest {
    private static final String START = "import { z } from 'zod'; const of = (x) => z.object({ x });\n";

    /** The columns: options, schema, good values, bad values, and whether the result is lossless. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            zodVersion: 4 ¦ of(z.any())                                    ¦ {x: 1}        ¦ {}            ¦ true
            zodVersion: 3 ¦ of(z.any())                                    ¦ {}            ¦ 1             ¦ true
            zodVersion: 4 ¦ of(z.string().or(z.undefined()))               ¦ {x: a}        ¦ {}            ¦ true
            zodVersion: 3 ¦ of(z.string().or(z.undefined()))               ¦ {}            ¦ {x: 1}        ¦ true
            zodVersion: 4 ¦ of(z.string().default('a')).required()         ¦ {x: b}        ¦ {}            ¦ true
            zodVersion: 3 ¦ of(z.string().default('a')).required()         ¦ {}            ¦ {x: 1}        ¦ true
            zodVersion: 4 ¦ z.tuple([z.null(), z.null().optional()])       ¦ [null]        ¦ []            ¦ true
            zodVersion: 3 ¦ z.tuple([z.null(), z.null().optional()])       ¦ [null, null]  ¦ [null]        ¦ true
            zodVersion: 4 ¦ z.record(z.enum(['a', 'b']), z.null())         ¦ {a: null, b: null} ¦ {a: null} ¦ true
            zodVersion: 3 ¦ z.record(z.enum(['a', 'b']), z.null())         ¦ {a: null}     ¦ {c: null}     ¦ true
            zodVersion: 4 ¦ of(z.null()).strict().and(z.object({}))        ¦ {x: null, y: 1} ¦ {}          ¦ true
            zodVersion: 3 ¦ of(z.null()).strict().and(z.object({}))        ¦ {x: null}     ¦ {x: null, y: 1} ¦ true
            zodVersion: 4 ¦ of(z.null()).strict().and(z.strictObject({ y: z.null() })) ¦ {x: null, y: null} ¦ {x: null, y: null, w: 1} ¦ true
            zodVersion: 4 ¦ of(z.string().optional().pipe(z.string().min(2))) ¦ {x: ab}    ¦ {}, {x: a}    ¦ true
            zodVersion: 4 ¦ of(z.string().optional().transform((s) => s))  ¦ {}            ¦ {x: 1}        ¦ true
            zodVersion: 4 ¦ z.string().transform((s, context) => s)        ¦ a             ¦ 1             ¦ false
            zodVersion: 4 ¦ of(z.number().catch(0))                        ¦ {}, {x: a}    ¦ 1             ¦ true
            zodVersion: 4 ¦ z.coerce.number().max(3)                       ¦ '2', null, [] ¦ 4, {}         ¦ false
            zodVersion: 4 ¦ z.string().trim().min(1)                       ¦ ' a'          ¦ ' '           ¦ true
            zodVersion: 4 ¦ z.string().trim().max(1)                       ¦ ' a '         ¦ 1             ¦ false
            zodVersion: 4 ¦ z.string().trim().regex(/^\\d+$/)              ¦ ' 12 '        ¦ 1 2           ¦ false
            zodVersion: 4 ¦ z.number().min(3).min(1).lt(9).lt(12)          ¦ 3             ¦ 2, 9          ¦ true
            zodVersion: 4 ¦ z.number().refine(Number.isInteger)            ¦ 3             ¦ 2.5           ¦ true
            zodVersion: 4 ¦ z.int()                                        ¦ 3             ¦ 2.5           ¦ false
            zodVersion: 3 ¦ z.number().int()                               ¦ 3             ¦ 2.5           ¦ true
            zodVersion: 4 ¦ z.string().regex(/^[^a-c-]x\\d$/i)             ¦ dX1, Dx1      ¦ Bx1, -x1      ¦ true
            zodVersion: 4 ¦ z.string().regex(/^a.b$/s)                     ¦ "a\\nb"       ¦ ab            ¦ true
            zodVersion: 4 ¦ z.string().regex(/^b$/m)                       ¦ "a\\nb"       ¦ ab            ¦ true
            zodVersion: 4 ¦ z.string().regex(/^é$/i)                       ¦ É             ¦ 1             ¦ false
            zodVersion: 4 ¦ z.iso.time()                                   ¦ '09:15'       ¦ '09:15:00Z'   ¦ true
            zodVersion: 4 ¦ z.templateLiteral([z.number(), z.enum(['px', '.'])]) ¦ 2px, '2.' ¦ 2x          ¦ true
            zodVersion: 4 ¦ z.xor([z.number().min(2), z.number().max(5)])  ¦ 1, 6          ¦ 3             ¦ true
            zodVersion: 4 ¦ z.xor([z.email(), z.uuid()])                   ¦ a@example.com ¦ 3             ¦ false
            zodVersion: 4 ¦ z.looseRecord(z.string().regex(/^n/), z.number()) ¦ {n: 1, s: a} ¦ {n: a}      ¦ true
            zodVersion: 4 ¦ z.record(z.string().min(2), z.number())        ¦ {ab: 1}       ¦ {a: 1}        ¦ true
            zodVersion: 4 ¦ z.record(z.number(), z.null())                 ¦ {'1': null}   ¦ {a: null}     ¦ true
            zodVersion: 4 ¦ of(z.enum(elsewhere))                          ¦ {x: a}        ¦ {}, {x: []}   ¦ false
            zodVersion: 4 ¦ elsewhere.extend({ y: z.null() }).strict()     ¦ {y: null, x: 1} ¦ {}          ¦ false
            zodVersion: 4 ¦ z.enum([...new Set(['a', 'b', 'a'])]).exclude(['b']) ¦ a       ¦ b             ¦ true
            zodVersion: 4 ¦ z.enum((function (E) { E[E.A = 0] = 'A'; return E })({})) ¦ 0  ¦ A             ¦ true
            zodVersion: 4 ¦ of(z.function().optional())                    ¦ {}            ¦ {x: 1}        ¦ true
            zodVersion: 4 ¦ of(z.function())                               ¦ {}            ¦ 1             ¦ false
            zodVersion: 3 ¦ of(z.array(of(z.null()))).deepPartial()        ¦ {}, {x: [{}]} ¦ {x: [{x: 1}]} ¦ true
            zodVersion: 4 ¦ (() => { const n = z.object({ get x() { return n.optional() } }); return n.array() })() ¦ [{x: {x: {}}}] ¦ [{x: {x: {x: 1}}}] ¦ true
            zodVersion: 3 ¦ of(z.unknown().pipe(z.null()))                 ¦ {x: null}     ¦ {}, {x: 1}    ¦ true
            zodVersion: 4 ¦ z.string().transform(pad).check(z.minLength(3)) ¦ a            ¦ 1             ¦ false
            zodSide: output ¦ of(z.null())                                 ¦ {x: null}     ¦ {x: null, y: 1} ¦ true
            zodSide: output ¦ of(z.null()).and(z.object({ y: z.null() }))  ¦ {x: null, y: null} ¦ {x: null} ¦ true
            zodSide: output ¦ of(z.coerce.number().catch(1))               ¦ {x: 2}        ¦ {}, {x: '2'}  ¦ true
            zodSide: output ¦ of(z.number().default(1).optional())         ¦ {x: 2}        ¦ {}            ¦ true
            zodSide: output ¦ z.string().transform(Number).pipe(z.number()) ¦ 1            ¦ a             ¦ true
            zodSide: output ¦ z.string().transform(Number)                 ¦ 1             ¦               ¦ false
            zodVersion: 4.3 ¦ of(z.unknown())                                ¦ {}            ¦ 1             ¦ true
            zodVersion: 4.4 ¦ of(z.unknown())                                ¦ {x: 1}        ¦ {}            ¦ true
            zodVersion: 4.1 ¦ of(z.json())                                   ¦ {x: 1}        ¦ {}            ¦ true
            zodVersion: 4.2 ¦ of(z.null()).strict().and(z.object({}))        ¦ {x: null}     ¦ {x: null, y: 1} ¦ true
            zodVersion: 4.3 ¦ of(z.strictObject({})).and(z.object({}))       ¦ {x: {}}       ¦ {}            ¦ false
            zodVersion: 4.3 ¦ z.tuple([z.null(), z.any()])                   ¦ [null]        ¦ []            ¦ true
            zodVersion: 4.4 ¦ z.string().max(3)                              ¦ abc           ¦ abcd          ¦ false
            zodVersion: 4.5 ¦ z.string().max(3)                              ¦ abc           ¦ abcd          ¦ true
            zodVersion: 4.3 ¦ z.cuid()                                       ¦ cABCDEFGH     ¦ c123456       ¦ true
            zodVersion: 4.1 ¦ z.xor([z.null(), z.number()])                  ¦ 1             ¦ a             ¦ false
            zodVersion: 3 ¦ of(z.string().min(1).default(''))              ¦ {x: a}        ¦ {}            ¦ true
            zodVersion: 3 ¦ of(z.onumber())                                ¦ {}, {x: 1}    ¦ {x: a}        ¦ true
            zodVersion: 3 ¦ z.late.object(() => ({ x: trial.optional() })) ¦ {x: {}}       ¦ {x: {x: 1}}   ¦ true
            zodVersion: 3 ¦ z.boolean({ coerce: true })                    ¦ a, 1          ¦               ¦ true
            zodVersion: 3 ¦ z.null().array().refine(f).brand().unwrap().innerType() ¦ [null]        ¦ null          ¦ true
            zodVersion: 4 ¦ z.null().array().readonly().unwrap()           ¦ [null]        ¦ null          ¦ true
            zodVersion: 4 ¦ z.null().nullable().array().refine(f).unwrap() ¦ null          ¦ [null]        ¦ true
            zodVersion: 4 ¦ z.tuple([z.null()], z.number()).partial()      ¦ [], [null, 1] ¦ {}, [1]       ¦ true
            zodVersion: 4 ¦ z.string().strict()                            ¦ a             ¦               ¦ false
            zodVersion: 4 ¦ z.string().min(2, { when: f })                 ¦ a             ¦ 1             ¦ false
            zodVersion: 4 ¦ z.string().min(2, t('short'))                  ¦ ab            ¦ a             ¦ true
            zodVersion: 4 ¦ z.string({ colour: 1 })                        ¦ a             ¦ 1             ¦ false
            zodVersion: 4 ¦ z.string().check(z.hologram())                 ¦ a             ¦ 1             ¦ false
            zodVersion: 4 ¦ z.function().hologram().optional().array()     ¦ []            ¦ [1]           ¦ false
            zodVersion: 4 ¦ z.iso.datetime({ precision: z.TimePrecision.Minute }) ¦ '2030-01-02T03:04Z' ¦ '2030-01-02T03:04:05Z' ¦ false
            zodVersion: 4 ¦ z.deepPartial(z.object({ get x() { return of(z.null()) } })) ¦ {}, {x: {}}   ¦ {x: {x: 1}}   ¦ true
            zodVersion: 4 ¦ z.output(of(z.stringbool()))                   ¦ {x: true}     ¦ {x: 'yes'}    ¦ true
            zodVersion: 4.4 ¦ z.discriminatedUnion('x', [of(z.literal(1).catch(1))]) ¦ {x: 1}        ¦ {}, {x: 2}    ¦ true
            zodVersion: 4.5 ¦ z.discriminatedUnion('x', [of(z.literal(1).catch(1))]) ¦ {}, {x: 1}    ¦ {x: 2}        ¦ true
            zodSide: output ¦ z.number().min(1).catch(0)                     ¦ 0, 1          ¦ 0.5           ¦ true
            zodSide: output ¦ z.null().array().min(1).default([])            ¦ [], [null]    ¦ [1]           ¦ true
            zodSide: output ¦ of(z.null()).default({})                       ¦ {}, {x: null} ¦ {x: 1}        ¦ true
            zodSide: output ¦ z.number().min(1).default(now)                 ¦ 1             ¦ 0             ¦ false
            zodSide: output ¦ of(z.preprocess(f, z.number().min(1)))         ¦ {x: 1}        ¦ {}, {x: 0}    ¦ true
            """)
    void aSchemaGivesZodsVerdicts(String options, String schema, String good, String bad, boolean lossless) {
        Conversion result = Conversions.convert(
                "zod", "jsc", START + "export const trial = " + schema, "{ jscDraft: 2020-12, " + options + " }");

        assertThat(verdicts(result, "Trial", values(good))).containsOnly(true);
        assertThat(verdicts(result, "Trial", values(bad))).doesNotContain(true);
        assertThat(result.lossless()).as("%s", result.diagnostics()).isEqualTo(lossless);
    }

    @Test
    void whatTheWriterWroteIsReadBackOnlyWider() {
        int exact = 0;
        for (int seed = 0; seed < Integer.getInteger("trials", 300); seed++) {
            Trial trial = Trial.of(seed, 40);
            Conversion written = trial.convert("zod", "simplify: true");
            Conversion back = Conversions.convert("zod", "jsc", written.data(), "{ jscDraft: 2020-12 }");
            boolean lossless = written.lossless() && back.lossless();
            exact += lossless ? 1 : 0;
            assertThat(trial.misjudged(verdicts(back, RandomSchemas.ROOT, trial.values()), lossless))
                    .as("%s%n%s%n%s", trial, written.data(), back.data())
                    .isEmpty();
        }
        assertThat(exact).isGreaterThan(50);
    }

    @Test
    void aLossIsChargedOnlyToTheTypesThatUseIt() {
        String module = START + """
                const odd = z.number().refine((n) => n % 2);
                export const plain = of(z.null()), picky = of(odd), outer = of(picky);""";

        assertThat(Conversions.convert("zod", "jsc", module, "{ include: [Plain] }")
                        .lossless())
                .isTrue();
        assertThat(Conversions.convert("zod", "jsc", module, "{ include: [Outer] }")
                        .lossless())
                .isFalse();
    }

    @Test
    void aFactoryThatNeverEndsIsCutOff() {
        Conversion result = Conversions.convert(
                "zod", "jsc", START + "const tree = () => of(z.lazy(tree)); export const a = tree();");

        assertThat(result.diagnostics()).map(Diagnostic::code).containsExactly("circular-reference");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "const node = () => z.object({ l: node(), r: node() })",
                "const next = () => z.lazy(() => next().optional()), node = () => of(next())",
                "const node = (n = 0) => z.union([of(node(n + 1)), pair()]), pair = () => z.tuple([node(), node()])",
                "const node = () => z.object({ a: z.lazy(() => node()), b: z.lazy(() => node()), c: z.lazy(() => node()), d: z.lazy(() => node()) })"
            })
    void aFunctionThatCallsItselfWithoutEndIsNotUnrolled(String function) {
        Conversion result = Conversions.convert("zod", "ts", START + function + "; export const tree = node();");

        assertThat(result.diagnostics()).map(Diagnostic::code).containsOnly("circular-reference");
        assertThat(result.data()).hasSizeLessThan(3000);
    }

    @Test
    void aFunctionThatCallsItselfAndEndsIsFollowed() {
        String module = START + "const nest = (n) => n > 0 ? of(nest(n - 1)) : z.null(); export const deep = nest(50);";

        assertThat(Conversions.convert("zod", "ts", module).lossless()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
    4.1.12           ¦ 4.1
    ^4.3.5           ¦ 4.3
    npm:zod@~3.24.1  ¦ 3.24
    3.x              ¦ 3.25
    ^3.22 || ^3.25   ¦ 3.25
    ^3.25 || ^4.0    ¦ 4.6
    >=4.1.0          ¦ 4.6
    >=4.1.0 <4.4.0   ¦ 4.3
    4                ¦ 4.6
    """)
    void aRangeGivesTheVersionThatItNamesOrElseItsNewest(String range, String version) {
        assertThat(ZodVersion.of(range)).hasToString(version);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
    ts  ¦ {}                             ¦ Berth Jetty Plain
    zod ¦ {}                             ¦ Berth Jetty Plain
    zod ¦ { inventedNames: descriptive } ¦ Mooring Jetty Plain Depth Tide
    """)
    void anIdNamesATypeWithoutAnAliasIfDescriptiveNamesAreAskedFor(String to, String options, String names) {
        String module = START + """
     export const berth = of(z.number().openapi('Depth').optional()).meta({ id: 'Mooring' }).describe('x');
     export const pier = of(z.enum(['ebb', 'flood']).meta({ id: 'Tide' })).meta({ id: 'Pier' });
     export type Jetty = z.infer<typeof pier>;
     export const plain = berth.describe('y');""";

        assertThat(Conversions.convert("zod", to, module, options).convertedTypes())
                .containsExactly(names.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"of(%s)", "%s.describe('x')", "%s.or(z.null())", "z.lazy(() => %s)", "%s.optional()"})
    void aLongChainOfExportsIsRead(String link) {
        String module = chain(5000, i -> link.formatted("s" + (i - 1))) + "export const all = of(s4999);";

        assertThat(Conversions.convert("zod", "ct", module).convertedTypes()).hasSize(5001);
    }

    @ParameterizedTest
    @ValueSource(ints = {18, 60})
    void schemasThatDoubleInsideAFunctionReachTheLimit(int levels) {
        String module =
                START + "export const all = [" + "0, ".repeat(levels) + "].reduce((s) => z.tuple([s, s]), z.null());";

        assertThatThrownBy(() -> Conversions.convert("zod", "jsc", module))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("max-expansion");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            import { z } from 'zod'; export const a = z.string();                           ¦ true
            const { z } = require('zod/v3'); exports.a = z.null(); var b = 1;               ¦ true
            const pasted = z.object({});                                                    ¦ true
            import z from 'zod'; const a = z.null();\\nexport type A = z.infer<typeof a>;   ¦ true
            import z from 'zod';\\nexport type A = A[]; export const a: z.ZodType<A> = b;   ¦ true
            import z from 'zod'; const a = z.null();\\nexport interface Own { a: 1 }        ¦ false
            import type { ZodError } from 'zod';\\nexport function show(e: ZodError) {}     ¦ false
            """)
    void aModuleWithTypesOfItsOwnIsNotTakenForZod(String text, boolean zod) {
        assertThat(ZodModules.resembles(text.replace("\\n", "\n"))).isEqualTo(zod);
    }

    private static String chain(int length, IntFunction<String> link) {
        return IntStream.range(0, length)
                .mapToObj(i -> "export const s" + i + " = " + (i == 0 ? "z.string()" : link.apply(i)) + ";\n")
                .collect(Collectors.joining("", START, ""));
    }

    private static List<JsonValue> values(String items) {
        return ((JsonArray) Conversions.tree("[" + (items == null ? "" : items) + "]")).items();
    }

    static List<Boolean> verdicts(Conversion result, String type, List<JsonValue> values) {
        JsonObject schemas = (JsonObject) Conversions.tree(result.data());
        return Trial.verdictsOf(
                schemas.toBuilder().put("$ref", "#/$defs/" + type).build().toString(), values);
    }
}
