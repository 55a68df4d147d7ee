package dev.typeferry.format.python;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.option.Options;
import dev.typeferry.testing.Conversions;
import dev.typeferry.text.Code;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PythonWriterTest {
    /** The columns: a schema, options, the last line of the module, and whether that is lossless. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
    { type: string, format: uuid }   ¦ {}                         ¦ Root: TypeAlias = DashedUuid ¦ false
    { type: string, format: uuid }   ¦ { pyFormatTypes: false }   ¦ Root: TypeAlias = str ¦ true
    { type: string, format: date, maxLength: 4 } ¦ {}             ¦ Root: TypeAlias = Annotated[str, Field(max_length=4)] ¦ true
    { items: { type: string } }      ¦ {}                         ¦ Root: TypeAlias = list[str] | Annotated[Any, _not(list[Any])] ¦ true
    { items: { type: string } }      ¦ { pyMissingType: assumed } ¦ Root: TypeAlias = list[str] ¦ false
    { $defs: { A: { items: { type: string } } } } ¦ {}            ¦ A: TypeAlias = list[str] ¦ false
    { $defs: { A: { items: { type: string } } } } ¦ { pyMissingType: any } ¦ A: TypeAlias = list[str] | Annotated[Any, _not(list[Any])] ¦ true
    { type: integer, minimum: 0.5, exclusiveMaximum: 9.5 } ¦ {}   ¦ Root: TypeAlias = Annotated[StrictInt, Field(ge=1, lt=10), _whole] ¦ true
    { type: string, enum: [a, bb], minLength: 2 } ¦ {}            ¦ Root: TypeAlias = Literal["bb"] ¦ true
    { type: string, pattern: '^\\w\\d$' } ¦ {}                    ¦ Root: TypeAlias = Annotated[str, Field(pattern="^[A-Za-z0-9_][0-9]$")] ¦ true
    { type: string, pattern: '(?!a)$' } ¦ {}                      ¦ Root: TypeAlias = Annotated[str, Field(pattern=re.compile(r"(?!a)\\Z", re.ASCII))] ¦ true
    { type: object, patternProperties: { a: { type: string } } } ¦ {} ¦ Root: TypeAlias = Annotated[dict[str, Any], _by_name(("a", str))] ¦ true
    """)
    void writesAHint(String schema, String options, String lastLine, boolean lossless) {
        Conversion conversion = Conversions.convert("jsc", "py", schema, options);

        assertThat(conversion.data().lines()).last().isEqualTo(lastLine);
        assertThat(conversion.lossless()).isEqualTo(lossless);
    }

    @Test
    void aConditionTooDeepForPythonIsReported() {
        Conversion conversion =
                Conversions.convert("jsc", "py", "{not: ".repeat(150) + "{type: string}" + "}".repeat(150));

        assertThat(conversion.data()).endsWith("Root: TypeAlias = Any\n");
        assertThat(Conversions.reports(conversion, Code.CONSTRAINT_NOT_ENFORCED))
                .isTrue();
    }

    @Test
    void raisingTheRecursionLimitIsTold() {
        String chain = IntStream.range(0, 50)
                .mapToObj(i -> "export interface T" + i + " { next?: T" + (i + 1) % 50 + " }")
                .collect(Collectors.joining("\n"));

        Conversion conversion = Conversions.convert("ts", "py", chain);

        assertThat(conversion.data()).contains("sys.setrecursionlimit(");
        assertThat(conversion.diagnostics())
                .singleElement()
                .matches(each -> each.code().equals("recursion-limit-raised"));
    }

    @Test
    void aLongUnionIsHalved() {
        String members =
                IntStream.range(0, 300).mapToObj(i -> "{ a" + i + ": string }").collect(Collectors.joining(" | "));

        assertThat(Conversions.convert("ts", "py", "export type U = " + members).data())
                .contains("        | Ua149\n    )\n    | (\n        Ua150\n");
    }

    @Test
    void aDescriptionCannotConfigureMypy() {
        assertThat(Conversions.convert("jsc", "py", "{ type: string, description: \"A\\n# mypy: ignore-errors\" }")
                        .data())
                .doesNotContain("\n# mypy")
                .contains("# mypy: ignore-errors");
    }

    @Test
    void theSourceMapHasTypesAndMembersUnderTheirJsonNames() {
        Conversion conversion =
                Conversions.convert("ts", "py", "export interface Quay { portCode: string }", "{ sourceMap: true }");
        String field = "port_code: Annotated[str, Field(alias=\"portCode\")]";

        assertThat(conversion.sourceMap())
                .map(mapping -> mapping.property() + ": "
                        + conversion
                                .data()
                                .substring(
                                        mapping.output().start(),
                                        mapping.output().end()))
                .containsExactlyInAnyOrder("portCode: " + field, "null: class Quay(ClosedModel):\n    " + field);
    }

    @Test
    void anOutputIsNamedSoThatItCanBeImported() {
        assertThat(PythonFormat.FORMAT.requireWriter().fileNaming().stem("my-api.v2", Options.DEFAULTS))
                .isEqualTo("my_api_v2");
    }
}
