package dev.typeferry.format.zod.writer;

import dev.typeferry.analysis.KnownValues;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Makes one enum of the types that amount to a list of values, so that they can be tags and have a static type:
 * a {@code oneOf} of described constants, and an enum with keywords beside it, for which Zod's enums have no methods.
 */
record EnumJoins(Graph graph, KnownValues values) {
    static Graph apply(Graph graph, Job job) {
        return graph.mapTypes(new EnumJoins(graph, new KnownValues(graph::resolve, job))::lower);
    }

    private Type lower(Type original) {
        Type type = original.mapChildren(this::lower);
        if (type instanceof Union union && Lists.all(union.members(), EnumJoins::isDescribedConstant)) {
            return joined(union);
        }
        return type instanceof Intersection all ? narrowed(all) : type;
    }

    private static boolean isDescribedConstant(Type type) {
        return type instanceof EnumType listed
                && listed.members().size() == 1
                && type.annotations().toBuilder()
                        .title(null)
                        .description(null)
                        .build()
                        .isEmpty();
    }

    private static Type joined(Union union) {
        List<EnumType.Member> members = union.members().stream()
                .map(member ->
                        new EnumType.Member(((EnumType) member).members().get(0).value(), null, member.meta()))
                .toList();
        Type joined = EnumType.of(members, union.meta());
        // A value that stands twice in a oneOf fits two members, and so is refused.
        return joined instanceof EnumType listed && listed.members().size() < members.size() && union.exclusive()
                ? union
                : joined;
    }

    /** The values of an enum among the members that fit all the others. The intersection itself if that is not known. */
    Type narrowed(Intersection all) {
        List<Type> parts = Types.partsOf(all);
        Type shortest = parts.stream()
                .filter(part -> graph.resolve(part) instanceof EnumType)
                .min(Comparator.comparingInt(
                        part -> ((EnumType) graph.resolve(part)).members().size()))
                .orElse(null);
        if (shortest == null) {
            return all;
        }
        EnumType listed = (EnumType) graph.resolve(shortest);
        List<EnumType.Member> kept = new ArrayList<>();
        for (EnumType.Member member : listed.members()) {
            KnownValues.Fit fit = values.fits(member.value(), all);
            if (fit == KnownValues.Fit.UNKNOWN) {
                return all;
            } else if (fit == KnownValues.Fit.YES) {
                kept.add(member);
            }
        }
        Annotations annotations = all.annotations();
        for (Type part : Lists.concat(all.members(), parts)) {
            annotations = annotations.over(part.annotations());
        }
        Meta meta = new Meta(all.span(), annotations);
        return kept.size() == listed.members().size() ? shortest.withMeta(meta) : EnumType.of(kept, meta);
    }
}
