package dev.typeferry.format.suretype.writer;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The names that a module takes from suretype. */
final class Imports {
    static final List<String> NAMES = List.of(
            "suretype", "v", "raw", "compile", "annotate", "extractSingleJsonSchema", "CoreValidator", "TypeOf");

    private final Set<String> used = new HashSet<>();

    String use(String name) {
        used.add(name);
        return name;
    }

    String statement() {
        String names = NAMES.stream()
                .filter(used::contains)
                .map(name -> Character.isUpperCase(name.charAt(0)) ? "type " + name : name)
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "export {};" : "import { " + names + " } from \"suretype\";";
    }
}
