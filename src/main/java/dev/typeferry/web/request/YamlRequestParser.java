package dev.typeferry.web.request;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import dev.typeferry.tree.yaml.YamlAnchors;
import dev.typeferry.tree.yaml.YamlMapping;
import dev.typeferry.tree.yaml.YamlScalars;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import tools.jackson.core.ErrorReportConfiguration;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonEncoding;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.io.ContentReference;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.util.BufferRecycler;
import tools.jackson.dataformat.yaml.YAMLParser;

/**
 * Reads a request in YAML with Jackson. It is a subclass because Jackson's tokens hide too much: they give {@code ~} and
 * {@code "~"} as the same text, and an alias as its name.
 */
final class YamlRequestParser extends YAMLParser {
    private final Source source;
    private final Job job;
    private final YamlAnchors anchors;
    private int codePoints;
    private int offset;

    private YamlRequestParser(Source source, Job job, IOContext context, LoadSettings settings) {
        super(
                ObjectReadContext.empty(),
                context,
                context.bufferRecycler(),
                0,
                0,
                settings,
                new StringReader(source.text()));
        this.source = source;
        this.job = job;
        this.anchors = new YamlAnchors(job);
    }

    static JsonValue parse(Source source, Job job) {
        // The job has the limits. With a buffer shorter than a line, the time would grow with the square of the line.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(source.text().length() + 1)
                .build();
        IOContext context = new IOContext(
                StreamReadConstraints.builder()
                        .maxNestingDepth(Integer.MAX_VALUE)
                        .build(),
                StreamWriteConstraints.defaults(),
                ErrorReportConfiguration.defaults(),
                new BufferRecycler(),
                ContentReference.unknown(),
                false,
                JsonEncoding.UTF8);
        try (YamlRequestParser parser = new YamlRequestParser(source, job, context, settings)) {
            return parser.document();
        }
    }

    private JsonValue document() {
        try {
            JsonValue root = nextToken() == null ? Located.nullValue(source, 0, 0) : value(1);
            if (nextToken() != null) {
                throw error(index(), "A second document begins here.");
            }
            return root;
        } catch (JacksonException malformed) {
            if (malformed.getCause() instanceof MarkedYamlEngineException syntax) {
                int at = syntax.getProblemMark().map(Mark::getIndex).orElse(codePoints);
                throw error(at, "The parser reports: " + syntax.getProblem() + ".");
            }
            throw malformed.getCause() instanceof ReaderException control
                    ? error(control.getPosition(), "U+%04X needs an escape.".formatted(control.getCodePoint()))
                    : error(index(), "A key must be a scalar, and an escape must name a character.");
        }
    }

    private JsonValue value(int depth) {
        int start = offsetOf(index());
        if (_lastEvent instanceof AliasEvent alias) {
            return anchors.resolve(alias.getAlias().getValue(), source.span(start, start), depth);
        }
        Optional<Anchor> anchor = ((NodeEvent) _lastEvent).getAnchor();
        JsonValue value = node(start, depth);
        anchor.ifPresent(name -> anchors.put(name.getValue(), value));
        return value;
    }

    private JsonValue node(int start, int depth) {
        if (_lastEvent instanceof ScalarEvent scalar) {
            return scalar.isPlain()
                    ? YamlScalars.resolve(scalar.getValue(), source, start, start)
                    : Located.string(scalar.getValue(), source, start, start);
        }
        job.checkDepth(depth, source.span(start, start));
        if (isExpectedStartArrayToken()) {
            List<JsonValue> items = new ArrayList<>();
            while (nextToken() != JsonToken.END_ARRAY) {
                items.add(value(depth + 1));
            }
            return Located.array(items, source, start, offsetOf(index()));
        }
        YamlMapping members = new YamlMapping(source, job);
        for (String key = nextName(); key != null; key = nextName()) {
            int keyStart = offsetOf(index());
            nextToken();
            members.add(new JsonMember(key, keyStart, keyStart, value(depth + 1)));
        }
        return members.build(start, offsetOf(index()));
    }

    @Override
    protected Event nextEvent() {
        job.tick();
        _lastEvent = super.nextEvent();
        if ((_lastEvent instanceof CollectionStartEvent collection
                        && collection.getTag().isPresent())
                || (_lastEvent instanceof ScalarEvent scalar && scalar.getTag().isPresent())) {
            throw error(index(), "Tags work only in a document that is a block of text, as after 'data: |'.");
        }
        return _lastEvent;
    }

    /** {@link #node} gives a scalar the meaning that it has in a document. */
    @Override
    protected JsonToken _decodeScalar(ScalarEvent scalar) {
        return JsonToken.VALUE_STRING;
    }

    private int index() {
        return (int) currentTokenLocation().getCharOffset();
    }

    /** The parser counts code points. Each place is found from the last one, so that the text is walked once. */
    private int offsetOf(int index) {
        offset = source.text().offsetByCodePoints(offset, index - codePoints);
        codePoints = index;
        return offset;
    }

    /** Where the text ends too early, the parser's index may lie beyond it. */
    private Refusal error(int index, String message) {
        int at = offsetOf(
                Math.min(index, source.text().codePointCount(0, source.text().length())));
        return job.refusal(Code.SYNTAX_ERROR, source.span(at, at), message);
    }
}
