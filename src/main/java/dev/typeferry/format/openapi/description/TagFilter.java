package dev.typeferry.format.openapi.description;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.text.Spelling;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps the operations of a description that have one of some tags, and the shared parts that they use. */
final class TagFilter {
    private static final Code NO_SUCH_TAG = Code.note("no-such-tag", Severity.WARNING);
    private static final Set<String> PATH_MAPS = Set.of("paths", "x-ms-paths", "webhooks", "x-webhooks");

    private final List<String> wanted;
    private final Grammar grammar;
    private final Job job;
    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> kept = new HashSet<>();

    private TagFilter(List<String> wanted, Job job) {
        this.wanted = wanted;
        this.grammar = Grammar.ofOpenApi3(job);
        this.job = job;
    }

    static JsonObject apply(JsonObject document, List<String> tags, Job job) {
        TagFilter filter = new TagFilter(tags, job);
        JsonObject chosen = Trees.mapValues(
                document, member -> PATH_MAPS.contains(member.key()) ? filter.paths(member.value()) : member.value());
        for (String tag : Lists.filter(tags, tag -> !filter.known.contains(tag))) {
            job.report(
                    NO_SUCH_TAG,
                    Span.NONE,
                    "No operation has the tag '" + tag + "'.",
                    Spelling.didYouMean(tag, filter.known).orElse(null));
        }
        return filter.withoutUnused(LooseEnds.cut(document, chosen, job));
    }

    private JsonValue paths(JsonValue paths) {
        return Trees.mapValues(
                Trees.asObject(paths),
                path -> path.key().startsWith("x-") ? path.value() : pathItem(Trees.asObject(path.value())));
    }

    private @Nullable JsonObject pathItem(JsonObject item) {
        UnaryOperator<String> typeOf = grammar.membersOf("PathItem", item);
        JsonObject chosen = Trees.mapValues(item, member -> switch (typeOf.apply(member.key())) {
            case "Operation" -> operation(member.value());
            case "{method:Operation}" -> nonEmpty(Trees.mapChildren(member.value(), this::operation));
            default -> member.value();
        });
        return Lists.any(chosen.members(), member -> typeOf.apply(member.key()).contains("Operation")) ? chosen : null;
    }

    private @Nullable JsonValue operation(JsonValue operation) {
        List<String> tags = Trees.asObject(operation).items("tags").stream()
                .map(JsonValue::asText)
                .toList();
        known.addAll(tags);
        if (!Lists.any(tags, wanted::contains)) {
            return null;
        }
        kept.addAll(tags);
        return operation;
    }

    private JsonObject withoutUnused(JsonObject document) {
        Set<List<String>> used = usedIn(document);
        JsonObject components = Trees.mapValues(document.object("components"), section -> {
            if (section.key().startsWith("x-") || section.key().equals("schemas")) {
                return section.value();
            }
            return nonEmpty(Trees.mapMembers(
                    Trees.asObject(section.value()),
                    part -> used.contains(List.of("components", section.key(), part.key())) ? part : null));
        });
        return Trees.mapValues(document, member -> switch (member.key()) {
            case "components" -> components;
            case "webhooks", "x-webhooks", "x-ms-paths" -> nonEmpty(member.value());
            case "tags" ->
                Trees.mapChildren(
                        member.value(), tag -> isKept(Trees.asObject(tag).get("name")) ? tag : null);
            case "x-tagGroups" -> Trees.mapChildren(member.value(), group -> tagGroup(Trees.asObject(group)));
            default -> member.value();
        });
    }

    /** Redoc's menu, which must name only tags that exist. */
    private @Nullable JsonValue tagGroup(JsonObject group) {
        List<JsonValue> tags = Lists.filter(group.items("tags"), this::isKept);
        return tags.isEmpty() ? null : Trees.with(group, "tags", JsonArray.of(tags));
    }

    private boolean isKept(@Nullable JsonValue tag) {
        return tag != null && kept.contains(tag.asText());
    }

    /** The paths of the components that the rest of a document leads to. */
    private Set<List<String>> usedIn(JsonObject document) {
        Set<List<String>> used = new HashSet<>();
        Deque<JsonValue> open = new ArrayDeque<>(List.of(document.without(Set.of("components"))));
        Consumer<List<String>> use = path -> {
            JsonValue part = path.isEmpty() || !used.add(path) ? null : JsonPointers.find(document, path);
            if (part != null) {
                open.add(part);
            }
        };
        while (!open.isEmpty()) {
            Trees.forEachObject(open.remove(), job, object -> {
                use.accept(Trees.referredPath(object));
                for (JsonValue requirement : object.items("security")) {
                    Trees.asObject(requirement)
                            .members()
                            .forEach(scheme -> use.accept(List.of("components", "securitySchemes", scheme.key())));
                }
            });
        }
        return used;
    }

    private static @Nullable JsonValue nonEmpty(JsonValue value) {
        return value instanceof JsonObject object && object.isEmpty() ? null : value;
    }
}
