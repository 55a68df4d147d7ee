package dev.typeferry.format;

import dev.typeferry.format.files.FilePaths;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the parts of a split output go: what a source file declares goes to a file of the same path, with another
 * extension. Paths start at {@code splitRoot}, so they stay as they are when an input refers to one more file.
 */
public final class SplitLayout {
    /** An extension, with the {@code .d} of a declaration file. The leading dot of {@code .eslintrc} starts no extension. */
    private static final Pattern EXTENSION = Pattern.compile("(?<=.)(?:\\.d(?=\\.[cm]?ts$))?\\.[^.]*$");

    private static final Pattern UNPORTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\\\:*?\"'<>|#%]|[. ]$|\\.(?=d$)");
    private static final int LONGEST_NAME = 60;
    private static final String LONGEST_SUFFIX = "-1000000.graphql";
    private static final String PACKAGES = "node_modules";
    private static final String EXTERNAL = "external";

    private final List<String> root;
    private final String extension;

    private SplitLayout(String root, String extension) {
        this.root = segments(FilePaths.ofName(root));
        this.extension = extension;
    }

    /** The layout that the options ask for, or null if the output is one text. */
    public static @Nullable SplitLayout of(Options options, FileType type) {
        return options.get(CommonOptions.SPLIT)
                ? new SplitLayout(options.find(CommonOptions.SPLIT_ROOT).orElse(""), type.extension())
                : null;
    }

    /** The deepest folder that holds all the sources. */
    public static String commonFolder(List<Source> sources) {
        List<String> common = folderOf(FilePaths.of(sources.get(0)));
        for (Source source : sources) {
            common = common.subList(0, sharedLength(common, folderOf(FilePaths.of(source))));
        }
        return String.join("/", common);
    }

    public static String withoutExtension(String fileName) {
        return EXTENSION.matcher(fileName).replaceFirst("");
    }

    /** How the file at one path of the output names the file at another: {@code ./b.ts} or {@code ../b.ts}. */
    public static String relative(String from, String to) {
        List<String> folder = folderOf(from);
        List<String> target = segments(to);
        int shared = sharedLength(folder, folderOf(to));
        String up = shared == folder.size() ? "./" : "../".repeat(folder.size() - shared);
        return up + String.join("/", target.subList(shared, target.size()));
    }

    /** Groups declarations by the paths of their files. Those that no source declares go to {@code shared}. */
    public <T> SortedMap<String, List<T>> assign(Collection<T> declarations, Function<T, Span> placeOf) {
        Map<Source, List<T>> bySource = new LinkedHashMap<>();
        declarations.forEach(
                each -> bySource.computeIfAbsent(placeOf.apply(each).source(), unused -> new ArrayList<>())
                        .add(each));
        Map<Source, List<String>> wanted = new HashMap<>();
        UniqueNames taken = new UniqueNames();
        for (Source source : bySource.keySet()) {
            List<String> names = wantedNames(source);
            wanted.put(source, names);
            for (int folders = 1; folders < names.size(); folders++) {
                taken.reserve(FileNames.fold(String.join("/", names.subList(0, folders))));
            }
        }
        SortedMap<String, List<T>> files = new TreeMap<>();
        bySource.keySet().stream()
                .sorted(Comparator.comparing((Source source) -> !isBelowRoot(source))
                        .thenComparing(FilePaths::of))
                .forEach(source -> {
                    String stem = String.join("/", Objects.requireNonNull(wanted.get(source)));
                    String path = stem + "." + extension;
                    for (int number = 2; !taken.reserve(FileNames.fold(path)); number++) {
                        path = stem + "-" + number + "." + extension;
                    }
                    files.put(path, bySource.get(source));
                });
        return files;
    }

    /** The path of each declaration's file, by the declaration's name. */
    public static <T> Map<String, String> pathsByName(Map<String, List<T>> files, Function<T, String> nameOf) {
        Map<String, String> paths = new HashMap<>();
        files.forEach((path, declarations) -> declarations.forEach(each -> paths.put(nameOf.apply(each), path)));
        return paths;
    }

    /** The path for an output that is all in one file. */
    public String pathOf(Source source) {
        return String.join("/", wantedNames(source)) + "." + extension;
    }

    private boolean isBelowRoot(Source source) {
        List<String> folder = folderOf(FilePaths.of(source));
        return source.name() != null
                && sharedLength(root, folder) == root.size()
                && !folder.subList(root.size(), folder.size()).contains("..");
    }

    /** The folders and the stem for a source. One outside the root loses its {@code ..}, and a package or URI is external. */
    private List<String> wantedNames(Source source) {
        String path = FilePaths.of(source);
        List<String> all = segments(path);
        if (all.isEmpty()) {
            return List.of(source.equals(Source.NONE) ? "shared" : "types");
        }
        List<String> own = all.subList(sharedLength(root, folderOf(path)), all.size());
        int start =
                FilePaths.isUri(path) && own.size() == all.size() && own.size() > 1 ? 1 : own.lastIndexOf(PACKAGES) + 1;
        List<String> names = new ArrayList<>(start > 0 ? List.of(EXTERNAL) : List.of());
        for (int i = start; i < own.size() - 1; i++) {
            if (!own.get(i).equals("..")) {
                names.add(portable(own.get(i)));
            }
        }
        names.add(portable(withoutExtension(own.get(own.size() - 1))));
        return names;
    }

    /** A name that any file system takes, and that an import or a URI can hold. */
    private static String portable(String name) {
        String safe = UNPORTABLE.matcher(name).replaceAll("_");
        if (FileNames.isPortable(safe + LONGEST_SUFFIX) && FileNames.isPortable(safe)) {
            return safe;
        }
        return "_"
                + UNPORTABLE
                        .matcher(safe.substring(0, Math.min(safe.length(), LONGEST_NAME)))
                        .replaceAll("_");
    }

    private static List<String> segments(String path) {
        return Lists.filter(List.of(path.split("/", -1)), segment -> !segment.isEmpty());
    }

    private static List<String> folderOf(String path) {
        return segments(path.substring(0, path.lastIndexOf('/') + 1));
    }

    private static int sharedLength(List<String> first, List<String> second) {
        int length = 0;
        while (length < Math.min(first.size(), second.size())
                && first.get(length).equals(second.get(length))) {
            length++;
        }
        return length;
    }
}
