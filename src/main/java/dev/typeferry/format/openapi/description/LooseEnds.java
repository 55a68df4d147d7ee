package dev.typeferry.format.openapi.description;

import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** After parts of a description have been taken out, takes out what referred to them. */
final class LooseEnds {
    private final JsonObject before;
    private final JsonObject after;
    private final Job job;
    private final Set<String> goneOperations;

    private LooseEnds(JsonObject before, JsonObject after, Grammar grammar, Job job) {
        this.before = before;
        this.after = after;
        this.job = job;
        this.goneOperations = grammar.operationIds(before);
        goneOperations.removeAll(grammar.operationIds(after));
    }

    static JsonObject cut(JsonObject before, JsonObject after, Job job) {
        Grammar grammar = Grammar.ofOpenApi3(job);
        return grammar.rewrite(after, new LooseEnds(before, after, grammar, job)::cut);
    }

    private @Nullable JsonObject cut(String type, JsonObject object) {
        JsonObject target = Trees.resolve(object, after, job);
        if (target == null) {
            job.report(DescriptionCodes.PART_LOST, object.span(), "What this refers to is left out, and so is this.");
            return null;
        } else if (type.equals("Link") && leadsToGoneOperation(target)) {
            job.report(
                    DescriptionCodes.PART_CHANGED,
                    target.span(),
                    "This link is left out, because its operation is not in the output.");
            return null;
        }
        return type.equals("Document") || type.equals("Operation") ? withoutGoneSchemes(object) : object;
    }

    private boolean leadsToGoneOperation(JsonObject link) {
        return goneOperations.contains(link.string("operationId"))
                || isGone(Trees.pathOf(Objects.toString(link.string("operationRef"), "")));
    }

    /** An empty list would say that no security is needed, so the key goes with its last requirement. */
    private JsonObject withoutGoneSchemes(JsonObject owner) {
        List<JsonValue> all = owner.items("security");
        List<JsonValue> kept = Lists.filter(all, requirement -> {
            boolean gone = Lists.any(
                    Trees.asObject(requirement).members(),
                    scheme -> isGone(List.of("components", "securitySchemes", scheme.key())));
            if (gone) {
                job.report(
                        DescriptionCodes.PART_LOST,
                        requirement.span(),
                        "This security requirement is left out, because its scheme is.");
            }
            return !gone;
        });
        if (kept.size() == all.size()) {
            return owner;
        }
        return kept.isEmpty() ? owner.without(Set.of("security")) : Trees.with(owner, "security", JsonArray.of(kept));
    }

    private boolean isGone(List<String> path) {
        return JsonPointers.find(before, path) != null && JsonPointers.find(after, path) == null;
    }
}
