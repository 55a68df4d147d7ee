package dev.typeferry.pass;

import dev.typeferry.analysis.Emptiness;
import dev.typeferry.model.ApiSites;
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
import java.util.Optional;
import java.util.function.Supplier;

/** Warns of the types that contradict themselves. It runs before simplifying, which would erase the contradiction. */
public final class EmptyTypes {
    public static final Code NO_VALUE_FITS = Code.note("no-value-fits", Severity.WARNING);

    /** A definition, or a part of an operation. */
    private record Owner(Supplier<String> name, Type type) {}

    private final Emptiness emptiness;
    private final boolean targetOpensParts;
    private final Job job;

    private EmptyTypes(Emptiness emptiness, boolean targetOpensParts, Job job) {
        this.emptiness = emptiness;
        this.targetOpensParts = targetOpensParts;
        this.job = job;
    }

    /** {@code targetOpensParts} tells that the output lets a closed base have its subtypes' members all the same. */
    public static void report(Graph graph, boolean targetOpensParts, Job job) {
        EmptyTypes pass = new EmptyTypes(new Emptiness(graph), targetOpensParts, job);
        graph.definitions()
                .forEach(definition -> pass.check(definition.type(), new Owner(definition::name, definition.type())));
        ApiSites.map(graph, (site, type) -> {
            pass.check(type, new Owner(site::path, type));
            return type;
        });
    }

    private void check(Type type, Owner owner) {
        if (mayContradictItself(type)) {
            job.tick();
            String subject = Identity.same(type, owner.type())
                    ? owner.name().get()
                    : "this part of " + owner.name().get();
            Optional<String> cause = emptiness.contradiction(type);
            if (cause.isPresent()) {
                job.report(NO_VALUE_FITS, type.span(), "No value fits " + subject + ": " + cause.get() + ".");
                return;
            } else if (type instanceof Intersection all) {
                emptiness
                        .requiredButForbidden(all)
                        .ifPresentOrElse(
                                name -> reportClosed(
                                        all.span(),
                                        all.span(),
                                        subject + ": it requires '" + name + "', which another of its parts forbids"),
                                () -> emptiness.unusableProperties(all).forEach(unusable -> report(unusable, owner)));
            }
        }
        checkInside(type, owner);
    }

    private void report(Emptiness.Unusable unusable, Owner owner) {
        Span span = unusable.property().span();
        String subject = "the property '" + unusable.property().name() + "' in "
                + owner.name().get();
        ObjectType closed = unusable.forbiddenBy();
        if (closed == null) {
            job.report(NO_VALUE_FITS, span, "No value fits " + subject + ": its parts contradict each other about it.");
        } else {
            reportClosed(closed.span(), span, subject + ": another of its parts forbids it");
        }
    }

    /** Some generators close every base. So each cause is told once, and only the first if the output does not suffer. */
    private void reportClosed(Span cause, Span span, String what) {
        job.reportOnce(
                NO_VALUE_FITS,
                targetOpensParts ? Span.NONE : cause,
                span,
                "No value fits " + what + " with additionalProperties: false.",
                targetOpensParts
                        ? "Validators refuse it. The output takes the members of all parts, here and in any other such type."
                        : "Leave additionalProperties out of the parts, and close the whole with unevaluatedProperties.");
    }

    /** An empty member only drops out of its union, and under a rule such as {@code not} it may be meant. */
    private void checkInside(Type type, Owner owner) {
        if (type instanceof Union union && !union.isNullableSingle()) {
            union.members().forEach(member -> checkInside(member, owner));
        } else if (!(type instanceof Rule)) {
            PlainTypes.forEachOtherChild(type, child -> check(child, owner));
        }
    }

    private static boolean mayContradictItself(Type type) {
        return type instanceof Intersection
                || type.constraints().size() > 1
                || (type instanceof ObjectType object && !object.alsoRequired().isEmpty());
    }
}
