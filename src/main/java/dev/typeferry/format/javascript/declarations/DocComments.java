package dev.typeferry.format.javascript.declarations;

import dev.typeferry.analysis.Kinds;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.ControlCharacters;
import dev.typeferry.text.Job;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes annotations and constraints as JSDoc, in the form that the TypeScript reader reads back. */
final class DocComments {
    private static final int LONGEST_ONE_LINE_VALUE = 100;

    private final Kinds kinds;
    private final boolean constraintTags;
    private final CodeWriter out;
    private final Job job;
    private final List<String> lines = new ArrayList<>();

    DocComments(Kinds kinds, boolean constraintTags, CodeWriter out, Job job) {
        this.job = job;
        this.constraintTags = constraintTags;
        this.kinds = kinds;
        this.out = out;
    }

    /** The annotations of an enum's value, with its name as the title where that tells something. */
    static Meta about(EnumType.Member member) {
        String name = member.name();
        if (name == null || (member.value() instanceof JsonString text && isSameName(name, text.value()))) {
            return member.meta();
        }
        return new Meta(
                member.meta().span(),
                member.meta()
                        .annotations()
                        .over(Annotations.builder().title(name).build()));
    }

    static boolean describesAlternative(Type alternative) {
        Annotations about = alternative.annotations();
        return about.description() != null || about.title() != null || about.deprecation() != null;
    }

    /** Writes the comment of a type or a property with this name, if there is anything to say. */
    void write(Type type, String name) {
        boolean hasParts = type instanceof ArrayType || type instanceof Union || type instanceof Intersection;
        if (!hasParts && hasNoComment(type)) {
            return;
        }
        collect(type, name, constraintTags);
        flush();
    }

    /** The constraints of a union's members are in the comment on the whole. */
    void writeForAlternative(Type alternative) {
        collect(alternative, "", false);
        flush();
    }

    /** Whether a scalar or a reference gets no comment. */
    static boolean hasNoComment(Type type) {
        return type.annotations().isEmpty()
                && type.constraints().isEmpty()
                && !(type instanceof NumberType number && number.integer())
                && !(type instanceof EnumType constant
                        && !constant.members().get(0).meta().annotations().isEmpty());
    }

    private void collect(Type type, String name, boolean withConstraints) {
        lines.clear();
        Annotations about = type instanceof EnumType constant
                        && constant.members().size() == 1
                ? type.annotations().over(constant.members().get(0).meta().annotations())
                : type.annotations();
        String description = description(about, type);
        if (description != null) {
            addText("", description);
        }
        int prose = lines.size();
        String title = about.title();
        if (title != null && !isSameName(title, name)) {
            addText("@title ", title.replace("\r\n", " ").replace('\n', ' ').replace('\r', ' '));
        }
        if (withConstraints) {
            addConstraints(type, "@");
        }
        if (!about.isEmpty()) {
            addTags(about);
        }
        if (prose > 0 && lines.size() > prose) {
            lines.add(prose, "");
        }
    }

    /** An element type has no place for a comment, so its description joins its list's. */
    private static @Nullable String description(Annotations about, Type type) {
        String own = about.description();
        String element = type instanceof ArrayType array && array.rest() != null
                ? array.rest().annotations().description()
                : null;
        if (own == null || element == null || own.contains(element)) {
            return own != null ? own : element;
        }
        return own.strip() + "\n\n" + element;
    }

    private void addTags(Annotations about) {
        if (about.readOnly()) {
            lines.add("@readOnly");
        }
        if (about.writeOnly()) {
            lines.add("@writeOnly");
        }
        if (about.defaultValue() != null) {
            addValue("@default ", about.defaultValue());
        }
        about.examples().forEach(example -> addValue("@example ", example));
        about.see().forEach(link -> addText("@see ", link));
        if (about.deprecation() != null) {
            addText("@deprecated ", about.deprecation());
        }
    }

    private void addConstraints(Type type, String prefix) {
        if (type instanceof NumberType number && number.integer()) {
            lines.add(prefix + "integer");
        }
        List<Constraint> constraints = type.constraints();
        for (int i = 0; i < constraints.size(); i++) {
            Constraint constraint = constraints.get(i);
            if (!(type instanceof ArrayType tuple && isShownByTuple(constraint, tuple))) {
                lines.add(prefix + constraint.keyword().id() + argument(constraint.value()));
            }
        }
        if (type instanceof ArrayType array && array.prefix().isEmpty() && array.rest() != null) {
            addConstraints(array.rest(), prefix + "items.");
        } else if (type instanceof Intersection all) {
            all.members().stream()
                    .filter(member -> member.kind() != null)
                    .forEach(member -> addConstraints(member, prefix));
        } else if (type instanceof Union union) {
            addConstraintsOfMembers(union, prefix);
        }
    }

