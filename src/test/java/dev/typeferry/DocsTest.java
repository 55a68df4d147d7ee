package dev.typeferry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Formats;
import dev.typeferry.text.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual keeps up with the code. */
class DocsTest {
    private static final Pattern DECLARED_CODE =
            Pattern.compile("\\b(?:Code\\.|Code \\w+ =\\s+)(?:error|note|loss)\\(\\s*\"([a-z-]+)\"");
    private static final Pattern LISTED_CODE = Pattern.compile("(?m)^\\| `([a-z-]+)` \\|");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#]+)");

    @Test
    void everyDiagnosticCodeIsListed() throws IOException {
        Set<String> declared = new TreeSet<>();
        for (Path source : filesUnder("src/main/java", ".java")) {
            declared.addAll(firstGroups(DECLARED_CODE, Files.readString(source)));
        }

        String inUse = Files.readString(Path.of("docs/reference/diagnostics.md")).split("## Reserved", -1)[0];
        assertThat(firstGroups(LISTED_CODE, inUse)).containsExactlyInAnyOrderElementsOf(declared);
    }

    @Test
    void everyOptionIsDescribed() throws IOException {
        StringBuilder pages = new StringBuilder();
        for (Path page : filesUnder("docs", ".md")) {
            pages.append(Files.readString(page));
        }

        assertThat(Formats.OPTIONS)
                .filteredOn(option -> pages.indexOf("`" + option.name() + "`") < 0)
                .isEmpty();
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        for (Path page : Lists.concat(List.of(Path.of("README.md")), filesUnder("docs", ".md"))) {
            firstGroups(LINK, Files.readString(page))
                    .forEach(link -> assertThat(page.resolveSibling(link))
                            .as("a link in %s", page)
                            .exists());
        }
    }

    private static List<String> firstGroups(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    private static List<Path> filesUnder(String folder, String extension) throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of(folder))) {
            return paths.filter(path -> path.toString().endsWith(extension)).toList();
        }
    }
}
