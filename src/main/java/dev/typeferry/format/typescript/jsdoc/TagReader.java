package dev.typeferry.format.typescript.jsdoc;

import dev.typeferry.format.javascript.syntax.CommentText;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag.Numbers;
import dev.typeferry.model.Annotations;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
    private static final Pattern JSDOC_TYPE = Pattern.compile("\\{[^:\"}]++}");
    private static final Pattern PROSE = Pattern.compile("\\n|```|\\{@|^$");
    private static final Pattern TYPE_WORD = Pattern.compile("\\w++");
    private static final Pattern CODE_FENCE = Pattern.compile("(?s)```\\w*+\\n(.*)```");

    private final Job job;
    private final Annotations.Builder annotations = Annotations.builder();
    private final List<String> paragraphs = new ArrayList<>(1);
    private final List<JsonValue> examples = new ArrayList<>(0);
    private final List<String> see = new ArrayList<>(0);
    private final List<ConstraintTag> constraints = new ArrayList<>(0);
    private final SchemaTags schemas;
    private final TypeTags.Builder typeTags = new TypeTags.Builder();

    TagReader(Job job) {
        this.job = job;
        this.schemas = new SchemaTags(job);
    }

    DocComment read(CommentText comment) {
        describe(comment.description());
        comment.tags().forEach(this::read);
        constraints.addAll(schemas.build());
        if (!paragraphs.isEmpty()) {
            annotations.description(String.join("\n\n", paragraphs));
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
            case "example" -> example(tag).ifPresent(examples::add);
            case "examples" ->
                example(tag)
                        .ifPresent(value ->
                                examples.addAll(value instanceof JsonArray list ? list.items() : List.of(value)));
            case "see" -> see.add(text);
            case "deprecated" -> annotations.deprecation(text);
            case "readOnly", "readonly" -> annotations.readOnly(!text.equals("false"));
            case "writeOnly" -> annotations.writeOnly(!text.equals("false"));
            case "type" -> {
                // Any other value is a type of the language, as JSDoc has it.
                if (text.equals("integer")) {
                    readType(List.of(), text);
                }
            }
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
        if (value.isPresent()) {
            annotations.defaultValue(value.get());
        } else if (WORD.matcher(bare).matches() && !bare.equals("undefined")) {
            annotations.defaultValue(JsonString.of(bare));
        } else {
            keepAsText(tag);
        }
    }

    /** A line of text may be a string without its quotes, which {@link Prose} decides. Anything longer describes. */
    private Optional<JsonValue> example(CommentText.Tag tag) {
        Optional<JsonValue> value = literal(tag.text())
                .or(() -> PROSE.matcher(tag.text()).find() ? Optional.empty() : Optional.of(JsonString.of(tag.text())));
        if (value.isEmpty() && !tag.text().isEmpty()) {
            describe("@" + tag.name() + (tag.text().startsWith("```") ? "\n" : " ") + tag.text());
        }
        return value;
    }

    /** JSON or a literal as a script writes it, also when marked as code. */
    private Optional<JsonValue> literal(String text) {
        String bare = withoutCodeMarks(text);
        if (bare.length() > 1 && bare.startsWith("'") && bare.indexOf('\'', 1) == bare.length() - 1) {
            return JsonParser.tryParse(
                    JsonString.of(bare.substring(1, bare.length() - 1)).toString());
        }
        return JsonParser.tryParse(bare)
                .or(() -> SCRIPT_START.matcher(bare).lookingAt() ? ScriptLiterals.parse(bare, job) : Optional.empty());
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
        TagName name = TagName.of(tag.name());
        if (!isKnown(name) || (SchemaTags.isKnown(name) && isProse(name, tag.text()))) {
            if (!ABOUT_CODE.contains(tag.name())) {
                keepAsText(tag);
            }
            return;
        }
        boolean spansLines = SchemaTags.isKnown(name) && literal(tag.text()).isPresent();
        int lineEnd = spansLines ? -1 : tag.text().indexOf('\n');
        String line = " " + (lineEnd < 0 ? tag.text() : tag.text().substring(0, lineEnd));
        int valueStart = 0;
        Matcher further = FURTHER_TAG.matcher(line);
        while (!spansLines
                && !ConstraintTag.takesText(name)
                && further.find()
                && isKnown(TagName.of(further.group(1)))) {
            readConstraint(name, line.substring(valueStart, further.start()), tag.span());
            name = TagName.of(further.group(1));
            valueStart = further.end();
        }
        readConstraint(name, line.substring(valueStart), tag.span());
        describe(lineEnd < 0 ? "" : tag.text().substring(lineEnd).strip());
    }

    private static boolean isKnown(TagName name) {
        return ConstraintTag.isKnown(name)
                || SchemaTags.isKnown(name)
                || name.word().equals(TypeTags.AS_TYPE)
                || isTypeTag(name);
    }

    private static boolean isTypeTag(TagName name) {
        return name.path().isEmpty() && TypeTags.NAMES.contains(name.word());
    }

    /** Some keywords are words of JSDoc or of English too: <code>@enum {string}</code>, {@code @required if paid}. */
    private static boolean isProse(TagName name, String text) {
        return switch (name.word()) {
            case "const", "enum" -> text.isEmpty() || JSDOC_TYPE.matcher(text).lookingAt();
            case "required", "properties", "dependencies", "items", "contains", "not", "if", "then", "else" ->
                !text.startsWith("[") && !text.startsWith("{") && !text.startsWith("`");
            default -> false;
        };
    }

    private void readConstraint(TagName name, String value, Span span) {
        String text = value.strip();
        if (!take(name, text, span) && !text.equals("false")) {
            job.report(
                    Code.MALFORMED_KEYWORD, span, name + " does not take the value '" + text + "', so it is skipped.");
        }
    }

    /** Returns whether the value is one that the tag takes. */
    private boolean take(TagName name, String text, Span span) {
        if (isTypeTag(name) && typeTags.take(name.word(), text)) {
            return true;
        } else if (name.word().equals(TypeTags.AS_TYPE)) {
            return readType(name.path(), text);
        } else if (SchemaTags.isKnown(name)) {
            boolean isWord = name.word().equals("const") && WORD.matcher(text).matches();
            return schemas.add(
                    name, literal(text).or(() -> isWord ? Optional.of(JsonString.of(text)) : Optional.empty()), span);
        }
        return ConstraintTag.isKnown(name)
                && ConstraintTag.parse(name, text, span).map(constraints::add).isPresent();
    }

    /** The name of a JSON type, or a list of such names. */
    private boolean readType(List<JsonKind> path, String text) {
        List<String> words = TYPE_WORD
                .matcher(text.startsWith("[") ? text : text.split("\\s", 2)[0])
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .toList();
        List<JsonKind> kinds = words.stream()
                .map(word -> word.equals("integer") ? "number" : word)
                .flatMap(word -> Arrays.stream(JsonKind.values())
                        .filter(kind -> kind.name().equalsIgnoreCase(word)))
                .toList();
        if (kinds.isEmpty() || kinds.size() < words.size() || text.contains("[]")) {
            return false;
        }
        typeTags.replace(path, kinds);
        if (kinds.contains(JsonKind.NUMBER)) {
            constraints.add(new ConstraintTag(path, words.contains("number") ? Numbers.ANY : Numbers.WHOLE));
        }
        return true;
    }
}
