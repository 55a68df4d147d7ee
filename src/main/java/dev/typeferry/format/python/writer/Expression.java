package dev.typeferry.format.python.writer;

import static dev.typeferry.format.python.writer.Expression.call;
import static dev.typeferry.format.python.writer.Expression.generic;
import static dev.typeferry.format.python.writer.Expression.name;
import static dev.typeferry.format.python.writer.Expression.text;

import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Lists;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Python expression, which is printed on one line if it fits, and else broken as Black does.
 *
 * @param name what it needs declared or imported, apart from what its items need
 * @param close empty for a union, whose items stand between bars
 * @param width its length on one line
 */
record Expression(@Nullable String name, String open, List<Expression> items, String close, int width) {
    static final int LINE = 88;
    static final String INDENT = "    ";

    private static final int MOST_BARS = 250;

    static final Expression NONE = text("None");
    static final Expression ANY = name("Any");

    private Expression(@Nullable String name, String open, List<Expression> items, String close) {
        this(name, open, items, close, widthOf(open, items, close));
    }

    /** A literal, or a name that is built in. */
    static Expression text(String text) {
        return new Expression(null, text, List.of(), "");
    }

    static Expression name(String name) {
        return new Expression(name, name, List.of(), "");
    }

    static Expression call(String function, Expression... arguments) {
        return call(function, List.of(arguments));
    }

    static Expression call(String function, List<Expression> arguments) {
        return new Expression(function, function + "(", arguments, ")");
    }

    /** {@code owner.member}, which is called if it has arguments. */
    static Expression member(String owner, String member, Expression... arguments) {
        boolean called = arguments.length > 0;
        return new Expression(owner, owner + "." + member + (called ? "(" : ""), List.of(arguments), called ? ")" : "");
    }

    static Expression generic(String type, Expression... arguments) {
        return generic(type, List.of(arguments));
    }

    static Expression generic(String type, List<Expression> arguments) {
        return new Expression(type, type + "[", arguments, "]");
    }

    static Expression list(Stream<Expression> items) {
        return new Expression(null, "[", items.toList(), "]");
    }

    static Expression tuple(Expression first, Expression second) {
        return new Expression(null, "(", List.of(first, second), ")");
    }

    /** Each value comes {@link #after} its key. */
    static Expression dict(Stream<Expression> values) {
        return new Expression(null, "{", values.toList(), "}");
    }

    /** The union of at least one type, with each alternative once and {@code None} last. */
    static Expression union(List<Expression> types) {
        Set<Expression> distinct = new LinkedHashSet<>();
        types.forEach(type -> distinct.addAll(type.alternatives()));
        if (distinct.remove(NONE)) {
            distinct.add(NONE);
        }
        return distinct.contains(ANY) ? ANY : withBars(List.copyOf(distinct));
    }

    /** Python compiles a chain of bars by recursion, so a long one is halved. */
    private static Expression withBars(List<Expression> types) {
        if (types.size() > MOST_BARS) {
            int half = types.size() / 2;
            return withBars(List.of(
                    withBars(types.subList(0, half)).inParentheses(),
                    withBars(types.subList(half, types.size())).inParentheses()));
        }
        return types.size() == 1 ? types.get(0) : new Expression(null, "", types, "");
    }

    private Expression inParentheses() {
        return new Expression(null, "(", List.of(this), ")");
    }

    List<Expression> alternatives() {
        return isUnion() ? items : List.of(this);
    }

    /** This, which is no union, with a keyword or a key before it. */
    Expression after(String prefix) {
        return new Expression(name, prefix + open, items, close);
    }

    /** This type with further metadata. */
    Expression annotated(List<Expression> metadata) {
        return metadata.isEmpty()
                ? this
                : generic("Annotated", Lists.concat(isAnnotated() ? items : List.of(this), metadata));
    }

    boolean isAnnotated() {
        return open.equals("Annotated[");
    }

    boolean isLiteral() {
        return open.equals("Literal[");
    }

    int depth() {
        int depth = 0;
        for (Expression item : items) {
            depth = Math.max(depth, item.depth() + 1);
        }
        return depth;
    }

    void addNamesTo(Set<String> names) {
        if (name != null) {
            names.add(name);
        }
        items.forEach(item -> item.addNamesTo(names));
    }

    /** Writes a statement that has this between two texts, and leaves its last line open. */
    void write(String before, String after, int depth, CodeWriter out) {
        int room = roomAt(depth);
        if (items.isEmpty() || before.length() + width + after.length() <= room) {
            out.write(before).write(toString()).write(after);
        } else if (isUnion()) {
            inParentheses().write(before, after, depth, out);
        } else {
            out.block(before + open, close + after, () -> writeItems(depth + 1, out));
        }
    }

    private void writeItems(int depth, CodeWriter out) {
        int room = roomAt(depth);
        boolean isCollection = name == null && items.size() > 1;
        if (!isCollection && width - open.length() - close.length() <= room) {
            out.line(appendItems(new StringBuilder()).toString());
            return;
        }
        for (Expression item : items) {
            String comma = items.size() > 1 ? "," : "";
            List<Expression> parts = item.width + comma.length() > room ? item.alternatives() : List.of();
            for (int i = 0; i < parts.size(); i++) {
                parts.get(i).write(i == 0 ? "" : "| ", i == parts.size() - 1 ? comma : "", depth, out);
                out.endLine();
            }
            if (parts.isEmpty()) {
                out.line(item + comma);
            }
        }
    }

    /** How many characters a line has left at a depth of indentation. */
    static int roomAt(int depth) {
        return LINE - depth * INDENT.length();
    }

    private boolean isUnion() {
        return close.isEmpty() && !items.isEmpty();
    }

    private static int widthOf(String open, List<Expression> items, String close) {
        int width = open.length()
                + close.length()
                + Math.max(0, items.size() - 1) * separator(close).length();
        for (Expression item : items) {
            width += item.width;
        }
        return width;
    }

    private static String separator(String close) {
        return close.isEmpty() ? " | " : ", ";
    }

    private StringBuilder appendItems(StringBuilder line) {
        for (int i = 0; i < items.size(); i++) {
            Expression item = items.get(i);
            item.appendItems(line.append(i == 0 ? "" : separator(close)).append(item.open))
                    .append(item.close);
        }
        return line;
    }

    @Override
    public String toString() {
        return items.isEmpty()
                ? open + close
                : appendItems(new StringBuilder(width).append(open))
                        .append(close)
                        .toString();
    }
}
