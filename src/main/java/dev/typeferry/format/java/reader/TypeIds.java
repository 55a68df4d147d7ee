package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.jackson.BeanProperty;
import dev.typeferry.format.java.jackson.JacksonSubtypes;
import dev.typeferry.format.java.jackson.Mapper;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a class's type id where Jackson writes it. */
final class TypeIds {
    private TypeIds() {}

    static Type add(JacksonSubtypes.TypeId id, Type type, ReadingContext context) {
        Meta meta = Meta.at(id.span());
        if (id.isMember() && type instanceof ObjectType object) {
            return asMember(id, object, context);
        } else if (id.place() != JacksonSubtypes.Place.WRAPPER_OBJECT) {
            // What is no object has no room for a member, so Jackson wraps it in an array.
            List<Constraint> two = List.of(new Constraint(Keyword.MIN_ITEMS, JsonNumber.of(2), id.span()));
            return new ArrayType(List.of(tags(id, JsonKind.STRING), type), new NeverType(meta), two, meta);
        } else if (id.tags().isEmpty()) {
            return ObjectType.of(List.of(), type, meta);
        }
        return Union.of(
                id.tags().stream()
                        .<Type>map(tag -> ObjectType.closed(List.of(new Property(tag, type, true, id.span())), meta))
                        .toList(),
                meta);
    }

    /** For a class whose own definition has no id. */
    static Type addToReference(JacksonSubtypes.TypeId id, Type reference, Bean bean, ReadingContext context) {
        if (!id.isMember()) {
            return add(id, reference, context);
        }
        JsonKind kind = JsonKind.STRING;
        for (BeanProperty member :
                Lists.filter(bean.properties(), member -> member.name().equals(id.property()))) {
            JavaClass enumeration = member.type().declared();
            LibraryTypes.Form form = LibraryTypes.formOf(member.type());
            if (id.tags().isEmpty()
                    || (enumeration != null
                            && enumeration.contents().constants().size()
                                    == id.tags().size())) {
                return reference;
            }
            kind = form == null ? kind : LibraryTypes.scalar(form, id.span()).kind();
        }
        Property tag = new Property(id.property(), tags(id, kind), !id.optional(), id.span());
        return new Intersection(
                List.of(reference, ObjectType.of(List.of(tag), null, reference.meta())), reference.meta());
    }

    private static Type asMember(JacksonSubtypes.TypeId id, ObjectType object, ReadingContext context) {
        List<Property> properties = new ArrayList<>(object.properties());
        int index = properties.stream().map(Property::name).toList().indexOf(id.property());
        boolean existing = id.place() == JacksonSubtypes.Place.EXISTING_PROPERTY;
        if (index < 0 && existing) {
            context.job()
                    .report(
                            Mapper.NOT_APPLIED,
                            object.span(),
                            "The type id is read from '" + id.property()
                                    + "', which this class does not write. It was left out.");
        } else if (index < 0) {
            properties.add(0, new Property(id.property(), tags(id, JsonKind.STRING), !id.optional(), id.span()));
        } else if (!id.tags().isEmpty()) {
            Property own = properties.get(index);
            // The id is read, even if the class has only a getter for it.
            Annotations said = own.type().annotations().toBuilder()
                    .readOnly(false)
                    .defaultValue(null)
                    .build();
            Type tags = tags(id, existing ? TextValues.kindOf(own.type()) : JsonKind.STRING);
            properties.set(
                    index, own.withType(tags.under(new Meta(own.span(), said))).withRequired(!id.optional()));
        }
        return object.withProperties(properties);
    }

    /** The tags are texts in the annotation, but an existing member writes them in its own type. */
    private static Type tags(JacksonSubtypes.TypeId id, @Nullable JsonKind kind) {
        Meta meta = Meta.at(id.span());
        return id.tags().isEmpty()
                ? new StringType(List.of(), meta)
                : new EnumType(
                        id.tags().stream()
                                .map(tag -> EnumType.Member.of(TextValues.parse(tag, kind)))
                                .toList(),
                        meta);
    }
}
