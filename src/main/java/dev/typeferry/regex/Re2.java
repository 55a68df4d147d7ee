package dev.typeferry.regex;

import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Translates Go's patterns (RE2) into JavaScript ones that are found in the same texts. What both read alike stays as it
 * is written. Flags are spelled out, since a schema has no place for them: {@code (?i)a} becomes {@code [aA]}.
 */
public final class Re2 {
    private static final Pattern QUANTIFIER =
            Pattern.compile("(?:[*+?]|\\{(?:0|[1-9]\\d*+)(?:,(?:0|[1-9]\\d*+)?)?})\\??");
    private static final Pattern FLAGS = Pattern.compile("\\(\\?([imsU]*+)(?:-([imsU]++))?([:)])");
    private static final Pattern CAPTURE = Pattern.compile("\\((?:\\?P?<\\w++>|(?!\\?))");
    private static final Pattern ANCHOR = Pattern.compile("[$^]|\\\\[AzbB]");
    private static final int NOWHERE = -1;
    /** Up to this length, what stands for one character does not count as an expansion. */
    private static final int SHORT = 32;

    private record Flags(boolean anyCase, boolean lines, boolean dotTakesAll) {
        Flags changed(String set, String cleared) {
            return new Flags(
                    (anyCase || set.contains("i")) && !cleared.contains("i"),
                    (lines || set.contains("m")) && !cleared.contains("m"),
                    (dotTakesAll || set.contains("s")) && !cleared.contains("s"));
        }
    }

    private record Group(int start, Flags outside) {}

    private final Re2Scanner in;
    private final Span span;
    private final Job job;
    private final StringBuilder out = new StringBuilder();
    private final Deque<Group> open = new ArrayDeque<>();
    private Flags flags = new Flags(false, false, false);
    /** Where the output has what a quantifier would repeat. */
    private int operand = NOWHERE;
    /** Whether JavaScript repeats that only in a group, as it does an anchor. */
    private boolean needsGroup;

    private Re2(String pattern, Span span, Job job) {
        this.in = new Re2Scanner(pattern, job::tick);
        this.span = span;
        this.job = job;
    }

    /** Translates a pattern, or throws {@link PatternSyntaxException} if it is not one of Go's. */
    public static String toJavaScript(String pattern, Span span, Job job) {
        return new Re2(pattern, span, job).translate();
    }

    private String translate() {
        while (!in.isAtEnd()) {
            job.tick();
            step();
        }
        if (!open.isEmpty()) {
            throw in.malformed("a group is not closed");
        }
        return out.toString();
    }

    private void step() {
        if (in.skip(QUANTIFIER)) {
            repeat(in.group(0));
        } else if (in.skip(FLAGS)) { // (?i) or (?s-m:
            if (in.group(3).equals(":")) {
                openGroup("(?:");
            }
            flags = flags.changed(in.group(1), in.group(2));
        } else if (in.skip(CAPTURE)) { // Nothing can refer to a name, and Go allows more of them.
            openGroup("(");
        } else if (in.skip("(")) {
            throw in.malformed("it has no such group, and none that looks ahead or behind");
        } else if (in.skip(")")) {
            closeGroup();
        } else if (in.skip("|")) {
            out.append('|');
            operand = NOWHERE;
        } else if (in.skip(ANCHOR)) {
            write(anchor(in.group(0)));
            needsGroup = true;
        } else if (in.skip(".")) { // JavaScript's dot also stops at \r and at Unicode's line ends.
            write(flags.dotTakesAll() ? "[\\s\\S]" : "[^\\n]");
        } else if (in.skip("\\Q")) {
            while (!in.isAtEnd() && !in.skip("\\E")) {
                write(in.quoted(flags.anyCase()));
            }
        } else {
            write(in.characters(flags.anyCase()));
        }
    }

    private String anchor(String written) {
        return switch (written) {
            case "^" -> flags.lines() ? "(?<![^\\n])" : "^";
            case "$" -> flags.lines() ? "(?![^\\n])" : "$";
            case "\\A" -> "^";
            case "\\z" -> "$";
            default -> written;
        };
    }

    private void write(String atom) {
        job.expand(atom.length() / SHORT, span, "Spelling out a pattern");
        operand = out.length();
        needsGroup = false;
        out.append(atom);
    }

    private void repeat(String quantifier) {
        if (operand == NOWHERE || in.skip(QUANTIFIER)) {
            throw in.malformed("a quantifier has nothing to repeat");
        }
        if (needsGroup) {
            out.insert(operand, "(?:").append(')');
        }
        out.append(quantifier);
        needsGroup = true;
    }

    private void openGroup(String opening) {
        open.push(new Group(out.length(), flags));
        out.append(opening);
        operand = NOWHERE;
    }

    private void closeGroup() {
        Group group = open.poll();
        if (group == null) {
            throw in.malformed("a group is closed that is not open");
        }
        out.append(')');
        flags = group.outside();
        operand = group.start();
        needsGroup = false;
    }
}
