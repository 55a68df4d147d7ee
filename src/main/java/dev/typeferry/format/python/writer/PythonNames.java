package dev.typeferry.format.python.writer;

import static dev.typeferry.format.python.writer.Expression.name;
import static dev.typeferry.format.python.writer.Expression.text;

import dev.typeferry.format.FileNames;
import dev.typeferry.nominal.NameRules;
import dev.typeferry.nominal.Use;
import dev.typeferry.text.Words;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Makes Python's names from any texts. Inside its class a field would hide a type of its name, so only types begin with
 * a capital. No name begins with an underscore, which leaves those to the support code.
 */
public final class PythonNames implements NameRules {
    /** With the names that linters take for digits, and those in lower case that hints use. */
    private static final Set<String> RESERVED = Set.of(
            ("False None True and as assert async await break class continue def del elif else except finally for from"
                            + " global if import in is lambda nonlocal not or pass raise return try while with yield"
                            + " l I O dict int list re str tuple")
                    .split(" "));

    private static final Set<String> OF_BASE_MODEL = Set.of(
            ("construct copy from_orm json model_computed_fields model_config model_construct model_copy model_dump"
                            + " model_dump_json model_extra model_fields model_fields_set model_json_schema"
                            + " model_parametrized_name model_post_init model_rebuild model_validate model_validate_json"
                            + " model_validate_strings mro parse_file parse_obj parse_raw register schema schema_json"
                            + " update_forward_refs validate")
                    .split(" "));

    /** U+2E2F is the one letter that is no part of an identifier even when normalized. */
    private static final Pattern NO_PART = Pattern.compile("[^\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}_]|\\u2E2F");

    private static final int LONGEST_FILE_NAME = 60;

    /** A large document repeats the same few names thousands of times. */
    private final Map<String, String> fieldNames = new HashMap<>();

    @Override
    public boolean demandsPascalCase() {
        return true;
    }

    @Override
    public boolean isTypeName(String name) {
        return startsWithCapital(name)
                && legal(name).equals(name)
                && !RESERVED.contains(name)
                && !Support.mentions(name);
    }

    /** {@code line-item} gives {@code LineItem}, and {@code Field} gives {@code FieldType}. */
    @Override
    public String typeName(String text) {
        String name = legal(Words.quietPascalCase(text));
        name = name.isEmpty() || startsWithCapital(name) ? name : "Type" + name;
        return isTypeName(name) ? name : name + "Type";
    }

    /** {@code bookedAt} gives {@code booked_at}, and {@code class} gives {@code class_}. */
    @Override
    public String fieldName(String jsonName, Use type) {
        return fieldNames.computeIfAbsent(jsonName, unused -> {
            String name = snakeCase(jsonName, "field");
            return RESERVED.contains(name) || OF_BASE_MODEL.contains(name) ? name + "_" : name;
        });
    }

    /** {@code inProgress} gives {@code IN_PROGRESS}, and {@code 1st} gives {@code VALUE_1ST}. */
    @Override
    public String constantName(String text) {
        String name = text.isEmpty() ? "EMPTY" : legal(snakeCase(text, "value").toUpperCase(Locale.ROOT));
        return RESERVED.contains(name) ? "VALUE_" + name : name;
    }

    /** The name of a module or a package: {@code line-item} gives {@code line_item}. */
    public static String moduleName(String text) {
        String ascii = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("[^\\p{ASCII}]", "");
        String name = snakeCase(ascii.substring(0, Math.min(ascii.length(), LONGEST_FILE_NAME)), "module");
        return RESERVED.contains(name) || !FileNames.isPortable(name) ? name + "_" : name;
    }

    private static String snakeCase(String text, String prefix) {
        String name = legal(String.join("_", Words.of(text)).toLowerCase(Locale.ROOT));
        if (name.isEmpty()) {
            return prefix;
        }
        return Character.isLetter(name.codePointAt(0)) && !startsWithCapital(name) ? name : prefix + "_" + name;
    }

    /** Python compares names in the normal form NFKC. */
    private static String legal(String text) {
        String parts = NO_PART.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("");
        return Normalizer.normalize(parts, Normalizer.Form.NFKC);
    }

    private static boolean startsWithCapital(String name) {
        return !name.isEmpty() && Character.isUpperCase(name.codePointAt(0));
    }
}
