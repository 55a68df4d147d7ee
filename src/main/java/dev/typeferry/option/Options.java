package dev.typeferry.option;

import dev.typeferry.api.Internal;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The options that a request sets. Immutable. */
public final class Options {
    public static final Options DEFAULTS = new Options(Map.of());

    private final Map<Option<?>, Object> values;

    private Options(Map<Option<?>, Object> values) {
        this.values = values;
    }

    public <T> Options with(Option<T> option, T value) {
        Map<Option<?>, Object> changed = new HashMap<>(values);
        changed.put(option, value);
        return new Options(changed);
    }

    /** Sets an option from JSON, where null means that it is not set. A wrong value is refused. */
    public <T> Options withJson(Option<T> option, JsonValue value) {
        return value instanceof JsonNull ? this : with(option, option.parse(value));
    }

    /** Sets an option from the texts of a query parameter or an argument. A wrong value is refused. */
    public <T> Options withTexts(Option<T> option, List<String> texts) {
        return with(option, option.parseTexts(texts));
    }

    /** The value of an option that has a default. */
    public <T> T get(Option<T> option) {
        return find(option).orElseThrow(() -> new IllegalStateException(option + " has no default"));
    }

    @SuppressWarnings("unchecked") // with() stores only a T under an Option<T>.
    public <T> Optional<T> find(Option<T> option) {
        T value = (T) values.get(option);
        return Optional.ofNullable(value != null ? value : option.defaultValue());
    }

    /** Whether an option is given, be it with its default. */
    @Internal
    public boolean isSet(Option<?> option) {
        return values.containsKey(option);
    }
}
