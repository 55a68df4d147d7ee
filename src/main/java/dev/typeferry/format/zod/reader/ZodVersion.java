package dev.typeferry.format.zod.reader;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A minor version of Zod, and the ways in which versions differ. Each was found by running them. */
record ZodVersion(int major, int minor) {

    static final ZodVersion NEWEST_3 = new ZodVersion(3, 25);
    static final ZodVersion FIRST_4 = new ZodVersion(4, 0);
    static final ZodVersion NEWEST = new ZodVersion(4, 6);

    /** A version, alone or after {@code ^}, {@code ~} or {@code =}, as also in {@code npm:zod@^3.24.1}. */
    private static final Pattern NAMED = Pattern.compile("(?:.*@)?[\\s^~=v]*+(\\d{1,4})\\.(\\d{1,4})\\S*+\\s*+");

    private static final Pattern BELOW =
            Pattern.compile("[^|]*<(=?)\\s*+(\\d{1,4})(?:\\.(\\d{1,4}))?(\\.[1-9])?[^|]*+");
    private static final Pattern ONLY_3 = Pattern.compile("\\D*+3(?!\\d)[^|]*+(?:\\|\\|\\D*+3[^|]*+)*+");

    /**
     * The version that a text such as {@code 4.1.12} or {@code ^4.1.12} names: a package manager writes down what it
     * installs. Of a range that names no single one, such as {@code ^3.25 || ^4}, it is the newest that fits.
     */
    static ZodVersion of(String range) {
        Matcher named = NAMED.matcher(range);
        if (named.matches()) {
            return new ZodVersion(Integer.parseInt(named.group(1)), Integer.parseInt(named.group(2)));
        }
        return newestBelow(range).orElse(ONLY_3.matcher(range).matches() ? NEWEST_3 : NEWEST);
    }

    /** {@code >=4.0 <4.4} gives 4.3. */
    private static Optional<ZodVersion> newestBelow(String range) {
        Matcher bound = BELOW.matcher(range);
        if (!bound.matches() || !bound.group(2).equals("4") || bound.group(3) == null) {
            return Optional.empty();
        }
        boolean included = !bound.group(1).isEmpty() || bound.group(4) != null;
        int minor = Integer.parseInt(bound.group(3)) - (included ? 0 : 1);
        return Optional.of(minor < 0 ? NEWEST_3 : new ZodVersion(4, Math.min(minor, NEWEST.minor)));
    }

    boolean isAtLeast(ZodVersion other) {
        return major != other.major ? major > other.major : minor >= other.minor;
    }

    /** Whether it is Zod 4 from a minor version on. */
    boolean isFrom4(int least) {
        return isAtLeast(new ZodVersion(4, least));
    }

    boolean isZod3() {
        return major < 4;
    }

    /** Whether the reader was held against its rules. Any other is read as the nearest one. */
    boolean isKnown() {
        return major >= 3 && NEWEST.isAtLeast(this);
    }

    /** Whether a key must be there unless its schema says that it is optional, which {@code z.unknown()} does not. */
    boolean wantsOptionalSaid() {
        return isFrom4(4);
    }

    /** Whether {@code a.and(b)} refuses a key only if both sides do. Before, it is just {@code allOf}. */
    boolean forgivesKeys() {
        return isFrom4(3);
    }

    /** Whether a record tries a key such as {@code "1"} as a number too. */
    boolean takesNumericKeys() {
        return isFrom4(3);
    }

    /** Whether the length of a string is in code points, as in JSON Schema, and not in UTF-16 units. */
    boolean countsCodePoints() {
        return isFrom4(5);
    }

    @Override
    public String toString() {
        return major + "." + minor;
    }
}
