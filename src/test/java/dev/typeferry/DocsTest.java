package dev.typeferry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Formats;
import dev.typeferry.option.Option;
import dev.typeferry.text.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)");
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern FIRST_CELL = Pattern.compile("(?m)^\\| `(\\w+)");

    @Test
    void everyDiagnosticCodeIsListed() throws IOException {
        Set<String> declared = new TreeSet<>();
        for (Path source : filesUnder("src/main/java", ".java")) {
            declared.addAll(firstGroups(DECLARED_CODE, Files.readString(source)));
        }

        String inUse = Files.readString(Path.of("docs/diagnostics.md")).split("## Reserved", -1)[0];
        assertThat(firstGroups(LISTED_CODE, inUse)).containsExactlyInAnyOrderElementsOf(declared);
    }

    /** A second table of a format's options would go stale. The first is written by {@link OptionsPageTest}. */
    @Test
    void noFormatPageHasATableOfOptions() throws IOException {
        for (Path page : filesUnder("docs/formats", ".md")) {
            assertThat(firstGroups(FIRST_CELL, proseOf(page)))
                    .as("the rows in %s", page)
                    .doesNotContainAnyElementsOf(
                            Formats.OPTIONS.stream().map(Option::name).toList());
        }
    }

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        for (Path page : Lists.concat(List.of(Path.of("README.md")), filesUnder("docs", ".md"))) {
            for (String link : firstGroups(LINK, proseOf(page))) {
                Path target = targetOf(link, page);
                assertThat(target).as("%s in %s", link, page).exists();
                if (link.contains("#")) {
                    assertThat(anchorsOf(target))
                            .as("%s in %s", link, page)
                            .contains(link.substring(link.indexOf('#') + 1));
                }
            }
        }
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        Path index = Path.of("docs/README.md");
        List<Path> listed = firstGroups(LINK, proseOf(index)).stream()
                .map(link -> targetOf(link, index))
                .toList();

        assertThat(filesUnder("docs", ".md"))
                .filteredOn(page -> !page.equals(index) && !listed.contains(page))
                .as("the pages that %s lacks", index)
                .isEmpty();
    }

    private static Path targetOf(String link, Path page) {
        return link.startsWith("#")
                ? page
                : page.resolveSibling(link.split("#", -1)[0]).normalize();
    }

    /** As GitHub makes them: the heading {@code `POST /diff`} gives {@code post-diff}. */
    private static List<String> anchorsOf(Path page) throws IOException {
        return Lists.map(
                firstGroups(HEADING, proseOf(page)),
                heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'));
    }

    private static String proseOf(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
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
