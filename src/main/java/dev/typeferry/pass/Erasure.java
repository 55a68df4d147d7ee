package dev.typeferry.pass;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.ApiSites;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Erases what plain core-types cannot say, as a conversion by typeconv does when it takes no shortcut. */
public final class Erasure {
    private static final String TARGET = "Plain core-types";

    private final Job job;
    private final Unenforced unenforced;

    private Erasure(Job job) {
        this.job = job;
        this.unenforced = new Unenforced(TARGET, job);
    }

    public static Graph apply(Graph graph, Job job) {
        Erasure erasure = new Erasure(job);
        return ApiSites.mapWithOwners(
                Approximation.of(graph, TARGET, job),
                (owner, whole) -> Types.rewrite(whole, type -> erasure.erase(type, owner.get())));
    }

    private Type erase(Type type, String owner) {
        List<Constraint> kept = new ArrayList<>();
        for (Constraint constraint : type.constraints()) {
            if (constraint.keyword() == Constraint.Keyword.MIN_ITEMS
                    && type instanceof ArrayType tuple
                    && !tuple.prefix().isEmpty()) {
                kept.add(constraint);
            } else {
                unenforced.report(constraint, () -> owner);
            }
        }
        Type plain = Types.withConstraints(type, kept);
        if (plain instanceof ObjectType object && !object.patterns().isEmpty()) {
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    object.patterns().get(0).span(),
                    TARGET + " cannot enforce patternProperties on " + owner + ".");
            return ObjectType.of(object.properties(), unnamedMembers(object), object.meta());
        }
        return plain;
    }

    private static Type unnamedMembers(ObjectType object) {
        List<Type> values = new ArrayList<>();
        object.patterns().forEach(pattern -> values.add(pattern.type()));
        values.add(Objects.requireNonNullElse(object.additional(), new AnyType(Meta.NONE)));
        return Simplifier.union(values, Meta.at(object.span()));
    }
}
