package dev.typeferry.tree.yaml;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import dev.typeferry.tree.MemberList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds a located tree from the events of a YAML 1.2 document, with its aliases and merge keys expanded. */
public final class YamlParser {
    private static final String MERGE_KEY = "<<";

    /** An anchored node, with the size and height that it adds wherever it is used. */
    private record Anchored(JsonValue value, long nodes, int height) {}

    private final Source source;
    private final Job job;
    private final Parser events;
    private final BlankBlockScalars blanks;
    private final CodePointOffsets offsets;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long nodes;
    private int deepest;
    /** Where the text of the last node ended, which for an alias is not where its value stands. */
    private int lastEnd;

    private YamlParser(Source source, BlankBlockScalars blanks, Job job) {
        this.blanks = blanks;
        this.source = source;
        this.job = job;
        this.offsets = new CodePointOffsets(source.text());
        // A long scalar takes quadratic time unless the buffer holds the whole text.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(source.text().length() + 1)
                .build();
        this.events = new ParserImpl(settings, new StreamReader(settings, blanks.repairedText()));
    }

    public static List<JsonValue> parse(Source source, Job job) {
        BlankBlockScalars blanks = new BlankBlockScalars(source.text());
        List<JsonValue> root = parse(new YamlParser(source, blanks, job));
        return blanks.misjudged() ? parse(new YamlParser(source, blanks, job)) : root;
    }

