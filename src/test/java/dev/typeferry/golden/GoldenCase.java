package dev.typeferry.golden;

import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.option.Options;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.parser.TreeParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
public record GoldenCase(Path path, String text) {
    private static final Path FOLDER = Path.of("src/test/resources/golden");
    private static final Pattern HEADING = Pattern.compile("(?m)^=== (\\w+)(?: (.+))?\\n");
    private static final String OUTPUT_HEADING = "=== output\n";

    private record Section(String kind, String name, String body) {}

    public static List<GoldenCase> all() {
        try (Stream<Path> paths = Files.walk(FOLDER)) {
            List<GoldenCase> cases = new ArrayList<>();
            for (Path path : paths.filter(file -> file.toString().endsWith(".case"))
                    .sorted()
                    .toList()) {
                cases.add(new GoldenCase(path, Files.readString(path)));
            }
            return cases;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The id of the target format. */
    public String to() {
        return request().string("to");
    }

    public String expectedOutput() {
        return section("output").body();
    }

    public Options options() {
        return Formats.options(request().object("options"));
    }

    public Document document() {
        String from = request().string("from");
        List<Source> files = sections("file")
                .map(file -> Source.of(file.name(), file.body()))
                .toList();
        Section input = section("input");
        return new Document(
                Source.of(input.name(), input.body()),
                from == null ? null : Formats.named(from),
                RelatedFiles.of(files));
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
        int resultStart = text.indexOf(OUTPUT_HEADING);
        return (resultStart < 0 ? text : text.substring(0, resultStart))
                + OUTPUT_HEADING
                + output
                + "=== diagnostics\n"
                + diagnostics.stream().map(diagnostic -> diagnostic + "\n").collect(Collectors.joining());
    }

    private JsonObject request() {
        return (JsonObject)
                TreeParser.parse(Source.of("request.yaml", section("request").body()), new Job(Limits.DEFAULT));
    }

    private Section section(String kind) {
        return sections(kind).findFirst().orElseThrow(() -> new AssertionError(path + " has no " + kind));
    }

    private Stream<Section> sections(String kind) {
        var headings = HEADING.matcher(text).results().toList();
        return IntStream.range(0, headings.size())
                .mapToObj(i -> new Section(
                        headings.get(i).group(1),
                        headings.get(i).group(2),
                        text.substring(
                                headings.get(i).end(),
                                i + 1 < headings.size() ? headings.get(i + 1).start() : text.length())))
                .filter(section -> section.kind().equals(kind));
    }

    @Override
    public String toString() {
        return FOLDER.relativize(path).toString();
    }
}
