package dev.typeferry.pass;

import dev.typeferry.analysis.Emptiness;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.PlainTypes;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Warns of the types that contradict themselves. It runs before simplifying, which would erase the contradiction. */
public final class EmptyTypes {
    public static final Code NO_VALUE_FITS = Code.note("no-value-fits", Severity.WARNING);

    private final Definition owner;
    private final Emptiness emptiness;
    private final Set<Span> closedPartsTold;
    private final Job job;

    private EmptyTypes(Definition owner, Emptiness emptiness, Set<Span> closedPartsTold, Job job) {
        this.closedPartsTold = closedPartsTold;
        this.owner = owner;
        this.emptiness = emptiness;
        this.job = job;
    }

    public static void report(Graph graph, Job job) {
        Emptiness emptiness = new Emptiness(graph);
        Set<Span> closedPartsTold = new HashSet<>();
        graph.definitions()
                .forEach(definition ->
                        new EmptyTypes(definition, emptiness, closedPartsTold, job).check(definition.type()));
    }

    private void check(Type type) {
        if (mayContradictItself(type)) {
            job.tick();
            Optional<String> cause = emptiness.contradiction(type);
            if (cause.isPresent()) {
                String subject = Identity.same(type, owner.type()) ? owner.name() : "this part of " + owner.name();
                job.report(NO_VALUE_FITS, type.span(), "No value fits " + subject + ": " + cause.get() + ".");
                return;
            }
        }
        if (type instanceof Intersection all) {
            emptiness.unusableProperties(all).forEach(this::report);
        }
        checkInside(type);
    }

    /** Some generators close every base, so each is told once, not for each member that a subtype adds. */
    private void report(Emptiness.Unusable unusable) {
        ObjectType closed = unusable.forbiddenBy();
        if (closed == null || closedPartsTold.add(closed.span())) {
            job.report(
                    NO_VALUE_FITS,
                    unusable.property().span(),
                    "No value fits the property '" + unusable.property().name() + "' in " + owner.name() + ": "
                            + (closed == null
                                    ? "its parts contradict each other about it."
                                    : "another of its parts forbids it with additionalProperties: false."));
        }
    }

    /** An empty member only drops out of its union, and under a rule such as {@code not} it may be meant. */
    private void checkInside(Type type) {
        if (type instanceof Union union && !union.isNullableSingle()) {
            union.members().forEach(this::checkInside);
        } else if (!(type instanceof Rule)) {
            PlainTypes.forEachOtherChild(type, this::check);
        }
    }

    private static boolean mayContradictItself(Type type) {
        return type instanceof Intersection
                || type.constraints().size() > 1
                || (type instanceof ObjectType object && !object.alsoRequired().isEmpty());
    }
}
