package dev.typeferry.format.graphql.writer.rules;

import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.EnumValue;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Literal;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes a value fit an input type: a string becomes the enum value that it names, and changed names follow. */
public final class Coercion {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d+");

    private record Member(String type, JsonValue original) {}

    private final Schema schema;
    private final Job job;
    private final Map<Member, String> newNames = new HashMap<>();
    private final Map<String, Set<String>> enumValues = new HashMap<>();

    public Coercion(Schema schema, Job job) {
        this.schema = schema;
        this.job = job;
    }

    /** Notes that an enum's value or an input's field goes by another name in the output. */
    public void renamed(String type, JsonValue original, String name) {
        newNames.put(new Member(type, original), name);
    }

    /** The value as one of the type's; null if it is none. */
    @Nullable
    Literal fit(Literal value, TypeRef type) {
        job.tick();
        if (value.isNull()) {
            return type.nonNull() ? null : value;
        }
        TypeRef element = type.element();
        if (element != null) {
            // A lone value stands for the list of it.
            return value instanceof Literal.Items list ? fitItems(list, element) : fit(value, element);
        }
        Declaration declared = schema.types().get(type.name());
        if (declared == null) {
            return fitBuiltIn(value, type.name());
        }
        return switch (declared.kind()) {
            case SCALAR -> hasLegalKeys(value) ? value : null;
            case ENUM -> fitEnum(value, declared);
            case INPUT_OBJECT -> value instanceof Literal.Fields object ? fitInput(object, declared) : null;
            case OBJECT, INTERFACE, UNION -> null;
        };
    }

    /** Values for the fields or the arguments of {@code owner}; null if one is unknown, unfit or missing. */
    @Nullable
    Map<String, Literal> fitAll(Map<String, Literal> values, List<Field> fields, String owner) {
        Map<String, Field> unset = new HashMap<>();
        fields.forEach(field -> unset.put(field.name(), field));
        Map<String, Literal> fitted = new LinkedHashMap<>();
        for (Map.Entry<String, Literal> entry : values.entrySet()) {
            Field field = unset.remove(
                    newNames.getOrDefault(new Member(owner, JsonString.of(entry.getKey())), entry.getKey()));
            Literal value = field == null ? null : fit(entry.getValue(), field.type());
            if (field == null || value == null) {
                return null;
            }
            fitted.put(field.name(), value);
        }
        return unset.values().stream().anyMatch(Field::isRequired) ? null : fitted;
    }

    /** Whether every key in a value is a name, as GraphQL's syntax demands. */
    static boolean hasLegalKeys(Literal value) {
        if (value instanceof Literal.Fields object) {
            return object.fields().entrySet().stream()
                    .allMatch(field -> BuiltIns.isName(field.getKey()) && hasLegalKeys(field.getValue()));
        }
        return !(value instanceof Literal.Items list) || Lists.all(list.items(), Coercion::hasLegalKeys);
    }

    private @Nullable Literal fitItems(Literal.Items list, TypeRef element) {
        List<Literal> items = list.items().stream()
                .map(item -> fit(item, element))
                .filter(Objects::nonNull)
                .toList();
        return items.size() == list.items().size() ? new Literal.Items(items) : null;
    }

    private @Nullable Literal fitEnum(Literal value, Declaration type) {
        JsonValue json = value.toJson();
        String name = newNames.getOrDefault(
                new Member(type.name(), json), json instanceof JsonString text ? text.value() : "");
        Set<String> names = enumValues.computeIfAbsent(
                type.name(),
                unused -> type.values().stream().map(EnumValue::name).collect(Collectors.toSet()));
        return names.contains(name) ? new Literal.EnumValue(name) : null;
    }

    private @Nullable Literal fitInput(Literal.Fields object, Declaration type) {
        Map<String, Literal> fields = fitAll(object.fields(), type.fields(), type.name());
        if (fields == null
                || (type.isOneOf()
                        && (fields.size() != 1 || fields.values().stream().anyMatch(Literal::isNull)))) {
            return null;
        }
        return new Literal.Fields(fields);
    }

    /** Whether a whole number is one of the 32-bit ones that {@code Int} holds. */
    public static boolean fitsInt(JsonNumber number) {
        double value = Double.parseDouble(number.text());
        return value >= Integer.MIN_VALUE && value <= Integer.MAX_VALUE;
    }

    /** The value as one of a built-in scalar's; null if it is none. */
    static @Nullable Literal fitBuiltIn(Literal literal, String type) {
        if (!(literal instanceof Literal.Scalar scalar)) {
            return null;
        }
        JsonValue value = scalar.value();
        if (type.equals("Int")) {
            return value instanceof JsonNumber number && fitsInt(number) && number.isInteger()
                    ? new Literal.Scalar(JsonNumber.of(number.clampedInt()))
                    : null;
        }
        boolean fits = switch (type) {
            case "Float" -> value instanceof JsonNumber number && Double.isFinite(Double.parseDouble(number.text()));
            case "Boolean" -> value instanceof JsonBoolean;
            case "ID" ->
                value instanceof JsonString
                        || WHOLE_NUMBER.matcher(scalar.text()).matches();
            default -> value instanceof JsonString;
        };
        return fits ? scalar : null;
    }
}
