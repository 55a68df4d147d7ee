package dev.typeferry.format.zod.writer;

import dev.typeferry.analysis.Disjointness;
import dev.typeferry.analysis.KindSet;
import dev.typeferry.analysis.KindVerdicts;
import dev.typeferry.analysis.Kinds;
import dev.typeferry.analysis.Tags;
import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NullType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Builds {@code .nullable()}, {@code z.discriminatedUnion}, {@code z.union} and {@code z.xor}. */
final class UnionSchemas {
    private final KindVerdicts verdicts;
    private final SchemaConstants constants;
    private final Tags tags;
    private final Disjointness disjointness;

    UnionSchemas(Graph graph, Kinds kinds, KindVerdicts verdicts, SchemaConstants constants) {
        this.verdicts = verdicts;
        this.constants = constants;
        this.tags = new Tags(graph);
        this.disjointness = new Disjointness(graph, kinds);
    }

    /** The union of those members that can accept a value of the given kinds. */
    ZodSchema of(Union union, KindSet given, Function<Type, ZodSchema> build) {
        if (!union.isNullableSingle() && verdicts.of(union).all().equals(KindSet.ALL)) {
            return ZodSchema.UNKNOWN;
        }
        List<Type> possible = Lists.filter(
                union.members(),
                member -> !verdicts.of(member).some().and(given).isEmpty());
        List<Type> values = Lists.filter(possible, member -> !(member instanceof NullType));
        if (values.isEmpty() && possible.size() < 2) {
            return possible.isEmpty() ? ZodSchema.NEVER : build.apply(possible.get(0));
        }
        KindSet kinds = verdicts.of(new Union(values, false, null, Meta.NONE)).some();
        Optional<Tags.Tag> tag = values.size() > 1 && kinds.and(given).single() == JsonKind.OBJECT
                ? tags.find(values, union.discriminator())
                : Optional.empty();
        boolean tagSuffices = tag.isPresent() && possible.size() <= values.size() + 1;
        if (union.exclusive() && possible.size() > 1 && !tagSuffices && !disjointness.holds(possible)) {
            return joined(possible.stream().map(build).toList(), list -> Js.call("z.xor", list));
        }
        List<ZodSchema> members = values.stream().map(build).toList();
        ZodSchema schema = tag.isPresent() ? tagged(members, tag.get().name()) : anyOf(members);
        return values.size() < possible.size() ? schema.nullable(kinds.single()) : schema;
    }

    static ZodSchema anyOf(List<ZodSchema> members) {
        if (members.size() < 2) {
            return members.isEmpty() ? ZodSchema.NEVER : members.get(0);
        }
        return joined(members, list -> Js.call("z.union", list));
    }

    /** Zod finds tags only in objects proper, so with a lazy or an intersected member it is a plain union. */
    private ZodSchema tagged(List<ZodSchema> members, String tag) {
        if (!Lists.all(members, member -> member.form() instanceof SchemaClass.Shape object && object.hasTag(tag))) {
            return anyOf(members);
        }
        members.forEach(constants::relyOnClassOf);
        return joined(members, list -> Js.call("z.discriminatedUnion", JsLiterals.string(tag), list));
    }

    private static ZodSchema joined(List<ZodSchema> members, UnaryOperator<Js> call) {
        return ZodSchema.of(
                call.apply(Js.array(members.stream().map(ZodSchema::described).toList())),
                Union.of(members.stream().map(ZodSchema::shape).toList(), Meta.NONE),
                Lists.any(members, ZodSchema::rewrites));
    }
}
