package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.Accessor;
import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.jackson.BeanProperty;
import dev.typeferry.format.java.jackson.EnumValues;
import dev.typeferry.format.java.jackson.JacksonSubtypes;
import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Member;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a class into a definition: an enum, its {@code @JsonValue}, an object, or a union of its subtypes. */
final class ClassLowering {
    private final ReadingContext context;
    private final TypeLowering types;
    private final MemberLowering members;

    ClassLowering(ReadingContext context) {
        this.context = context;
        this.types = new TypeLowering(context);
        this.members = new MemberLowering(context, types);
    }

    Definition define(Definitions.Instance instance) {
        JavaClass declared = instance.declared();
        Bean bean = context.introspector().introspect(instance.type());
        Span span = declared.declaration().span();
        UnknownAnnotations.reportOnClass(bean, context);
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
        Type type = value != null ? valueOf(value) : context.definitions().reference(subtype, base.filters());
        JacksonSubtypes.TypeId id = context.subtypes().typeIdUnder(base.declared(), declared);
        return id == null
                ? type
                : TypeIds.addToReference(id, type, context.introspector().introspect(subtype), context);
    }

    /** The JSON of the class's own instances. */
    private Type own(Definitions.Instance instance, Bean bean) {
        JavaClass declared = bean.declared();
        Meta meta = Meta.at(declared.declaration().nameSpan());
        String shape = bean.annotations().choice("JsonFormat", "shape");
        BeanProperty value = bean.value();
        JavaType container = containerIn(bean.ancestry());
        Type type;
        if (declared.is(Kind.ENUM) && (value != null || !shape.equals("OBJECT"))) {
            type = enumeration(bean, meta);
        } else if (value != null) {
            type = valueOf(value);
        } else if (container != null && !shape.equals("OBJECT")) {
            type = types.lower(container, false, declared);
        } else {
            List<Property> properties =
                    List.copyOf(members.of(bean, instance.filters()).values());
            reportUnknownSubtypes(bean);
            type = shape.equals("ARRAY") ? tuple(properties, meta) : ObjectType.of(properties, others(bean), meta);
        }
        JacksonSubtypes.TypeId id = context.subtypes().typeId(declared);
        return id == null ? type : TypeIds.add(id, type, context);
    }

    private void reportUnknownSubtypes(Bean bean) {
        JavaClass declared = bean.declared();
        if (declared.isAbstract()
                && (context.subtypes().isPolymorphic(declared)
                        || bean.properties().isEmpty())) {
            context.job()
                    .report(
                            Code.TYPE_WIDENED,
                            declared.declaration().nameSpan(),
                            "No subtype of " + declared.name()
                                    + " is known, so it is any object that has its own members.",
                            "List the subtypes in @JsonSubTypes or after 'permits'.");
        }
    }

    /** The list or map that a class such as {@code Tags extends ArrayList<String>} is. */
    private static @Nullable JavaType containerIn(Symbols.Ancestry ancestry) {
        return Stream.concat(Stream.ofNullable(ancestry.superclass()), ancestry.interfaces().stream())
                .filter(type -> {
                    LibraryTypes.Form form = LibraryTypes.formOf(type);
                    return form != null
                            && form.isContainer()
                            && !type.simpleName().startsWith("Itera");
                })
                .findFirst()
                .orElse(null);
    }

    private Type valueOf(BeanProperty value) {
        UnknownAnnotations.report(value.annotations(), context.job());
        JavaType type = Nullness.annotate(value.type(), value.annotations());
        return types.lower(
                type, Nullness.isDeclaredNullable(type.annotations()) || LibraryTypes.isOptional(type), value.owner());
    }

    private Type enumeration(Bean bean, Meta meta) {
        EnumValues values = new EnumValues(bean, context.symbols(), context.mapper());
        List<EnumType.Member> listed = new ArrayList<>();
        for (Member.Constant constant : bean.declared().contents().constants()) {
            JsonValue value = values.of(listed.size());
            if (value == null) {
                context.job()
                        .report(
                                Code.NOT_STATIC,
                                constant.span(),
                                "The value of " + bean.declared().name() + "." + constant.name()
                                        + " cannot be worked out without running code, so the enum's values are not listed.");
                return bean.value() == null ? new StringType(List.of(), meta) : valueOf(bean.value());
            }
            AnnotationSet annotations =
                    context.symbols().annotations(constant.modifiers().annotations(), bean.declared());
            UnknownAnnotations.report(annotations, context.job());
            Annotations said =
                    Documentation.of(constant.modifiers().doc(), annotations).build();
            listed.add(new EnumType.Member(value, constant.name(), new Meta(constant.span(), said)));
        }
        return EnumType.of(listed, meta);
    }

    private static Type tuple(List<Property> properties, Meta meta) {
        List<Constraint> full =
                List.of(new Constraint(Keyword.MIN_ITEMS, JsonNumber.of(properties.size()), meta.span()));
        return new ArrayType(properties.stream().map(Property::type).toList(), new NeverType(meta), full, meta);
    }

    /** The type of the members that have no name in the class; null if Jackson passes over them. */
    private @Nullable Type others(Bean bean) {
        Accessor others = bean.others();
        if (others == null) {
            return null;
        }
        UnknownAnnotations.report(others.annotations(), context.job());
        if (others.role() != Accessor.Role.SETTER) {
            others.annotations().and(others.type().argument(0).annotations()).all().stream()
                    .filter(BeanValidation::isConstraint)
                    .forEach(use -> context.job()
                            .report(
                                    Code.CONSTRAINT_NOT_ENFORCED,
                                    use.span(),
                                    "@" + use.name() + " on the further members was left out."));
            return types.item(others.type().argument(1), others.owner());
        }
        return others.source() instanceof Method setter && setter.body().alwaysThrows()
                ? new NeverType(Meta.at(setter.span()))
                : types.item(others.type(), others.owner());
    }
}
