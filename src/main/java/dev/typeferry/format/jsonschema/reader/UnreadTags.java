package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.Input;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Types;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** An unknown YAML tag loses nothing if it stands only in extensions that say nothing of types, as AWS's {@code !Sub} does. */
final class UnreadTags {
    private static final String UNKNOWN_TAG = "unknown-tag";
    private static final Pattern MEANINGFUL =
            Pattern.compile("x-(?:nullable|defaultMapping|extensible-enum|kubernetes-.*|(?:ms-)?discriminator-value)");

    /** The start of an anchor, through which an extension's values may be used elsewhere. */
    private static final Pattern ANCHOR = Pattern.compile("[\\s\\[{,]&[^\\s&]");

    private final Source source;
    private final TreeSet<Integer> typeStarts = new TreeSet<>();
    private final TreeSet<Integer> anchors = new TreeSet<>();
    private final BitSet unread = new BitSet();

    private UnreadTags(Source source, Graph graph, Input input) {
        this.source = source;
        graph.types()
                .forEach(outermost -> Types.traverse(outermost, type -> {
                    if (type.span().source().equals(source)) {
                        typeStarts.add(type.span().start());
                    }
                }));
        ANCHOR.matcher(source.text()).results().forEach(anchor -> anchors.add(anchor.start()));
        input.documents(source).forEach(this::search);
    }

    /** Leaves the warning about each such tag, but takes back the loss. */
    static void forgive(Graph graph, Input input, Job job) {
        Map<Source, UnreadTags> bySource = new HashMap<>();
        for (Diagnostic loss : Lists.filter(
                job.losses(),
                loss -> loss.code().equals(UNKNOWN_TAG) && loss.span().isKnown())) {
            Span tag = loss.span();
            if (bySource.computeIfAbsent(tag.source(), source -> new UnreadTags(source, graph, input))
                    .holdsEveryUseOf(tag)) {
                job.withdraw(tag::equals);
                job.report(Code.note(UNKNOWN_TAG, loss.severity()), tag, loss.message(), "No type depends on it.");
            }
        }
    }

    private void search(JsonValue value) {
        if (value instanceof JsonArray list) {
            list.items().forEach(this::search);
        }
        for (JsonMember member : value instanceof JsonObject object ? object.members() : List.<JsonMember>of()) {
            int start = member.keySpan().start();
            int end = Math.max(start, member.span().end());
            if (member.key().startsWith("x-")
                    && !MEANINGFUL.matcher(member.key()).matches()
                    && typeStarts.subSet(start, end).isEmpty()
                    && anchors.subSet(start, end).isEmpty()) {
                unread.set(start, end);
            } else {
                search(member.value());
            }
        }
    }

    /** A tag is reported only where it first stands. */
    private boolean holdsEveryUseOf(Span first) {
        String text = source.text();
        String tag = text.substring(first.start(), first.end());
        int at = first.start();
        while (at >= 0 && unread.get(at)) {
            at = text.indexOf(tag, at + 1);
        }
        return at < 0;
    }
}
