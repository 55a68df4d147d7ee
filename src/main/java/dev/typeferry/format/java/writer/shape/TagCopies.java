package dev.typeferry.format.java.writer.shape;

import dev.typeferry.analysis.TypeKey;
import dev.typeferry.format.java.writer.shape.Choices.Member;
import dev.typeferry.format.java.writer.shape.Shape.Form;
import dev.typeferry.format.java.writer.shape.Shape.Variant;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonString;
import java.util.List;
import java.util.function.Function;

/** A tag needs a component to be written from, so a union has a copy of each record that lacks one. */
record TagCopies(String tag, List<String> values, boolean fallback) {
    /** A record or an interface in which every record has the tag: the same one, if they all do. */
    Shape of(Shape shape, Function<Member, Shape> recordOf, Job job) {
        job.expand(1, shape.type().span(), "Unions inside unions");
        if (shape.form() == Form.RECORD) {
            Member member = new Member(shape.type(), shape);
            return member.property(tag).isPresent() ? shape : recordOf.apply(of(member));
        }
        List<Variant> variants =
                Lists.map(shape.variants(), variant -> variant.withShape(of(variant.shape(), recordOf, job)));
        return Identity.same(variants, shape.variants())
                ? shape
                : new Shape(Form.SUBTYPES, shape.type(), null, variants, shape.tag());
    }

    Member of(Member member) {
        ObjectType object = (ObjectType) member.type();
        Meta meta = Meta.at(object.span());
        Type text = values.size() == 1 && !fallback
                ? EnumType.constant(JsonString.of(values.get(0)), meta)
                : new StringType(List.of(), meta);
        Type copy = object.withProperties(
                Lists.concat(List.of(new Property(tag, text, !fallback, object.span())), object.properties()));
        return new Member(copy, TypeKey.of(copy));
    }
}
