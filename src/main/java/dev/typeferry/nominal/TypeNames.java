package dev.typeferry.nominal;

import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Names the types so that each name is legal, and no two clash. */
final class TypeNames {
    static final Code NAME_CASE = Code.note("name-case-kept", Severity.WARNING);

    private final String title;
    private final NameRules rules;
    private final Job job;
    private final UniqueNames taken = new UniqueNames();
    private final Map<String, String> byDefinition = new HashMap<>();

    /** A name that the target allows is kept, the root's first. */
    TypeNames(Graph graph, Target target, Job job) {
        this.title = target.title();
        this.rules = target.names();
        this.job = job;
        rules.takenTypeNames().forEach(name -> taken.reserve(rules.clashKey(name)));
        List<String> names = Stream.concat(Stream.ofNullable(graph.root()), graph.names().stream())
                .toList();
        for (String name : names) {
            if (rules.isTypeName(name) && taken.reserve(rules.clashKey(name))) {
                byDefinition.put(name, name);
            }
        }
        names.forEach(name -> byDefinition.computeIfAbsent(name, unused -> claim(name)));
    }

    String of(String definition) {
        return Objects.requireNonNull(byDefinition.get(definition));
    }

    /** The name of a definition that the output declares. A change is reported. */
    String declare(Definition definition) {
        String name = of(definition.name());
        boolean changed = !name.equals(definition.name());
        if (changed && rules.demandsPascalCase() && name.equals(Words.quietPascalCase(definition.name()))) {
            job.reportOnce(
                    Code.NAME_CHANGED,
                    NAME_CASE,
                    definition.span(),
                    title + "'s types are in PascalCase, so '" + definition.name() + "' is " + name + ", and so on.",
                    "Set nameCase to pascal to accept that.");
        } else if (changed) {
            job.report(
                    Code.NAME_CHANGED,
                    definition.span(),
                    title + " cannot have a type named '" + definition.name() + "' here, so it is " + name + ".",
                    "Choose its name with 'rename'.");
        } else if (Character.isLowerCase(name.charAt(0))) {
            job.reportOnce(
                    NAME_CASE,
                    NAME_CASE,
                    definition.span(),
                    "Types keep their names, such as " + name + ", though " + title + "'s begin with a capital.",
                    "Set nameCase to pascal for " + Words.quietPascalCase(name) + ".");
        }
        return name;
    }

    /** A legal name made of a text, with a number if it is taken. */
    String claim(String text) {
        return numbered(rules.typeName(text));
    }

    private String numbered(String wanted) {
        String key = rules.clashKey(wanted);
        String name = wanted + taken.claim(key).substring(key.length());
        // A number can make a name illegal, as Com2 is for a file on Windows.
        return !rules.isTypeName(name) && rules.isTypeName(wanted + "Type") ? numbered(wanted + "Type") : name;
    }
}
