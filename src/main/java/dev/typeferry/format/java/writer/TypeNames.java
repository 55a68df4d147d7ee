package dev.typeferry.format.java.writer;

import dev.typeferry.format.FileNames;
import dev.typeferry.format.java.writer.code.Identifiers;
import dev.typeferry.format.java.writer.code.UsedNames;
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
import org.jspecify.annotations.Nullable;

/** Names the types so that no two are one file, even where the file system is blind to case. */
final class TypeNames {
    static final Code NAME_CASE = Code.note("name-case-kept", Severity.WARNING);

    private final Job job;
    private boolean caseReported;
    private final UniqueNames taken = new UniqueNames();
    private final Map<String, String> byDefinition = new HashMap<>();

    /** A name that Java allows is kept, the root's first. */
    TypeNames(Graph graph, @Nullable String outerClass, Job job) {
        this.job = job;
        taken.reserve(FileNames.fold(UsedNames.CLOSED));
        if (outerClass != null) {
            taken.reserve(FileNames.fold(outerClass));
        }
        List<String> names = Stream.concat(Stream.ofNullable(graph.root()), graph.names().stream())
                .toList();
        for (String name : names) {
            if (Identifiers.isTypeName(name) && taken.reserve(FileNames.fold(name))) {
                byDefinition.put(name, name);
            }
        }
        names.forEach(name -> byDefinition.computeIfAbsent(name, unused -> claim(Identifiers.typeName(name))));
    }

    String of(String definition) {
        return Objects.requireNonNull(byDefinition.get(definition));
    }

    /** The name of a definition that the output declares. A change is reported. */
    String declare(Definition definition) {
        String name = of(definition.name());
        if (!name.equals(definition.name())) {
            job.report(
                    Code.NAME_CHANGED,
                    definition.span(),
                    "Java cannot have a type named '" + definition.name() + "' here, so it is " + name + ".",
                    "Choose its name with 'rename'.");
        } else if (!caseReported && Character.isLowerCase(name.charAt(0))) {
            caseReported = true;
            job.report(
                    NAME_CASE,
                    definition.span(),
                    "Types keep their names, such as " + name + ", though Java's begin with a capital.",
                    "Set nameCase to pascal for " + Words.quietPascalCase(name) + ".");
        }
        return name;
    }

    /** The name, with a number if it is taken. */
    String claim(String wanted) {
        String folded = FileNames.fold(wanted);
        String name = wanted + taken.claim(folded).substring(folded.length());
        // A number can make a device of Windows: Com2.
        return FileNames.isPortable(name) ? name : claim(wanted + "Type");
    }
}
