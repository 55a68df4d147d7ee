package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.text.Lists;
import java.util.List;

/** The annotations by which a user picks the classes to convert, by their simple or their qualified names. */
record Markers(List<String> names) {
    Markers {
        names = names.stream().map(name -> name.replaceFirst("^@", "")).toList();
    }

    boolean includes(AnnotationUse use) {
        return Lists.any(
                names,
                name -> ("." + use.qualifiedName()).endsWith("." + name)
                        || Lists.any(use.scope().unit().wildcards(), owner -> name.equals(owner + "." + use.name()))
                        || name.equals(use.scope().unit().qualify(use.qualifiedName())));
    }
}
