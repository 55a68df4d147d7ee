package dev.typeferry.diff;

import dev.typeferry.format.openapi.OperationPart;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The media types of one side's requests and responses. */
final class MediaTypes {
    private final Version version;
    private final Map<String, List<String>> byBody = new HashMap<>();

    MediaTypes(Version version) {
        this.version = version;
        for (Definition definition : version.graph().definitions()) {
            OperationPart part = version.partOf(definition.name()).orElse(null);
            if (part != null
                    && part.mediaType() != null
                    && version.graph().find(part.withoutMediaType().name()) != null) {
                byBody.computeIfAbsent(part.withoutMediaType().name(), unused -> new ArrayList<>())
                        .add(part.mediaType());
            }
        }
    }

    /** The versions with each body as the first media type that both sides have for it, so that like meets like. */
    static Both<Version> align(Both<Version> versions) {
        Both<MediaTypes> sides = versions.map(MediaTypes::new);
        Map<String, List<String>> inNext = new HashMap<>();
        sides.next().byBody.forEach((body, own) -> inNext.put(Routes.withoutPlaceholders(body), own));
        Map<String, String> shared = new HashMap<>();
        sides.old().byBody.forEach((body, own) -> {
            String route = Routes.withoutPlaceholders(body);
            own.stream()
                    .filter(inNext.getOrDefault(route, List.of())::contains)
                    .findFirst()
                    .ifPresent(mediaType -> shared.put(route, mediaType));
        });
        return sides.map(side -> side.withBodiesAs(shared));
    }

    private Version withBodiesAs(Map<String, String> mediaTypeByRoute) {
        Graph graph = version.graph();
        Map<String, Type> changed = new HashMap<>();
        byBody.forEach((body, own) -> {
            String wanted = mediaTypeByRoute.get(Routes.withoutPlaceholders(body));
            OperationPart part = version.partOf(body).orElseThrow();
            Definition chosen =
                    wanted == null ? null : graph.find(part.as(wanted).name());
            if (chosen != null && !repeatsItsBody(chosen, part)) {
                own.stream()
                        .map(mediaType -> graph.get(part.as(mediaType).name()))
                        .filter(each -> repeatsItsBody(each, part))
                        .forEach(
                                each -> changed.put(each.name(), graph.get(body).type()));
                changed.put(body, chosen.type());
                changed.put(chosen.name(), new Reference(body, Meta.at(chosen.span())));
            }
        });
        return version.withGraph(graph.mapDefinitions(definition -> changed.containsKey(definition.name())
                ? definition.withType(changed.get(definition.name()))
                : definition));
    }

    /** Whether it is a media type with the schema that stands for the whole body. */
    static boolean repeatsItsBody(Definition definition, OperationPart part) {
        return definition.type() instanceof Reference reference
                && reference.name().equals(part.withoutMediaType().name());
    }

    /** Whether a body names media types, as none of Swagger 2.0 does, and none of them overlaps with this one. */
    boolean lacks(Definition body, String mediaType) {
        List<String> own = byBody.get(body.name());
        return own != null && !Lists.any(own, each -> covers(each, mediaType) || covers(mediaType, each));
    }

    /** Whether a range, such as {@code image/*}, takes in a media type. */
    private static boolean covers(String range, String mediaType) {
        int star = range.indexOf('*');
        return star >= 0 && mediaType.startsWith(range.substring(0, star));
    }
}
