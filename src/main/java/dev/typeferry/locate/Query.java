package dev.typeferry.locate;

import dev.typeferry.text.Code;
import dev.typeferry.text.Refusal;
import dev.typeferry.tree.JsonPointers;
import java.util.List;

/**
 * A path to find in a document.
 *
 * @param path keys and indexes; the container that a segment meets decides which of the two it is
 * @param markIdentifier whether to find a member's key instead of its value
 */
public record Query(List<String> path, boolean markIdentifier) {
    static final Code INVALID_PATH = Code.error("invalid-path");

    private static final int LONGEST_QUOTED = 100;

    public Query {
        path = List.copyOf(path);
    }

    /** An RFC 6901 pointer, as a string ({@code /a~1b/0}) or as a URI fragment ({@code #/a%20b}). */
    public static Query pointer(String pointer, boolean markIdentifier) {
        String plain = pointer.startsWith("#") ? decodeFragment(pointer) : pointer;
        List<String> path = JsonPointers.parse(plain)
                .orElseThrow(() -> invalid(
                        pointer,
                        "a JSON pointer",
                        "A pointer is empty or starts with '/', and writes '~' as ~0 and '/' in a key as ~1."));
        return new Query(path, markIdentifier);
    }

    /** A path as JavaScript writes it, such as {@code .pets[0]['first name']}. */
    public static Query dotPath(String dotPath, boolean markIdentifier) {
        List<String> path = DotPaths.parse(dotPath)
                .orElseThrow(() -> invalid(
                        dotPath,
                        "a dot path",
                        "A dot path is a row of .key, [0] and ['any key'], or '.' for the root."));
        return new Query(path, markIdentifier);
    }

    private static String decodeFragment(String fragment) {
        return JsonPointers.percentDecode(fragment.substring(1))
                .orElseThrow(() -> invalid(fragment, "a URI fragment", "After '#', write '%' as %25."));
    }

    private static Refusal invalid(String text, String expectation, String hint) {
        String shown = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "…" : text;
        return Refusal.badRequest(INVALID_PATH, "'" + shown + "' is not " + expectation + ".", hint);
    }
}
