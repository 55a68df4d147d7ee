package dev.typeferry.format.typescript.jsdoc;

import dev.typeferry.format.javascript.syntax.CommentText;
import dev.typeferry.model.Annotations;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives the tags of one comment their meanings. A tag that has none stays in the description. */
final class TagReader {
    /** Tags that describe code and say nothing about data. */
    private static final Set<String> ABOUT_CODE = Set.of(
            "returns",
            "return",
            "throws",
            "template",
            "typeParam",
            "type",
            "typedef",
            "public",
            "export",
            "interface",
            "memberof",
            "category",
            "group",
            "inheritDoc",
            "inheritdoc");

    private static final Pattern FURTHER_TAG = Pattern.compile("[ \\t]@(\\S++)");
    private static final Pattern SCRIPT_START = Pattern.compile("[\\[{'`]|-?\\.\\d|0x|\\d++_");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_/+-]+");
    private static final Pattern CODE_FENCE = Pattern.compile("(?s)```\\w*+\\n(.*)```");

    private final Job job;
    private final Annotations.Builder annotations = Annotations.builder();
    private final List<String> paragraphs = new ArrayList<>(1);
    private final List<JsonValue> examples = new ArrayList<>(0);
    private final List<String> see = new ArrayList<>(0);
    private final List<ConstraintTag> constraints = new ArrayList<>(0);

    private final TypeTags.Builder typeTags = new TypeTags.Builder();

    TagReader(Job job) {
        this.job = job;
    }

    DocComment read(CommentText comment) {
        describe(comment.description());
        comment.tags().forEach(this::read);
        if (!paragraphs.isEmpty()) {
            annotations.description(paragraphs.size() == 1 ? paragraphs.get(0) : String.join("\n\n", paragraphs));
        }
        return new DocComment(annotations.examples(examples).see(see).build(), constraints, typeTags.build());
    }

    private void read(CommentText.Tag tag) {
        String text = tag.text();
        switch (tag.name()) {
            case "title" -> annotations.title(text);
            case "description", "remarks", "summary" -> describe(text);
            case "comment", "$comment" -> annotations.comment(text);
            case "default", "defaultValue" -> readDefault(tag);
            case "example" -> examples.add(literal(text).orElse(JsonString.of(text)));
            case "examples" -> readExamples(text);
            case "see" -> see.add(text);
            case "deprecated" -> annotations.deprecation(text);
            case "readOnly", "readonly" -> annotations.readOnly(!text.equals("false"));
            case "writeOnly" -> annotations.writeOnly(!text.equals("false"));
            case "param" -> typeTags.take("param", text);
            default -> readConstraints(tag);
        }
    }

    private void describe(String text) {
        if (!text.isEmpty()) {
            paragraphs.add(text);
        }
    }

    private void keepAsText(CommentText.Tag tag) {
        describe(("@" + tag.name() + " " + tag.text()).strip());
    }

    /** A bare word is a string, but a sentence or a piece of code only describes the default. */
    private void readDefault(CommentText.Tag tag) {
        String bare = withoutCodeMarks(tag.text());
        Optional<JsonValue> value = literal(tag.text());
        if (value.isEmpty() && SCRIPT_START.matcher(bare).lookingAt()) {
            value = ScriptLiterals.parse(bare, job);
        }
        if (value.isPresent()) {
            annotations.defaultValue(value.get());
        } else if (WORD.matcher(bare).matches() && !bare.equals("undefined")) {
            annotations.defaultValue(JsonString.of(bare));
        } else {
            keepAsText(tag);
        }
    }

    private void readExamples(String text) {
        JsonValue value = literal(text).orElse(JsonString.of(text));
        examples.addAll(value instanceof JsonArray list ? list.items() : List.of(value));
    }

    /** JSON or a string in single quotes, also when marked as code. */
    private static Optional<JsonValue> literal(String text) {
        String bare = withoutCodeMarks(text);
        boolean quoted = bare.length() > 1 && bare.startsWith("'") && bare.indexOf('\'', 1) == bare.length() - 1;
        return quoted ? Optional.of(JsonString.of(bare.substring(1, bare.length() - 1))) : JsonParser.tryParse(bare);
    }

    private static String withoutCodeMarks(String text) {
        if (!text.startsWith("`")) {
            return text;
        }
        Matcher fence = CODE_FENCE.matcher(text);
        if (fence.matches()) {
            return fence.group(1).strip();
        }
        return text.indexOf('`', 1) == text.length() - 1 ? text.substring(1, text.length() - 1) : text;
    }

    /** Constraints with simple values may share a line: {@code @minimum 0 @maximum 9}. */
    private void readConstraints(CommentText.Tag tag) {
        int lineEnd = tag.text().indexOf('\n');
        String line = " " + (lineEnd < 0 ? tag.text() : tag.text().substring(0, lineEnd));
        String name = tag.name();
        if (!isKnown(name)) {
            if (!ABOUT_CODE.contains(name)) {
                keepAsText(tag);
            }
            return;
        }
        int valueStart = 0;
        Matcher further = FURTHER_TAG.matcher(line);
        while (!ConstraintTag.takesText(name) && further.find() && isKnown(further.group(1))) {
            readConstraint(name, line.substring(valueStart, further.start()), tag.span());
            name = further.group(1);
            valueStart = further.end();
        }
        readConstraint(name, line.substring(valueStart), tag.span());
        describe(lineEnd < 0 ? "" : tag.text().substring(lineEnd).strip());
    }

    private static boolean isKnown(String name) {
        return ConstraintTag.isKnown(name) || TypeTags.NAMES.contains(name);
    }

    private void readConstraint(String name, String value, Span span) {
        String text = value.strip();
        if (typeTags.take(name, text)) {
            return;
        }
        Optional<ConstraintTag> constraint =
                ConstraintTag.isKnown(name) ? ConstraintTag.parse(name, text, span) : Optional.empty();
        if (constraint.isPresent()) {
            constraints.add(constraint.get());
        } else if (!text.equals("false")) {
            job.report(
                    Code.MALFORMED_KEYWORD,
                    span,
                    "@" + name + " does not take the value '" + text + "', so it is skipped.");
        }
    }
}
