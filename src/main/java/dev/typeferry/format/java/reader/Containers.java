package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.jackson.BeanProperty;
import dev.typeferry.format.java.jackson.JacksonVersion;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.text.Lists;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the classes that are lists or maps by what they extend, such as {@code Tags extends ArrayList<String>}. */
final class Containers {
    private Containers() {}

    /** The list or map that a class is written as. An {@code Iterable} is one only if it has no members. */
    static @Nullable JavaType in(Bean bean) {
        if (bean.shape().equals(bean.version() == JacksonVersion.TWO ? "OBJECT" : "POJO")) {
            return null;
        }
        boolean hasMembers = Lists.any(bean.properties(), BeanProperty::written) || bean.others() != null;
        return Stream.concat(Stream.ofNullable(bean.ancestry().superclass()), bean.ancestry().interfaces().stream())
                .filter(type -> {
                    LibraryTypes.Form form = LibraryTypes.formOf(type);
                    return form != null
                            && form.isContainer()
                            && !(hasMembers && type.simpleName().startsWith("Itera"));
                })
                .findFirst()
                .orElse(null);
    }
}
