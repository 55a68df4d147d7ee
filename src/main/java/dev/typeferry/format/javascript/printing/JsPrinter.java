package dev.typeferry.format.javascript.printing;

import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Lays an expression out as a person would: on one line where it fits, and else with a line for each item or call. */
public final class JsPrinter {
    private static final int LINE_WIDTH = 100;
    private static final int INDENT = 2;

    private final CodeWriter out;
    private final ObjIntConsumer<Js.Entry> observer;
    private int margin;
    private int column;
    private int entryDepth;

    private JsPrinter(CodeWriter out, ObjIntConsumer<Js.Entry> observer) {
        this.out = out;
        this.observer = observer;
    }

    /**
     * Writes {@code opening} and an expression, from the start of a line. The observer is told of each entry that is
     * inside no other, with its start offset, once it is written.
     */
    public static void print(String opening, Js code, CodeWriter out, ObjIntConsumer<Js.Entry> observer) {
        JsPrinter printer = new JsPrinter(out, observer);
        printer.write(opening);
        printer.print(code, false);
    }

    private void print(Js code, boolean insideOneLine) {
        boolean oneLine = insideOneLine || fits(code.width());
        if (code instanceof Js.Text text) {
            write(text.text());
        } else if (code instanceof Js.Call call) {
            chain(call, oneLine);
        } else if (code instanceof Js.Entry entry) {
            entry(entry, oneLine);
        } else if (code instanceof Js.Brackets brackets) {
            brackets(brackets, oneLine || brackets.items().isEmpty());
        } else if (code instanceof Js.Commented commented) {
            write(commented.comment());
            endLine();
            print(commented.item(), false);
        } else {
            write(((Js.Deferred) code).text().get());
        }
    }

    private void entry(Js.Entry entry, boolean oneLine) {
        int start = out.offset();
        write(entry.key());
        write(": ");
        entryDepth++;
        print(entry.value(), oneLine);
        if (--entryDepth == 0) {
            observer.accept(entry, start);
        }
    }

    private void brackets(Js.Brackets brackets, boolean oneLine) {
        boolean padded = oneLine && !brackets.items().isEmpty();
        write(!brackets.object() ? "[" : padded ? "{ " : "{");
        items(brackets.items(), oneLine);
        write(!brackets.object() ? "]" : padded ? " }" : "}");
    }

    private void chain(Js.Call last, boolean oneLine) {
        if (last.target() == null) {
            call(last, oneLine);
            return;
        }
        Deque<Js.Call> methods = new ArrayDeque<>(4);
        Js head = headOf(last, methods);
        boolean lineForEach = !oneLine && breaksByMethod(last);
        print(head, oneLine);
        if (lineForEach) {
            indented(() -> methods.forEach(method -> {
                endLine();
                method(method, false);
            }));
        } else {
            methods.forEach(method -> method(method, oneLine));
        }
    }

    /** What a chain begins with. Its methods are collected in their order. */
    private static Js headOf(Js chain, Deque<Js.Call> methods) {
        Js head = chain;
        while (head instanceof Js.Call call && call.target() != null) {
            methods.push(call);
            head = call.target();
        }
        return head;
    }

    /** Whether each method gets a line. After a block, as in "}).optional()", the calls go on where it ends instead. */
    private boolean breaksByMethod(Js code) {
        Deque<Js.Call> methods = new ArrayDeque<>(4);
        Js head = headOf(code, methods);
        if (methods.size() < 2 || !fits(head.width())) {
            return false;
        }
        Js.Call first = methods.element();
        return fits(first.width()) || !Lists.any(first.arguments(), Js.Brackets.class::isInstance);
    }

    private void method(Js.Call method, boolean oneLine) {
        write(".");
        call(method, oneLine);
    }

    private void call(Js.Call call, boolean insideOneLine) {
        List<Js> arguments = call.arguments();
        write(call.name());
        write("(");
        int width = 0;
        int breakable = 0;
        for (Js argument : arguments) {
            width = Math.min(width + argument.width() + 2, Js.TOO_WIDE);
            breakable += argument instanceof Js.Text ? 0 : 1;
        }
        if (insideOneLine || fits(width)) {
            items(arguments, true);
        } else if (breakable > 1 || Lists.any(arguments, this::breaksByMethod)) {
            items(arguments, false);
        } else {
            // The one argument that can break does so by itself: z.array(z.looseObject({
            for (int i = 0; i < arguments.size(); i++) {
                write(i == 0 ? "" : ", ");
                print(arguments.get(i), false);
            }
        }
        write(")");
    }

    private void items(List<Js> items, boolean oneLine) {
        if (oneLine) {
            for (int i = 0; i < items.size(); i++) {
                write(i == 0 ? "" : ", ");
                print(items.get(i), true);
            }
            return;
        }
        indented(() -> items.forEach(item -> {
            endLine();
            print(item, false);
            write(",");
        }));
        endLine();
    }

    private boolean fits(int width) {
        return margin + column + width < LINE_WIDTH;
    }

    private void indented(Runnable body) {
        margin += INDENT;
        out.indented(body);
        margin -= INDENT;
    }

    private void write(String text) {
        out.write(text);
        column += text.length();
    }

    private void endLine() {
        out.endLine();
        column = 0;
    }
}
