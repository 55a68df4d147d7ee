package dev.typeferry.format.java.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.java.jackson.Mapper;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.syntax.CompilationUnit;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reports the settings in {@code lombok.config} that are not known to be harmless, since only annotations are followed. */
final class LombokConfig {
    private static final Pattern SETTING = Pattern.compile("(?m)^[ \\t]*+([^#\\s=+]++).*");

    /** The settings that leave the JSON as it is, and those that say what holds without them. */
    private static final Pattern HARMLESS = Pattern.compile("(?i)clear\\s.*|config\\.stopBubbling\\b.*|lombok\\.(?:"
            + "(?:[\\w.]*\\.flagUsage|add\\w+Annotations?|addSuppressWarnings|checkReturnValueAnnotation|accessors\\.(?:chain|makeFinal)"
            + "|builder\\.className|fieldDefaults\\.defaultPrivate|noArgsConstructor\\.extraPrivate|nonNull\\.exceptionType"
            + "|(?:anyConstructor|equalsAndHashCode|extern|fieldNameConstants|jacksonized|log|singular|toString)\\.[\\w.]+)\\b.*"
            + "|copyableAnnotations(?!.*jackson).*"
            + "|(?:accessors\\.fluent|getter\\.noIsPrefix|copyJacksonAnnotationsToAccessors|fieldDefaults\\.defaultFinal)\\s*=\\s*false"
            + "|accessors\\.capitalization\\s*=\\s*basic)");

    private static final Pattern LAST = Pattern.compile("(?im)^[ \\t]*+config\\.stopBubbling[ \\t]*+=[ \\t]*+true");

    private LombokConfig() {}

    /** Looks, as Lombok does, in each file's folder and in those above it. */
    static void report(List<JavaClass> classes, Input input, Job job) {
        Set<String> seen = new HashSet<>();
        for (JavaClass declared : classes) {
            String folder = FilePaths.resolve(FilePaths.of(declared.unit().source()), "./");
            boolean last = declared.outer() != null || !usesLombok(declared.unit());
            while (!last && seen.add(FilePaths.resolve(input.files().workingFolder(), folder))) {
                last = input.find(folder + "lombok.config")
                                .filter(config -> report(config, job))
                                .isPresent()
                        || (!input.files().readsDisk() && (folder.isEmpty() || folder.startsWith("../")));
                folder = FilePaths.resolve(folder, "../");
            }
        }
    }

    private static boolean usesLombok(CompilationUnit unit) {
        return Stream.concat(unit.imports().values().stream(), unit.wildcards().stream())
                .anyMatch(name -> name.startsWith("lombok"));
    }

    /** Tells whether the search ends at this file. */
    private static boolean report(Source config, Job job) {
        SETTING.matcher(config.text())
                .results()
                .filter(setting -> !HARMLESS.matcher(setting.group().strip()).matches())
                .forEach(setting -> job.report(
                        Mapper.NOT_APPLIED,
                        config.span(setting.start(1), setting.end(1)),
                        setting.group(1) + " was not applied. It may rename or hide members."));
        return LAST.matcher(config.text()).find();
    }
}
