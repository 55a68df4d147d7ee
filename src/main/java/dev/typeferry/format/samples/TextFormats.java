package dev.typeferry.format.samples;

import dev.typeferry.format.samples.Sample.Scalar;
import java.time.YearMonth;
import java.util.regex.Pattern;

/**
 * Tells the format of a string. Each pattern is narrower than its standard, because a sample must pass the check of
 * every target: Zod wants a UUID's version, for example, and Java refuses a leap second.
 */
final class TextFormats {
    private static final int LONGEST = 2048;
    private static final String DAY = "[1-9]\\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d|3[01])";
    private static final String LABEL = "[A-Za-z0-9]++(?:-[A-Za-z0-9]++)*+";
    private static final String PATH = "(?:[\\w.~!$&'()*+,;=:@/?-]++|%\\p{XDigit}{2})*+";

    private static final Pattern DATE = Pattern.compile(DAY);
    private static final Pattern DATE_TIME = Pattern.compile(
            DAY
                    + "T(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d{1,9})?(?:Z|\\+00:00|[+-](?!00:00)(?:0\\d|1[0-4]):[0-5]\\d)");
    private static final Pattern UUID =
            Pattern.compile("(?i)[\\da-f]{8}-[\\da-f]{4}-[1-8][\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}");
    private static final Pattern EMAIL =
            Pattern.compile("(?=.{1,64}$)[\\w+-]++(?:\\.[\\w+-]++)*+@(?:" + LABEL + "\\.)++[A-Za-z]{2,}+");
    private static final Pattern URL = Pattern.compile("https?://(?:" + LABEL + "\\.)*+(?=[A-Za-z])" + LABEL
            + "(?::[1-5]?\\d{1,4})?(?:[/?]" + PATH + ")?(?:#" + PATH + ")?");

    private TextFormats() {}

    static Scalar of(String text) {
        if (text.length() < "a@b.cd".length() || text.length() > LONGEST) {
            return Scalar.STRING;
        } else if (text.startsWith("http") && URL.matcher(text).matches()) {
            return Scalar.URI;
        } else if (text.charAt(4) == '-' && DATE.matcher(text).lookingAt() && dayExists(text)) {
            if (text.length() == "2031-05-06".length()) {
                return Scalar.DATE;
            }
            return DATE_TIME.matcher(text).matches() ? Scalar.DATE_TIME : Scalar.STRING;
        } else if (text.length() == 36 && UUID.matcher(text).matches()) {
            return Scalar.UUID;
        }
        return text.indexOf('@') > 0 && EMAIL.matcher(text).matches() ? Scalar.EMAIL : Scalar.STRING;
    }

    private static boolean dayExists(String date) {
        return YearMonth.of(Integer.parseInt(date, 0, 4, 10), Integer.parseInt(date, 5, 7, 10))
                .isValidDay(Integer.parseInt(date, 8, 10, 10));
    }
}
