package dev.typeferry.format.python.writer;

import static dev.typeferry.format.python.writer.Expression.name;

import dev.typeferry.format.SplitLayout;
import dev.typeferry.text.CodeWriter;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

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

    /** The farthest come first. */
    private static final Comparator<String> BY_DOTS = Comparator.comparing(
                    (String module) -> module.replaceFirst("^\\.+", "").length() - module.length())
            .thenComparing(NATURAL);

    private enum Section {
        FUTURE,
        STANDARD,
        THIRD_PARTY,
        RELATIVE
    }

    /** In each section, the names by the module that they come from. Whole modules stand under the empty text. */
    private final Map<Section, Map<String, Set<String>>> sections = new EnumMap<>(Section.class);

    /** For those of some names that come from the standard library or from Pydantic. */
    static Imports of(Set<String> names) {
        Imports imports = new Imports();
        for (String name : names) {
            String module = Support.moduleOf(name);
            if (module != null) {
                imports.add(sectionOf(module.isEmpty() ? name : module), module, name);
            }
        }
        return imports;
    }

    /** Imports a name into the module at one path from the module at another. */
    void addRelative(String name, String into, String from) {
        String path = SplitLayout.relative(into, from).replaceFirst("^\\./", "");
        add(Section.RELATIVE, "." + path.replace("../", ".").replace('/', '.'), name);
    }

    boolean isEmpty() {
        return sections.isEmpty();
    }

    /** Each section follows an empty line. */
    void write(CodeWriter out) {
        for (Map<String, Set<String>> section : sections.values()) {
            out.blankLine();
            section.forEach((module, names) -> write(module, names, out));
        }
    }

    private void add(Section section, String module, String name) {
        sections.computeIfAbsent(section, unused -> new TreeMap<>(BY_DOTS))
                .computeIfAbsent(module, unused -> new TreeSet<>(BY_CASE))
                .add(name);
    }

    private static Section sectionOf(String module) {
        if (module.startsWith("pydantic") || module.equals("typing_extensions")) {
            return Section.THIRD_PARTY;
        }
        return module.equals("__future__") ? Section.FUTURE : Section.STANDARD;
    }

    private static void write(String module, Set<String> names, CodeWriter out) {
        String start = "from " + module + " import ";
        String line = start + String.join(", ", names);
        if (module.isEmpty()) {
            names.forEach(name -> out.line("import " + name));
        } else if (line.length() <= Expression.LINE) {
            out.line(line);
        } else {
            out.block(start + "(", ")", () -> names.forEach(name -> out.line(name + ",")))
                    .endLine();
        }
    }
}