    private static List<JsonValue> parse(YamlParser parser) {
        try {
            return parser.document();
        } catch (MarkedYamlEngineException fault) {
            throw parser.error(parser.offset(fault.getProblemMark()), describe(fault));
        } catch (ReaderException fault) {
            throw parser.error(
                    parser.offsets.toUtf16(fault.getPosition()),
                    "YAML does not allow the character U+%04X.".formatted(fault.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException fault) {
            throw parser.error(parser.lastEnd, "The YAML that follows this place is invalid.");
        }
    }

    private static String describe(MarkedYamlEngineException fault) {
        String problem = fault.getProblem().strip().replaceFirst("\\.$", "");
        if (problem.contains("(TAB)")) {
            return "Invalid YAML: a tab stands where only spaces may.";
        }
        String context = Objects.toString(fault.getContext(), "");
        return "Invalid YAML" + (context.isEmpty() ? "" : " " + context) + ": " + problem + ".";
    }

    private List<JsonValue> document() {
        List<JsonValue> documents = new ArrayList<>();
        events.next();
        while (events.next().getEventId() == Event.ID.DocumentStart) {
            JsonValue document = value(events.next(), 1);
            if (document.span().end() > document.span().start()) {
                documents.add(document);
            }
            events.next();
        }
        return documents.isEmpty() ? List.of(Located.nullValue(source, 0, 0)) : documents;
    }

    private JsonValue value(Event event, int depth) {
        job.tick();
        if (event instanceof AliasEvent alias) {
            return expand(alias, depth);
        }
        long nodesBefore = nodes++;
        int deepestBefore = deepest;
        deepest = depth;
        JsonValue value =
                event instanceof ScalarEvent scalar ? scalar(scalar) : collection((CollectionStartEvent) event, depth);
        if (event instanceof NodeEvent node && node.getAnchor().isPresent()) {
            anchors.put(node.getAnchor().get().getValue(), new Anchored(value, nodes - nodesBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return value;
    }

    private JsonValue expand(AliasEvent alias, int depth) {
        Span span = source.span(offset(alias.getStartMark()), offset(alias.getEndMark()));
        String name = alias.getAlias().getValue();
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw job.refusal(
                    Code.SYNTAX_ERROR, span, "No finished node before this alias has the anchor &" + name + ".");
        }
        job.expand(anchored.nodes(), span, "YAML aliases");
        job.checkDepth(depth + anchored.height(), span);
        nodes += anchored.nodes();
        deepest = Math.max(deepest, depth + anchored.height());
        lastEnd = span.end();
        return anchored.value();
    }

    private JsonValue scalar(ScalarEvent scalar) {
        int start = offset(scalar.getStartMark());
        lastEnd = offset(scalar.getEndMark());
        blanks.sawScalar(start, lastEnd, scalar.isLiteral() || scalar.isFolded());
        String text = scalar.getValue();
        // An alias of a long string multiplies its text, not just one node.
        nodes += text.length() / 32;
        boolean typed = scalar.getTag().map(YamlScalars::isTypedTag).orElse(scalar.isPlain());
        return typed ? YamlScalars.resolve(text, source, start, lastEnd) : Located.string(text, source, start, lastEnd);
    }

    private JsonValue collection(CollectionStartEvent opening, int depth) {
        int start = offset(opening.getStartMark());
        if (job.isTooDeep(depth)) {
            job.checkDepth(depth, source.span(start, start + 1));
        }
        if (opening.getEventId() == Event.ID.MappingStart) {
            return Located.object(members(depth), source, start, close(opening));
        }
        List<JsonValue> items = new ArrayList<>();
        while (!events.checkEvent(Event.ID.SequenceEnd)) {
            items.add(value(events.next(), depth + 1));
        }
        return Located.array(List.copyOf(items), source, start, close(opening));
    }

    /** A block ends with its last node, before any comments and blank lines that follow. */
    private int close(CollectionStartEvent opening) {
        Event closing = events.next();
        if (opening.isFlow()) {
            lastEnd = offset(closing.getEndMark());
        }
        return lastEnd;
    }

    private JsonMember[] members(int depth) {
        MemberList members = new MemberList();
        Set<String> mergedKeys = Set.of();
        while (!events.checkEvent(Event.ID.MappingEnd)) {
            Event keyEvent = events.next();
            String key = key(keyEvent, depth);
            int keyEnd = lastEnd;
            JsonValue value = value(events.next(), depth + 1);
            JsonMember member = new JsonMember(key, offset(keyEvent.getStartMark()), keyEnd, value);
            if (key.equals(MERGE_KEY) && keyEvent instanceof ScalarEvent scalar && scalar.isPlain()) {
                mergedKeys = mergedKeys.isEmpty() ? new HashSet<>() : mergedKeys;
                merge(member, members, mergedKeys);
            } else if (!mergedKeys.isEmpty() && mergedKeys.remove(key)) {
                members.put(member);
            } else {
                members.read(member, job);
            }
        }
        return members.toArray();
    }

    private String key(Event event, int depth) {
        if (event instanceof ScalarEvent scalar && scalar.getAnchor().isEmpty()) {
            lastEnd = offset(scalar.getEndMark());
            nodes += scalar.getValue().length() / 32;
            return scalar.getValue();
        }
        JsonValue key = value(event, depth + 1);
        if (key instanceof JsonObject || key instanceof JsonArray) {
            throw error(
                    offset(event.getStartMark()),
                    "A key must be a scalar, not " + key.kind().phrase() + ".");
        }
        return key instanceof JsonString string ? string.value() : key.toString();
    }

    private void merge(JsonMember merge, MemberList members, Set<String> mergedKeys) {
        for (JsonValue base : merge.value() instanceof JsonArray list ? list.items() : List.of(merge.value())) {
            if (!(base instanceof JsonObject object)) {
                throw error(merge.keyStart(), "A merge key (<<) takes a mapping or a list of mappings.");
            }
            for (JsonMember member : object.members()) {
                if (members.indexOf(member.key()) < 0) {
                    members.put(member);
                    mergedKeys.add(member.key());
                }
            }
        }
    }

    private int offset(Optional<Mark> mark) {
        return mark.isPresent() ? offsets.toUtf16(mark.get().getIndex()) : lastEnd;
    }

    private Refusal error(int offset, String message) {
        return job.refusal(
                Code.SYNTAX_ERROR,
                source.span(offset, Math.min(offset + 1, source.text().length())),
                message);
    }
}
