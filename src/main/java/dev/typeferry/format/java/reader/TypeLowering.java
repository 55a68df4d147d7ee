package dev.typeferry.format.java.reader;

import dev.typeferry.format.MissingReferences;
import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.jackson.BeanProperty;
import dev.typeferry.format.java.jackson.Introspector;
import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.LibrarySources;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Member;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Rule;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a type where it is used, with the annotations that it has there, into a node of the graph. */
final class TypeLowering {
    /** Past this size, type arguments are taken to grow for ever, as in {@code class Nest<T> { Nest<List<T>> in; }}. */
    private static final int LARGEST_INSTANCE = 12;

    private final ReadingContext context;
    private final BeanValidation validation;

    TypeLowering(ReadingContext context) {
        this.context = context;
        this.validation = new BeanValidation(context.job());
    }

    /** The values of a type, and null if it is wanted. */
    Type lower(JavaType type, boolean nullable, JavaClass owner) {
        Type value = nonNull(type, owner);
        if (value instanceof AnyType) {
            boolean refused = !nullable
                    && type.annotations().has("NotNull")
                    && LibraryTypes.formOf(type) == LibraryTypes.Form.ANY;
            return refused ? new Rule.Not(new NullType(value.meta()), value.meta()) : value;
        }
        return nullable && !(value instanceof NullType) ? Union.nullable(value) : value;
    }

    Type item(JavaType type, JavaClass owner) {
        UnknownAnnotations.report(type.annotations(), context.job());
        return lower(type, context.nullness().ofItem(type, owner), owner);
    }

    private Type nonNull(JavaType type, JavaClass owner) {
        context.job().tick();
        AnnotationSet annotations = type.annotations();
        LibraryTypes.Form form = LibraryTypes.formOf(type);
        Type custom = custom(annotations);
        if (custom != null) {
            return custom instanceof AnyType ? custom : validation.constrain(custom, type);
        } else if (form == LibraryTypes.Form.OPTIONAL) {
            return nonNull(type.argument(0).annotated(annotations), owner);
        }
        AnnotationUse typeInfo = annotations.find("JsonTypeInfo");
        if (typeInfo != null) {
            return context.unknown(typeInfo.span(), "@JsonTypeInfo is understood on a class, but not on a member.");
        } else if (form == null && type.declared() == null) {
            return context.missing(type);
        }
        Type plain =
                form == null ? reference(type) : form.isContainer() ? container(type, form, owner) : scalar(type, form);
        return Swagger.constrain(validation.constrain(plain, type), annotations, context.job());
    }

    /** The type of what a serializer writes, if one is named. Only Jackson's own for text is known. */
    @Nullable
    Type custom(AnnotationSet annotations) {
        AnnotationUse raw = annotations.find("JsonRawValue");
        if (raw != null && annotations.isOn("JsonRawValue")) {
            return context.unknown(raw.span(), "With @JsonRawValue the text is written as JSON of its own.");
        }
        AnnotationUse serialize = annotations.find("JsonSerialize");
        if (serialize == null || LibraryTypes.isTimeCode(serialize.type("using"))) {
            return null;
        } else if (serialize.choice("using").equals("ToStringSerializer")) {
            return new StringType(List.of(), Meta.at(serialize.span()));
        }
        return Stream.of("using", "converter", "nullsUsing")
                .map(serialize::choice)
                .filter(code -> !code.isEmpty() && !code.equals("None"))
                .findFirst()
                .map(code ->
                        context.unknown(serialize.span(), "What " + code + " writes cannot be told from the source."))
                .orElse(null);
    }

    private Type reference(JavaType type) {
        if (type.size() > LARGEST_INSTANCE) {
            context.job()
                    .report(
                            Code.TYPE_TOO_COMPLEX,
                            type.span(),
                            "The type arguments of " + type.simpleName() + " are made of " + LARGEST_INSTANCE
                                    + " types or more." + MissingReferences.CONSEQUENCE);
            return new AnyType(Meta.at(type.span()));
        }
        if (LibrarySources.PAGES.contains(type.name())) {
            context.job()
                    .report(
                            Code.TYPE_ASSUMED,
                            type.span(),
                            "A page is taken to be written as it is by default, with totalElements beside its content.",
                            "If pageSerializationMode is VIA_DTO, declare it as a PagedModel.");
        }
        AnnotationUse format = type.annotations().find("JsonFormat");
        if (format != null && !Set.of("", "ANY", "NATURAL", "STRING").contains(format.choice("shape"))) {
            return context.unknown(format.span(), "This shape is understood on a class, but not on a member.");
        }
        List<AnnotationUse> filters = Lists.filter(
                type.annotations().all(),
                use -> (use.is("JsonIgnoreProperties") || use.is("JsonIncludeProperties"))
                        && removesMembers(use, type));
        return context.definitions().reference(type, new AnnotationSet(filters));
    }

    /** Entities often ignore {@code hibernateLazyInitializer}, which is no reason for a second type. */
    private boolean removesMembers(AnnotationUse filter, JavaType type) {
        List<BeanProperty> all = context.introspector().introspect(type).properties();
        return !Introspector.select(all, new AnnotationSet(List.of(filter))).equals(all);
    }

