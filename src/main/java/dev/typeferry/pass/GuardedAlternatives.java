package dev.typeferry.pass;

import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;

/** Reads {@code oneOf: [{if, then}, ...]} as the union of its {@code then}s, which is what its authors mean by it. */
public final class GuardedAlternatives {
    private GuardedAlternatives() {}

    /** Unwraps them for a target, which diagnostics call by this name. */
    public static Graph unwrap(Graph graph, String target, Job job) {
        return graph.mapTypes(type -> Types.rewrite(
                type, node -> node instanceof Union ? node.mapChildren(member -> unwrap(member, target, job)) : node));
    }

    private static Type unwrap(Type member, String target, Job job) {
        if (member instanceof Intersection) {
            return member.mapChildren(part -> part instanceof Intersection ? part : unwrap(part, target, job));
        }
        if (member instanceof Rule.Conditional guarded && guarded.then() != null && guarded.otherwise() == null) {
            job.report(
                    Code.TYPE_ASSUMED,
                    member.span(),
                    target + " cannot test an 'if', so this member of a union is taken to be its 'then'.");
            return guarded.then().under(member.meta());
        }
        return member;
    }
}
