package dev.typeferry.format;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What Linux, macOS and Windows together allow as the name of a file or a folder. */
public final class FileNames {
    private static final int MOST_BYTES = 255;
    private static final Pattern DEVICE = Pattern.compile("(?i)(?:con|prn|aux|nul|com\\d|lpt\\d)(?:\\..*)?");
    private static final Pattern WELL_FORMED = Pattern.compile("[^\\p{Cc}/\\\\:*?\"<>|]++(?<![. ])");

    private FileNames() {}

    /** False also for {@code ..}, for a name with a separator, and for Windows' devices, such as {@code Aux.java}. */
    public static boolean isPortable(String name) {
        return WELL_FORMED.matcher(name).matches()
                && !DEVICE.matcher(name).matches()
                && name.getBytes(StandardCharsets.UTF_8).length <= MOST_BYTES;
    }

    /** A text that is equal for names that a file system may take for one, such as {@code Url} and {@code URL}. */
    public static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT);
    }
}
