package dev.typeferry.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Document;
import dev.typeferry.option.Options;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Severity;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** On random descriptions, an edit gets its verdict however the result is written, and a rewrite alone gets none. */
class WirePropertiesTest {
    private static final int TRIALS = Integer.getInteger("trials", 300) / 20;
    private static final List<ApiRewrite> REWRITES = List.of(ApiRewrite.values());

    static List<ApiEdit> edits() {
        return ApiEdit.ALL;
    }

    @ParameterizedTest
    @MethodSource("edits")
    void anEditGetsItsVerdict(ApiEdit edit) {
        for (int trial = 0; trial < TRIALS; trial++) {
            int seed = ApiEdit.ALL.indexOf(edit) * TRIALS + trial;
            ApiRewrite rewrite = REWRITES.get(trial % REWRITES.size());
            RandomApi edited = new RandomApi(seed);
            edit.action().accept(edited);

            Comparison comparison = compare(seed, rewrite.of(edited.document));

            assertThat(comparison.changes().stream().map(change -> change.severity() + " " + change.code()))
                    .as(
                            "seed %d, %s: %s",
                            seed,
                            rewrite,
                            comparison.changes().stream().map(Change::message).toList())
                    .first()
                    .isEqualTo(edit.severity() + " " + edit.code());
            assertThat(comparison.changes())
                    .as("seed %d, %s", seed, rewrite)
                    .noneMatch(change -> change.severity() == Severity.ERROR
                            && !change.code().equals(edit.code()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRewriteIsNoChange(ApiRewrite rewrite) {
        for (int seed = 0; seed < TRIALS * 3; seed++) {
            Comparison comparison = compare(seed, rewrite.of(new RandomApi(seed).document));

            assertThat(comparison.changes())
                    .as("seed %d", seed)
                    .extracting(Change::message)
                    .isEmpty();
            assertThat(comparison.diagnostics()).as("seed %d", seed).isEmpty();
        }
    }

    private static Comparison compare(int seed, Document next) {
        return new Differ(Limits.DEFAULT)
                .compare(ApiRewrite.NONE.of(new RandomApi(seed).document), next, Options.DEFAULTS);
    }
}
