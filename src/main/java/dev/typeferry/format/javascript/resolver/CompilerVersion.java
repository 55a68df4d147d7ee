package dev.typeferry.format.javascript.resolver;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The version of TypeScript for which a package's {@code typesVersions} and {@code types@...} conditions choose. */
final class CompilerVersion {
    private static final List<Integer> VERSION = List.of(5, 9, 3);
    private static final Pattern COMPARISON =
            Pattern.compile("([<>]=?|[=~^]?)\\s*+v?(\\d{1,9})(?:\\.(\\d{1,9}))?(?:\\.(\\d{1,9}))?\\S*+");

    private CompilerVersion() {}

    /** Whether it lies in a range such as {@code *}, {@code <=5.0} or {@code >=3.1 <4 || 5.x}. */
    static boolean isIn(String range) {
        return Arrays.stream(range.split("\\|\\|", -1))
                .anyMatch(all -> COMPARISON.matcher(all).results().allMatch(CompilerVersion::satisfies));
    }

    private static boolean satisfies(MatchResult comparison) {
        // Only the parts that are given count, so 5.9.3 is "<=5.9".
        int order = 0;
        int equalParts = 0;
        while (order == 0 && equalParts < VERSION.size() && comparison.group(equalParts + 2) != null) {
            order = Integer.compare(VERSION.get(equalParts), Integer.parseInt(comparison.group(equalParts + 2)));
            equalParts += order == 0 ? 1 : 0;
        }
        return switch (comparison.group(1)) {
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            case ">=" -> order >= 0;
            case "^" -> order >= 0 && equalParts >= 1;
            case "~" -> order == 0 || (order > 0 && equalParts >= 2);
            default -> order == 0;
        };
    }
}
