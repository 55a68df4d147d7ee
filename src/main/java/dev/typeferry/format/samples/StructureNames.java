package dev.typeferry.format.samples;

import dev.typeferry.text.Lists;
import dev.typeferry.text.UniqueNames;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Names structures after the members that hold them. */
final class StructureNames {
    /** Names that would hide a type of TypeScript, Java or GraphQL. */
    private static final Set<String> BUILT_IN = Set.of(
            "Array",
            "Boolean",
            "Class",
            "Date",
            "Error",
            "Float",
            "Function",
            "Int",
            "Integer",
            "List",
            "Map",
            "Mutation",
            "Number",
            "Object",
            "Query",
            "Record",
            "Set",
            "String",
            "Subscription",
            "Symbol");

    private static final Pattern WORD_START = Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})");

    private StructureNames() {}

    /** Distinct names, none of them the root's. Those that want the same one get their parents' before it. */
    static Map<Structure, String> of(List<Structure> structures, String rootName) {
        Map<Structure, String> names = new LinkedHashMap<>();
        Map<String, Integer> wishes = new HashMap<>(Map.of(rootName, 1));
        for (Structure structure : structures) {
            String wish = wishOf(structure);
            names.put(structure, wish);
            wishes.merge(wish, 1, Integer::sum);
        }
        UniqueNames taken = new UniqueNames();
        taken.reserve(rootName);
        names.replaceAll((structure, wish) -> {
            List<String> parents =
                    structure.sites.stream().map(Site::parent).distinct().toList();
            boolean contested = wishes.getOrDefault(wish, 0) > 1 && (parents.size() == 1 || taken.isTaken(wish));
            return taken.claim(contested || BUILT_IN.contains(wish) ? parents.get(0) + wish : wish);
        });
        return names;
    }

    static List<String> wordsOf(String name) {
        return List.of(WORD_START.split(name, -1));
    }

    /** The last words that all its sites share, as {@code Address} for a billing and a home address; else the first name. */
    private static String wishOf(Structure structure) {
        String first = structure.sites.get(0).name();
        List<String> words = wordsOf(first);
        for (int from = 0; from < words.size(); from++) {
            String ending = String.join("", words.subList(from, words.size()));
            if (Lists.all(structure.sites, site -> site.name().endsWith(ending))
                    && !ending.equals("Item")
                    && !ending.equals("Value")) {
                return ending;
            }
        }
        return first;
    }
}
