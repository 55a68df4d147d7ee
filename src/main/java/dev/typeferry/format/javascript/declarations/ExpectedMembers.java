package dev.typeferry.format.javascript.declarations;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.PlainTypes;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.pass.ConditionalMembers;
import dev.typeferry.text.Job;

/**
 * Without an index signature, tsc refuses a literal with a member that its type does not name. So an object must name
 * the members that the schema plainly expects: those that only a branch of a condition declares, or else any at all.
 */
final class ExpectedMembers {
    private final ConditionalMembers conditional;

    private ExpectedMembers(Graph graph, Job job) {
        this.conditional = new ConditionalMembers(
                graph, host -> host.additional() == null && host.patterns().isEmpty(), job);
    }

    static Graph apply(Graph graph, Job job) {
        ExpectedMembers members = new ExpectedMembers(graph, job);
        return graph.mapTypes(type -> members.complete(type, true));
    }

    private Type complete(Type type, boolean standsAlone) {
        if (type instanceof Rule) {
            return type;
        } else if (type instanceof Intersection all) {
            return conditional.declare(all.mapChildren(part -> complete(part, false)));
        } else if (type instanceof Union) {
            return type.mapChildren(member -> complete(member, standsAlone));
        }
        Type shape = PlainTypes.mapOtherChildren(type, child -> complete(child, !(type instanceof Unevaluated)));
        return standsAlone
                        && shape instanceof ObjectType object
                        && object.properties().isEmpty()
                        && !object.alsoRequired().isEmpty()
                        && object.additional() == null
                ? object.withAdditional(new AnyType(Meta.at(type.span()))).withMeta(type.meta())
                : shape;
    }
}
