package dev.typeferry.locate;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Position;
import dev.typeferry.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answers to the questions about one document, each list in the order asked.
 *
 * @param locations one for each path
 * @param positions one for each offset
 */
public record Locations(List<Location> locations, List<Place> positions, List<Diagnostic> diagnostics) {
    /**
     * Where a path leads.
     *
     * @param pointer the path that was asked for
     * @param nearest as much of the path as exists
     * @param span where {@code nearest} stands
     */
    @PublicApi
    public record Location(String pointer, String nearest, Span span) {
        public boolean found() {
            return pointer.equals(nearest);
        }
    }

    /**
     * What stands at an offset.
     *
     * @param pointer the deepest member or item there; null if the text is neither JSON nor YAML
     */
    public record Place(Position position, @Nullable String pointer) {}
}