    private Type scalar(JavaType type, LibraryTypes.Form form) {
        Type plain = LibraryTypes.scalar(form, type.span());
        AnnotationUse format = type.annotations().find("JsonFormat");
        String shape = format == null ? "" : format.choice("shape");
        if (format == null || form == LibraryTypes.Form.ANY) {
            return plain;
        } else if (form.isTime() && shape.startsWith("NUMBER")) {
            return new NumberType(shape.equals("NUMBER_INT"), List.of(), plain.meta());
        } else if (form.isTime() ? format.has("pattern") : shape.equals("STRING") && !(plain instanceof StringType)) {
            return new StringType(List.of(), plain.meta());
        } else if (form == LibraryTypes.Form.BOOLEAN && shape.startsWith("NUMBER")) {
            return new EnumType(
                    List.of(EnumType.Member.of(JsonNumber.of(0)), EnumType.Member.of(JsonNumber.of(1))), plain.meta());
        }
        boolean natural =
                Set.of("", "ANY", "NATURAL", "SCALAR", "STRING", "BOOLEAN").contains(shape)
                        || (shape.startsWith("NUMBER") && plain instanceof NumberType);
        return natural
                ? plain
                : context.unknown(
                        format.span(), "The shape " + shape + " is not understood for " + type.simpleName() + ".");
    }

    private Type container(JavaType type, LibraryTypes.Form form, JavaClass owner) {
        Meta meta = Meta.at(type.span());
        Type items = contents(type, type.argument(form == LibraryTypes.Form.MAP ? 1 : 0), owner);
        if (form == LibraryTypes.Form.MAP) {
            Type map = ObjectType.of(List.of(), items, meta);
            Type keys = keys(type.argument(0), owner);
            return keys == null ? map : new Intersection(List.of(map, new Rule.PropertyNames(keys, keys.meta())), meta);
        }
        List<Constraint> constraints = form == LibraryTypes.Form.SET
                ? List.of(new Constraint(Keyword.UNIQUE_ITEMS, JsonBoolean.TRUE, type.span()))
                : List.of();
        return new ArrayType(List.of(), items, constraints, meta);
    }

    /** Some annotations of a list or a map are meant for what it holds. */
    private Type contents(JavaType container, JavaType item, JavaClass owner) {
        AnnotationSet annotations = container.annotations();
        AnnotationUse serialize = annotations.find("JsonSerialize");
        if (serialize != null && (serialize.has("contentUsing") || serialize.has("contentConverter"))) {
            return serialize.choice("contentUsing").equals("ToStringSerializer")
                    ? item(item.withName("java.lang.String"), owner)
                    : context.unknown(
                            serialize.span(), "What the items' serializer writes cannot be told from the source.");
        }
        JavaType annotated = item.annotated(new AnnotationSet(Lists.filter(
                annotations.all(),
                use -> (use.is("JsonFormat") && !use.choice("shape").equals("ARRAY"))
                        || use.is("JsonIgnoreProperties")
                        || use.is("JsonIncludeProperties"))));
        boolean dropsNull = annotations.choice("JsonSetter", "contentNulls").equals("FAIL")
                || (LibraryTypes.formOf(container) == LibraryTypes.Form.MAP
                        && annotations.choice("JsonInclude", "content").startsWith("NON_"));
        return dropsNull ? lower(annotated, false, owner) : item(annotated, owner);
    }

    /** The names that a map's keys become, or null if they may be any text. */
    private @Nullable Type keys(JavaType key, JavaClass owner) {
        JavaClass declared = key.declared();
        if (declared != null) {
            return declared.is(Kind.ENUM) ? enumKeys(key, declared) : null;
        }
        Type type = LibraryTypes.formOf(key) == null ? null : nonNull(key, owner);
        if (type instanceof NumberType number && number.integer()) {
            return new StringType(
                    List.of(new Constraint(Keyword.PATTERN, JsonString.of("^-?\\d+$"), key.span())), type.meta());
        }
        return type instanceof StringType && Lists.any(type.constraints(), limit -> limit.keyword() != Keyword.FORMAT)
                ? type
                : null;
    }

    private @Nullable Type enumKeys(JavaType key, JavaClass declared) {
        boolean hasOwnKeys = Stream.<Member>concat(
                        declared.contents().fields().stream(), declared.contents().methods().stream())
                .anyMatch(member -> context.symbols()
                        .annotations(member.modifiers().annotations(), declared)
                        .isOn("JsonKey"));
        if (!hasOwnKeys && isWrittenAsText(context.introspector().introspect(key))) {
            return reference(key);
        }
        context.job()
                .report(
                        Code.TYPE_WIDENED,
                        key.span(),
                        "As keys, the constants of " + declared.name()
                                + " are not written as they are as values, so any key is accepted.");
        return null;
    }

    private static boolean isWrittenAsText(Bean enumeration) {
        BeanProperty value = enumeration.value();
        return value == null
                ? !enumeration.annotations().has("JsonFormat")
                : value.type().name().equals("java.lang.String");
    }
}
