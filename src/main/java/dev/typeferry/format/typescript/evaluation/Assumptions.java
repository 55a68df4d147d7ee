package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Lets the comparison of recursive types come to an end: a pair that is being compared is assumed to match. If it then
 * does not, every match that was found meanwhile is forgotten, as it may rest on that assumption.
 */
final class Assumptions {
    private record Pair(ObjectShape source, ObjectShape target) {}

    private final Map<Pair, Verdict> verdicts = new HashMap<>();
    private final List<Pair> matches = new ArrayList<>();

    Verdict compare(ObjectShape source, ObjectShape target, Supplier<Verdict> comparison) {
        Pair pair = new Pair(source, target);
        Verdict known = verdicts.putIfAbsent(pair, Verdict.YES);
        if (known != null) {
            return known;
        }
        int before = matches.size();
        matches.add(pair);
        Verdict verdict = comparison.get();
        if (!verdict.isYes()) {
            List<Pair> since = matches.subList(before, matches.size());
            since.forEach(verdicts::remove);
            since.clear();
            verdicts.put(pair, verdict);
        }
        return verdict;
    }
}
