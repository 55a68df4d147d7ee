package dev.typeferry.format.javascript.constants;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.Typeferry;
import dev.typeferry.convert.Conversion;
import dev.typeferry.testing.Conversions;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MutationsTest {
    private static final String START = """
            import { v } from "suretype";
            let shape = { a: v.null() }; const tags = ["x"]; let most = 1; const limits = { inner: { least: 0 } };
            const fixed = ["k"] as const; const n = v.null();
            """;
    private static final String END = """

            export const thing = v.object({
              shape: v.object(shape).additional(false), tags: v.string().enum(...tags, ...fixed),
              size: v.number().lte(most).gte(limits.inner.least) });
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            shape.b = n;                                                     @ a b; x k; 1
            delete (shape as any).a;                                         @ ; x k; 1
            const same = shape; same['b'] ??= n; same.a ||= 1;               @ a b; x k; 1
            const copy = { ...shape }; shape.b = n; shape = copy;            @ a; x k; 1
            const full = Object.assign(shape, { b: n });                     @ a b; x k; 1
            Object.defineProperty(shape, 'b', { value: n, enumerable: true }) @ a b; x k; 1
            for (const [k] of [['b'], ['c']]) { shape[k] = n }               @ a b c; x k; 1
            ['b'].forEach(k => { shape[k] = n; tags.push(k) });              @ a b; x b k; 1
            add(shape); function add(to) { to.b = n }                        @ a b; x k; 1
            const o = { shape, add() { this.shape.b = n } }; o.add();        @ a b; x k; 1
            tags.unshift('z', 'y'); tags.sort(); tags.pop(); tags[2] = 'w';  @ a; x y w k; 1
            ++most; most *= 4;                                               @ a; x k; 8
            const f = () => { ++most; return {} }; const { p, q } = f();     @ a; x k; 2
            if (x === shape || tags != y) stop();                            @ a; x k; 1
            const { a, ...rest } = { ...shape, b: n }; shape = rest;         @ b; x k; 1
            const { m = 3, inner: { least = 9 } = {} } = limits; most = m + least @ a; x k; 3
            (([, ...more], { by = 2 } = {}) => { most = more.length * by })([1, 2, 3]) @ a; x k; 4
            const pick = (o) => { if (typeof o === 'string') return 5; else if (o?.n != null) { return o.n } return 7 }; most = pick({ n: 0 }) + pick('') + pick() @ a; x k; 12
            const late = { get n() { return this.m + later }, m: 1 }; const later = 2; most = late.n @ a; x k; 3
            tags.push(...[['p', 'q'], ['r']].flat().slice(1, -1).flatMap(t => [t.toUpperCase()])) @ a; x Q k; 1
            most = [1, 2, 3].reduce((sum, i) => i > 1 && [3].includes(i) ? sum + i : sum, 1) @ a; x k; 4
            most = { ...other, most: 2 }.most;                               @ a; x k; 2
            function never() { shape.b = n }                                 @ a; x k; 1
            console.log(shape); register(fixed); new Set(tags);              @ a; x k; 1
            if (x) console.log(tags.includes('shape'), limits.inner.least + most) @ a; x k; 1
            """)
    void aChangeIsEvaluated(String code, String expected) {
        Conversion result = Conversions.convert("st", "jsc", START + code + END);
        JsonObject members = ((JsonObject) Conversions.tree(result.data()))
                .object("definitions")
                .object("Thing")
                .object("properties");

        String keys = members.object("shape").object("properties").members().stream()
                .map(JsonMember::key)
                .collect(Collectors.joining(" "));
        String tags = members.object("tags").items("enum").stream()
                .map(Operators::text)
                .collect(Collectors.joining(" "));
        assertThat(keys + "; " + tags + "; " + members.object("size").get("maximum"))
                .isEqualTo(expected);
        assertThat(result.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if (x) shape.b = n;",
                "x && (shape.b = n);",
                "x && delete shape.a;",
                "for (const k in other) shape[k] = n;",
                "for (const k of other) (shape as any)[k] = n;",
                "while (x) tags.push('y');",
                "try { most += 1 } catch {}",
                "if (x) [most] = pair;",
                "[limits.inner.least] = pair;",
                "({ most } = other);",
                "shape[key] = n;",
                "most = { most: 2, ...other }.most;",
                "most = { most: 2, [key]: 3 }.most;",
                "most = tags.first ? 2 : 3;",
                "most++;",
                "extend(shape);",
                "extend({ limits });",
                "new Extender(shape);",
                "Reflect.set(shape, 'b', n);",
                "Object.setPrototypeOf(shape, other);",
                "Object.assign(shape, other);",
                "tags.splice(0, 1);",
                "tags.length = 0;",
                "Array.prototype.push.call(tags, 'y');",
                "tags.push.apply(tags, other);",
                "other.forEach(k => { shape[k] = n });",
                "function add(to) { if (x) to.b = n } add(shape);",
                "function add() { shape.b = n } if (x) add();",
                "function add() { shape.b = n } add.call(null);",
                "(x ? shape : other).b = n;",
                "const list = x ? tags : []; list.push('y');",
                "limits[key].least = 5;",
                "[shape].find(Boolean).b = n;",
                "const { [key]: taken, ...rest } = limits; rest.inner.least = 5;",
                "Object.assign(limits.inner, other);",
                "class Plugin { static { shape.b = n } }",
                "const y = (shape.b = n, 1);",
                "if (x) (fixed as any).push('y');",
                "{ limits.inner.least = 5 }"
            })
    void aChangeThatCannotBeEvaluatedIsReported(String code) {
        Conversion result = Conversions.convert("st", "jsc", START + code + END);

        assertThat(result.lossless()).isFalse();
        assertThat(result.diagnostics()).map(Diagnostic::code).containsOnly("not-static");
    }

    @Test
    void aShapeThatGetsItsOwnValidatorIsRecursive() {
        Conversion result = Conversions.convert("st", "ts", """
                const shape = {}; const link = v.object(shape); shape.next = link;
                export const chain = v.array(link);""");

        assertThat(result.data()).contains("next?: Recursive");
    }

    @Test
    void anImportedFileRunsWhole() {
        Conversion result = Typeferry.create()
                .from(Typeferry.SURETYPE)
                .withFile("shape.ts", "export const shape = {}; shape.own = v.null();")
                .withFile("plugin.ts", "import { shape } from './shape'; shape.added = v.null();")
                .convert(
                        "import './plugin'; import { shape } from './shape'; export const a = v.object(shape);",
                        Typeferry.TYPESCRIPT);

        assertThat(result.data()).contains("own?: null", "added?: null");
    }
}
