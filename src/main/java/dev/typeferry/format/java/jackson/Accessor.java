package dev.typeferry.format.java.jackson;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.syntax.Expression;
import dev.typeferry.format.java.syntax.Member;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.text.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way in which Jackson reaches a member, whether it is written in the source or made by Lombok.
 *
 * @param name the member's name that it implies, which joins it to the member's other accessors
 * @param visible whether Jackson uses it without being told to
 * @param source the field, method or parameter that it comes from
 */
public record Accessor(
        Role role,
        String name,
        boolean visible,
        JavaType type,
        AnnotationSet annotations,
        Member source,
        JavaClass owner) {

    /** In the order in which their types and annotations count. */
    public enum Role {
        GETTER,
        FIELD,
        PARAMETER,
        SETTER
    }

    /** Any of these makes Jackson use an accessor that is private or has an unusual name. */
    private static final List<String> INCLUDING = List.of(
            "JsonProperty",
            "JsonGetter",
            "JsonSetter",
            "JsonSerialize",
            "JsonDeserialize",
            "JsonView",
            "JsonFormat",
            "JsonTypeInfo",
            "JsonRawValue",
            "JsonUnwrapped",
            "JsonBackReference",
            "JsonManagedReference",
            "JsonMerge");

    private static final List<String> ONLY_FOR_READING = List.of("JsonSetter", "JsonDeserialize", "JsonMerge");

    private static final List<String> SPECIAL = List.of("JsonValue", "JsonAnyGetter", "JsonAnySetter");

    static boolean includes(AnnotationSet annotations) {
        return Lists.any(annotations.all(), use -> use.isOfLibrary() && INCLUDING.contains(use.name()));
    }

    /** Whether the annotations make Jackson look at an accessor, as a member or for the whole value. */
    static boolean isMarked(AnnotationSet annotations) {
        return includes(annotations) || Lists.any(SPECIAL, annotations::has);
    }

    public boolean isIgnored() {
        return annotations.has("JsonIgnore") ? annotations.isOn("JsonIgnore") : annotations.isOn("Transient");
    }

    /** The field that Lombok made it for, or that its body returns. */
    @Nullable
    Variable backingField() {
        if (source instanceof Method method) {
            return method.body().returned() instanceof Expression.Name returned
                    ? owner.field(returned.text().replaceFirst("^this\\.", ""))
                    : null;
        }
        return role == Role.PARAMETER ? null : owner.field(source.name());
    }

    public boolean isUsed() {
        return visible || includes(annotations);
    }

    boolean isUsedToWrite() {
        return writes() && (visible || includes(annotations.filter(use -> !ONLY_FOR_READING.contains(use.name()))));
    }

    boolean writes() {
        return role == Role.GETTER || role == Role.FIELD;
    }

    /** The name that an annotation gives; empty if none does. */
    String explicitName() {
        String own = annotations.text(role == Role.SETTER ? "JsonSetter" : "JsonGetter", "value");
        return own.isEmpty() ? annotations.text("JsonProperty", "value") : own;
    }

    Accessor withAnnotations(AnnotationSet all) {
        return new Accessor(role, name, visible, type, all, source, owner);
    }
}
