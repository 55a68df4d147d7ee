package dev.typeferry.option;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Code;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Spelling;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of an option. Request binding, {@code /formats}, the service's OpenAPI document, the command line
 * and the playground all come from it.
 *
 * @param <T> the type of its value in Java
 */
@PublicApi
public final class Option<T> {

    /** The shape of a value in JSON. */
    public enum Kind {
        FLAG,
        /** One of {@link #values()}. */
        CHOICE,
        TEXT,
        /** Text of several lines, such as a configuration file. */
        DOCUMENT,
        LIST,
        MAP
    }

    private final String name;
    private final Kind kind;
    private final List<String> values;
    private final @Nullable JsonValue defaultJson;
    private final String description;
    private final List<String> aliases;
    private final String expectation;
    private final Function<JsonValue, Optional<T>> decoder;
    private final @Nullable T defaultValue;

    private Option(
            String name,
            Kind kind,
            List<String> values,
            @Nullable JsonValue defaultJson,
            String description,
            List<String> aliases,
            String expectation,
            Function<JsonValue, Optional<T>> decoder) {
        this.name = name;
        this.kind = kind;
        this.values = values;
        this.defaultJson = defaultJson;
        this.description = description;
        this.aliases = aliases;
        this.expectation = expectation;
        this.decoder = decoder;
        this.defaultValue = defaultJson == null ? null : parse(defaultJson);
    }

    private static <T> Option<T> declare(
            String name, Kind kind, String description, String expectation, Function<JsonValue, Optional<T>> decoder) {
        return new Option<>(name, kind, List.of(), null, description, List.of(), expectation, decoder);
    }

    /** A flag without a default, for one whose absence means something else than false. */
    public static Option<Boolean> flag(String name, String description) {
        return declare(name, Kind.FLAG, description, "true or false", OptionValues::flag);
    }

    public static Option<Boolean> flag(String name, boolean byDefault, String description) {
        return flag(name, description).withDefault(JsonBoolean.of(byDefault));
    }

    /** One of an enum's constants, written in kebab-case. */
    public static <E extends Enum<E>> Option<E> choice(String name, E byDefault, String description) {
        return choice(name, byDefault, constant -> Words.kebabCase(constant.name()), description);
    }

    public static <E extends Enum<E>> Option<E> choice(
            String name, E byDefault, Function<E, String> spelling, String description) {
        Map<String, E> constants = new LinkedHashMap<>();
        EnumSet.allOf(byDefault.getDeclaringClass())
                .forEach(constant -> constants.put(spelling.apply(constant), constant));
        return new Option<>(
                name,
                Kind.CHOICE,
                List.copyOf(constants.keySet()),
                JsonString.of(spelling.apply(byDefault)),
                description,
                List.of(),
                "one of " + String.join(", ", constants.keySet()),
                value -> OptionValues.text(value).map(text -> constants.get(text.toLowerCase(Locale.ROOT))));
    }

    public static Option<String> text(String name, String description) {
        return declare(name, Kind.TEXT, description, "text", OptionValues::text);
    }

    /** Text that must match a pattern, which {@code expectation} puts into words. */
    public static Option<String> text(String name, Pattern form, String expectation, String description) {
        return declare(
                name,
                Kind.TEXT,
                description,
                expectation,
                value -> OptionValues.text(value).filter(form.asMatchPredicate()));
    }

    public static Option<String> document(String name, String description) {
        return declare(name, Kind.DOCUMENT, description, "text", OptionValues::text);
    }

    public static Option<List<String>> list(String name, String description) {
        return declare(name, Kind.LIST, description, "a list of names", OptionValues::list)
                .withDefault(JsonArray.of(List.of()));
    }

    /** A map from text to text. */
    public static Option<Map<String, String>> map(String name, String description) {
        return declare(name, Kind.MAP, description, "an object of strings, or key=value pairs", OptionValues::map)
                .withDefault(JsonObject.EMPTY);
    }

    /** A JSON object of any depth. */
    public static Option<JsonObject> object(String name, String description) {
        return declare(name, Kind.MAP, description, "a JSON object", OptionValues::object)
                .withDefault(JsonObject.EMPTY);
    }

    public Option<T> withDefault(JsonValue value) {
        return new Option<>(name, kind, values, value, description, aliases, expectation, decoder);
    }

    public Option<T> alsoNamed(String alias) {
        return new Option<>(name, kind, values, defaultJson, description, List.of(alias), expectation, decoder);
    }

    public String name() {
        return name;
    }

    public List<String> aliases() {
        return aliases;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether the command and a build file take {@code @NAME} for the text of a file. */
    @Internal
    public boolean takesFile() {
        return kind == Kind.DOCUMENT || kind == Kind.MAP;
    }

    /** The spellings of a choice; empty for other kinds. */
    public List<String> values() {
        return values;
    }

    public @Nullable JsonValue defaultJson() {
        return defaultJson;
    }

    public String description() {
        return description;
    }

    @Nullable
    T defaultValue() {
        return defaultValue;
    }

    /** The value that JSON stands for. A string is also taken as the text of a query parameter or an argument. */
    public T parse(JsonValue value) {
        return decoder.apply(value)
                .orElseThrow(() -> Refusal.badRequest(
                        Code.INVALID_OPTION,
                        "The option " + name + " takes " + expectation + ", not " + abbreviate(value.toString()) + ".",
                        OptionValues.text(value)
                                .flatMap(text -> Spelling.didYouMean(text, values))
                                .orElse(null)));
    }

    /** The value of a query parameter or an argument, each time that it was given. Lists and maps add up. */
    public T parseTexts(List<String> texts) {
        boolean addsUp = kind == Kind.LIST || kind == Kind.MAP;
        return parse(JsonString.of(addsUp ? String.join(",", texts) : texts.get(texts.size() - 1)));
    }

    private static String abbreviate(String text) {
        return text.length() <= 60 ? text : text.substring(0, 60) + "…";
    }

    @Override
    public String toString() {
        return name;
    }
}
