package dev.typeferry.format.decap;

import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import java.util.List;

/** The configuration of Decap (Netlify) CMS, and its options. */
public final class DecapFormat {
    public static final Format FORMAT =
            new Format("decap", "Decap CMS", List.of("netlify-cms"), List.of(), null, null, options -> FileType.YML);

    private DecapFormat() {}
}
