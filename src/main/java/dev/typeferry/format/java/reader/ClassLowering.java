package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.Accessor;
import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.jackson.BeanProperty;
import dev.typeferry.format.java.jackson.JacksonSubtypes;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a class into a definition: an enum, its {@code @JsonValue}, an object, or a union of its subtypes. */
final class ClassLowering {
    private final ReadingContext context;
    private final TypeLowering types;
    private final MemberLowering members;
    private final Set<JavaClass> withoutSubtypes = new LinkedHashSet<>();

    ClassLowering(ReadingContext context) {
        this.context = context;
        this.types = new TypeLowering(context);
        this.members = new MemberLowering(context, types);
    }

    Definition define(Definitions.Instance instance) {
        JavaClass declared = instance.declared();
        Bean bean = context.introspector().introspect(instance.type());
        Span span = declared.declaration().span();
        context.unapplied().reportOnClass(bean);
        OtherReadings.reportOnClass(bean, context);
        Type custom = types.custom(bean.annotations());
        Type type = custom != null
                ? custom
                : context.subtypes().isPolymorphic(declared) && !declared.is(Kind.ENUM)
                        ? union(instance, bean)
                        : own(instance, bean);
        // The writers need not repeat a superclass's members. Its name is dropped again unless it is converted too.
        List<String> bases = bean.ancestry().ancestors().stream()
                .skip(1)
                .limit(type instanceof ObjectType && declared.declaration().superclass() != null ? 1 : 0)
                .map(Symbols.Ancestor::declared)
                .filter(parent -> parent.is(Kind.CLASS)
                        && parent.declaration().typeParameters().isEmpty()
                        && !context.subtypes().isPolymorphic(parent))
                .map(JavaClass::qualifiedName)
                .toList();
        Meta meta =
                new Meta(span, Documentation.ofClass(declared, context.symbols().own(declared)));
        return new Definition(instance.id(), type.under(meta), Definition.Role.NONE, bases, span);
    }

    private Type union(Definitions.Instance instance, Bean bean) {
        JavaClass declared = instance.declared();
        List<Type> choices = new ArrayList<>();
        List<JavaType> subtypes = context.subtypes().of(instance.type(), declared);
        if (!declared.isAbstract() || subtypes.isEmpty()) {
            choices.add(own(instance, bean));
        }
        for (JavaType subtype : subtypes) {
            withoutSubtypes.remove(declared);
            choices.add(choice(subtype, instance));
        }
        JacksonSubtypes.TypeId id = context.subtypes().typeId(declared);
        String discriminator = id != null && id.isMember() ? id.property() : null;
        return choices.size() == 1
                ? choices.get(0)
                : new Union(
                        choices,
                        false,
                        discriminator,
                        Meta.at(declared.declaration().nameSpan()));
    }

    private Type choice(JavaType subtype, Definitions.Instance base) {
        JavaClass declared = subtype.declared();
        if (declared == null) {
            return context.missing(subtype);
        }
        BeanProperty value = context.isBareAlternative(declared)
                ? context.introspector().introspect(subtype).value()
                : null;
        Type type = value != null ? types.valueOf(value) : context.definitions().reference(subtype, base.filters());
        JacksonSubtypes.TypeId id = context.subtypes().typeIdUnder(base.declared(), declared);
        return id == null
                ? type
                : TypeIds.addToReference(id, type, context.introspector().introspect(subtype), context);
    }

    /** The JSON of the class's own instances. */
    private Type own(Definitions.Instance instance, Bean bean) {
        JavaClass declared = bean.declared();
        Meta meta = Meta.at(declared.declaration().nameSpan());
        BeanProperty value = bean.value();
        JavaType container = Containers.in(bean);
        Type type;
        if (declared.is(Kind.ENUM) && (value != null || !LibraryScalars.isObject(bean.shape()))) {
            type = EnumLowering.lower(bean, LibraryScalars.isNumeric(bean.shape()), types, context);
        } else if (value != null) {
            type = types.valueOf(value);
        } else if (container != null) {
            type = types.lower(container, false, declared);
        } else {
            if (declared.isAbstract()
                    && (context.subtypes().isPolymorphic(declared)
                            || bean.properties().isEmpty())) {
                withoutSubtypes.add(declared);
            }
            // Jackson keeps the object where further members may come.
            type = bean.shape().equals("ARRAY")
                            && (bean.others() == null
                                    || !bean.others().annotations().has("JsonAnyGetter"))
                    ? members.asArray(bean, instance.filters())
                    : ObjectType.of(
                            List.copyOf(members.of(bean, instance.filters()).values()), others(bean), meta);
        }
        JacksonSubtypes.TypeId id = context.subtypes().typeId(declared);
        return id == null ? type : TypeIds.add(id, type, context);
    }

    /** This waits for the end, since a subtype may yet be found. */
    void reportUnknownSubtypes() {
        for (JavaClass declared : withoutSubtypes) {
            context.job()
                    .report(
                            Code.TYPE_WIDENED,
                            declared.declaration().nameSpan(),
                            "No subtype of " + declared.name()
                                    + " is known, so it is any object that has its own members.",
                            "List the subtypes in @JsonSubTypes or after 'permits'.");
        }
    }

    /** The type of the members that have no name in the class; null if Jackson passes over them. */
    private @Nullable Type others(Bean bean) {
        Accessor others = bean.others();
        if (others == null) {
            return null;
        }
        context.unapplied().report(others.annotations());
        if (others.role() != Accessor.Role.SETTER) {
            BeanValidation.reportAll(
                    others.annotations().and(others.type().argument(0).annotations()),
                    "on the further members",
                    context.job());
            return types.item(others.type().argument(1), others.owner());
        }
        return others.source() instanceof Method setter && setter.body().alwaysThrows()
                ? new NeverType(Meta.at(setter.span()))
                : types.item(others.type(), others.owner());
    }
}
