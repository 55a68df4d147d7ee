package dev.typeferry.format.javascript.resolver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.option.Options;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveralEntriesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ts  | export type Mast = 1; export type Key = 2                    | import { Mast } from "./a"; export type Boat = Mast[]; export type Key = 3
            zod | export const mast = z.literal(1), key = z.literal(2)         | import { mast } from "./a"; export const boat = mast.array(), key = z.literal(3)
            st  | export const mast = v.null(), key = v.number().const(2)      | import { mast } from "./a"; export const boat = v.array(mast), key = v.number().const(3)
            """)
    void eachTypeIsConvertedOnceAndNamesakesAreToldApart(String from, String first, String second) {
        List<Source> entries = List.of(
                Source.of("a.ts", first), Source.of("b.ts", second), Source.of("index.ts", "export * from './a'"));

        Conversion result = new Converter(Limits.DEFAULT)
                .convert(
                        new Document(entries, Formats.named(from), RelatedFiles.of(entries)),
                        Formats.named("ts"),
                        Options.DEFAULTS);

        assertThat(result.convertedTypes()).hasSize(4).contains("Mast", "Boat", "Key");
        assertThat(result.data()).contains("Boat = Mast[];", "= 2;", "= 3;");
    }
}
