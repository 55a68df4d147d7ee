package dev.typeferry.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.option.Options;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One model goes through every pair of formats, and comes out as the same types. */
class FormatPairsTest {
    private static final String MODEL = """
            type Ferry {
              name: String!
              tonnage: Float
              decks: [Deck!]!
              fuel: Fuel!
            }

            type Deck {
              open: Boolean!
            }

            enum Fuel {
              DIESEL
              BATTERY
            }
            """;

    static Stream<Arguments> pairs() {
        return Formats.ALL.stream()
                .filter(from -> from.reader() != null && from.writer() != null)
                .flatMap(from -> Formats.ALL.stream()
                        .filter(to -> to.writer() != null)
                        .map(to -> Arguments.of(from.id(), to.id())));
    }

    @ParameterizedTest(name = "{0} to {1}")
    @MethodSource("pairs")
    void keepsTheModel(String from, String to) {
        Conversion conversion = convert(from, to, convert("gql", from, MODEL).data());

        assertThat(conversion.convertedTypes()).containsExactlyInAnyOrder("Ferry", "Deck", "Fuel");
        if (Formats.named(to).reader() == null) {
            assertThat(conversion.data()).contains("name", "tonnage", "decks", "open", "DIESEL", "BATTERY");
        } else {
            assertThat(declarations(convert(to, "gql", conversion.data()).data()))
                    .isEqualTo(declarations(MODEL));
        }
    }

    /** A format may order its types by their dependencies. */
    private static Set<String> declarations(String sdl) {
        return Set.of(sdl.strip().split("\n\n", -1));
    }

    private static Conversion convert(String from, String to, String text) {
        Document document = new Document(Source.of(null, text), Formats.named(from), RelatedFiles.NONE);
        return new Converter(Limits.DEFAULT).convert(document, Formats.named(to), Options.DEFAULTS);
    }
}
