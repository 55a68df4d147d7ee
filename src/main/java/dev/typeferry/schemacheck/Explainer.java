package dev.typeferry.schemacheck;

import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.text.Spelling;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Puts a failure into words, at its place in the instance's own text. */
final class Explainer {

    private static final int COMPARED_VALUES = 2000;
    private static final int NAMED_SEGMENTS = 6;

    private final Failure failure;
    private final JsonValue root;
    private final List<String> path;
    private final JsonValue value;

    private Explainer(Failure failure, JsonValue root) {
        this.failure = failure;
        this.root = root;
        this.path = Failure.segments(failure.location());
        this.value = failure.onKey() ? JsonString.of(path.get(path.size() - 1)) : at(path);
    }

    /** The errors in the order of the text. A type error is left out where an enum error has the same place. */
    static List<Diagnostic> explain(List<Failure> failures, JsonValue root, Job job) {
        List<Diagnostic> errors = new ArrayList<>();
        Set<Span> withListedValues = new HashSet<>();
        for (Failure failure : new LinkedHashSet<>(failures)) {
            job.checkTime();
            Diagnostic error = new Explainer(failure, root).explain();
            errors.add(error);
            if (error.code().equals("enum") || error.code().equals("const")) {
                withListedValues.add(error.span());
            }
        }
        return errors.stream()
                .filter(error -> !(error.code().equals("type") && withListedValues.contains(error.span())))
                .distinct()
                .sorted(Comparator.comparingInt(error -> error.span().start()))
                .toList();
    }

    private Diagnostic explain() {
        Expected expected = failure.expected();
        String subject = Objects.toString(failure.subject(), "");
        if (expected != null) {
            return unexpected(expected);
        }
        return switch (failure.keyword()) {
            case "required", "dependentRequired" -> missing(subject);
            case "dependencies" -> error("lacks a property that " + Phrases.quoted(subject) + " needs", null);
            case "additionalProperties", "unevaluatedProperties" -> unknownProperty(subject);
            case "items", "unevaluatedItems" -> errorAtChild(subject, "may not have an item at index " + subject, null);
            case "uniqueItems" -> duplicate();
            default -> error(demand(Phrases.shortened(failure.setting().asString(""))), null);
        };
    }

    private String demand(String limit) {
        String actual = ", not " + Phrases.value(value);
        return switch (failure.keyword()) {
            case "minimum" -> "must be at least " + limit + actual;
            case "maximum" -> "must be at most " + limit + actual;
            case "exclusiveMinimum" -> "must be more than " + limit + actual;
            case "exclusiveMaximum" -> "must be less than " + limit + actual;
            case "multipleOf" -> "must be a multiple of " + limit + actual;
            case "minLength", "maxLength" -> size(limit, "character", "characters");
            case "minItems", "maxItems" -> size(limit, "item", "items");
            case "minProperties", "maxProperties" -> size(limit, "property", "properties");
            case "minContains", "maxContains" ->
                bound() + Phrases.counted(limit, "item", "items") + " of the kind that 'contains' describes";
            case "contains" -> "must have an item of the kind that 'contains' describes";
            case "pattern" -> "must match the pattern " + limit;
            case "format" -> "must have the format " + limit + actual;
            case "oneOf" -> "matches several alternatives, but must match only one";
            case "not" -> "is among the values that 'not' rules out";
            default -> "does not meet " + Phrases.quoted(failure.keyword());
        };
    }

    private String size(String limit, String one, String many) {
        int size;
        if (value instanceof JsonString string) {
            size = string.value().codePointCount(0, string.value().length());
        } else {
            size = value instanceof JsonObject object
                    ? object.members().size()
                    : ((JsonArray) value).items().size();
        }
        return bound() + Phrases.counted(limit, one, many) + ", not " + size;
    }

    private String bound() {
        return failure.keyword().startsWith("min") ? "must have at least " : "must have at most ";
    }

    private Diagnostic unexpected(Expected expected) {
        List<String> types = expected.typeNames().toList();
        List<JsonNode> values = expected.allowedValues().toList();
        Stream<String> choices = Stream.concat(
                types.stream().map(Phrases::type),
                values.stream().map(allowed -> Phrases.shortened(allowed.toString())));
        int count = types.size() + values.size();
        String words = count == 0
                ? "is not allowed"
                : "must be " + Phrases.list(choices, count, "or") + ", not " + Phrases.value(value);
        String keyword = failure.keyword().equals(Failure.ANY_MEMBER) ? expected.keyword() : failure.keyword();
        return error(keyword, words, suggestion(types, values).orElse(null), path, span());
    }

