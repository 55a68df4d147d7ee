package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.Undefined;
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

    private static final Map<String, String> ZOD_3_PATTERNS =
            Map.of("cuid", "^[cC][^\\s-]{8,}$", "ulid", "^[0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{26}$");

    private static final Map<String, String> RENAMED = Map.of(
            "url",
            "uri",
            "httpUrl",
            "uri",
            "datetime",
            "date-time",
            "guid",
            "uuid",
            "uuidv4",
            "uuid",
            "uuidv6",
            "uuid",
            "uuidv7",
            "uuid");

    private static final Set<String> OTHERS = Set.of(
            "email",
            "uuid",
            "date",
            "time",
            "duration",
            "hostname",
            "ip",
            "ipv4",
            "ipv6",
            "cidr",
            "cidrv4",
            "cidrv6",
            "mac",
            "base64",
            "base64url",
            "emoji",
            "jwt",
            "hash",
            "creditCard",
            "iban",
            "currencyCode",
            "stringFormat");

    private FormatChecks() {}

    static boolean has(String name) {
        return PATTERNS.containsKey(name) || RENAMED.containsKey(name) || OTHERS.contains(name);
    }

    /** The pattern that accepts just what a format does, if there is one. */
    static @Nullable String pattern(Invocation call, boolean zod3) {
        if (call.name().equals("base64")) {
            return BASE64;
        } else if (call.name().equals("time")) {
            String time = time(Arguments.parameter(call.argument(0), "precision"));
            return time == null ? null : "^" + time + "$";
        } else if (!(Arguments.parameter(call.argument(0), "length") instanceof Undefined)) {
            return null;
        }
        return zod3 && ZOD_3_PATTERNS.containsKey(call.name())
                ? ZOD_3_PATTERNS.get(call.name())
                : PATTERNS.get(call.name());
    }

    /** Zod's time has no zone, which JSON Schema's must have. */
    private static @Nullable String time(Value precision) {
        String minutes = "(?:[01]\\d|2[0-3]):[0-5]\\d";
        JsonNumber digits = Arguments.number(precision);
        if (digits == null) {
            return precision instanceof Undefined ? minutes + "(?::[0-5]\\d(?:\\.\\d+)?)?" : null;
        }
        return switch (digits.value().signum()) {
            case -1 -> minutes;
            case 0 -> minutes + ":[0-5]\\d";
            default -> minutes + ":[0-5]\\d\\.\\d{" + digits.clampedInt() + "}";
        };
    }

    /** The name of the nearest format, which is Zod's own where JSON Schema has none. */
    static String format(Invocation call) {
        Value first = call.argument(0);
        return switch (call.name()) {
            case "stringFormat", "hash" -> Objects.requireNonNullElse(Arguments.text(first), call.name());
            case "ip", "cidr" ->
                call.name() + Objects.requireNonNullElse(Arguments.text(Arguments.parameter(first, "version")), "");
            case "time" -> "time-local";
            case "datetime" -> Arguments.isTrue(Arguments.parameter(first, "local")) ? "date-time-local" : "date-time";
            default -> RENAMED.getOrDefault(call.name(), call.name());
        };
    }
}
