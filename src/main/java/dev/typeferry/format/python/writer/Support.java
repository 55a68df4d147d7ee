package dev.typeferry.format.python.writer;

import static dev.typeferry.format.python.writer.Expression.name;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.text.Resources;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of {@code support.py}: the base class and the validators, of which an output has those that it uses. */
final class Support {
    /** The one part that declares no name. */
    static final String FOR_DEEP_MODELS = "_deep_models";

    private static final Pattern IMPORT = Pattern.compile("(?m)^(?:from (\\S+) )?import (.+)$");
    private static final Pattern NO_CODE = Pattern.compile("(?s)\"\"\".*?\"\"\"|(?<!f)\"[^\"\\n]*\"|#[^\\n]*");
    private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Za-z_]\\w*");

    /** By name, the module that it is imported from, which is empty for a module itself. */
    private static final Map<String, String> IMPORTS = new HashMap<>();

    /** By name, the text of each part, in the order of the file. */
    private static final Map<String, String> PARTS = new LinkedHashMap<>();

    private static final Map<String, Set<String>> MENTIONS = new HashMap<>();

    static {
        String[] sections = Resources.beside(Support.class, "support.py").split("(?m)^# part: ", -1);
        IMPORT.matcher(sections[0])
                .results()
                .forEach(line -> Stream.of(line.group(2).split(", "))
                        .forEach(name -> IMPORTS.put(name, Objects.toString(line.group(1), ""))));
        for (int i = 1; i < sections.length; i++) {
            String[] part = sections[i].split("\n", 2);
            PARTS.put(part[0], part[1].strip());
            MENTIONS.put(
                    part[0],
                    NAME.matcher(NO_CODE.matcher(part[1]).replaceAll(" "))
                            .results()
                            .map(MatchResult::group)
                            .collect(Collectors.toSet()));
        }
    }

    private Support() {}

    /** Whether a type of this name would hide something that the code uses. */
    static boolean mentions(String name) {
        return IMPORTS.containsKey(name)
                || PARTS.containsKey(name)
                || MENTIONS.values().stream().anyMatch(names -> names.contains(name));
    }

    /** Null unless it is a name of the standard library or of Pydantic. */
    static @Nullable String moduleOf(String name) {
        return IMPORTS.get(name);
    }

    static boolean declares(String name) {
        return PARTS.containsKey(name);
    }

    /** Some names, and all that their parts mention. */
    static Set<String> neededBy(Set<String> names) {
        return Dependencies.reach(names, name -> MENTIONS.getOrDefault(name, Set.of()));
    }

    /** Whether a part is a class or a function, rather than an assignment. */
    static boolean isBlock(String part) {
        return part.startsWith("class ") || part.startsWith("def ") || part.startsWith("@");
    }

    static List<String> partsAmong(Set<String> names) {
        return PARTS.keySet().stream().filter(names::contains).map(PARTS::get).toList();
    }
}
