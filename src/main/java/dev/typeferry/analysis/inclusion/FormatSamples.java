package dev.typeferry.analysis.inclusion;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Strings that have the formats which validators check. */
final class FormatSamples {
    /** A string of a format, and a pattern for more of them, for where a type also limits the length or the spelling. */
    record Sample(String text, String pattern) {}

    private static final String DAY = "20[0-9]{2}-(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])";
    private static final String TIME = "([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\\.[0-9]{1,9})?(Z|\\+00:00)";
    private static final String HOST = "[a-z][a-z0-9]{0,19}(\\.[a-z]{2,12}){1,3}";
    private static final String PATH = "(/[\\w.@~-]*)*";
    private static final Map<String, Sample> BY_FORMAT = new HashMap<>();

    static {
        add("date", "2020-01-01", DAY);
        add("time iso-time", "00:00:00Z", TIME);
        add("date-time iso-date-time", "2020-01-01T00:00:00Z", DAY + "T" + TIME);
        add("duration", "P1D", "P[0-9]+[DMY]|PT[0-9]+[HMS]");
        add("email idn-email", "a@example.com", "[a-z0-9]{1,64}@" + HOST);
        add("hostname idn-hostname", "example.com", HOST);
        add("ipv4", "192.0.2.1", "((1[0-9]|[1-9])?[0-9]\\.){3}(1[0-9]|[1-9])?[0-9]");
        add("ipv6", "2001:db8::1", "([0-9a-f]{1,4}:){1,6}:[0-9a-f]{1,4}");
        add("url", "https://example.com", "https?://" + HOST + PATH);
        add("uri iri", "https://example.com", "[a-z]+://" + HOST + PATH + "(#[\\w/]*)?|urn(:[a-z0-9]+)+");
        add("uri-reference iri-reference uri-template", "a", "([a-z]+://" + HOST + "|[\\w.-]*)" + PATH + "(#[\\w/]*)?");
        add("uuid", "00000000-0000-4000-8000-000000000000", "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");
        add("json-pointer", "/a", "(/\\w*)*");
        add("json-pointer-uri-fragment", "#/a", "#(/\\w*)*");
        add("relative-json-pointer", "0", "[0-9](/\\w*)*");
        add("regex", "a", "[\\w /.-]*");
        add("byte", "YQ==", "([A-Za-z0-9]{4})*(YQ==)?");
    }

    private FormatSamples() {}

    /** Null for a format that any string is taken to have. */
    static @Nullable Sample of(String format) {
        return BY_FORMAT.get(format);
    }

    private static void add(String formats, String text, String pattern) {
        for (String format : formats.split(" ", -1)) {
            BY_FORMAT.put(format, new Sample(text, "^(" + pattern + ")$"));
        }
    }
}
