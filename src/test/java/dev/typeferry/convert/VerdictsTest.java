package dev.typeferry.convert;

import static dev.typeferry.testing.Conversions.convert;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.testing.Conversions;
import dev.typeferry.testing.RandomSchemas;
import dev.typeferry.testing.Trial;
import dev.typeferry.text.Code;
import dev.typeferry.tree.JsonObject;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On random schemas, no route refuses a good value, and a lossless one changes no verdict. */
class VerdictsTest {
    private static final List<Trial> TRIALS = IntStream.range(0, Integer.getInteger("trials", 300))
            .mapToObj(seed -> Trial.of(seed, 40))
            .toList();

    @Test
    void theTrialsHaveBothGoodAndBadValues() {
        assertThat(TRIALS.stream()
                        .filter(trial -> trial.verdicts().contains(true)
                                && trial.verdicts().contains(false)))
                .hasSizeGreaterThan(TRIALS.size() / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jscDraft: auto", "jscDraft: 2020-12", "simplify: false", "mergeObjects: true"})
    void jsonSchemaLosesNothing(String options) {
        for (Trial trial : TRIALS) {
            Conversion written = trial.convert("jsc", options);
            assertThat(written.lossless()).as("%s", trial).isTrue();
            check(trial, written.data(), true);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"jscDraft: '07'", "jscDraft: 2019-09"})
    void anEarlierDraftOnlyWidens(String options) {
        for (Trial trial : TRIALS) {
            Conversion written = trial.convert("jsc", options);
            check(trial, written.data(), written.lossless());
        }
    }

    @Test
    void coreTypesCarriesTheWholeGraph() {
        for (Trial trial : TRIALS) {
            String coreTypes = trial.convert("ct", "simplify: false").data();
            assertThat(convert("ct", "jsc", coreTypes, "{ simplify: false }").data())
                    .isEqualTo(trial.convert("jsc", "simplify: false").data());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.0.3", "3.1.0"})
    void openApiIsValidAndOnlyWidens(String version) {
        for (Trial trial : TRIALS) {
            Conversion written = trial.convert("oapi", "oapiSchemaVersion: " + version);
            assertThat(new OpenAPIV3Parser()
                            .readContents(written.data(), null, new ParseOptions())
                            .getMessages())
                    .as("%s", written.data())
                    .isEmpty();
            JsonObject back =
                    (JsonObject) Conversions.tree(convert("oapi", "jsc", written.data(), "{ jscDraft: 2020-12 }")
                            .data());
            check(
                    trial,
                    back.toBuilder()
                            .put("$ref", "#/$defs/" + RandomSchemas.ROOT)
                            .build()
                            .toString(),
                    written.lossless());
        }
    }

    @Test
    void erasureOnlyWidensWhereNoTypeIsAssumed() {
        for (Trial trial : TRIALS) {
            Conversion written = trial.convert("jsc", "shortcut: false");
            if (!Conversions.reports(written, Code.TYPE_ASSUMED)) {
                check(trial, written.data(), written.lossless());
            }
        }
    }

    private static void check(Trial trial, String output, boolean lossless) {
        assertThat(trial.misjudged(Trial.verdictsOf(output, trial.values()), lossless))
                .as("%s%n%s", trial, output)
                .isEmpty();
    }
}
