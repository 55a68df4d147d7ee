package dev.typeferry.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.typeferry.format.Format;
import dev.typeferry.golden.GoldenCase;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whole conversions of mutated golden inputs end in a result or in a refusal with a place. */
class DamagedDocumentsTest {
    private static final List<Format> TARGETS =
            Formats.ALL.stream().filter(format -> format.writer() != null).toList();
    private static final int TRIALS = Integer.getInteger("trials", 4000);
    private static final Pattern TOKEN =
            Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\.){0,80}\"|[\\w$#/.-]+|\\s+|.", Pattern.DOTALL);
    private static final List<String> ODD_TOKENS = List.of(
            "{}",
            "[]",
            "null",
            "true",
            "false",
            "-1",
            "0",
            "1e999999999",
            "\"\"",
            "\"#\"",
            "\"__proto__\"",
            "\"\\ud83d\"",
            "😀",
            "\0",
            "&a ",
            "*a",
            "<<",
            "!!int ",
            "|",
            "/*",
            "`",
            "\\");

    private final Converter converter = new Converter(Limits.DEFAULT);

    @Test
    void noDamageMakesAConversionFail() {
        List<GoldenCase> cases = GoldenCase.all();
        int converted = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            GoldenCase golden = cases.get(seed % cases.size());
            Document clean = golden.document();
            Source damaged =
                    Source.of(clean.source().name(), damage(clean.source().text(), random));
            Format to = TARGETS.get(random.nextInt(TARGETS.size()));
            Options options = withRandomFlags(golden.options(), random);

            Throwable outcome = catchThrowable(
                    () -> converter.convert(new Document(damaged, clean.format(), clean.files()), to, options));

            converted += outcome == null ? 1 : 0;
            if (outcome != null && !(outcome instanceof Refusal)) {
                throw new AssertionError(
                        "seed " + seed + ", " + golden + " to " + to.id() + ":\n" + damaged.text(), outcome);
            }
            if (outcome instanceof Refusal refusal
                    && refusal.diagnostics().get(0).code().equals(Code.SYNTAX_ERROR.id())) {
                assertThat(refusal.diagnostics().get(0).span().isKnown())
                        .as("seed %d has a place", seed)
                        .isTrue();
            }
        }
        assertThat(converted).as("trials that reached a writer").isGreaterThan(TRIALS / 5);
    }

    private static String damage(String text, Random random) {
        List<String> tokens = TOKEN.matcher(text)
                .results()
                .map(token -> token.group())
                .collect(Collectors.toCollection(ArrayList::new));
        List<Integer> words = IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).length() > 1 && !tokens.get(i).isBlank())
                .boxed()
                .toList();
        for (int count = 1 + random.nextInt(3); count > 0 && !words.isEmpty(); count--) {
            int word = words.get(random.nextInt(words.size()));
            switch (random.nextInt(6)) {
                case 0 -> tokens.set(random.nextInt(tokens.size()), "");
                case 1 -> tokens.set(random.nextInt(tokens.size()), tokens.get(random.nextInt(tokens.size())));
                case 2 -> tokens.set(word, ODD_TOKENS.get(random.nextInt(ODD_TOKENS.size())));
                default -> tokens.set(word, tokens.get(words.get(random.nextInt(words.size()))));
            }
        }
        return String.join("", tokens);
    }

    private static Options withRandomFlags(Options given, Random random) {
        Options options = given;
        for (Option<?> option : Formats.OPTIONS) {
            List<String> values = option.kind() == Option.Kind.FLAG ? List.of("true", "false") : option.values();
            if (!values.isEmpty() && random.nextInt(6) == 0) {
                options = options.withTexts(option, List.of(values.get(random.nextInt(values.size()))));
            }
        }
        return options;
    }
}
