package dev.typeferry.project;

import dev.typeferry.project.disk.OutputFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;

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
        StringBuilder ascii = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            if (unit < 0x80) {
                ascii.append(unit);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits(unit));
            }
        }
        return ascii.toString();
    }
}
