package dev.typeferry.format.java.reader;

import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.option.Options;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;

/** Short ways to convert Java in tests. */
final class JavaSources {
    private JavaSources() {}

    static Conversion convert(String text, String to) {
        return convert(Source.of(null, text), RelatedFiles.NONE, to);
    }

    static Conversion convert(Source source, RelatedFiles files, String to) {
        return new Converter(Limits.DEFAULT)
                .convert(new Document(source, Formats.named("java"), files), Formats.named(to), Options.DEFAULTS);
    }
}
