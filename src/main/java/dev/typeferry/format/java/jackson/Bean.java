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
 */
public record Bean(
        JavaClass declared,
        Symbols.Ancestry ancestry,
        AnnotationSet annotations,
        List<BeanProperty> properties,
        @Nullable BeanProperty value,
        @Nullable Accessor others) {}
