package dev.typeferry.format.zod.writer;

import dev.typeferry.format.javascript.constants.SafeIntegers;
import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds strings, numbers, booleans, null and enums, and reports where Zod's checks are narrower than the source. */
final class ScalarSchemas {
    static final Code SAFE_INTEGERS_ONLY = Code.loss("safe-integers-only", Severity.INFO);

    /** The checks that take every everyday value of a format. {@code z.uuid()} and {@code z.iso.time()} do not. */
    private static final Map<String, String> FORMATS = Map.of(
            "date", "z.iso.date()",
            "date-time", "z.iso.datetime({ offset: true })",
            "duration", "z.iso.duration()",
            "email", "z.email({ pattern: z.regexes.rfc5322Email })",
            "hostname", "z.hostname()",
            "ipv4", "z.ipv4()",
            "ipv6", "z.ipv6()",
            "uri", "z.url()",
            "uuid", "z.guid()");

    private static final ZodSchema STRING = plain("z.string()", JsonKind.STRING);
    private static final ZodSchema NUMBER = plain("z.number()", JsonKind.NUMBER);
    private static final ZodSchema BOOLEAN = plain("z.boolean()", JsonKind.BOOLEAN);
    private static final ZodSchema NULL = plain("z.null()", JsonKind.NULL);
    private static final Js INTEGER = Js.text("z.int()");

    private final Schemas schemas;
    private final Job job;
    private final Map<String, Set<Span>> placesByFormat = new LinkedHashMap<>();
    private final Set<Span> unboundedIntegers = new HashSet<>();

    ScalarSchemas(Schemas schemas, Job job) {
        this.schemas = schemas;
        this.job = job;
    }

    private static ZodSchema plain(String code, JsonKind kind) {
        return ZodSchema.of(Js.text(code), Types.allOfKind(kind, Meta.NONE), false);
    }

    ZodSchema of(Type type) {
        if (type instanceof StringType string) {
            return string.constraints().isEmpty() ? STRING : string(string);
        } else if (type instanceof NumberType number) {
            return number(number);
        } else if (type instanceof EnumType listed) {
            return enumeration(listed);
        }
        return type instanceof BooleanType ? BOOLEAN : NULL;
    }

    /** Reports each narrowing once, because a description has them by the thousand and all mean the same. */
    void reportNarrowings() {
        placesByFormat.forEach((format, places) -> report(
                Code.FORMAT_ENFORCED,
                places,
                "Zod refuses strings without the format \"" + format
                        + "\", which to most validators is only documentation"));
        report(
                SAFE_INTEGERS_ONLY,
                unboundedIntegers,
                "z.int() refuses integers beyond ±(2^53 - 1), which JavaScript cannot hold exactly");
    }

    private void report(Code code, Set<Span> places, String message) {
        int further = places.size() - 1;
        places.stream()
                .min(Comparator.comparing(
                                (Span place) -> Objects.toString(place.source().name(), ""))
                        .thenComparingInt(Span::start))
                .ifPresent(first -> job.report(
                        code,
                        first,
                        message
                                + (further == 0
                                        ? "."
                                        : " (here and in " + further
                                                + (further == 1 ? " other place)." : " other places)."))));
    }

    private ZodSchema string(StringType string) {
        String format = Constraint.format(string.constraints());
        String check = format == null ? null : FORMATS.get(format);
        if (check == null) {
            return constrained(STRING.code(), string, STRING).withFormat(format);
        }
        placesByFormat.computeIfAbsent(format, unused -> new HashSet<>()).add(string.span());
        return constrained(Js.text(check), string, STRING);
    }

    private ZodSchema number(NumberType number) {
        String format = Constraint.format(number.constraints());
        if (number.integer() && "bigint".equals(format)) {
            // z.int() ends at 2^53, and this format is for what lies beyond.
            return constrained(NUMBER.code().then("multipleOf", Js.text("1")), number, NUMBER)
                    .withFormat(format);
        }
        if (number.integer() && !SafeIntegers.include(number.constraints())) {
            unboundedIntegers.add(number.span());
        }
        return constrained(number.integer() ? INTEGER : NUMBER.code(), number, NUMBER)
                .withFormat(format);
    }

    private static ZodSchema constrained(Js start, Type type, ZodSchema plain) {
        Js code = start;
        for (Constraint constraint : inUsualOrder(type.constraints())) {
            JsonValue limit = constraint.value();
            code = switch (constraint.keyword()) {
                case MIN_LENGTH, MINIMUM -> code.then("min", JsLiterals.of(limit));
                case MAX_LENGTH, MAXIMUM -> code.then("max", JsLiterals.of(limit));
                case EXCLUSIVE_MINIMUM -> code.then("gt", JsLiterals.of(limit));
                case EXCLUSIVE_MAXIMUM -> code.then("lt", JsLiterals.of(limit));
                case MULTIPLE_OF -> code.then("multipleOf", JsLiterals.of(limit));
                case PATTERN -> code.then("regex", JsLiterals.regex(((JsonString) limit).value()));
                case FORMAT, MIN_ITEMS, MAX_ITEMS, UNIQUE_ITEMS, MIN_PROPERTIES, MAX_PROPERTIES -> code;
            };
        }
        return ZodSchema.of(code, plain.shape(), false);
    }

    private static List<Constraint> inUsualOrder(List<Constraint> constraints) {
        return constraints.stream()
                .sorted(Comparator.comparing(Constraint::keyword))
                .toList();
    }

    private ZodSchema enumeration(EnumType listed) {
        List<EnumType.Member> members = listed.members();
        if (Lists.any(members, member -> member.value() instanceof JsonObject || member.value() instanceof JsonArray)) {
            // Zod compares literals by identity.
            return schemas.of(Union.of(
                    members.stream()
                            .map(member -> Types.spelledOut(member.value(), member.meta()))
                            .toList(),
                    Meta.NONE));
        }
        List<EnumType.Member> values =
                Lists.filter(members, member -> member.value().kind() != JsonKind.NULL);
        if (values.isEmpty()) {
            return NULL;
        }
        Type shape = new EnumType(
                values.stream()
                        .map(member -> EnumType.Member.of(member.value()))
                        .toList(),
                Meta.NONE);
        EnumType.Member first = values.get(0);
        Js code = values.size() == 1
                ? Js.call("z.literal", JsLiterals.of(first.value()))
                : Js.call(
                        shape.kind() == JsonKind.STRING ? "z.enum" : "z.literal",
                        Js.array(values.stream().map(ScalarSchemas::item).toList()));
        ZodSchema schema = ZodSchema.of(code, shape, false, SchemaClass.Simple.LISTED)
                .under(values.size() == 1 ? first.meta().annotations() : Annotations.NONE);
        return values.size() < members.size() ? schema.nullable(shape.kind()) : schema;
    }

    private static Js item(EnumType.Member member) {
        Annotations annotations = member.meta().annotations();
        Js value = JsLiterals.of(member.value());
        if (annotations.isEmpty()) {
            return value;
        }
        String text = Stream.of(annotations.title(), annotations.description())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(": "));
        String deprecation = annotations.deprecation();
        text += deprecation == null ? "" : " Deprecated. " + deprecation;
        return text.isBlank() ? value : new Js.Commented(JsLiterals.comment(text), value);
    }
}
