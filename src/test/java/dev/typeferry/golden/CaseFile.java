package dev.typeferry.golden;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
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

/** A file under {@code src/test/resources/golden}: sections under headings, of which the last two are the result. */
record CaseFile(Path path, String text) {
    private static final Path FOLDER = Path.of("src/test/resources/golden");
    private static final Pattern HEADING = Pattern.compile("(?m)^=== (\\w+)(?: (.+))?\\n");
    private static final String OUTPUT_HEADING = "=== output\n";

    record Section(String kind, String name, String body) {
        Source source() {
            return Source.of(name, body);
        }
    }

    static List<CaseFile> all(String extension) {
        try (Stream<Path> paths = Files.walk(FOLDER)) {
            List<CaseFile> files = new ArrayList<>();
            for (Path path : paths.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList()) {
                files.add(new CaseFile(path, Files.readString(path)));
            }
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JsonObject request() {
        return (JsonObject)
                TreeParser.parse(Source.of("request.yaml", section("request").body()), new Job(Limits.DEFAULT));
    }

    Section section(String kind) {
        return sections(kind).findFirst().orElseThrow(() -> new AssertionError(path + " has no " + kind));
    }

    Stream<Section> sections(String kind) {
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

    /** The file as it would be with this result. */
    String withResult(String output, List<Diagnostic> diagnostics) {
        int resultStart = text.indexOf(OUTPUT_HEADING);
        return (resultStart < 0 ? text : text.substring(0, resultStart))
                + OUTPUT_HEADING
                + output
                + "=== diagnostics\n"
                + diagnostics.stream().map(diagnostic -> diagnostic + "\n").collect(Collectors.joining());
    }

    /** With {@code -Dgolden.update=typescript}, the files whose paths hold that text are rewritten instead. */
    void assertIs(String actual) throws IOException {
        String update = System.getProperty("golden.update");
        if (update != null && toString().contains(update)) {
            Files.writeString(path, actual);
        } else {
            assertThat(actual).as(toString()).isEqualTo(text);
        }
    }

    @Override
    public String toString() {
        return FOLDER.relativize(path).toString();
    }
}
