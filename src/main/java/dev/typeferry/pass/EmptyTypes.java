package dev.typeferry.pass;

import dev.typeferry.analysis.Emptiness;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import java.util.Optional;

/** Warns of the types that contradict themselves. It runs before simplifying, which would erase the contradiction. */
public final class EmptyTypes {
    public static final Code NO_VALUE_FITS = Code.note("no-value-fits", Severity.WARNING);

    private final Emptiness emptiness;
    private final Job job;

    private EmptyTypes(Graph graph, Job job) {
        this.emptiness = new Emptiness(graph);
        this.job = job;
    }

    public static void report(Graph graph, Job job) {
        EmptyTypes pass = new EmptyTypes(graph, job);
        graph.definitions().forEach(definition -> pass.check(definition.type(), definition));
    }

    private void check(Type type, Definition owner) {
        if (mayContradictItself(type)) {
            job.tick();
            Optional<String> cause = emptiness.contradiction(type);
            if (cause.isPresent()) {
                String subject = Identity.same(type, owner.type()) ? owner.name() : "this part of " + owner.name();
                job.report(NO_VALUE_FITS, type.span(), "No value fits " + subject + ": " + cause.get() + ".");
                return;
            }
        }
        checkInside(type, owner);
    }

    /** An empty member only drops out of its union, and under a rule such as {@code not} it may be meant. */
    private void checkInside(Type type, Definition owner) {
        if (type instanceof Union union && !union.isNullableSingle()) {
            union.members().forEach(member -> checkInside(member, owner));
        } else if (!(type instanceof Rule)) {
            type.forEachChild(child -> check(child, owner));
        }
    }

    private static boolean mayContradictItself(Type type) {
        return type instanceof Intersection
                || type.constraints().size() > 1
                || (type instanceof ObjectType object && !object.alsoRequired().isEmpty());
    }
}
