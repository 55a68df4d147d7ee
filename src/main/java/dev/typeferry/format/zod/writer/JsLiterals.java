package dev.typeferry.format.zod.writer;

import dev.typeferry.format.javascript.printing.Identifiers;
import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.regex.Regex;
import dev.typeferry.text.ControlCharacters;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonValue;
import java.util.regex.Pattern;

/** Values, patterns and comments in JavaScript's syntax. */
final class JsLiterals {
    private static final Pattern SPACE = Pattern.compile("[\\s\\u0085\\u2028\\u2029]+");

    private JsLiterals() {}

    static Js of(JsonValue value) {
        if (value instanceof JsonObject object) {

            return Js.object(object.members().stream()
                    .map(member -> Js.entry(Identifiers.literalKey(member.key()), of(member.value())))
                    .toList());
        }
        return value instanceof JsonArray array
                ? Js.array(array.items().stream().map(JsLiterals::of).toList())
                : Js.text(value.toString());
    }

    static Js string(String text) {
        return Js.text(JsonPrinter.quote(text));
    }

    static Js number(int value) {
        return Js.text(Integer.toString(value));
    }

    /** A pattern with the flag {@code u}, under which JSON Schema reads it. */
    static Js regex(String pattern) {
        StringBuilder literal = new StringBuilder("/");
        boolean escaped = false;
        for (int next : Regex.forUnicodeMode(pattern).codePoints().toArray()) {
            if (next == '\n' || next == '\r' || next == '\t') {
                literal.append(next == '\n' ? "\\n" : next == '\r' ? "\\r" : "\\t");
            } else if (Character.isISOControl(next)
                    || next == 0x2028
                    || next == 0x2029
                    || Character.getType(next) == Character.SURROGATE) {
                literal.append("\\u{").append(Integer.toHexString(next)).append('}');
            } else {
                literal.append(next == '/' && !escaped ? "\\" : "").appendCodePoint(next);
            }
            escaped = !escaped && next == '\\';
        }
        return Js.text(literal + (pattern.isEmpty() ? "(?:)/u" : "/u"));
    }

    /** A comment of one line. An at sign at its start would let the text give orders to tsc. */
    static String comment(String text) {
        String line = SPACE.matcher(text).replaceAll(" ").strip().replace("*/", "*\\/");
        return "/** " + (line.startsWith("@") ? "\\" : "") + ControlCharacters.escape(line) + " */";
    }
}
