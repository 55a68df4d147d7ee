package dev.typeferry.format.zod.writer;

import dev.typeferry.analysis.DeclarationOrder;
import dev.typeferry.analysis.Dependencies;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.model.Definition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The modules of a split output that import each other, directly or not. Which of them runs first depends on where a
 * program enters, so none may read another's constant while it loads.
 */
final class ModuleCycles {
    private final Map<String, String> pathsByName;
    /** For each module, a number that it shares with those on its cycle. */
    private final Map<String, Integer> cycles = new HashMap<>();

    /** Takes the definitions of each module, or none if the output is not split. */
    ModuleCycles(Map<String, List<Definition>> modules) {
        this.pathsByName = SplitLayout.pathsByName(modules, Definition::name);
        List<List<String>> groups =
                new Dependencies(modules.keySet(), path -> importsOf(modules.getOrDefault(path, List.of()))).groups();
        for (int i = 0; i < groups.size(); i++) {
            for (String path : groups.get(i)) {
                cycles.put(path, i);
            }
        }
    }

    private Set<String> importsOf(List<Definition> definitions) {
        return definitions.stream()
                .flatMap(definition -> DeclarationOrder.namesUsedBy(definition).stream())
                .flatMap(name -> Stream.ofNullable(pathsByName.get(name)))
                .collect(Collectors.toSet());
    }

    /** Whether one definition's constant may not be there yet when another's module loads. */
    boolean mayLoadLater(String used, String user) {
        String path = pathsByName.get(used);
        String usersPath = pathsByName.get(user);
        return !Objects.equals(path, usersPath) && Objects.equals(cycles.get(path), cycles.get(usersPath));
    }
}
