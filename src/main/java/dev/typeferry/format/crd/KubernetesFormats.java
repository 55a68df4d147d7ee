package dev.typeferry.format.crd;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The formats that Kubernetes checks strings for. It ignores all others, and the dashes in a format's name. */
final class KubernetesFormats {
    /**
     * How a schema says what Kubernetes means by a format.
     *
     * @param format a name that other validators do not take for something stricter
     * @param exact whether nothing is left that only Kubernetes checks
     */
    record Meaning(@Nullable String format, @Nullable String pattern, boolean exact) {}

    private static final String HEX = "[0-9a-fA-F]";
    private static final String LABEL = "[a-z0-9](?:[-a-z0-9]*[a-z0-9])?";
    private static final Set<String> OF_INTEGERS = Set.of("int32", "int64");

    private static final Map<String, Meaning> BY_NAME = Map.ofEntries(
            Map.entry("byte", shared("byte")),
            Map.entry("date", shared("date")),
            Map.entry("datetime", shared("date-time")),
            Map.entry("ipv4", shared("ipv4")),
            Map.entry("ipv6", shared("ipv6")),
            Map.entry("password", shared("password")),
            // "1h30m", "1.5s" and "2 weeks", where JSON Schema means "PT90M".
            Map.entry("duration", roughly("^[-+]?0$|[0-9]\\.?\\s*[A-Za-zµμ]")),
            // Also "Ann <ann@localhost>".
            Map.entry("email", roughly("@")),
            // Also names in other scripts.
            Map.entry("hostname", roughly("^[-.0-9\\p{L}\\p{S}]+$")),
            // Also a path such as "/metrics".
            Map.entry("uri", roughly("^(?:[A-Za-z][-+.0-9A-Za-z]*:|/|\\*$)")),
            Map.entry("uuid", new Meaning(null, uuid(HEX + "{4}", HEX + "{4}"), true)),
            Map.entry("uuid3", own("uuid3", uuid("3" + HEX + "{3}", HEX + "{4}"))),
            Map.entry("uuid4", own("uuid4", uuid("4" + HEX + "{3}", "[89abAB]" + HEX + "{3}"))),
            Map.entry("uuid5", own("uuid5", uuid("5" + HEX + "{3}", "[89abAB]" + HEX + "{3}"))),
            Map.entry("bsonobjectid", own("bsonobjectid", "^" + HEX + "{24}$")),
            Map.entry("hexcolor", own("hexcolor", "^#?(?:" + HEX + "{3}){1,2}$")),
            Map.entry("ssn", own("ssn", "^[0-9]{3}[- ][0-9]{2}[- ][0-9]{4}$")),
            Map.entry("k8sshortname", own("k8s-short-name", "^[a-z0-9](?:[-a-z0-9]{0,61}[a-z0-9])?$")),
            Map.entry("k8slongname", new Meaning("k8s-long-name", "^" + LABEL + "(?:\\." + LABEL + ")*$", false)),
            Map.entry("cidr", unchecked("cidr")),
            Map.entry("creditcard", unchecked("creditcard")),
            Map.entry("isbn", unchecked("isbn")),
            Map.entry("isbn10", unchecked("isbn10")),
            Map.entry("isbn13", unchecked("isbn13")),
            Map.entry("mac", unchecked("mac")),
            Map.entry("rgbcolor", unchecked("rgbcolor")));

    private KubernetesFormats() {}

    /** What a format means on a schema of a type, or null if Kubernetes ignores it there. */
    static @Nullable Meaning meaningOf(String format, @Nullable String type) {
        if (type == null || type.equals("string")) {
            return BY_NAME.get(format.replace("-", ""));
        }
        // A number's format, such as uint32, chooses a type in the targets and refuses no value of its own kind.
        return type.equals("integer") || (type.equals("number") && !OF_INTEGERS.contains(format))
                ? shared(format)
                : null;
    }

    private static Meaning shared(String format) {
        return new Meaning(format, null, true);
    }

    private static Meaning own(String format, String pattern) {
        return new Meaning(format, pattern, true);
    }

    private static Meaning roughly(String pattern) {
        return new Meaning(null, pattern, false);
    }

    private static Meaning unchecked(String format) {
        return new Meaning(format, null, false);
    }

    /** Each dash may be left out. */
    private static String uuid(String version, String variant) {
        return "^" + String.join("-?", HEX + "{8}", HEX + "{4}", version, variant, HEX + "{12}") + "$";
    }
}
