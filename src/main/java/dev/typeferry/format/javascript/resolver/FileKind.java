package dev.typeferry.format.javascript.resolver;

import dev.typeferry.text.Lists;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which of a module's files is wanted, and the names that such a file may have. */
@SuppressWarnings("ImmutableEnumChecker") // The lists cannot be changed.
enum FileKind {
    /** Sources in TypeScript, and declaration files. */
    TYPES(List.of(".ts", ".tsx", ".d.ts"), List.of(".%sts", ".d.%sts")),
    /** Declaration files alone, as under {@code @types}. */
    DECLARATIONS(List.of(".d.ts"), List.of(".d.%sts")),
    /** Sources in TypeScript, and JavaScript. */
    CODE(List.of(".ts", ".tsx", ".js", ".jsx"), List.of(".%sts", ".%sjs"));

    private static final Pattern SCRIPT = Pattern.compile("(?:\\.d(?=\\.[cm]?ts$))?\\.([cm]?)[jt]sx?$");

    /** A file's name in two parts, between which one of the {@code moduleSuffixes} goes. */
    record Name(String stem, String ending) {
        static Name of(String path) {
            Matcher script = SCRIPT.matcher(path);
            int dot = script.find() ? script.start() : path.lastIndexOf('.');
            return dot > path.lastIndexOf('/')
                    ? new Name(path.substring(0, dot), path.substring(dot))
                    : new Name(path, "");
        }

        boolean isTypeScript() {
            return SCRIPT.matcher(ending).matches() && ending.contains("ts");
        }
    }

    private final List<String> extensions;

    /** The same for {@code .mjs} and {@code .cjs}, with a place for their first letter. */
    private final List<String> markedExtensions;

    FileKind(List<String> extensions, List<String> markedExtensions) {
        this.extensions = extensions;
        this.markedExtensions = markedExtensions;
    }

    /** Whether a name is that of a TypeScript file of this kind. */
    boolean takes(Name name) {
        return name.isTypeScript() && inPlaceOf(name).contains(name);
    }

    /** The files that a name with an extension stands for, the best first: {@code a.js} gives {@code a.ts} and so on. */
    List<Name> inPlaceOf(Name name) {
        return endingsFor(name.ending()).stream()
                .map(ending -> new Name(name.stem(), ending))
                .toList();
    }

    /** The files that a path stands for if its extension is left out. */
    List<Name> completing(String path) {
        return extensions.stream().map(ending -> new Name(path, ending)).toList();
    }

    private List<String> endingsFor(String ending) {
        Matcher script = SCRIPT.matcher(ending);
        if (!script.matches()) {
            List<String> declared = this == CODE || ending.isEmpty() ? List.of() : List.of(".d" + ending + ".ts");
            return ending.equals(".json") ? Lists.concat(declared, List.of(ending)) : declared;
        } else if (!script.group(1).isEmpty()) {
            return Lists.map(markedExtensions, marked -> marked.replace("%s", script.group(1)));
        }
        return ending.endsWith("x") && this != DECLARATIONS
                ? Stream.concat(Stream.of(".tsx"), extensions.stream())
                        .distinct()
                        .toList()
                : extensions;
    }
}
