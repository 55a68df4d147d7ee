package dev.typeferry.format.java.reader;

import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.option.Options;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import java.util.List;

/** Short ways to convert Java in tests. */
final class JavaSources {
    private static final Format JAVA =
            new Format("java", "Java", List.of(), JavaReader.OPTIONS, JavaReader::read, null, options -> FileType.JSON);

    private JavaSources() {}

    static Conversion convert(String text, String to) {
        return convert(Source.of(null, text), RelatedFiles.NONE, to);
    }

    static Conversion convert(Source source, RelatedFiles files, String to) {
        return new Converter(Limits.DEFAULT)
                .convert(new Document(source, JAVA, files), Formats.named(to), Options.DEFAULTS);
    }
}
