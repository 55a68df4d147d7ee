package dev.typeferry.format.java.writer.spring;

import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.format.java.writer.spring.ApiInterface.Result;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Response;
import dev.typeferry.nominal.Review;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides what a method returns. Spring's client throws for a 4xx or 5xx, so only the other responses count.
 *
 * @param alwaysEntity whether to return a {@code ResponseEntity} even where the body alone says all
 */
record ResultLowering(BodyLowering bodies, boolean alwaysEntity, Job job) {
    private static final Map<String, String> STATUSES = Map.of(
            "201", "CREATED",
            "202", "ACCEPTED",
            "203", "NON_AUTHORITATIVE_INFORMATION",
            "204", "NO_CONTENT",
            "205", "RESET_CONTENT",
            "206", "PARTIAL_CONTENT",
            "207", "MULTI_STATUS");

    Result of(Operation operation) {
        List<Response> successes = successesOf(operation);
        Set<TypeUse> types = new LinkedHashSet<>();
        Set<String> mediaTypes = new LinkedHashSet<>();
        for (Response success : successes) {
            bodies.choose(success.body(), false).ifPresent(chosen -> {
                bodies.reportOthers(success.body(), chosen);
                types.add(withoutChecks(bodies.typeOf(chosen), chosen.first().span()));
                mediaTypes.addAll(chosen.mediaTypes());
            });
        }
        if (types.size() > 1) {
            job.report(
                    Code.TYPE_WIDENED,
                    operation.meta().span(),
                    operation.name() + " succeeds with bodies of different types, so it returns any Object.");
        }
        TypeUse body = types.size() > 1
                ? TypeUse.library("Object")
                : types.stream().findFirst().orElse(null);
        String only = successes.size() == 1 ? successes.get(0).status() : "";
        boolean bodySaysAll = successes.isEmpty()
                || ((STATUSES.containsKey(only) || only.matches("200|2[xX]{2}|default"))
                        && successes.get(0).headers().isEmpty());
        if (alwaysEntity || !bodySaysAll) {
            body = TypeUse.library("ResponseEntity", body == null ? TypeUse.library("Void") : body);
        }
        return new Result(body, STATUSES.get(only), new ArrayList<>(mediaTypes));
    }

    private TypeUse withoutChecks(TypeUse type, Span span) {
        TypeUse unchecked = type.unchecked();
        if (!unchecked.equals(type)) {
            job.reportOnce(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    span,
                    "A result that is a list, a map or a scalar has no constraints, not even against null in it.",
                    Review.ONCE);
        }
        return unchecked;
    }

    /** A redirect counts only where there is nothing else, and {@code default} likewise. */
    private static List<Response> successesOf(Operation operation) {
        for (String start : List.of("2", "3", "default")) {
            List<Response> found =
                    Lists.filter(operation.responses(), each -> each.status().startsWith(start));
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }
}
