package dev.typeferry.format.javascript.printing;

import dev.typeferry.format.FileType;
import dev.typeferry.format.Output;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.format.TextMarks;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cuts what is written into modules, and gives each the imports of what it uses from the others. */
public final class ModuleSplitter {
    private static final int WIDTH = 100;

    /**
     * How to split.
     *
     * @param importExtension with its dot, or empty
     */
    public record Settings(SplitLayout layout, String importExtension) {
        /** Null if the output is one text. */
        public static @Nullable Settings of(Options options) {
            SplitLayout layout = SplitLayout.of(options, FileType.TYPESCRIPT);
            String extension = switch (options.get(CommonOptions.IMPORT_EXTENSION)) {
                case JS -> ".js";
                case NONE -> "";
                case TS -> ".ts";
            };
            return layout == null ? null : new Settings(layout, extension);
        }
    }

    /** A stretch of the text. {@code imports} tells for each module and each name in it whether only its type is used. */
    private record Section(
            String path, int start, int end, List<Output.Mark> marks, Map<String, Map<String, Boolean>> imports) {}

    private final Map<String, String> pathsByName;
    private final String importExtension;
    private final CodeWriter out;
    private final TextMarks marks;
    private final List<Section> sections = new ArrayList<>();
    private Map<String, Map<String, Boolean>> used = new TreeMap<>();

    /** A splitter for what is written to {@code out}, where each type stands in the module that {@code pathsByName} says. */
    public ModuleSplitter(Map<String, String> pathsByName, Settings settings, CodeWriter out, TextMarks marks) {
        this.pathsByName = pathsByName;
        this.importExtension = settings.importExtension();
        this.out = out;
        this.marks = marks;
    }

    /** Writes the declarations of one module. */
    public void module(String path, Runnable declarations) {
        int start = out.blankLine().offset();
        declarations.run();
        used.remove(path);
        sections.add(new Section(path, start, out.offset(), marks.take(), used));
        used = new TreeMap<>();
    }

    /** Notes that the current module names a type, by an identifier that the type's module exports. */
    public void useType(String type, String identifier) {
        namesFrom(type).putIfAbsent(identifier, true);
    }

    /** The same for a constant. */
    public void useValue(String type, String identifier) {
        namesFrom(type).put(identifier, false);
    }

    private Map<String, Boolean> namesFrom(String type) {
        return used.computeIfAbsent(Objects.requireNonNull(pathsByName.get(type)), unused -> new TreeMap<>());
    }

    /** The modules, each beginning with what {@code header} writes. */
    public List<Output.File> files(Consumer<CodeWriter> header) {
        String text = out.toString();
        List<Output.File> files = new ArrayList<>();
        for (Section section : sections) {
            CodeWriter head = out.another();
            header.accept(head);
            section.imports()
                    .forEach((path, names) -> writeImport(SplitLayout.relative(section.path(), path), names, head));
            int shift = head.blankLine().offset() - section.start();
            files.add(new Output.File(
                    section.path(),
                    head + text.substring(section.start(), section.end()),
                    Lists.map(section.marks(), mark -> mark.shifted(shift))));
        }
        return files;
    }

    private void writeImport(String path, Map<String, Boolean> names, CodeWriter head) {
        boolean onlyTypes = !names.containsValue(false);
        List<String> listed = names.entrySet().stream()
                .map(name -> name.getValue() && !onlyTypes ? "type " + name.getKey() : name.getKey())
                .toList();
        String open = onlyTypes ? "import type {" : "import {";
        String close = "} from \"" + path.substring(0, path.lastIndexOf('.')) + importExtension + "\";";
        String line = open + " " + String.join(", ", listed) + " " + close;
        if (line.length() <= WIDTH || listed.size() == 1) {
            head.line(line);
        } else {
            head.block(open, close, () -> listed.forEach(name -> head.line(name + ",")))
                    .endLine();
        }
    }
}
