package dev.typeferry.format.python.writer;

import static dev.typeferry.format.python.writer.Expression.name;

import dev.typeferry.format.SplitLayout;
import dev.typeferry.text.CodeWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The imports of a module, in the order of isort. */
final class Imports {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** Letters count without their case, and numbers by their value. */
    private static final Comparator<String> NATURAL = Comparator.comparing((String name) -> DIGITS.matcher(
                            name.toLowerCase(Locale.ROOT))
                    .replaceAll(digits -> digits.group().startsWith("0")
                            ? digits.group()
                            : "9".repeat(digits.group().length()) + "0" + digits.group()))
            .thenComparing(Comparator.naturalOrder());

    /** Constants come first, and then classes. */
    private static final Comparator<String> BY_CASE = Comparator.comparing(
                    (String name) -> name.length() > 1 && name.equals(name.toUpperCase(Locale.ROOT))
                            ? 0
                            : Character.isUpperCase(name.charAt(0)) ? 1 : 2)
            .thenComparing(NATURAL);

    private final Map<String, Set<String>> libraries = new TreeMap<>();
    private final Map<String, Set<String>> relatives = new TreeMap<>(Comparator.comparing(
                    (String module) -> module.replaceFirst("^\\.+", "").length() - module.length())
            .thenComparing(NATURAL));

    /** For those of some names that come from the standard library or from Pydantic. */
    static Imports of(Set<String> names) {
        Imports imports = new Imports();
        for (String name : names) {
            String module = Support.moduleOf(name);
            if (module != null) {
                imports.libraries
                        .computeIfAbsent(module, unused -> new TreeSet<>(BY_CASE))
                        .add(name);
            }
        }
        return imports;
    }

    /** Imports a name into the module at one path from the module at another. */
    void addRelative(String name, String into, String from) {
        String module = "."
                + SplitLayout.relative(into, from)
                        .replaceFirst("^\\./", "")
                        .replace("../", ".")
                        .replace('/', '.');
        relatives.computeIfAbsent(module, unused -> new TreeSet<>(BY_CASE)).add(name);
    }

    boolean isEmpty() {
        return libraries.isEmpty() && relatives.isEmpty();
    }

    void write(CodeWriter out) {
        Map<Integer, List<String>> sections = libraries.keySet().stream()
                .sorted(Comparator.comparing(module -> !module.equals("re")))
                .collect(Collectors.groupingBy(Imports::sectionOf, TreeMap::new, Collectors.toList()));
        for (List<String> modules : sections.values()) {
            out.blankLine();
            modules.forEach(module -> write(module, Objects.requireNonNull(libraries.get(module)), out));
        }
        if (!relatives.isEmpty()) {
            writeRelative(out.blankLine());
        }
    }

    void writeRelative(CodeWriter out) {
        relatives.forEach((module, names) -> write(module, names, out));
    }

    private static int sectionOf(String module) {
        return module.equals("__future__")
                ? 0
                : module.startsWith("pydantic") || module.equals("typing_extensions") ? 2 : 1;
    }

    private static void write(String module, Set<String> names, CodeWriter out) {
        String start = "from " + module + " import ";
        String line = module.equals("re") ? "import re" : start + String.join(", ", names);
        if (line.length() <= Expression.LINE) {
            out.line(line);
        } else {
            out.block(start + "(", ")", () -> names.forEach(name -> out.line(name + ",")))
                    .endLine();
        }
    }
}
