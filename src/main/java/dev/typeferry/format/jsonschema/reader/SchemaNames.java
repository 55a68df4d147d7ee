package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.files.FilePaths;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Naming;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Invents names for schemas that have none, and tells apart those that want the same one. */
final class SchemaNames {
    private static final Set<String> HOLDERS = Set.of("definitions", "$defs", "schemas");
    private static final Set<String> NAMELESS_SEGMENTS = Set.of(
            "properties", "patternProperties", "components", "content", "schema", "paths", "allOf", "anyOf", "oneOf");

    /**
     * A type's wish for a name.
     *
     * @param name the name that it has while the document is read, which is numbered if need be
     * @param context the words for what it stands in, nearest first; none if the document itself gives the name
     * @param own whether the name is the schema's key or file name, rather than made from an operation or a message
     */
    private record Claim(String wanted, String name, List<String> context, boolean own, Span span) {}

    private final Source document;
    private final boolean descriptive;
    private final Job job;
    private final UniqueNames taken = new UniqueNames();
    private final Map<String, List<Claim>> claimsByWish = new LinkedHashMap<>();

    SchemaNames(Source document, Options options, Job job) {
        this.document = document;
        this.descriptive = options.get(CommonOptions.INVENTED_NAMES) == CommonOptions.InventedNames.DESCRIPTIVE;
        this.job = job;
    }

    String claim(String wanted, List<String> context, Span span) {
        return claim(wanted, context, context.isEmpty(), span);
    }

    private String claim(String wanted, List<String> context, boolean own, Span span) {
        Claim claim = new Claim(wanted, taken.claim(wanted), context, own, span);
        claimsByWish.computeIfAbsent(wanted, unused -> new ArrayList<>(1)).add(claim);
        return claim.name();
    }

    /** A key under {@code definitions} is a name as it stands; other paths give names like {@code JobStepsItem}. */
    String invent(Target target, List<String> parents) {
        List<String> path = target.path();
        int start = 0;
        for (int i = 0; i < path.size() - 1; i++) {
            start = HOLDERS.contains(path.get(i)) ? i + 1 : start;
        }
        String name =
                start > 0 && start == path.size() - 1 ? path.get(start) : joined(path.subList(start, path.size()));
        String file = Words.pascalCase(FilePaths.stem(FilePaths.of(target.source())));
        if (!descriptive && taken.isTaken(name) && !target.source().equals(document) && !name.startsWith(file)) {
            name = file + Words.capitalize(name);
        }
        List<String> context = new ArrayList<>(path.subList(0, start));
        context.removeIf(segment -> HOLDERS.contains(segment) || NAMELESS_SEGMENTS.contains(segment));
        Collections.reverse(context);
        context.addAll(parents);
        context.addAll(placeOf(target.source()));
        return claim(name, context, true, target.schema().span());
    }

    /** The words of a file's name and its folders, nearest first: {@code a/b/pet.new.yaml} gives new, pet, b, a. */
    static List<String> placeOf(Source file) {
        String path = FilePaths.of(file);
        int name = path.lastIndexOf('/') + 1;
        int extension = path.lastIndexOf('.');
        List<String> words = new ArrayList<>(List.of(path.substring(0, name).split("/", -1)));
        words.addAll(List.of(path.substring(name, extension > name ? extension : path.length())
                .split("\\.", -1)));
        Collections.reverse(words);
        return words;
    }

    /** Gives the types their final names, and reports those that are not the wanted ones. */
    Graph settle(Graph graph) {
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

    private static String joined(List<String> path) {
        String name = path.stream()
                .filter(segment -> !NAMELESS_SEGMENTS.contains(segment))
                .map(segment -> switch (segment) {
                    case "items", "prefixItems" -> "Item";
                    case "additionalProperties" -> "Value";
                    case "application/json" -> "";
                    default -> Words.pascalCase(segment);
                })
                .collect(Collectors.joining());
        return name.isEmpty() || Character.isDigit(name.charAt(0)) ? "Root" + name : name;
    }
}
