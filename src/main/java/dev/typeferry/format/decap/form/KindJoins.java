package dev.typeferry.format.decap.form;

import dev.typeferry.analysis.Joins;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import java.util.List;

/** Makes one type of a union's members of one kind, and reports what that widens. */
final class KindJoins {
    private KindJoins() {}

    static Type of(JsonKind kind, List<Type> members, FormField field, Job job) {
        Meta meta = Meta.at(field.span());
        if (kind == JsonKind.OBJECT) {
            job.report(
                    Code.TYPE_WIDENED,
                    field.span(),
                    "Decap has no union outside a list, so " + field.path() + " offers the fields of all its members.");
            return Joins.objects(members.stream().map(ObjectType.class::cast).toList(), meta, job);
        }
        if (members.stream().noneMatch(KindJoins::isWholeKind)) {
            job.report(
                    Code.TYPE_WIDENED,
                    field.span(),
                    "Decap has no union outside a list, so " + field.path() + " takes " + kind.phrase()
                            + " without the limits of its members.");
        }
        return switch (kind) {
            case ARRAY ->
                ArrayType.of(
                        Joins.anyOf(Lists.map(members, array -> Joins.itemOf((ArrayType) array)), field.span()), meta);
            case NUMBER -> new NumberType(members.stream().allMatch(KindJoins::isInteger), List.of(), meta);
            default -> Types.allOfKind(kind, meta);
        };
    }

    private static boolean isWholeKind(Type type) {
        boolean plain = type instanceof StringType || (type instanceof NumberType number && !number.integer());
        return type instanceof BooleanType || (plain && type.constraints().isEmpty());
    }

    private static boolean isInteger(Type type) {
        return type instanceof EnumType listed
                ? listed.values().stream().allMatch(value -> value instanceof JsonNumber number && number.isInteger())
                : type instanceof NumberType number && number.integer();
    }
}
