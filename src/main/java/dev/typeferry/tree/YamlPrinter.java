package dev.typeferry.tree;

import java.io.StringWriter;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLWriteFeature;
import tools.jackson.dataformat.yaml.util.StringQuotingChecker;

/** Prints a tree as YAML that readers of YAML 1.1 and of 1.2 understand alike. */
public final class YamlPrinter {
    private static final YAMLFactory FACTORY = YAMLFactory.builder()
            .disable(YAMLWriteFeature.WRITE_DOC_START_MARKER)
            .disable(YAMLWriteFeature.SPLIT_LINES)
            .enable(YAMLWriteFeature.MINIMIZE_QUOTES)
            .enable(YAMLWriteFeature.INDENT_ARRAYS_WITH_INDICATOR)
            .stringQuotingChecker(new CautiousQuoting())
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    private YamlPrinter() {}

    public static String document(JsonValue value) {
        // The emitter would glue half a surrogate pair to the next character. JSON can escape one, and is YAML too.
        if (hasLoneSurrogate(value)) {
            return JsonPrinter.document(value);
        }
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
            write(value, out);
        }
        return text.toString();
    }

    private static boolean hasLoneSurrogate(JsonValue value) {
        if (value instanceof JsonObject object) {
            return object.members().stream()
                    .anyMatch(member -> hasLoneSurrogate(member.key()) || hasLoneSurrogate(member.value()));
        } else if (value instanceof JsonArray array) {
            return array.items().stream().anyMatch(YamlPrinter::hasLoneSurrogate);
        }
        return value instanceof JsonString string && hasLoneSurrogate(string.value());
    }

    private static boolean hasLoneSurrogate(String text) {
        return text.codePoints().anyMatch(character -> Character.getType(character) == Character.SURROGATE);
    }

    private static void write(JsonValue value, JsonGenerator out) {
        if (value instanceof JsonObject object) {
            out.writeStartObject();
            for (JsonMember member : object.members()) {
                out.writeName(member.key());
                write(member.value(), out);
            }
            out.writeEndObject();
        } else if (value instanceof JsonArray array) {
            out.writeStartArray();
            for (JsonValue item : array.items()) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof JsonString string) {
            out.writeString(string.value());
        } else if (value instanceof JsonNumber number) {
            out.writeNumber(number.text());
        } else if (value instanceof JsonBoolean flag) {
            out.writeBoolean(flag.value());
        } else {
            out.writeNull();
        }
    }

    /** Leaves a string bare only if it starts like a word and no version of YAML gives it another meaning. */
    private static final class CautiousQuoting extends StringQuotingChecker {
        private static final long serialVersionUID = 1L;
        private static final Set<String> KEYWORDS = Set.of("y", "n", "yes", "no", "on", "off", "true", "false", "null");
        private static final Pattern EXPONENT = Pattern.compile("[eE][-+]?\\d+");

        @Override
        public boolean needToQuoteName(String name) {
            return needToQuoteValue(name);
        }

        @Override
        public boolean needToQuoteValue(String text) {
            if (text.isEmpty() || !(Character.isLetter(text.charAt(0)) || "$_/^(".indexOf(text.charAt(0)) >= 0)) {
                return true;
            }
            if (text.length() <= 5
                    && (KEYWORDS.contains(text.toLowerCase(Locale.ROOT))
                            || EXPONENT.matcher(text).matches())) {
                return true;
            }
            return text.endsWith(" ")
                    || text.endsWith(":")
                    || text.contains(": ")
                    || text.contains(" #")
                    || text.chars().anyMatch(CautiousQuoting::isSpecial);
        }

        private static boolean isSpecial(int character) {
            return Character.isISOControl(character)
                    || character == '\u2028'
                    || character == '\u2029'
                    || character == '\uFEFF';
        }
    }
}
