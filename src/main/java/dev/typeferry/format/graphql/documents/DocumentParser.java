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
import graphql.language.Node;
import graphql.language.SourceLocation;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.MultiSourceReader;
import graphql.parser.Parser;
import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import graphql.parser.exceptions.ParseCancelledTooDeepException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses GraphQL text with graphql-java, and tells where each node stands in the user's files. */
final class DocumentParser {
    private static final Pattern BLANK = Pattern.compile("(?:[\\s,\\uFEFF]++|#.*+)*+");

    /** A selection inside another takes three rules of the grammar, and a value up to four. */
    private static final int RULES_PER_LEVEL = 4;

    private static final int LONGEST_QUOTED = 40;

    private final List<Text> texts = new ArrayList<>();
    private final Map<Definition<?>, Span> extents = new IdentityHashMap<>();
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
        Text text = texts.get(Integer.parseInt(location.getSourceName()));
        return text.wordAt(text.offset(location));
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
                        .string(text.excerpt.text(), String.valueOf(texts.size() - 1))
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
        refuseHoleIn(
                text.excerpt.span(Math.max(0, text.tokenEnds.previousSetBit(offset)), offset),
                text.isOpenAt(offset) ? holes : List.of());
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
        private final boolean hasPairs;

        Text(Excerpt excerpt) {
            this.excerpt = excerpt;
            this.lines = Source.of(null, excerpt.text().replace('\uFEFF', ' '));
            this.hasPairs = excerpt.text().codePointCount(0, excerpt.text().length())
                    < excerpt.text().length();
        }

        int offset(SourceLocation location) {
            return offset(location.getLine(), location.getColumn() - 1);
        }

        int offset(int line, int codePoints) {
            int start = lines.lineStart(line);
            int offset = hasPairs ? lines.text().offsetByCodePoints(start, codePoints) : start + codePoints;
            return Math.min(offset, lines.text().length());
        }

        /** Whether a definition has begun before an offset, and not ended with its brace. */
        boolean isOpenAt(int offset) {
            int end = tokenEnds.previousSetBit(offset);
            return end > 0 && lines.text().charAt(end - 1) != '}';
        }

        /** A name with the dots or the sign before it, or else one character. */
        Span wordAt(int start) {
            String text = lines.text();
            int end = start;
            while (end < text.length() && ".@$".indexOf(text.charAt(end)) >= 0) {
                end++;
            }
            while (end < text.length() && BuiltIns.isNamePart(text.charAt(end))) {
                end++;
            }
            return excerpt.span(start, end == start && end < text.length() ? text.offsetByCodePoints(end, 1) : end);
        }
    }
}