    /** The allowed value that is spelt nearly the same, or the same value with or without quotes. */
    private Optional<String> suggestion(List<String> types, List<JsonNode> values) {
        Predicate<JsonValue> allowed = other -> types.contains(other.kind().id())
                || (other instanceof JsonNumber number && number.isInteger() && types.contains("integer"))
                || values.contains(JacksonTrees.of(other));
        if (!(value instanceof JsonString string)) {
            return Optional.<JsonValue>of(value)
                    .filter(scalar -> scalar instanceof JsonNumber || scalar instanceof JsonBoolean)
                    .map(scalar -> JsonString.of(scalar.toString()))
                    .filter(allowed)
                    .map(quoted -> "Did you mean " + quoted + ", in quotes?");
        }
        List<String> words = values.stream()
                .limit(COMPARED_VALUES)
                .filter(JsonNode::isString)
                .map(JsonNode::asString)
                .toList();
        return Spelling.didYouMean(string.value(), words)
                .or(() -> JsonParser.tryParse(string.value())
                        .filter(bare -> !(bare instanceof JsonObject || bare instanceof JsonArray))
                        .filter(allowed)
                        .map(bare -> "Did you mean " + Phrases.value(bare) + ", without quotes?"));
    }

    private Diagnostic missing(String name) {
        Set<String> declared = DeclaredNames.of(failure.schema());
        List<String> undeclared = ((JsonObject) value)
                .members().stream()
                        .map(JsonMember::key)
                        .filter(key -> key.length() > 1 && !declared.contains(key))
                        .toList();
        return error(
                "must have the property " + Phrases.quoted(name),
                Spelling.nearest(name, undeclared)
                        .map(typed -> "Did you mean '" + name + "' where it says '" + typed + "'?")
                        .orElse(null));
    }

    private Diagnostic unknownProperty(String name) {
        List<String> absent = DeclaredNames.of(failure.schema()).stream()
                .filter(declared -> JsonPointers.child(value, declared) == null)
                .toList();
        return errorAtChild(
                name,
                "may not have the property " + Phrases.quoted(name),
                Spelling.didYouMean(name, absent).orElse(null));
    }

    /** networknt does not say which item it met again, so the first is explained. */
    private Diagnostic duplicate() {
        List<JsonValue> items = ((JsonArray) value).items();
        Set<JsonValue> seen = new HashSet<>();
        int index = 0;
        while (index < items.size() - 1 && seen.add(items.get(index))) {
            index++;
        }
        int first = items.indexOf(items.get(index));
        return errorAtChild(
                Integer.toString(index), "must have unique items, but item " + index + " repeats item " + first, null);
    }

    private Diagnostic error(String words, @Nullable String hint) {
        return error(failure.keyword(), words, hint, path, span());
    }

    private Diagnostic errorAtChild(String segment, String words, @Nullable String hint) {
        List<String> childPath = Lists.concat(path, List.of(segment));
        return error(failure.keyword(), words, hint, childPath, keySpan(childPath));
    }

    private Diagnostic error(String keyword, String words, @Nullable String hint, List<String> at, Span span) {
        return new Diagnostic(
                Severity.ERROR, keyword, subject() + " " + words + ".", hint, span, JsonPointers.format(at));
    }

    /** The value in a sentence, by the end of its path: {@code 'owner.pets[0].kind'}. */
    private String subject() {
        if (failure.onKey()) {
            return "The name " + Phrases.quoted(path.get(path.size() - 1));
        }
        StringBuilder name = new StringBuilder();
        int first = Math.max(0, path.size() - NAMED_SEGMENTS);
        for (int i = first; i < path.size(); i++) {
            String segment = Phrases.shortened(path.get(i));
            boolean index = at(path.subList(0, i)) instanceof JsonArray;
            name.append(index ? "[" + segment + "]" : (i == first ? "" : ".") + segment);
        }
        return path.isEmpty() ? "The value" : "'" + (first > 0 ? "…" : "") + name + "'";
    }

    private Span span() {
        return failure.onKey() || failure.keyword().equals("false") ? keySpan(path) : value.span();
    }

    /** The key of a member; the whole of an item or of the root. */
    private Span keySpan(List<String> of) {
        JsonMember member = !of.isEmpty() && at(of.subList(0, of.size() - 1)) instanceof JsonObject parent
                ? parent.member(of.get(of.size() - 1))
                : null;
        return member != null ? member.keySpan() : at(of).span();
    }

    private JsonValue at(List<String> segments) {
        return Objects.requireNonNull(JsonPointers.find(root, segments));
    }
}
