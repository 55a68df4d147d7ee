package dev.typeferry.cli.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a repository's objects through one process of the user's own {@code git}. Their names go to its standard input,
 * where none can be taken for an option.
 */
final class Git implements AutoCloseable {
    static final Code UNREADABLE = Code.error("revision-not-readable");

    /** A partial clone would fetch what it lacks. Older versions know only the second variable, a list of protocols. */
    private static final Map<String, String> OFFLINE = Map.of("GIT_NO_LAZY_FETCH", "1", "GIT_ALLOW_PROTOCOL", "none");

    private static final Pattern FOUND = Pattern.compile("(\\p{XDigit}+) \\w+ (\\d+)");

    /** A blob or a tree. */
    static final class Content {
        final String id;
        final byte[] bytes;

        Content(String id, byte[] bytes) {
            this.id = id;
            this.bytes = bytes;
        }
    }

    private final Path folder;
    private final Process objects;

    Git(Path folder) throws IOException {
        this.folder = folder;
        this.objects = start("cat-file", "--batch");
    }

    /** What {@code git rev-parse} says to a flag. */
    String ask(String flag) throws IOException {
        Process process = start("rev-parse", flag);
        String answer = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(lastWords(process));
        }
        return answer.strip();
    }

    Optional<Content> read(String name) throws IOException {
        return read(name, Integer.MAX_VALUE);
    }

    /** An object, or its first bytes. Empty if the name stands for none. */
    Optional<Content> read(String name, long mostBytes) throws IOException {
        try {
            objects.getOutputStream().write((name + "\n").getBytes(UTF_8));
            objects.getOutputStream().flush();
            InputStream replies = objects.getInputStream();
            Matcher header = FOUND.matcher(upTo('\n', replies));
            if (!header.matches()) {
                return Optional.empty();
            }
            long size = Long.parseLong(header.group(2));
            byte[] bytes = replies.readNBytes((int) Math.min(size, Math.min(mostBytes, Integer.MAX_VALUE)));
            // A pipe cannot seek, and a line feed follows the content.
            for (long rest = size - bytes.length + 1; rest > 0; rest--) {
                next(replies);
            }
            return Optional.of(new Content(header.group(1), bytes));
        } catch (IOException ended) {
            throw new IOException(lastWords(objects), ended);
        }
    }

    /** The text before a delimiter, which is skipped. */
    static String upTo(char delimiter, InputStream stream) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (int unit = next(stream); unit != delimiter; unit = next(stream)) {
            text.write(unit);
        }
        return text.toString(UTF_8);
    }

    private static int next(InputStream stream) throws IOException {
        int unit = stream.read();
        if (unit < 0) {
            throw new EOFException();
        }
        return unit;
    }

    private Process start(String... arguments) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(Lists.concat(List.of("git"), List.of(arguments))).directory(folder.toFile());
        builder.environment().putAll(OFFLINE);
        try {
            return builder.start();
        } catch (IOException absent) {
            throw new IOException("git cannot be started; install it, or add it to the PATH", absent);
        }
    }

    private static String lastWords(Process ended) throws IOException {
        String words = new String(ended.getErrorStream().readAllBytes(), UTF_8);
        return "git says \"" + words.strip().replaceAll("\\s+", " ") + "\"";
    }

    static Refusal refusal(String subject, IOException failure, @Nullable String hint) {
        return refusal("Cannot read " + subject + ": " + DiskFiles.reason(failure) + ".", hint);
    }

    static Refusal refusal(String message, @Nullable String hint) {
        return Refusal.of(Refusal.Kind.UNPROCESSABLE, UNREADABLE, message, hint);
    }

    @Override
    public void close() {
        objects.destroy();
    }
}
