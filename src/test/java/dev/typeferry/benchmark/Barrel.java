package dev.typeferry.benchmark;

import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The ways in which a project behind an {@code export *} barrel can grow by its number of files. */
enum Barrel {
    /** Each file stands alone. */
    BARREL_ALONE(Integer.MAX_VALUE, false),
    /** Each file imports another through the barrel. */
    BARREL_IN_USE(Integer.MAX_VALUE, true),
    /** The same, with a barrel for every ten files between. */
    BARREL_OF_BARRELS(10, true);

    static final List<String> SOURCES = List.of("ts", "zod");

    private final int filesPerFolder;
    private final boolean imports;

    Barrel(int filesPerFolder, boolean imports) {
        this.filesPerFolder = filesPerFolder;
        this.imports = imports;
    }

    Document project(String from, int size) {
        List<Source> files = new ArrayList<>();
        Map<Integer, StringBuilder> folders = new TreeMap<>();
        for (int i = 0; i < size; i++) {
            files.add(Source.of("d%d/m%d.ts".formatted(i / filesPerFolder, i), module(from, i)));
            folders.computeIfAbsent(i / filesPerFolder, unused -> new StringBuilder())
                    .append("export * from './m%d';\n".formatted(i));
        }
        StringBuilder index = new StringBuilder();
        folders.forEach((number, barrel) -> {
            files.add(Source.of("d%d/index.ts".formatted(number), barrel.toString()));
            index.append("export * from './d%d';\n".formatted(number));
        });
        return new Document(Source.of("index.ts", index.toString()), Formats.named(from), RelatedFiles.of(files));
    }

    private String module(String from, int number) {
        boolean refers = imports && number > 0;
        String head = refers ? "import { T%d } from '../index';\n".formatted(number / 2) : "";
        String member = refers ? "parent: T" + number / 2 : "";
        return from.equals("ts")
                ? head + "export interface T%d { name: string; %s }".formatted(number, member)
                : head + "import { z } from 'zod';\n"
                        + "export const T%d = z.object({ name: z.string(), %s });".formatted(number, member);
    }
}
