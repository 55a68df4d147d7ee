package dev.typeferry.nominal;

import dev.typeferry.analysis.TypeKey;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.nominal.Choices.Member;
import dev.typeferry.nominal.Shape.Form;
import dev.typeferry.nominal.Shape.Variant;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonValue;
import java.util.List;

/** A tag needs a field to be written from, so a union has a copy of each struct that lacks one. */
record TagCopies(String tag, List<JsonValue> values, boolean fallback) {
    /** A struct or a union in which every struct has the tag: the same one, if they all do. */
    Shape of(Shape shape, Shapes shapes, Job job) {
        job.expand(1, shape.type().span(), "Unions inside unions");
        if (shape.form() == Form.STRUCT) {
            Member member = new Member(shape.type(), TypeKey.composite(shape));
            return member.property(tag).isPresent() ? shape : shapes.struct(of(member));
        }
        List<Variant> variants =
                Lists.map(shape.variants(), variant -> variant.withShape(of(variant.shape(), shapes, job)));
        return Identity.same(variants, shape.variants())
                ? shape
                : new Shape(shape.form(), shape.type(), null, variants, shape.tag());
    }

    Member of(Member member) {
        ObjectType object = (ObjectType) member.type();
        Meta meta = Meta.at(object.span());
        Type text = values.size() == 1 && !fallback
                ? EnumType.constant(values.get(0), meta)
                : new StringType(List.of(), meta);
        Type copy = object.withProperties(
                Lists.concat(List.of(new Property(tag, text, !fallback, object.span())), object.properties()));
        return new Member(copy, TypeKey.of(copy));
    }
}
