package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.Native;
import dev.typeferry.format.javascript.constants.Value.RegexValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Zod's formats of strings. Each becomes a pattern if a short one says just the same, and else a {@code format}. */
final class FormatChecks {
    private static final String BASE64 = "^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$";

    private static final Map<String, String> PATTERNS = Map.of(
            "cuid", "^[cC][0-9a-z]{6,}$",
            "cuid2", "^[0-9a-z]+$",
            "ulid", "^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$",
            "xid", "^[0-9A-Va-v]{20}$",
            "ksuid", "^[0-9A-Za-z]{27}$",
            "nanoid", "^[\\w-]{21}$",
            "hex", "^[0-9A-Fa-f]*$",
            "e164", "^\\+[1-9]\\d{6,14}$",
            "lowercase", "^[^A-Z]*$",
            "uppercase", "^[^a-z]*$");

    /** The pattern that a format had before a minor version of Zod 4. */
    private record Former(int until, String pattern) {}

    private static final Map<String, Former> FORMER_PATTERNS = Map.of(
            "e164", new Former(3, "^\\+\\d{7,15}$"),
            "cuid", new Former(4, "^[cC][^\\s-]{8,}$"),
            "ulid", new Former(5, "^[0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{26}$"));

    /** The formats that were narrower before Zod 3.24. */
    private static final Set<String> ONCE_NARROWER = Set.of("cuid2", "ulid", "time");

    static final String DATE = "\\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d|3[01])";
    static final String MINUTES = "(?:[01]\\d|2[0-3]):[0-5]\\d";
    private static final String SECONDS = ":[0-5]\\d";

    /** The members of {@code z.TimePrecision}, but for {@code Any}. */
    private static final Map<String, Integer> PRECISIONS =
            Map.of("Minute", -1, "Second", 0, "Millisecond", 3, "Microsecond", 6);

    private FormatChecks() {}

    /** The pattern that accepts what a format does, if there is one and no {@code format} would do. */
    static @Nullable String pattern(Invocation call, ZodVersion version) {
        Value parameters = call.argument(0);
        Former former = FORMER_PATTERNS.get(call.name());
        return switch (call.name()) {
            case "base64" -> BASE64;
            case "time" -> time(Arguments.parameter(parameters, "precision"), version);
            case "datetime" -> dateTime(parameters);
            case "email" ->
                Arguments.stated(parameters, "pattern") instanceof RegexValue own ? RegexFlags.pattern(own) : null;
            case "nanoid" ->
                Arguments.parameter(parameters, "length") instanceof Undefined ? PATTERNS.get("nanoid") : null;
            default ->
                former != null && !version.isFrom4(former.until()) ? former.pattern() : PATTERNS.get(call.name());
        };
    }

    /** Whether the {@link #pattern} accepts no more than the format does. */
    static boolean isExact(Invocation call, ZodVersion version) {
        return !call.name().equals("datetime")
                && (version.isAtLeast(new ZodVersion(3, 24)) || !ONCE_NARROWER.contains(call.name()));
    }

    /** Zod's time has no zone, which JSON Schema's must have. */
    private static @Nullable String time(Value precision, ZodVersion version) {
        Integer digits = digits(precision);
        if (digits == null) {
            return isAnyPrecision(precision) ? "^" + MINUTES + "(?:" + SECONDS + "(?:\\.\\d+)?)?$" : null;
        }
        return switch (Integer.signum(digits)) {
            case -1 -> version.isZod3() ? null : "^" + MINUTES + "$";
            case 0 -> "^" + MINUTES + (version.isZod3() ? "(?:" + SECONDS + ")?" : SECONDS) + "$";
            default -> "^" + MINUTES + SECONDS + "\\.\\d{" + digits + "}$";
        };
    }

    /** The format {@code date-time} demands seconds, so it will not do where the precision may forbid them. */
    private static @Nullable String dateTime(Value parameters) {
        Value precision = Arguments.stated(parameters, "precision");
        Integer digits = digits(precision);
        if (digits == null ? isAnyPrecision(precision) : digits >= 0) {
            return null;
        }
        return "^" + DATE + "T" + MINUTES
                + (digits == null ? "(?:" + SECONDS + "(?:\\.\\d+)?)?" : "")
                + (mayHold(parameters, "offset") ? "(?:Z|[+-]\\d\\d:\\d\\d)" : "Z")
                + (mayHold(parameters, "local") ? "?$" : "$");
    }

    private static boolean mayHold(Value parameters, String key) {
        Value flag = Arguments.stated(parameters, key);
        return Arguments.isTrue(flag) || flag instanceof Unknown;
    }

    private static @Nullable Integer digits(Value precision) {
        JsonNumber number = Arguments.number(precision);
        if (number != null) {
            return number.value().signum() < 0 ? -1 : number.clampedInt();
        }
        return precision instanceof Native member ? PRECISIONS.get(lastName(member)) : null;
    }

    private static boolean isAnyPrecision(Value precision) {
        return precision instanceof Undefined
                || (precision instanceof Scalar scalar && scalar.json() instanceof JsonNull)
                || (precision instanceof Native member && lastName(member).equals("Any"));
    }

    private static String lastName(Native member) {
        return member.name().substring(member.name().lastIndexOf('.') + 1);
    }

    /** The name of the nearest format, which is Zod's own where JSON Schema has none. */
    static String format(Invocation call) {
        Value first = call.argument(0);
        return switch (call.name()) {
            case "stringFormat", "hash" -> Objects.requireNonNullElse(Arguments.text(first), call.name());
            case "ip", "cidr" ->
                call.name() + Objects.requireNonNullElse(Arguments.text(Arguments.parameter(first, "version")), "");
            case "time" -> "time-local";
            case "email" ->
                Arguments.stated(first, "pattern") instanceof Native own
                                && lastName(own).matches("(?:unicode|idn)Email")
                        ? "idn-email"
                        : "email";
            case "datetime" -> mayHold(first, "local") ? "date-time-local" : "date-time";
            case "url", "httpUrl" -> "uri";
            case "guid", "uuidv4", "uuidv6", "uuidv7" -> "uuid";
            default -> call.name();
        };
    }
}
