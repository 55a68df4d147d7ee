package dev.typeferry.format.java.symbols;

import dev.typeferry.text.Lists;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Annotations, of which the earlier win. */
public record AnnotationSet(List<AnnotationUse> all) {
    public static final AnnotationSet NONE = new AnnotationSet(List.of());

    /** The first of a known library's annotations with this simple name. */
    public @Nullable AnnotationUse find(String name) {
        return Lists.find(all, use -> use.is(name));
    }

    public boolean has(String name) {
        return find(name) != null;
    }

    /** Whether there is such an annotation, and it is not switched off as in {@code @JsonIgnore(false)}. */
    public boolean isOn(String name) {
        AnnotationUse use = find(name);
        return use != null && use.flag("value", true) && use.flag("enabled", true);
    }

    /** The first annotation of any package with one of these simple names. */
    public @Nullable AnnotationUse findAny(Set<String> names) {
        return Lists.find(all, use -> names.contains(use.name()));
    }

    /** An element that is a string; empty if it or its annotation is absent. */
    public String text(String name, String element) {
        AnnotationUse use = find(name);
        return use == null ? "" : use.text(element);
    }

    /** An element that is a constant of an enum; empty if it or its annotation is absent. */
    public String choice(String name, String element) {
        AnnotationUse use = find(name);
        return use == null ? "" : use.choice(element);
    }

    public AnnotationSet and(AnnotationSet later) {
        return all.isEmpty() ? later : later.all.isEmpty() ? this : new AnnotationSet(Lists.concat(all, later.all));
    }

    public String sourceText() {
        return all.stream().map(use -> use.span().text()).collect(Collectors.joining());
    }

    public AnnotationSet filter(Predicate<AnnotationUse> test) {
        return new AnnotationSet(Lists.filter(all, test));
    }
}
