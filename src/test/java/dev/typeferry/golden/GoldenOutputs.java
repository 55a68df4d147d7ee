package dev.typeferry.golden;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Writes the expected outputs of the golden cases to disk, for a format's own tools. */
public final class GoldenOutputs {
    private static final Pattern FILE_HEADING = Pattern.compile("(?m)^==> (.+) <==\\n");

    private GoldenOutputs() {}

    /** Gives the names of the files without their extension. */
    public static List<String> write(Path folder, String format, String extension) throws IOException {
        List<String> names = new ArrayList<>();
        for (GoldenCase golden : GoldenCase.all()) {
            if (golden.to().equals(format) && !golden.expectedOutput().isEmpty()) {
                String name = golden.toString().replace(".case", "").replaceAll("\\W", "_");
                writeOutput(folder, name, extension, golden.expectedOutput());
                names.add(name);
            }
        }
        return names;
    }

    /** A split output, in which a heading stands before each file, becomes a folder. */
    private static void writeOutput(Path folder, String name, String extension, String output) throws IOException {
        Iterator<String> texts = List.of(FILE_HEADING.split(output, -1)).iterator();
        String whole = texts.next();
        if (!whole.isEmpty()) {
            Files.writeString(folder.resolve(name + extension), whole);
        }
        for (MatchResult heading : FILE_HEADING.matcher(output).results().toList()) {
            Path file = folder.resolve(name).resolve(heading.group(1));
            Files.createDirectories(file.getParent());
            Files.writeString(file, texts.next());
        }
    }
}
