package dev.typeferry.cli.git;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/** What a folder of a revision holds under one name. Its id is that of an object in the repository. */
record GitEntry(Git repository, Kind kind, String id) {

    enum Kind {
        FILE,
        LINK,
        FOLDER,
        SUBMODULE
    }

    boolean isFolder() {
        return kind == Kind.FOLDER || kind == Kind.SUBMODULE;
    }

    /** A tree is a row of entries, each as {@code MODE NAME}, a zero byte, and the bytes of an id. */
    Map<String, GitEntry> children() throws IOException {
        Git.Content tree = repository.read(id + "^{tree}").orElseThrow(this::absent);
        Map<String, GitEntry> children = new HashMap<>();
        for (InputStream rest = new ByteArrayInputStream(tree.bytes); rest.available() > 0; ) {
            Kind childKind = switch (Git.upTo(' ', rest)) {
                case "120000" -> Kind.LINK;
                case "40000", "040000" -> Kind.FOLDER;
                case "160000" -> Kind.SUBMODULE;
                default -> Kind.FILE;
            };
            String name = Git.upTo('\0', rest);
            String childId = HexFormat.of().formatHex(rest.readNBytes(tree.id.length() / 2));
            children.put(name, new GitEntry(repository, childKind, childId));
        }
        return children;
    }

    /** The text of a file or the target of a link, cut off after some bytes. */
    byte[] content(long mostBytes) throws IOException {
        return repository.read(id, mostBytes).orElseThrow(this::absent).bytes;
    }

    private IOException absent() {
        return new IOException("the clone lacks the object " + id);
    }
}
