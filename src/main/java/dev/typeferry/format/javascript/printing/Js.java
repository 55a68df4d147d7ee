package dev.typeferry.format.javascript.printing;

import dev.typeferry.text.Span;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JavaScript expression of calls and literals, which {@link JsPrinter} lays out. */
public sealed interface Js {
    /** The width of what never stands on one line. */
    int TOO_WIDE = 1 << 20;

    /** How many characters it takes on one line. */
    int width();

    /** Text that is never broken. */
    record Text(String text) implements Js {
        @Override
        public int width() {
            return text.length();
        }
    }

    /** Text that depends on code which is still to be built. Its width is an estimate. */
    record Deferred(Supplier<String> text, int width) implements Js {}

    /** {@code name(arguments)}, or with a target {@code target.name(arguments)}. */
    record Call(@Nullable Js target, String name, List<Js> arguments, int width) implements Js {}

    /** An array or an object literal. */
    record Brackets(boolean object, List<Js> items, int width) implements Js {}

    /** A member of an object literal. {@code name} and {@code source} say which property it was written for. */
    record Entry(String key, Js value, String name, Span source) implements Js {
        @Override
        public int width() {
            return key.length() + 2 + value.width();
        }
    }

    /** An item with a comment of one line above it. */
    record Commented(String comment, Js item) implements Js {
        @Override
        public int width() {
            return TOO_WIDE;
        }
    }

    static Js text(String text) {
        return new Text(text);
    }

    static Js call(String function, Js... arguments) {
        List<Js> list = List.of(arguments);
        return new Call(null, function, list, widthOf(function.length() + 2, list));
    }

    /** Calls a method of this expression. */
    default Js then(String method, Js... arguments) {
        List<Js> list = List.of(arguments);
        return new Call(this, method, list, widthOf(width() + method.length() + 3, list));
    }

    static Js array(List<Js> items) {
        return new Brackets(false, items, widthOf(2, items));
    }

    static Js object(List<Js> entries) {
        return new Brackets(true, entries, widthOf(4, entries));
    }

    /** An object with a line for each member, if it has several. */
    static Js block(List<Js> entries) {
        return entries.size() > 1 ? new Brackets(true, entries, TOO_WIDE) : object(entries);
    }

    static Js entry(String key, Js value) {
        return new Entry(key, value, key, Span.NONE);
    }

    private static int widthOf(int punctuation, List<Js> items) {
        int width = punctuation;
        for (int i = 0; i < items.size() && width < TOO_WIDE; i++) {
            width += items.get(i).width() + (i == 0 ? 0 : 2);
        }
        return Math.min(width, TOO_WIDE);
    }
}
