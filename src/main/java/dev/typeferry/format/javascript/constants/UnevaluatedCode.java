package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.constants.Value.Closure;
import dev.typeferry.format.javascript.constants.Value.NamespaceValue;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds what code that is not evaluated may change, such as a {@code while} loop, a class, or a callback that is handed
 * to an unknown function. It goes by the names in the text, which covers every kind of syntax. A name that the code
 * declares again is taken for the outer one, which can only widen.
 */
final class UnevaluatedCode {
    /** The functions that are known to leave their arguments alone. */
    static final Pattern LOOKS_ONLY = Pattern.compile(
            "console\\.\\w++|JSON\\.stringify|Array\\.isArray|Object\\.(?:keys|hasOwn|isFrozen)|structuredClone");

    /** A comment, a string, or a name that is no member. */
    private static final Pattern TOKEN = Pattern.compile("//.*+|/\\*(?s:.*?)\\*/|\"(?:[^\"\\\\\\n]|\\\\.)*+\""
            + "|'(?:[^'\\\\\\n]|\\\\.)*+'|(?<![\\p{L}\\w$])(?<!(?<!\\.)\\.)([\\p{L}_$][\\p{L}\\w$]*+)");

    /** {@code .key}, {@code ["key"]} or {@code [computed]}, perhaps after {@code !} or {@code as T)}. */
    private static final Pattern MEMBER = Pattern.compile("(?:\\s++as\\s[^()]{1,200}+\\))?+!?+\\s*+"
            + "(?:\\??\\.\\s*+([\\p{L}\\w$]++)|(?:\\?\\.)?\\[(?:[\"']([^\"'\\\\\\n]*+)[\"']])?+)");

    private static final Pattern ASSIGNED =
            Pattern.compile("!?\\s*+(?:\\+\\+|--|(?:[-+*/%&|^]|\\*\\*|<<|>>>?|&&|\\|\\||\\?\\?)?=(?![=>]))");

    /** The end of a pattern that is assigned to, or a loop that assigns to an outer variable. */
    private static final Pattern ASSIGNS_IN_PATTERN =
            Pattern.compile("[]}]\\s*+=(?![=>])|\\bfor\\s*+\\(\\s*+[\\w$]++\\s++(?:of|in)\\b");

    private static final Pattern COMPARED = Pattern.compile("\\s*+[=!]=");
    private static final Pattern CALLED = Pattern.compile("\\s*+\\(");
    private static final Pattern AFTER_WRITER = Pattern.compile("(?:\\bdelete\\s|\\+\\+|--)[\\s(]*+$");
    private static final Pattern AFTER_DECLARATION = Pattern.compile("\\b(?:const|let|var)\\s++$");
    private static final Pattern AFTER_LOOKER = Pattern.compile("(?:" + LOOKS_ONLY + ")\\([^()]*+$|[=!]==?\\s*+$");
    private static final Pattern AFTER_ITERATOR =
            Pattern.compile("(?:\\.\\.\\.|\\b(?:of|in|typeof)\\s|Object\\.(?:values|entries)\\()\\s*+$");
    private static final int LOOK_BEHIND = 80;

    private record Code(Span span, Environment environment) {}

    private final Constants constants;
    private final Mutations mutations;
    private final Job job;

    /** Functions name further functions, in chains of any length. */
    private final Deque<Code> pending = new ArrayDeque<>();

    UnevaluatedCode(Constants constants, Mutations mutations, Job job) {
        this.constants = constants;
        this.mutations = mutations;
        this.job = job;
    }

    void scan(Span span, Environment environment) {
        pending.add(new Code(span, environment));
        if (pending.size() == 1) {
            for (; !pending.isEmpty(); pending.remove()) {
                scan(pending.element());
            }
        }
    }

    private void scan(Code code) {
        Source source = code.span().source();
        int end = code.span().end();
        boolean hasPattern = ASSIGNS_IN_PATTERN
                .matcher(source.text())
                .region(code.span().start(), end)
                .find();
        Matcher token = TOKEN.matcher(source.text()).region(code.span().start(), end);
        while (token.find()) {
            job.tick();
            String name = token.group(1);
            Span place = source.span(token.start(), token.end());
            if (name == null || follows(AFTER_DECLARATION, place)) {
                continue;
            }
            boolean whole = at(MEMBER, source, place.end()) == null;
            if (whole && (hasPattern || isWritten(place, place.end()))) {
                constants.forget(name, code.environment(), place, isWritten(place, place.end()));
            }
            constants.whenKnown(name, code.environment(), place, value -> use(value, place, hasPattern));
        }
    }

    /** Follows {@code name.a.b} as far as its keys are known, and sees what is done with the member there. */
    private void use(Value named, Span name, boolean hasPattern) {
        Source source = name.source();
        Value value = named;
        int end = name.end();
        for (Matcher member = at(MEMBER, source, end); member != null; member = at(MEMBER, source, end)) {
            String key = member.group(1) != null ? member.group(1) : member.group(2);
            end = key == null ? afterBracket(source, member.end()) : member.end();
            Span place = source.span(name.start(), end);
            boolean last = at(MEMBER, source, end) == null;
            boolean called = at(CALLED, source, end) != null;
            if (last && (isWritten(name, end) || (hasPattern && endsPattern(source, end)))) {
                Unknown change = Unknown.changedAt(place);
                mutations.set(value, key == null ? change : new Scalar(JsonString.of(key)), change, place);
                return;
            } else if (key != null && value instanceof NamespaceValue module) {
                value = constants.member(module.symbol(), key, place);
            } else if (key != null && !called && value instanceof RecordValue object) {
                Slot slot = object.slots().get(key);
                value = slot == null ? Undefined.UNDEFINED : slot.held();
            } else if (called && (key == null || Mutations.ARRAY_METHODS.contains(key))) {
                mutations.forget(value, place);
                return;
            } else if (key != null
                    && value instanceof RecordValue object
                    && object.slots().containsKey(key)) {
                mutations.escape(value, place);
                return;
            } else {
                mutations.escapeContents(value, place);
                return;
            }
        }
        if (follows(AFTER_ITERATOR, name)) {
            mutations.escapeContents(value, name);
        } else if (value instanceof Closure || !(follows(AFTER_LOOKER, name) || at(COMPARED, source, end) != null)) {
            mutations.escape(value, source.span(name.start(), end));
        }
    }

    /** Whether a member stands as in {@code [a.x, b.y] = pair}. */
    private static boolean endsPattern(Source source, int from) {
        int end = Math.min(from + LOOK_BEHIND, source.text().length());
        return source.text().substring(from, end).matches("(?s)\\s*+(?:,[^;=(]*)?[]}]\\s*+=(?![=>]).*");
    }

    private static boolean isWritten(Span name, int end) {
        return at(ASSIGNED, name.source(), end) != null || follows(AFTER_WRITER, name);
    }

    private static int afterBracket(Source source, int from) {
        int end = from;
        for (int open = 1; open > 0 && end < source.text().length(); end++) {
            char next = source.text().charAt(end);
            open += next == '[' ? 1 : next == ']' ? -1 : 0;
        }
        return end;
    }

    private static @Nullable Matcher at(Pattern pattern, Source source, int offset) {
        Matcher matcher =
                pattern.matcher(source.text()).region(offset, source.text().length());
        return matcher.lookingAt() ? matcher : null;
    }

    private static boolean follows(Pattern pattern, Span name) {
        return pattern.matcher(name.source().text())
                .region(Math.max(0, name.start() - LOOK_BEHIND), name.start())
                .find();
    }
}
