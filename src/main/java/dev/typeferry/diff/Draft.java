package dev.typeferry.diff;

import dev.typeferry.diff.Change.Party;
import dev.typeferry.diff.Comparison.Example;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonPointers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A change as it was found on one way. {@link ChangeList} joins those that are the same.
 *
 * @param breaks whom it concerns, each with the types or operations through which it reaches them
 * @param example not yet confirmed by the validator
 */
record Draft(
        Subject subject,
        String code,
        Wording wording,
        Both<Span> spans,
        Severity severity,
        Map<Party, Set<String>> breaks,
        @Nullable Example example) {

    /** A place in the values of a type, or an argument of the GraphQL field there. */
    record Subject(String type, List<String> path, @Nullable String argument) {
        @Override
        public String toString() {
            return Wording.subject(type, path, argument);
        }
    }

    /**
     * Users keep ids in their lists of accepted changes, so what goes into one must not change.
     *
     * @param number from 1, among the changes that are alike in all this
     */
    String id(int number) {
        String facts = String.join(
                "\n",
                subject.type,
                JsonPointers.format(subject.path),
                Objects.toString(subject.argument, ""),
                code,
                wording.facts(),
                Integer.toString(number));
        String hash =
                UUID.nameUUIDFromBytes(facts.getBytes(StandardCharsets.UTF_8)).toString();
        return hash.substring(hash.lastIndexOf('-') + 1);
    }
}
