package dev.typeferry.format.crd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.testing.Conversions;
import dev.typeferry.testing.Trial;
import dev.typeferry.text.Code;
import dev.typeferry.tree.JsonValue;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JSON Schema of a custom resource takes what Kubernetes takes. */
class KubernetesRulesTest {
    private static final String SIZED =
            "{type: object, required: [size], properties: {size: {type: integer, default: 1}}}";

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {type: string, format: duration}                  ; 1h30m                              ; soon     ; false
            {type: string, format: duration, pattern: 's$'}   ; 2 weeks                            ; 1h       ; false
            {type: string, format: uri}                       ; /metrics                           ; metrics  ; false
            {type: string, format: email}                     ; Ann <ann@localhost>                ; ann      ; false
            {type: string, format: hostname}                  ; bücher.example                     ; a b      ; false
            {type: string, format: uuid}                      ; 7B0E5A521c3d4e6f8a9b0c1d2e3f4a5b   ; 7b0e5a52 ; true
            {type: string, format: k8s-short-name}            ; web-1                              ; Web      ; true
            {type: string, format: time}                      ; noon                               ; 12       ; true
            {type: string, format: int-or-string}             ; web                                ; 80       ; true
            {x-kubernetes-int-or-string: true, nullable: true}; 80                                 ; true     ; true
            {type: string, pattern: '(?i)^\\pL\\Q+\\E\\z'}    ; Ü+                                 ; ü        ; true
            {type: string, pattern: '^(?!x)'}                 ; a                                  ; x        ; false
            {type: string, oneOf: [format: uri, format: email]} ; 'http://ann@a b'                 ; ann      ; false
            {type: string, not: {format: duration}}           ; 5 lbs                              ; 5        ; false
            {type: object, minProperties: 1, properties: {a: {type: string, default: x}}} ; {}     ; {a: 1}   ; true
            {type: object, properties: {a: {default: 1}}, allOf: [required: [a, b]]}      ; {b: 1} ; {a: 1}   ; true
            {type: object, properties: {a: {default: 1}}, oneOf: [properties: {a: {enum: [1]}}, properties: {a: {enum: [2]}}]} ; {} ; {a: 3} ; false
            {type: object, x-kubernetes-embedded-resource: true} ; {apiVersion: v1, kind: Pod}     ; {kind: Pod} ; true
            """)
    void aGoodValueFitsAndABadOneDoesNot(String spec, String good, String bad, boolean lossless) {
        Conversion conversion = convert(spec, "all");

        assertThat(verdicts(conversion, good, bad)).containsExactly(true, false);
        assertThat(conversion.lossless()).isEqualTo(lossless);
    }

    @ParameterizedTest
    @CsvSource({"all, true", "request, true", "response, false"})
    void onlyAResponseIsSureToHaveItsDefaults(String access, boolean mayLack) {
        assertThat(verdicts(convert(SIZED, access), "{}", "{size: 2}")).containsExactly(mayLack, true);
    }

    @Test
    void noValidatorIsLeftToCheckAFormatInItsOwnWay() {
        Conversion conversion = convert(
                "{type: object, properties: {a: {type: string, format: duration}, b: {type: number, format: int32}}}",
                "all");

        assertThat(conversion.data()).doesNotContain("\"format\"");
        assertThat(Conversions.reports(conversion, Code.ANNOTATION_DROPPED)).isTrue();
    }

    @Test
    void aManifestNamesNoOtherKindOrVersion() {
        List<JsonValue> manifests = List.of(
                Conversions.tree("{apiVersion: harbour.example/v1, kind: Crane, metadata: {labels: {a: b}}}"),
                Conversions.tree("{apiVersion: harbour.example/v2, kind: Crane}"),
                Conversions.tree("{apiVersion: harbour.example/v1, kind: Hoist}"),
                Conversions.tree("{spec: {size: 2}}"));

        assertThat(Trial.verdictsOf(convert(SIZED, "all").data(), manifests)).containsExactly(true, false, false, true);
    }

    private static Conversion convert(String spec, String access) {
        String definition = """
                kind: CustomResourceDefinition
                spec:
                  group: harbour.example
                  names: {kind: Crane}
                  versions: [{name: v1, schema: {openAPIV3Schema: {type: object, properties: {spec: %s}}}}]
                """.formatted(spec);
        return Conversions.convert("crd", "jsc", definition, "{rootType: Crane, access: " + access + "}");
    }

    private static List<Boolean> verdicts(Conversion conversion, String... specs) {
        return Trial.verdictsOf(
                conversion.data(),
                Arrays.stream(specs)
                        .map(spec ->
                                Conversions.tree("{apiVersion: harbour.example/v1, kind: Crane, spec: " + spec + "}"))
                        .toList());
    }
}
