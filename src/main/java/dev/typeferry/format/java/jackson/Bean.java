package dev.typeferry.format.java.jackson;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.Symbols;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Jackson sees in a class.
 *
 * @param annotations those of the class and of its ancestors
 * @param value the accessor with {@code @JsonValue}, which stands for the whole class
 * @param others the accessor with {@code @JsonAnyGetter}, or else with {@code @JsonAnySetter}
 * @param accessors all that were found, used or not, in the order of their declarations
 * @param delegates the parameters of the creators that take the whole value, with the annotations of those creators
 */
public record Bean(
        JavaClass declared,
        JacksonVersion version,
        Symbols.Ancestry ancestry,
        AnnotationSet annotations,
        List<BeanProperty> properties,
        @Nullable BeanProperty value,
        @Nullable Accessor others,
        List<Accessor> accessors,
        List<Accessor> delegates) {
    /** The shape that {@code @JsonFormat} gives the class; empty if it has none. */
    public String shape() {
        return annotations.choice("JsonFormat", "shape");
    }
}
