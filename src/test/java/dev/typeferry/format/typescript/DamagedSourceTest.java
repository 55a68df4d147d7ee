package dev.typeferry.format.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.golden.GoldenCase;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a source is damaged, the answer is a result or a refusal that points into the source. */
class DamagedSourceTest {
    private static final int MUTANTS_PER_CASE = Integer.getInteger("mutants", 100);
    private static final List<String> FRAGMENTS = List.of(
            "{",
            "}",
            "(",
            ")",
            "[",
            "]",
            "<",
            ">",
            "</",
            "`",
            "${",
            "\"",
            "'",
            "/",
            "/*",
            "/**",
            "*/",
            "\\",
            "\\u{",
            "\n",
            "?",
            ":",
            ";",
            ",",
            ".",
            "...",
            "=>",
            "=",
            "|",
            "&",
            "@",
            "#",
            "0x",
            "1e",
            "\0",
            "\ud83d",
            " extends ",
            " infer ",
            " keyof ",
            " typeof ",
            " as ",
            "export ",
            "import ",
            " class ",
            "never",
            "any");

    static List<GoldenCase> sources() {
        return GoldenCase.all().stream()
                .filter(golden -> golden.toString().matches("(typescript|suretype)-input.*"))
                // Each mutant of these would spend a whole budget.
                .filter(golden -> !golden.toString().contains("endless"))
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sources")
    void givesAResultOrALocatedError(GoldenCase golden) {
        Document sound = golden.document();
        Random random = new Random(golden.path().getFileName().toString().hashCode());
        int refused = 0;
        for (int i = 0; i < MUTANTS_PER_CASE; i++) {
            String text = damage(sound.source().text(), random);
            Document document = new Document(Source.of(sound.source().name(), text), sound.format(), sound.files());
            try {
                Converter.read(document, golden.options(), new Job(Limits.DEFAULT));
            } catch (Refusal refusal) {
                Span place = refusal.diagnostics().get(0).span();
                assertThat(place.isKnown()).as(text).isTrue();
                assertThat(place.end())
                        .as(text)
                        .isBetween(place.start(), place.source().text().length());
                refused++;
            } catch (RuntimeException crash) {
                throw new AssertionError(text, crash);
            }
        }
        assertThat(refused).isPositive();
    }

    private static String damage(String sound, Random random) {
        int from = random.nextInt(sound.length());
        int to = Math.min(sound.length(), from + 1 + random.nextInt(12));
        int elsewhere = random.nextInt(sound.length());
        return switch (random.nextInt(5)) {
            case 0 -> sound.substring(0, from) + sound.substring(to);
            case 1 ->
                sound.substring(0, from) + FRAGMENTS.get(random.nextInt(FRAGMENTS.size())) + sound.substring(from);
            case 2 -> sound.substring(0, elsewhere) + sound.substring(from, to) + sound.substring(elsewhere);
            case 3 -> swapWord(sound, random);
            default -> sound.substring(0, to);
        };
    }

    /** One word in the place of another mostly still parses, and so reaches the evaluator with nonsense. */
    private static String swapWord(String sound, Random random) {
        var words = Pattern.compile("\\w+").matcher(sound).results().toList();
        var replaced = words.get(random.nextInt(words.size()));
        return sound.substring(0, replaced.start())
                + words.get(random.nextInt(words.size())).group()
                + sound.substring(replaced.end());
    }
}
