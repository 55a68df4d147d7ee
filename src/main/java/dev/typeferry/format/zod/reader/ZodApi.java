package dev.typeferry.format.zod.reader;

import dev.typeferry.text.Resources;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The list of the functions, methods and parameters that the reader understands. It stands in {@code zod-api.txt}. */
final class ZodApi {

    /** What a call does. The list explains each. */
    enum Role {
        COMMON,
        FORM,
        LIMIT,
        FORMAT,
        REWRITE,
        REFINEMENT,
        NOTE,
        IDLE,
        USE
    }

    /** The versions that have something: all, Zod 3 alone, or those from one on. */
    record Versions(boolean onlyZod3, @Nullable ZodVersion first) {
        boolean include(ZodVersion version) {
            return onlyZod3 ? version.isZod3() : first == null || version.isAtLeast(first);
        }
    }

    /**
     * A function or a method.
     *
     * @param parameters the index of the first argument that may be an object of parameters; -1 if none matters
     */
    record Entry(Role role, Versions versions, int parameters, Map<String, Versions> keys) {}

    /** By names such as {@code z.iso.date} and {@code .min}. */
    private static final Map<String, Entry> ENTRIES = new LinkedHashMap<>();

    private static final Map<String, Role> STEP_ROLES = new HashMap<>();

    static {
        String list = Resources.beside(ZodApi.class, "zod-api.txt").replaceAll("\\R ", " ");
        Map<String, Versions> common = new LinkedHashMap<>();
        list.lines()
                .filter(row -> !row.isBlank() && !row.startsWith("#"))
                .forEach(row -> add(Arrays.asList(row.split(" +")), common));
    }

    private ZodApi() {}

    private static void add(List<String> row, Map<String, Versions> common) {
        Role role = Role.valueOf(row.get(0).toUpperCase(Locale.ROOT));
        int parameters = row.get(1).equals("-") ? -1 : Integer.parseInt(row.get(1));
        Map<String, Versions> keys = role == Role.COMMON ? common : new LinkedHashMap<>(common);
        for (String word : row.subList(2, row.size())) {
            String[] parts = word.split(":", -1);
            String name = parts[0];
            String since = parts.length > 1 ? parts[1] : "";
            Versions versions = new Versions(since.equals("3"), since.contains(".") ? ZodVersion.of(since) : null);
            if (name.startsWith("{")) {
                keys.put(name.substring(1, name.length() - 1), versions);
            } else {
                ENTRIES.put(name, new Entry(role, versions, parameters, keys));
                if (role != Role.FORM && role != Role.USE) {
                    STEP_ROLES.put(name.substring(name.lastIndexOf('.') + 1), role);
                }
            }
        }
    }

    static @Nullable Entry find(String name) {
        int namespaceEnd = name.indexOf('.', "z.".length());
        return ENTRIES.getOrDefault(name, ENTRIES.get(name.substring(0, namespaceEnd + 1) + "*"));
    }

    static Set<String> names() {
        return ENTRIES.keySet();
    }

    /** The role of a check or an annotation, by the name that it has both as a method and as a function. */
    static Role roleOfStep(String name) {
        return STEP_ROLES.getOrDefault(name, Role.FORM);
    }
}
