package dev.typeferry.format.openapi.description;

import dev.typeferry.model.Operation;
import dev.typeferry.pass.operations.OperationSelection;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps the operations of a description that tags and globs choose, and the shared parts that they use. */
final class OperationFilter {
    private static final Map<String, Operation.Origin> PATH_MAPS = Map.of(
            "paths", Operation.Origin.PATH,
            "x-ms-paths", Operation.Origin.PATH,
            "webhooks", Operation.Origin.WEBHOOK,
            "x-webhooks", Operation.Origin.WEBHOOK);

    private final OperationSelection wanted;
    private final Grammar grammar;
    private final Job job;
    private final Set<String> known = new HashSet<>();
    private final Set<String> kept = new HashSet<>();

    private OperationFilter(OperationSelection wanted, Job job) {
        this.wanted = wanted;
        this.grammar = Grammar.ofOpenApi3(job);
        this.job = job;
    }

    static JsonObject apply(JsonObject document, OperationSelection wanted, Job job) {
        OperationFilter filter = new OperationFilter(wanted, job);
        JsonObject chosen = Trees.mapValues(document, filter::paths);
        wanted.reportUnknownTags(filter.known);
        return Identity.same(chosen, document) && wanted.tags().isEmpty()
                ? document
                : filter.withoutUnused(LooseEnds.cut(document, chosen, job));
    }

    private JsonValue paths(JsonMember paths) {
        Operation.Origin origin = PATH_MAPS.get(paths.key());
        if (origin == null) {
            return paths.value();
        }
        return Trees.mapValues(
                Trees.asObject(paths.value()),
                path -> path.key().startsWith("x-") ? path.value() : pathItem(path, origin));
    }

    private @Nullable JsonObject pathItem(JsonMember path, Operation.Origin origin) {
        JsonObject item = Trees.asObject(path.value());
        UnaryOperator<String> typeOf = grammar.membersOf("PathItem", item);
        Function<JsonMember, @Nullable JsonValue> choose = method -> operation(
                Trees.asObject(method.value()),
                new Operation.Route(origin, method.key().toUpperCase(Locale.ROOT), path.key(), null));
        JsonObject chosen = Trees.mapValues(item, member -> switch (typeOf.apply(member.key())) {
            case "Operation" -> choose.apply(member);
            case "{method:Operation}" -> nonEmpty(Trees.mapValues(Trees.asObject(member.value()), choose));
            default -> member.value();
        });
        return Lists.any(chosen.members(), member -> typeOf.apply(member.key()).contains("Operation")) ? chosen : null;
    }

    private @Nullable JsonValue operation(JsonObject operation, Operation.Route route) {
        List<String> tags =
                operation.items("tags").stream().map(JsonValue::asText).toList();
        known.addAll(tags);
        if (!wanted.chooses(Objects.toString(operation.string("operationId"), route.label()), route, tags)) {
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
