package dev.typeferry.format.java.writer.spring;

import dev.typeferry.text.Code;
import dev.typeferry.text.Severity;
import java.util.regex.Pattern;

/** Which of a description's texts can stand in Spring's annotations, and mean there what they say. */
final class SpringText {
    /** Spring cannot send or take something as the description spells it. */
    static final Code NOT_SPELT = Code.loss("not-in-spring", Severity.WARNING);

    private static final int LONGEST = 2_000;
    private static final Pattern MEDIA_TYPE = Pattern.compile("[\\w.+-]++/[\\w.+-]++(?:; ?[\\w-]++=[\\w.+-]++){0,9}");

    private SpringText() {}

    /** Spring evaluates placeholders and expressions in paths, names and defaults, and no escape holds on both sides. */
    static boolean isLiteral(String text) {
        return !text.contains("${") && !text.contains("#{") && text.length() <= LONGEST;
    }

    /** Whether it is one media type, rather than a range or a text that Spring would refuse as it starts. */
    static boolean isMediaType(String text) {
        return isLiteral(text) && MEDIA_TYPE.matcher(text).matches();
    }
}
