package dev.typeferry.format.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.option.Options;
import dev.typeferry.testing.Conversions;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesFormatTest {
    private static final String PLAIN =
            "tsConstraintTags: false, tsDisableLintHeader: false, tsDescriptiveHeader: false";

    static Conversion convert(String to, String options, String text, String... others) {
        List<Source> files = Arrays.stream(others)
                .map(other -> Source.of(other.hashCode() + ".json", other))
                .toList();
        return new Converter(Limits.DEFAULT)
                .convert(
                        new Document(Source.of(null, text), SamplesFormat.FORMAT, RelatedFiles.of(files)),
                        Formats.named(to),
                        Formats.options((JsonObject) Conversions.tree("{" + options + "}")));
    }

    /** The TypeScript on one line. Single quotes in the samples stand for double ones. */
    private static String types(String samples, String options) {
        return convert("ts", PLAIN + options, samples.replace('\'', '"'))
                .data()
                .replaceAll("export (interface|type) ", "")
                .replaceAll("\\s+", " ")
                .replace('"', '\'')
                .strip();
    }

    private static String types(String samples) {
        return types(samples, "");
    }

    @Test
    void membersAreMergedOverAllFiles() {
        Conversion conversion = convert("ts", PLAIN, "{\"a\": 1, \"b\": \"x\"}", "a: 2\nb: null\nc: [1, x]", " ");

        assertThat(conversion.data())
                .isEqualToIgnoringWhitespace(
                        "export interface Root { a: number; b: string | null; c?: (string | number)[]; }");
        assertThat(conversion.lossless()).isFalse();
        assertThat(conversion.diagnostics().get(0).message()).contains("from 2 samples");
    }

    @Test
    void aListAtTheRootNamesItsItems() {
        assertThat(types("[{'a': 1}]", ", rootName: Deliveries"))
                .isEqualTo("Deliveries = Delivery[]; Delivery { a: number; }");
    }

    @Test
    void oneShapeIsOneTypeUnderTheWordsThatItsNamesShare() {
        assertThat(types("{'home_address': {'zip': 'a', 'flat': null}, 'work_address': {'zip': 'b', 'flat': 2}}"))
                .isEqualTo("Root { home_address: Address; work_address: Address; }"
                        + " Address { zip: string; flat: number | null; }");
    }

    @Test
    void largeObjectsAreOneTypeDespiteAFewKeys() {
        String shared = "abcdefghij".replaceAll("[a-z]", "'$0': 1, ");

        assertThat(types("{'author': {%s 'x': 1}, 'editor': {%<s 'y': 1}}".formatted(shared)))
                .startsWith("Root { author: Author; editor: Author; }")
                .endsWith("j: number; x?: number; y?: number; }");
    }

    @Test
    void rivalsForANameAreToldApartByTheirParents() {
        assertThat(types("{'ship': {'id': 1, 'size': {'feet': 1}}, 'crew': {'size': {'hands': 2}}}"))
                .contains("ShipSize { feet: number; }", "CrewSize { hands: number; }");
    }

    @Test
    void aTagDividesPayloadsUnderOneKey() {
        assertThat(types("{'type': 'call', 'data': {'to': 1}}\n{'type': 'text', 'data': {'body': 'x'}}"))
                .contains("Root = CallRoot | TextRoot;", "CallRoot { type: 'call'; data: CallRootData; }");
    }

    @Test
    void aTagInCapitalsGivesAnOrdinaryName() {
        assertThat(types("{'type': 'CALL', 'to': 1}\n{'type': 'TEXT', 'body': 'x'}"))
                .startsWith("Root = CallRoot | TextRoot;");
    }

    @Test
    void anEnvironmentIsAMapOnlyIfItHoldsVariables() {
        assertThat(types("{'environment': {'PORT': 'a'}}"))
                .isEqualTo("Root { environment: { [key: string]: string }; }");
        assertThat(types("{'environment': {'id': 'a'}}")).endsWith("Environment { id: string; }");
    }

    @Test
    void aTagOfAnyNameNeedsRepeatedValues() {
        String once = "{'form': 'disc', 'radius': 1}\n{'form': 'bar', 'length': 1}\n";

        assertThat(types(once)).isEqualTo("Root { form: string; radius?: number; length?: number; }");
        assertThat(types(once + once)).startsWith("Root = DiscRoot | BarRoot;");
    }

    @Test
    void manySamplesProveATagAmongOptionalMembers() {
        String lines = IntStream.range(0, 40)
                .mapToObj(i -> "{'kind': 'k%d', 'only%<d': 1, 'note%d': 1}".formatted(i % 2, i / 2 % 7))
                .collect(Collectors.joining("\n"));

        assertThat(types(lines)).startsWith("Root = K0Root | K1Root;");
    }

    @Test
    void anOptionalMemberMakesNoUnion() {
        assertThat(types("{'type': 'home', 'number': 1}\n{'type': 'work', 'number': 2, 'extension': 3}"))
                .isEqualTo("Root { type: string; number: number; extension?: number; }");
    }

    @Test
    void aTaggedUnionMayBeRecursive() {
        String leaf = "{'op': 'number', 'value': 1}";
        String product = "{'op': 'times', 'left': %s, 'right': %s}".formatted(leaf, leaf);

        assertThat(types("{'op': 'plus', 'left': %s, 'right': %s}".formatted(leaf, product)))
                .contains(
                        "Root = PlusRoot | TimesRoot | NumberRoot;",
                        "PlusRoot { op: 'plus'; left: Root; right: Root; }");
    }

    @Test
    void recursionIsFoundThroughMapsAndWrappers() {
        assertThat(types("{'v': 1, 'dependencies': {'a': {'v': 2, 'dependencies': {'b': {'v': 3}}}}}"))
                .isEqualTo("Root { v: number; dependencies?: { [key: string]: Root }; }");
        assertThat(types("{'id': 1, 'replies': {'total': 1, 'page': [{'id': 2, 'replies': null}]}}"))
                .isEqualTo("Root { id: number; replies: Replies | null; } Replies { total: number; page: Root[]; }");
    }

    @Test
    void anIdAndANameMakeNoRecursion() {
        assertThat(types("{'id': 1, 'name': 'a', 'owner': {'id': 2, 'name': 'b'}}"))
                .contains("owner: Owner;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'7': 1}                                  | true
            {'2031-05-06': 1, '2031-05-07': 2}        | true
            {'1.0.0': 1, '2.0.0-rc.1': 2}             | true
            {'en-GB': 'a', 'de-DE': 'b', 'fr': 'c'}   | true
            {'a.txt': {'size': 1}}                    | true
            {'x1': 1, 'y1': 2}                        | false
            {'+1': 1, '-1': 2, 'url': 'a', 'eyes': 3} | false
            {'@type': 'a', '@id': 'b'}                | false
            """)
    void keysThatAreDataMakeAMap(String object, boolean isMap) {
        assertThat(types(object).contains("[key: string]")).isEqualTo(isMap);
    }

    @Test
    void optionsOverruleTheGuesses() {
        assertThat(types("{'stock': {'rope': 1}, 'codes': {'200': 1}}", ", jsonMaps: [stock], jsonRecords: [codes]"))
                .contains("stock: { [key: string]: number; };", "codes: Codes;");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2031-05-06T07:08:09.5+02:00,          DATE_TIME
            2031-05-06T07:08:09,                  STRING
            2032-02-29,                           DATE
            2031-02-29,                           STRING
            0f8fad5b-d9cb-469f-a165-70867728950e, UUID
            ann.lee@example.org,                  EMAIL
            left-pad@1.3.0,                       STRING
            https://example.org:8443/a%20b?c=d#e, URI
            https://example.org/{name},           STRING
            """)
    void formatsAreThoseThatEveryTargetAccepts(String text, Sample.Scalar expected) {
        assertThat(TextFormats.of(text)).isEqualTo(expected);
    }

    @Test
    void whatHasNoExampleIsReportedAtItsMember() {
        List<Diagnostic> diagnostics =
                convert("jsc", "", "{\"a\": null,\n\"b\": []}").diagnostics();

        assertThat(diagnostics)
                .filteredOn(diagnostic -> diagnostic.code().equals("no-example"))
                .map(diagnostic -> diagnostic.span().startPosition().line() + " " + diagnostic.message())
                .containsExactly(
                        "1 Root.a has only null as a value, so that is its type.",
                        "2 Root.b is always empty, so it may hold anything.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"a\": 1}", "{\"a\": 1}\r\n{\"a\": 2}"})
    void dataWithoutAFormatIsRefusedWithThisOneAsAHint(String text) {
        Document document = new Document(Source.of(null, text), null, RelatedFiles.NONE);

        assertThatThrownBy(() -> new Converter(Limits.DEFAULT).convert(document, Formats.named("ts"), Options.DEFAULTS))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal ->
                                assertThat(refusal.diagnostics().get(0).hint()).contains("'json'"));
    }

    @Test
    void aBrokenLineIsRefusedAtItsPlace() {
        assertThatThrownBy(() -> types("{'a': 1}\n{'a': 2}\n{'a' 3}"))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.diagnostics()
                                        .get(0)
                                        .span()
                                        .startPosition()
                                        .line())
                                .isEqualTo(3));
    }
}
