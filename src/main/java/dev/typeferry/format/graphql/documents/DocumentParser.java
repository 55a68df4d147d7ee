package dev.typeferry.format.graphql.documents;

import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.text.Code;
import dev.typeferry.text.Excerpt;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import graphql.language.Definition;
import graphql.language.Document;
import graphql.language.FragmentDefinition;
import graphql.language.Node;
import graphql.language.SourceLocation;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.MultiSourceReader;
import graphql.parser.Parser;
import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import graphql.parser.exceptions.ParseCancelledTooDeepException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Parses GraphQL text with graphql-java, and tells where each node stands in the user's files. */
final class DocumentParser {
    private static final Pattern BLANK = Pattern.compile("(?:[\\s,\\uFEFF]++|#.*+)*+");

    /** A selection inside another takes three rules of the grammar, and a value up to four. */
    private static final int RULES_PER_LEVEL = 4;

    private static final int LONGEST_QUOTED = 40;

    private final List<Text> texts = new ArrayList<>();
    private final IdentityHashMap<Definition<?>, Span> extents = new IdentityHashMap<>();
    private final Job job;

    DocumentParser(Job job) {
        this.job = job;
    }

    /** The definitions of a text. A hole of a template may stand between them, where it is taken to hold fragments. */
    List<Definition<?>> parse(Excerpt excerpt, List<Span> holes) {
        if (BLANK.matcher(excerpt.text()).matches()) {
            return List.of();
        }
        Text text = new Text(excerpt);
        texts.add(text);
        List<Definition<?>> definitions = new ArrayList<>();
        try {
            document(text).getDefinitions().forEach(definitions::add);
        } catch (InvalidSyntaxException invalid) {
            throw refusal(invalid, text, holes);
        }
        int end = excerpt.text().length();
        for (int i = definitions.size() - 1; i >= 0; i--) {
            int start = text.offset(Objects.requireNonNull(definitions.get(i).getSourceLocation()));
            Span extent = excerpt.span(start, text.tokenEnds.previousSetBit(end));
            refuseHoleIn(extent, holes);
            extents.put(definitions.get(i), extent);
            end = start;
        }
        return definitions;
    }

    /** A whole definition. */
    Span extent(Definition<?> definition) {
        return Objects.requireNonNull(extents.get(definition));
    }

    /** The word with which a node begins. */
    Span span(Node<?> node) {
        return span(node.getSourceLocation());
    }

    Span span(@Nullable SourceLocation location) {
        if (location == null || location.getSourceName() == null) {
            return Span.NONE;
        }
        Text text = textAt(location);
        return text.wordAt(text.offset(location));
    }

    /** The last word of {@code fragment Door on Door}, to which graphql-java gives no place. */
    Span typeCondition(FragmentDefinition fragment) {
        SourceLocation start = Objects.requireNonNull(fragment.getSourceLocation());
        Text text = textAt(start);
        int end = text.offset(start);
        for (int word = 0; word < 4; word++) {
            end = text.tokenEnds.nextSetBit(end + 1);
        }
        return text.wordAt(end - fragment.getTypeCondition().getName().length());
    }

    private Text textAt(SourceLocation location) {
        return texts.get(Integer.parseInt(location.getSourceName()));
    }

    private Document document(Text text) {
        ParserOptions options = ParserOptions.getDefaultSdlParserOptions()
                .transform(builder -> builder.captureLineComments(false)
                        .readerTrackData(false)
                        .maxRuleDepth(
                                (int) Math.min(Integer.MAX_VALUE, (job.limits().maxDepth() + 2L) * RULES_PER_LEVEL))
                        .parsingListener(token -> {
                            job.tick();
                            text.tokenEnds.set(text.offset(token.getLine(), token.getCharPositionInLine())
                                    + token.getText().length());
                        }));
        return Parser.parse(ParserEnvironment.newParserEnvironment()
                .document(MultiSourceReader.newMultiSourceReader()
                        .reader(new WholeCharacters(text.excerpt.text()), String.valueOf(texts.size() - 1))
                        .trackData(false)
                        .build())
                .parserOptions(options)
                .locale(Locale.ENGLISH)
                .build());
    }

