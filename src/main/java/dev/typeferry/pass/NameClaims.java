package dev.typeferry.pass;

import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives out the names of types while a document is read, and afterwards tells apart those that wanted the same one. */
public final class NameClaims {

    /**
     * A type's wish for a name.
     *
     * @param name the name that it has while the document is read, which is numbered if need be
     * @param context the words for what it stands in, nearest first; none if the document itself gives the name
     * @param own whether the name is the type's key or file name, rather than made from what holds it
     */
    private record Claim(String wanted, String name, List<String> context, boolean own, Span span) {}

    private final boolean descriptive;
    private final Job job;
    private final UniqueNames taken = new UniqueNames();
    private final Map<String, List<Claim>> claimsByWish = new LinkedHashMap<>();

    public NameClaims(Options options, Job job) {
        this.descriptive = options.get(CommonOptions.INVENTED_NAMES) == CommonOptions.InventedNames.DESCRIPTIVE;
        this.job = job;
    }

    /** Whether a name is taken, and the clash is settled by a number, as in {@code Key2}, rather than by words. */
    public boolean wouldNumber(String wanted) {
        return !descriptive && taken.isTaken(wanted);
    }

    /** Claims a name that is made from what holds the type, such as an operation, or else is given outright. */
    public String claim(String wanted, List<String> context, Span span) {
        return claim(wanted, context, context.isEmpty(), span);
    }

    /** Claims a type's own key or file name. Of rivals, the only one with such a claim keeps the name. */
    public String claimOwn(String wanted, List<String> context, Span span) {
        return claim(wanted, context, true, span);
    }

    private String claim(String wanted, List<String> context, boolean own, Span span) {
        Claim claim = new Claim(wanted, taken.claim(wanted), context, own, span);
        claimsByWish.computeIfAbsent(wanted, unused -> new ArrayList<>(1)).add(claim);
        return claim.name();
    }

    /** Gives the types their final names, and reports those that are not the wanted ones. */
    public Graph settle(Graph graph) {
        Map<String, String> newNames = new HashMap<>();
        for (List<Claim> rivals : claimsByWish.values()) {
            if (descriptive && rivals.size() > 1) {
                describe(rivals, newNames);
            }
            for (Claim claim : rivals) {
                String name = newNames.getOrDefault(claim.name(), claim.name());
                if (!name.equals(claim.wanted()) && !(descriptive && newNames.containsKey(claim.name()))) {
                    job.report(
                            Code.NAME_CHANGED,
                            claim.span(),
                            "Another type is named " + claim.wanted() + ", so this one is " + name + ".");
                }
            }
        }
        return newNames.isEmpty()
                ? graph
                : Naming.asAsked(graph, name -> newNames.getOrDefault(name, name), job)
                        .graph();
    }

    /** Puts before each name the nearest words that no rival shares: {@code BarnKey} and {@code SiloKey}. */
    private void describe(List<Claim> rivals, Map<String, String> newNames) {
        Map<String, Integer> uses = new HashMap<>();
        rivals.forEach(claim -> wordsOf(claim).forEach(word -> uses.merge(word, 1, Integer::sum)));
        boolean oneOwner = rivals.stream().filter(Claim::own).count() == 1;
        for (Claim claim : rivals) {
            List<String> words = Lists.filter(wordsOf(claim), word -> uses.getOrDefault(word, 0) < rivals.size());
            if (words.isEmpty() || (oneOwner && claim.own() && claim.name().equals(claim.wanted()))) {
                continue;
            }
            String unique = words.stream()
                    .filter(word -> uses.getOrDefault(word, 0) == 1)
                    .findFirst()
                    .orElse(null);
            String name = Words.capitalize(claim.wanted());
            if (unique != null) {
                name = unique + name;
            } else {
                for (String word : words) {
                    name = word + name;
                }
            }
            if (!Character.isDigit(name.charAt(0)) && taken.reserve(name)) {
                newNames.put(claim.name(), name);
            }
        }
    }

    private static List<String> wordsOf(Claim claim) {
        return claim.context().stream()
                .map(Words::pascalCase)
                .filter(word -> !Words.pascalCase(claim.wanted()).startsWith(word))
                .distinct()
                .toList();
    }
}
