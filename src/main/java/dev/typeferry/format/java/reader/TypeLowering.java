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
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NullType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Rule;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonBoolean;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a type where it is used, with the annotations that it has there, into a node of the graph. */
final class TypeLowering {
    /** Past this size, type arguments are taken to grow for ever, as in {@code class Nest<T> { Nest<List<T>> in; }}. */
    private static final int LARGEST_INSTANCE = 12;

    private final ReadingContext context;
    private final BeanValidation validation;
    private final MapKeys keys;

    TypeLowering(ReadingContext context) {
        this.context = context;
        this.validation = new BeanValidation(context);
        this.keys = new MapKeys(context, this);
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
        context.unapplied().report(type.annotations());
        return lower(type, context.nullness().ofItem(type, owner), owner);
    }

    /** What the accessor with {@code @JsonValue} gives. */
    Type valueOf(BeanProperty value) {
        context.unapplied().report(value.annotations());
        JavaType type = Nullness.annotate(value.type(), value.annotations());
        return lower(
                type, Nullness.isDeclaredNullable(type.annotations()) || LibraryTypes.isOptional(type), value.owner());
    }

    private Type nonNull(JavaType type, JavaClass owner) {
        context.job().tick();
        AnnotationSet annotations = type.annotations();
        LibraryTypes.Form form = LibraryTypes.formOf(type);
        Type custom = custom(annotations);
        if (custom != null) {
            return custom instanceof AnyType ? custom : validation.constrain(custom, type);
        } else if (form == LibraryTypes.Form.OPTIONAL) {
            context.unapplied().report(type.argument(0).annotations());
            return nonNull(type.argument(0).annotated(annotations), owner);
        }
        AnnotationUse typeInfo = annotations.find("JsonTypeInfo");
        if (typeInfo != null) {
            return context.unknown(typeInfo.span(), "@JsonTypeInfo is understood on a class, but not on a member.");
        } else if (form == null && type.declared() == null) {
            return context.missing(type);
        }
        Type plain = form == null
                ? reference(type)
                : form.isContainer() ? container(type, form, owner) : LibraryScalars.lower(type, form, owner, context);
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
        Type reshaped = format == null ? null : reshaped(type, format);
        if (reshaped != null) {
            return reshaped;
        }
        List<AnnotationUse> filters = Lists.filter(
                type.annotations().all(),
                use -> (use.is("JsonIgnoreProperties") || use.is("JsonIncludeProperties"))
                        && removesMembers(use, type));
        return context.definitions().reference(type, new AnnotationSet(filters));
    }

    /** What a member's {@code @JsonFormat} makes of a class; null if that is what the class is by itself. */
    private @Nullable Type reshaped(JavaType type, AnnotationUse format) {
        Bean bean = context.introspector().introspect(type);
        BeanProperty value = bean.value();
        String shape = format.choice("shape");
        boolean hasEffect;
        if (value != null) {
            hasEffect = (format.has("shape") || format.has("pattern"))
                    && !value.type().name().equals("java.lang.String");
        } else if (shape.isEmpty() || shape.equals("ANY") || shape.equals(bean.shape())) {
            hasEffect = false;
        } else if (bean.declared().is(Kind.ENUM) && listsConstants(shape, bean)) {
            boolean byOrdinal = LibraryScalars.isNumeric(shape)
                    || (shape.equals("SCALAR") && LibraryScalars.isNumeric(bean.shape()));
            boolean same =
                    byOrdinal == LibraryScalars.isNumeric(bean.shape()) && !LibraryScalars.isObject(bean.shape());
            context.job()
                    .expand(same ? 0 : bean.declared().contents().constants().size(), format.span(), "Reshaped enums");
            return same ? null : EnumLowering.lower(bean, byOrdinal, this, context);
        } else {
            hasEffect = shape.equals("ARRAY")
                    || bean.shape().equals("ARRAY")
                    || bean.declared().is(Kind.ENUM)
                    || Containers.in(bean) != null;
        }
        return hasEffect
                ? context.unknown(format.span(), "This format is understood on a class, but not on a member.")
                : null;
    }

    /** An enum that is an object by itself becomes a name or a number only if the member plainly says so. */
    private boolean listsConstants(String shape, Bean enumeration) {
        boolean asked = LibraryScalars.isObject(enumeration.shape())
                ? shape.matches("STRING|NUMBER.*")
                : !LibraryScalars.isObject(shape);
        // Jackson 2 keeps the names that @EnumNaming gives.
        return asked
                && custom(enumeration.annotations()) == null
                && !(LibraryScalars.isNumeric(shape)
                        && enumeration.annotations().has("EnumNaming"));
    }

    /** Entities often ignore {@code hibernateLazyInitializer}, which is no reason for a second type. */
    private boolean removesMembers(AnnotationUse filter, JavaType type) {
        List<BeanProperty> all = context.introspector().introspect(type).properties();
        return !Introspector.select(all, new AnnotationSet(List.of(filter))).equals(all);
    }

    private Type container(JavaType type, LibraryTypes.Form form, JavaClass owner) {
        Meta meta = Meta.at(type.span());
        String shape = type.annotations().choice("JsonFormat", "shape");
        if (shape.equals("BINARY") && type.argument(0).name().matches("float|double")) {
            return LibraryTypes.scalar(LibraryTypes.Form.BASE64, type.span());
        } else if (shape.equals("POJO")
                || (shape.equals("OBJECT") && type.simpleName().equals("Entry"))) {
            return context.unknown(type.span(), "The shape " + shape + " is not understood for a list or a map.");
        }
        Type items = contents(type, type.argument(form == LibraryTypes.Form.MAP ? 1 : 0), owner);
        if (form == LibraryTypes.Form.MAP) {
            Bounds size = new Bounds(ObjectType.of(List.of(), items, meta));
            if (type.simpleName().equals("Entry")) {
                size.addSize(1, 1, type.span());
            }
            Type map = size.toType();
            Type names = keys.of(type.argument(0), owner);
            return names == null
                    ? map
                    : new Intersection(List.of(map, new Rule.PropertyNames(names, names.meta())), meta);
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
        AnnotationUse described = annotations.find("ArraySchema");
        JavaType annotated = item.annotated(annotations
                .filter(use -> (use.is("JsonFormat") && !item.isPrimitive())
                        || use.is("JsonIgnoreProperties")
                        || use.is("JsonIncludeProperties"))
                .and(new AnnotationSet(described == null ? List.of() : described.annotations("schema"))));
        boolean dropsNull = annotations.choice("JsonSetter", "contentNulls").equals("FAIL")
                || (LibraryTypes.formOf(container) == LibraryTypes.Form.MAP
                        && annotations.choice("JsonInclude", "content").startsWith("NON_"));
        return dropsNull ? lower(annotated, false, owner) : item(annotated, owner);
    }
}
