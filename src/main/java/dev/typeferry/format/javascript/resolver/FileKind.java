package dev.typeferry.format.javascript.resolver;

import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which of a module's files is wanted, and the names that such a file may have. */
@SuppressWarnings("ImmutableEnumChecker") // The lists cannot be changed.
enum FileKind {
    /** Sources in TypeScript, and declaration files. */
    TYPES(List.of(".ts", ".tsx", ".d.ts"), List.of(".%sts", ".d.%sts")),
    /** Sources in TypeScript, and JavaScript. */
    CODE(List.of(".ts", ".tsx", ".js", ".jsx"), List.of(".%sts", ".%sjs"));

    private static final Pattern SCRIPT = Pattern.compile("(?:\\.d(?=\\.[cm]?ts$))?\\.([cm]?)[jt]sx?$");

    private final List<String> extensions;

    /** The same for {@code .mjs} and {@code .cjs}, with a place for their first letter. */
    private final List<String> markedExtensions;

    FileKind(List<String> extensions, List<String> markedExtensions) {
        this.extensions = extensions;
        this.markedExtensions = markedExtensions;
    }

    /** The files that a path may stand for, the best first: {@code a.js} gives {@code a.ts} and so on. */
    List<String> candidates(String path, String suffix) {
        List<String> names = new ArrayList<>();
        Matcher script = SCRIPT.matcher(path);
        int dot = path.lastIndexOf('.');
        if (script.find()) {
            String stem = path.substring(0, script.start()) + suffix;
            String marker = script.group(1);
            List<String> endings =
                    marker.isEmpty() ? extensions : Lists.map(markedExtensions, ending -> ending.replace("%s", marker));
            if (script.group().contains("ts") && endings.contains(script.group())) {
                names.add(stem + script.group());
            }
            endings.forEach(ending -> names.add(stem + ending));
        } else if (dot > path.lastIndexOf('/')) {
            if (this == TYPES) {
                names.add(path.substring(0, dot) + ".d" + path.substring(dot) + ".ts");
            }
            if (path.endsWith(".json")) {
                names.add(path);
            }
        }
        extensions.forEach(ending -> names.add(path + suffix + ending));
        return names;
    }
}
