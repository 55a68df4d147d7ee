package dev.typeferry.project;

import dev.typeferry.project.disk.OutputFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes Java in ASCII, with Unicode escapes for the rest, for a compiler that does not read UTF-8. */
final class JavaEscapes {
    private static final Pattern BEYOND_ASCII = Pattern.compile("\\P{ASCII}");

    private JavaEscapes() {}

    /** A file that is up to date in that form stays so, or else the command and Maven would undo each other's work. */
    static OutputFile asNeeded(OutputFile file, Charset compilersEncoding) {
        if (!file.path().toString().endsWith(".java")
                || !BEYOND_ASCII.matcher(file.text()).find()) {
            return file;
        }
        OutputFile escaped = new OutputFile(file.path(), escape(file.text()));
        return !compilersEncoding.equals(StandardCharsets.UTF_8) || escaped.isCurrent() ? escaped : file;
    }

    private static String escape(String text) {
        return BEYOND_ASCII
                .matcher(text)
                .replaceAll(found ->
                        found.group().chars().mapToObj("\\\\u%04x"::formatted).collect(Collectors.joining()));
    }
}
