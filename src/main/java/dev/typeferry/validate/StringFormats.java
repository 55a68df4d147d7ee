package dev.typeferry.validate;

import com.networknt.schema.ExecutionContext;
import com.networknt.schema.SchemaContext;
import com.networknt.schema.format.Format;
import com.networknt.schema.format.Formats;
import dev.typeferry.tree.JsonPointers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The values of {@code format} that are checked: those that JSON Schema defines. */
final class StringFormats {
    /** networknt checks these with recursive patterns, which a longer text would take past the end of the stack. */
    private static final Set<String> SHORT = Set.of(
            "date",
            "time",
            "date-time",
            "duration",
            "email",
            "idn-email",
            "hostname",
            "idn-hostname",
            "ipv4",
            "ipv6",
            "uuid",
            "uri-template",
            "relative-json-pointer");

    private static final int LONGEST_SHORT = 4096;
    private static final Set<String> ANY_LENGTH = Set.of("uri", "uri-reference", "iri", "iri-reference");

    static final List<Format> ALL = all();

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
        formats.add(new Checked("regex", (evaluation, context, text) -> evaluation.isPattern(text)));
        formats.add(new Checked(
                "json-pointer",
                (evaluation, context, text) -> JsonPointers.parse(text).isPresent()));
        return List.copyOf(formats);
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
