package dev.typeferry.format.java.jackson;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Origin;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A member of a class's JSON.
 *
 * @param accessors those that Jackson joins under this name, the one that counts most first
 * @param annotations those of all of them
 */
public record BeanProperty(
        String name, List<Accessor> accessors, AnnotationSet annotations, boolean written, boolean read) {

    /** The libraries that join a field to a getter only by their names. */
    private static final Set<Origin> BY_NAME = Set.of(Origin.JACKSON, Origin.SWAGGER, Origin.JDK);

    static BeanProperty of(String name, List<Accessor> found) {
        List<Accessor> accessors = new ArrayList<>(found);
        accessors.sort(Comparator.comparing((Accessor accessor) -> !accessor.isUsedToWrite())
                .thenComparing(Accessor::role)
                .thenComparing(accessor -> !Accessor.includes(accessor.annotations())));
        List<AnnotationUse> all = new ArrayList<>();
        accessors.forEach(accessor -> all.addAll(accessor.annotations().all()));
        AnnotationSet annotations = new AnnotationSet(all);
        String access = annotations.choice("JsonProperty", "access");
        Accessor first = accessors.get(0);
        boolean written = first.isUsedToWrite() && !access.equals("WRITE_ONLY");
        // Of an interface's getter it is not known whether a setter goes with it.
        boolean computed = Lists.all(
                accessors,
                accessor -> accessor.role() == Accessor.Role.GETTER
                        && accessor.source() instanceof Method method
                        && (!accessor.owner().isAbstract() || method.modifiers().has("default")));
        return new BeanProperty(name, accessors, annotations, written, !computed && !access.equals("READ_ONLY"));
    }

    /** The accessor with {@code @JsonValue}, with the constraints of the others that imply its name. */
    static BeanProperty ofValue(Accessor value, List<Accessor> named) {
        BeanProperty joined = of(value.name(), named);
        return new BeanProperty(
                value.name(), Lists.concat(List.of(value), joined.accessors), joined.annotations, true, true);
    }

    /** This member with what a field of another name says of its values, on itself or on its type arguments. */
    BeanProperty checkedAs(Accessor field) {
        AnnotationSet checks = field.annotations().filter(use -> !BY_NAME.contains(use.origin()));
        Accessor unseen = new Accessor(
                field.role(), accessors.get(0).name(), false, field.type(), checks, field.source(), field.owner());
        boolean saysMore = !field.type().key().equals(type().key());
        return new BeanProperty(
                name,
                saysMore ? Lists.concat(accessors, List.of(unseen)) : accessors,
                annotations.and(checks),
                written,
                read);
    }

    /** Its type. Where the field has the getter's, it is the field's, whose type arguments carry the constraints. */
    public JavaType type() {
        JavaType first = accessors.get(0).type();
        return accessors.stream()
                .filter(accessor -> accessor.role() == Accessor.Role.FIELD)
                .map(Accessor::type)
                .filter(type -> type.name().equals(first.name())
                        && type.size() == first.size()
                        && type.key().length() > first.key().length())
                .findFirst()
                .orElse(first);
    }

    /** The field or the record's component behind it. */
    public @Nullable Variable field() {
        for (Accessor accessor : accessors) {
            if (accessor.writes() && accessor.source() instanceof Variable variable) {
                return variable;
            }
        }
        return null;
    }

    /** The class that declares it. */
    public JavaClass owner() {
        return accessors.get(0).owner();
    }

    public Span span() {
        Variable field = field();
        return (field != null ? field : accessors.get(0).source()).span();
    }

    /** The accessors through which Jackson may read it: a creator's parameter, or else its setters, or else its field. */
    public List<Accessor> readers() {
        return Stream.of(Accessor.Role.PARAMETER, Accessor.Role.SETTER, Accessor.Role.FIELD)
                .map(role -> Lists.filter(
                        accessors,
                        accessor -> accessor.role() == role && (role == Accessor.Role.FIELD || accessor.isUsed())))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Whether it is no more than a constructor's parameter, as the things that a service depends on are. */
    public boolean isOnlyParameter() {
        return Lists.all(
                accessors,
                accessor -> !accessor.isUsed()
                        || (accessor.role() == Accessor.Role.PARAMETER && !Accessor.includes(accessor.annotations())));
    }
}