    /** A tag on a union applies to all its members of one kind, so it is written only if there is just one such member. */
    private void addConstraintsOfMembers(Union union, String prefix) {
        boolean anyTags = false;
        for (Type member : union.members()) {
            anyTags |= !member.constraints().isEmpty() || member instanceof NumberType || member instanceof ArrayType;
        }
        if (!anyTags) {
            return;
        }
        if (union.members().size() == 2
                && union.members().get(1) instanceof NullType
                && union.members().get(0).kind() != null) {
            addConstraints(union.members().get(0), prefix);
            return;
        }
        Map<JsonKind, Integer> rivals = new EnumMap<>(JsonKind.class);
        union.members()
                .forEach(
                        member -> kinds.possible(member).toList().forEach(kind -> rivals.merge(kind, 1, Integer::sum)));
        for (Type member : union.members()) {
            JsonKind kind = member.kind();
            if (kind != null && rivals.getOrDefault(kind, 0) == 1) {
                addConstraints(member, prefix);
            }
        }
    }

    private static boolean isShownByTuple(Constraint constraint, ArrayType tuple) {
        if (FixedLists.lengthOf(tuple) > 0) {
            return constraint.keyword() != Constraint.Keyword.UNIQUE_ITEMS;
        }
        return constraint.keyword() == Constraint.Keyword.MIN_ITEMS
                && tuple.minItems() <= tuple.prefix().size();
    }

    private static String argument(JsonValue value) {
        if (!(value instanceof JsonString string)) {
            return value instanceof JsonBoolean ? "" : " " + value;
        }
        String text = string.value();
        boolean bare = !text.isEmpty() && text.equals(text.strip()) && text.charAt(0) != '"';
        for (int at = 0; bare && at < text.length(); at++) {
            char next = text.charAt(at);
            bare = !Character.isISOControl(next)
                    && !isLineBreak(next)
                    && !(next == '*' && (text.startsWith("/", at + 1) || text.startsWith("\\/", at + 1)));
        }
        return " " + (bare ? text : escapeCommentEnd(value.toString()));
    }

    private void addValue(String tag, JsonValue value) {
        String compact = value.toString();
        if (compact.length() <= LONGEST_ONE_LINE_VALUE || value instanceof JsonString) {
            lines.add(tag + escapeCommentEnd(compact));
        } else {
            addText(tag, JsonPrinter.indented(value, 2, job.withSameDeadline()));
        }
    }

    /** Adds the lines of a text, the first after a tag, so that none ends the comment or passes for a tag. */
    private void addText(String tag, String raw) {
        String text = escapeCommentEnd(raw.strip());
        int start = 0;
        do {
            int end = lineEnd(text, start);
            String line = text.substring(start, end).stripTrailing();
            lines.add(start == 0 && !tag.isEmpty() ? (tag + line).stripTrailing() : escapeTag(line));
            start = end + (text.startsWith("\r\n", end) ? 2 : 1);
        } while (start <= text.length());
    }

    private static int lineEnd(String text, int from) {
        for (int at = from; at < text.length(); at++) {
            if (isLineBreak(text.charAt(at))) {
                return at;
            }
        }
        return text.length();
    }

    private static boolean isLineBreak(char character) {
        return character == '\n' || character == '\r' || character == '\u2028' || character == '\u2029';
    }

    private static String escapeCommentEnd(String text) {
        return text.replace("*/", "*\\/");
    }

    private static String escapeTag(String line) {
        int at = line.indexOf('@');
        return at >= 0 && line.substring(0, at).isBlank() ? line.substring(0, at) + "\\" + line.substring(at) : line;
    }

    private static boolean isSameName(String a, String b) {
        return a.equals(b) || Words.pascalCase(a).equalsIgnoreCase(Words.pascalCase(b));
    }

    private void flush() {
        lines.replaceAll(ControlCharacters::escape);
        if (lines.size() == 1 && !lines.get(0).isEmpty()) {
            out.write("/** ").write(lines.get(0)).line(" */");
        } else if (lines.size() > 1) {
            out.line("/**");
            lines.forEach(line -> out.write(line.isEmpty() ? " *" : " * ").line(line));
            out.line(" */");
        }
    }
}
