package dev.typeferry.format.zod.writer;

import dev.typeferry.analysis.Disjointness;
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
    private final Constants constants;
    private final Tags tags;
    private final Disjointness disjointness;

    UnionSchemas(Graph graph, Kinds kinds, KindVerdicts verdicts, Constants constants) {
        this.verdicts = verdicts;
        this.constants = constants;
        this.tags = new Tags(graph);
        this.disjointness = new Disjointness(graph, kinds);
    }

    /** The union of those members that can accept a value of the given kinds. */
    Schema of(Union union, KindSet given, Function<Type, Schema> build) {
        if (!union.isNullableSingle() && verdicts.of(union).all().equals(KindSet.ALL)) {
            return Schema.UNKNOWN;
        }
        List<Type> possible = Lists.filter(
                union.members(),
                member -> !verdicts.of(member).some().and(given).isEmpty());
        List<Type> values = Lists.filter(possible, member -> !(member instanceof NullType));
        if (values.isEmpty() && possible.size() < 2) {
            return possible.isEmpty() ? Schema.NEVER : build.apply(possible.get(0));
        }
        KindSet kinds = verdicts.of(new Union(values, false, null, Meta.NONE)).some();
        Optional<Tags.Tag> tag = values.size() > 1 && kinds.and(given).single() == JsonKind.OBJECT
                ? tags.find(values, union.discriminator())
                : Optional.empty();
        boolean tagSuffices = tag.isPresent() && possible.size() <= values.size() + 1;
        if (union.exclusive() && possible.size() > 1 && !tagSuffices && !disjointness.holds(possible)) {
            return joined(possible.stream().map(build).toList(), list -> Js.call("z.xor", list));
        }
        List<Schema> members = values.stream().map(build).toList();
        Schema schema = tag.isPresent() ? tagged(members, tag.get().name()) : anyOf(members);
        return values.size() < possible.size() ? schema.nullable(kinds.single()) : schema;
    }

    static Schema anyOf(List<Schema> members) {
        if (members.size() < 2) {
            return members.isEmpty() ? Schema.NEVER : members.get(0);
        }
        return joined(members, list -> Js.call("z.union", list));
    }

    /** Zod finds tags only in objects proper, so with a lazy or an intersected member it is a plain union. */
    private Schema tagged(List<Schema> members, String tag) {
        if (!Lists.all(members, member -> member.form() instanceof Form.Shape object && object.hasTag(tag))) {
            return anyOf(members);
        }
        members.forEach(constants::relyOnClassOf);
        return joined(members, list -> Js.call("z.discriminatedUnion", Literals.string(tag), list));
    }

    private static Schema joined(List<Schema> members, UnaryOperator<Js> call) {
        return Schema.of(
                call.apply(Js.array(members.stream().map(Schema::described).toList())),
                Union.of(members.stream().map(Schema::shape).toList(), Meta.NONE),
                Lists.any(members, Schema::rewrites));
    }
}
