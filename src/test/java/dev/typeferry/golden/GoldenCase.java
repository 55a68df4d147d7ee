package dev.typeferry.golden;

import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.option.Options;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import java.nio.file.Path;
import java.util.List;

/**
 * A conversion with its expected result, in one file under {@code src/test/resources/golden}:
 *
 * <pre>
 * What the case shows, in a sentence.
 * === request
 * { from: jsc, to: ts, options: { tsDeclaration: true } }
 * === input user.json
 * === file common/id.json
 * === output
 * === diagnostics
 * </pre>
 *
 * The input's name and the files are optional. A refusal has an empty output.
 */
public record GoldenCase(CaseFile file) {
    public static List<GoldenCase> all() {
        return CaseFile.all(".case").stream().map(GoldenCase::new).toList();
    }

    public Path path() {
        return file.path();
    }

    /** The id of the target format. */
    public String to() {
        return file.request().string("to");
    }

    public String expectedOutput() {
        return file.section("output").body();
    }

    public Options options() {
        return Formats.options(file.request().object("options"));
    }

    public Document document() {
        String from = file.request().string("from");
        List<Source> files = file.sections("file").map(CaseFile.Section::source).toList();
        return new Document(
                file.section("input").source(), from == null ? null : Formats.named(from), RelatedFiles.of(files));
    }

    /** The file as it would be with today's result. */
    String actualText() {
        String output = "";
        List<Diagnostic> diagnostics;
        try {
            Conversion conversion = new Converter(Limits.DEFAULT).convert(document(), Formats.named(to()), options());
            output = conversion.data();
            diagnostics = conversion.diagnostics();
        } catch (Refusal refusal) {
            diagnostics = refusal.diagnostics();
        }
        return file.withResult(output, diagnostics);
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
