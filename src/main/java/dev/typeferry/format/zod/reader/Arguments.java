package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks at the arguments of Zod's functions. Each gives null for a value of another kind, or one that is not known. */
final class Arguments {
    private Arguments() {}

    static @Nullable String text(Value value) {
        return value instanceof Scalar scalar && scalar.json() instanceof JsonString text ? text.value() : null;
    }

    static @Nullable JsonNumber number(Value value) {
        return value instanceof Scalar scalar && scalar.json() instanceof JsonNumber number ? number : null;
    }

    /** A member of an object of parameters. A message in their place has none. */
    static Value parameter(Value parameters, String key) {
        if (parameters instanceof RecordValue object) {
            return object.get(key);
        }
        return parameters instanceof Unknown ? parameters : Undefined.UNDEFINED;
    }

    /** A parameter that is written out. What is not known in the place of all of them is taken for a message. */
    static Value stated(Value parameters, String key) {
        return parameters instanceof RecordValue object && object.slots().containsKey(key)
                ? object.get(key)
                : Undefined.UNDEFINED;
    }

    static boolean isTrue(Value value) {
        return value instanceof Scalar scalar && Operators.isTruthy(scalar.json());
    }

    static @Nullable JsonValue json(Value value, Job job) {
        return json(value, 0, job);
    }

    private static @Nullable JsonValue json(Value value, int depth, Job job) {
        if (value instanceof Scalar scalar) {
            return scalar.json();
        } else if (value instanceof ListValue list && !job.isTooDeep(depth)) {
            job.expand(list.items().size(), list.span(), "Copying constants");
            List<JsonValue> items = new ArrayList<>();
            for (Value item : list.items()) {
                JsonValue json = json(item, depth + 1, job);
                if (json == null) {
                    return null;
                }
                items.add(json);
            }
            return JsonArray.of(items);
        } else if (value instanceof RecordValue object && object.gaps().isEmpty() && !job.isTooDeep(depth)) {
            job.expand(object.slots().size(), object.span(), "Copying constants");
            JsonObject.Builder members = JsonObject.builder();
            for (Map.Entry<String, Slot> entry : object.slots().entrySet()) {
                JsonValue json = json(entry.getValue().value(), depth + 1, job);
                if (json == null && !(entry.getValue().value() instanceof Undefined)) {
                    return null;
                }
                members.put(entry.getKey(), json);
            }
            return members.build();
        }
        return null;
    }
}