    private Refusal refusal(InvalidSyntaxException invalid, Text text, List<Span> holes) {
        String all = text.excerpt.text();
        int offset = invalid.getLocation() == null ? 0 : text.offset(invalid.getLocation());
        Span place = text.wordAt(offset);
        if (invalid instanceof ParseCancelledTooDeepException) {
            job.checkDepth(Integer.MAX_VALUE, place);
        }
        if (text.isOpenAt(offset)) {
            refuseHoleIn(text.around(offset), holes);
        }
        String message;
        if (offset == all.length()) {
            message = "The GraphQL text ends too early.";
            place = text.excerpt.span(
                    all.stripTrailing().length(), all.stripTrailing().length());
        } else if (all.charAt(offset) == '"') {
            message = "This string is malformed, or cannot stand here.";
        } else {
            String found = place.text().substring(0, Math.min(place.text().length(), LONGEST_QUOTED));
            message = "In GraphQL, '" + found + "' cannot stand here.";
        }
        return job.refusal(Code.SYNTAX_ERROR, place, message);
    }

    private void refuseHoleIn(Span stretch, List<Span> holes) {
        for (Span hole : holes) {
            job.tick();
            if (hole.start() >= stretch.start() && hole.end() <= stretch.end()) {
                throw job.refusal(
                        DocumentRules.INVALID_QUERY,
                        hole,
                        "This part of the query is known only when the code runs.",
                        "Use a variable or a fragment instead, and put a fragment's ${} after the last brace.");
            }
        }
    }

    /** graphql-java tells only where a node starts, by line and code point, so the ends of the tokens are noted. */
    private static final class Text {
        final Excerpt excerpt;
        final BitSet tokenEnds = new BitSet();
        private final Source lines;

        /** The offset of each code point, and then the length. */
        private final int[] starts;

        Text(Excerpt excerpt) {
            this.excerpt = excerpt;
            this.lines = Source.of(null, excerpt.text().replace('\uFEFF', ' '));
            String text = excerpt.text();
            this.starts = IntStream.concat(
                            IntStream.iterate(0, at -> at < text.length(), at -> text.offsetByCodePoints(at, 1)),
                            IntStream.of(text.length()))
                    .toArray();
        }

        int offset(SourceLocation location) {
            return offset(location.getLine(), location.getColumn() - 1);
        }

        int offset(int line, int codePoints) {
            int first = Arrays.binarySearch(starts, lines.lineStart(line));
            return starts[Math.min(first + codePoints, starts.length - 1)];
        }

        /** Whether a definition has begun before an offset, and not ended with its brace. */
        boolean isOpenAt(int offset) {
            int end = tokenEnds.previousSetBit(offset);
            return end > 0 && lines.text().charAt(end - 1) != '}';
        }

        /** The word at an offset, with the space on both sides. */
        Span around(int offset) {
            String rest = lines.text().substring(endOfWord(offset)).stripLeading();
            return excerpt.span(tokenEnds.previousSetBit(offset), lines.text().length() - rest.length());
        }

        Span wordAt(int start) {
            return excerpt.span(start, endOfWord(start));
        }

        /** A word is a name with the dots or the sign before it, or else one character. */
        private int endOfWord(int start) {
            String text = lines.text();
            int end = start;
            while (end < text.length() && ".@$".indexOf(text.charAt(end)) >= 0) {
                end++;
            }
            while (end < text.length() && BuiltIns.isNamePart(text.charAt(end))) {
                end++;
            }
            return end == start && end < text.length() ? text.offsetByCodePoints(end, 1) : end;
        }
    }

    /** graphql-java reads 4,096 chars at a time, and breaks an emoji that lies on the boundary. So each read ends before that. */
    private static final class WholeCharacters extends StringReader {
        private static final int PORTION = 4000;

        WholeCharacters(String text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, Math.min(length, PORTION));
            boolean endsInPair = count > 1 && Character.isHighSurrogate(buffer[offset + count - 1]);
            return endsInPair ? count + (int) skip(-1) : count;
        }

        /** Keeps a buffer from joining the portions. */
        @Override
        public boolean ready() {
            return false;
        }
    }
}
