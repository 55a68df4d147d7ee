package dev.typeferry.schemacheck;

import com.networknt.schema.ExecutionContext;
import com.networknt.schema.SchemaContext;
import com.networknt.schema.format.Format;
import com.networknt.schema.format.Formats;
import dev.typeferry.regex.Regex;
import dev.typeferry.tree.JsonPointers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of {@code format} that are checked: those that JSON Schema defines. */
public final class StringFormats {
    /** networknt checks these with recursive patterns, which a longer text would take past the end of the stack. */
    private static final Set<String> SHORT = Set.of(
            "date",
            "time",
            "date-time",
            "duration",
            "hostname",
            "idn-hostname",
            "ipv4",
            "ipv6",
            "uuid",
            "uri-template",
            "relative-json-pointer");

    private static final int LONGEST_SHORT = 4096;
    private static final Set<String> ANY_LENGTH = Set.of("uri", "uri-reference", "iri", "iri-reference");

    private static final String ATOM = "[\\w!#$%&'*+/=?^`{|}~\\P{ASCII}-]++";
    private static final String LABEL = "(?!-)[\\p{L}\\p{M}\\p{N}-]{1,63}+(?<!-)";
    private static final Pattern EMAIL =
            Pattern.compile("(?:" + ATOM + "(?:\\." + ATOM + ")*+|\"(?:[^\"\\\\\\p{Cntrl}]|\\\\[ -~])*+\")" + "@(?:"
                    + LABEL + "(?:\\." + LABEL + ")*+|\\[(?<six>IPv6:)?(?<address>[^]]++)])");

    public static final List<Format> ALL = all();

    private StringFormats() {}

    private static List<Format> all() {
        List<Format> formats = new ArrayList<>();
        for (Format format : Formats.DEFAULT) {
            if (ANY_LENGTH.contains(format.getName())) {
                formats.add(format);
            } else if (SHORT.contains(format.getName())) {
                formats.add(new Checked(
                        format.getName(),
                        (evaluation, context, text) ->
                                text.length() <= LONGEST_SHORT && format.matches(evaluation, context, text)));
            }
        }
        formats.add(new Checked(
                "email",
                (evaluation, context, text) ->
                        text.chars().allMatch(unit -> unit < 128) && isEmail(evaluation, context, text)));
        formats.add(new Checked("idn-email", StringFormats::isEmail));
        formats.add(new Checked("regex", (evaluation, context, text) -> Regex.isValid(text)));
        formats.add(new Checked(
                "json-pointer",
                (evaluation, context, text) -> JsonPointers.parse(text).isPresent()));
        return List.copyOf(formats);
    }

    /** RFC 5321's grammar. networknt's own check also wants a top-level domain from its list, unlike {@code corp.internal}. */
    private static boolean isEmail(Evaluation evaluation, SchemaContext context, String text) {
        Matcher email = EMAIL.matcher(text);
        if (text.length() > LONGEST_SHORT || !email.matches()) {
            return false;
        }
        String address = email.group("address");
        String format = email.group("six") != null ? "ipv6" : "ipv4";
        return address == null
                || ALL.stream()
                        .anyMatch(each -> each.getName().equals(format) && each.matches(evaluation, context, address));
    }

    private interface Check {
        boolean passes(Evaluation evaluation, SchemaContext context, String text);
    }

    private record Checked(String name, Check check) implements Format {
        @Override
        public String getName() {
            return name;
        }

        @Override
        public boolean matches(ExecutionContext evaluation, SchemaContext context, String text) {
            return check.passes((Evaluation) evaluation, context, text);
        }
    }
}
