package dev.typeferry.format;

import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.TreeParser;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the source map of an output that is JSON or YAML, by looking its parts up in the printed text. */
public final class TreeMarks {
    private final JsonValue root;
    private final List<Output.Mark> marks = new ArrayList<>();

    public TreeMarks(String output, Job job) {
        // The output nests deeper than its source, and what parsing it has to say is of no concern to the user.
        Limits limits = job.limits();
        Job quiet = job.withSameDeadline(
                new Limits(limits.maxRequestBytes(), limits.maxDepth() * 4, limits.maxTime(), limits.maxExpansion()));
        this.root = TreeParser.parse(Source.of(null, output), quiet);
    }

    /** Marks the member or item at a path, if there is one, and returns its value. */
    public @Nullable JsonValue mark(String type, @Nullable String property, Span source, List<String> path) {
        JsonValue value = JsonPointers.find(root, path);
        if (value != null) {
            JsonMember member = !path.isEmpty()
                            && JsonPointers.find(root, path.subList(0, path.size() - 1)) instanceof JsonObject parent
                    ? parent.member(path.get(path.size() - 1))
                    : null;
            mark(type, property, source, member == null ? value.span() : member.span());
        }
        return value;
    }

    public void mark(String type, @Nullable String property, Span source, Span output) {
        marks.add(new Output.Mark(type, property, source, output.start(), output.end()));
    }

    public List<Output.Mark> toList() {
        return List.copyOf(marks);
    }
}
