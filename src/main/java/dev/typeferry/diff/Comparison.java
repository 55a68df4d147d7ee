package dev.typeferry.diff;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How two documents differ.
 *
 * @param changes the gravest first
 * @param diagnostics what reading reported, each with its side, and what the comparison left out
 */
@PublicApi
public record Comparison(List<Entry> types, List<Change> changes, List<Diagnostic> diagnostics) {
    /** How the new type's set of values relates to the old one's. All but {@code UNKNOWN} are proven. */
    public enum Relation {
        SAME,
        WIDER,
        NARROWER,
        DIFFERENT,
        ADDED,
        REMOVED,
        UNKNOWN
    }

    /**
     * A named type.
     *
     * @param oldName its name in the old document, if that is another
     * @param examples for the root, one for each side that accepts something which the other refuses
     */
    public record Entry(String name, @Nullable String oldName, Relation relation, List<Example> examples) {}

    /** A whole value of a type, which one side accepts and the other refuses. The validator has checked both. */
    public record Example(JsonValue value, Side acceptedBy) {}

    public boolean breaking() {
        return count(Severity.ERROR) > 0;
    }

    /** False if nothing was compared, or a reference was lost: then no verdict of "not breaking" can be trusted. */
    public boolean conclusive() {
        return !Lists.any(
                diagnostics,
                each -> List.of(Conclusiveness.NOTHING_PAIRED.id(), Conclusiveness.REFERENCE_LOST.id())
                        .contains(each.code()));
    }

    public int count(Severity severity) {
        return Lists.filter(changes, change -> change.severity() == severity).size();
    }
}
