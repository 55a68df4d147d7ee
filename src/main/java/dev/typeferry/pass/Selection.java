package dev.typeferry.pass;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Types;
import dev.typeferry.text.Job;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Keeps the definitions that name globs choose, and all that those refer to. */
public final class Selection {
    private Selection() {}

    /** With no {@code include} globs, every name is included. In a glob, * is any text and ? is one character. */
    public static Graph apply(Graph graph, List<String> include, List<String> exclude, Job job) {
        List<String> chosen = graph.names().stream()
                .filter(name ->
                        (include.isEmpty() || matchesAny(include, name, job)) && !matchesAny(exclude, name, job))
                .toList();
        return keep(graph, chosen);
    }

    /** The graph of these definitions and all that they, or the graph's directives, refer to. */
    public static Graph keep(Graph graph, Collection<String> names) {
        List<String> wanted = new ArrayList<>(names);
        graph.directives()
                .forEach(directive -> directive
                        .arguments()
                        .forEach(argument -> wanted.addAll(Types.referencedNames(argument.type()))));
        Set<String> kept = Dependencies.of(graph).usedBy(wanted);
        return graph.withDefinitions(graph.definitions().stream()
                .filter(definition -> kept.contains(definition.name()))
                .map(definition -> definition.withBases(
                        definition.bases().stream().filter(kept::contains).toList()))
                .toList());
    }

    private static boolean matchesAny(List<String> globs, String name, Job job) {
        for (String glob : globs) {
            job.tick();
            if (matches(glob, name)) {
                return true;
            }
        }
        return false;
    }

    /** Goes back only to the last star, where a regular expression could take exponential time. */
    private static boolean matches(String glob, String name) {
        int inGlob = 0;
        int star = -1;
        int starMatchedTo = 0;
        for (int inName = 0; inName < name.length(); ) {
            if (inGlob < glob.length() && glob.charAt(inGlob) == '*') {
                star = inGlob++;
                starMatchedTo = inName;
            } else if (inGlob < glob.length()
                    && (glob.charAt(inGlob) == '?' || glob.charAt(inGlob) == name.charAt(inName))) {
                inGlob++;
                inName++;
            } else if (star >= 0) {
                inGlob = star + 1;
                inName = ++starMatchedTo;
            } else {
                return false;
            }
        }
        return glob.chars().skip(inGlob).allMatch(rest -> rest == '*');
    }
}
