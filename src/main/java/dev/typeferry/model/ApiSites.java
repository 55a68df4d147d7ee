package dev.typeferry.model;

import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Response;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Words;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Walks the types of an API's components and operations, and tells where each stands. The ids must be settled. */
public final class ApiSites {
    /** Who sends a value. The server makes the requests of webhooks and callbacks. */
    public enum Sender {
        CLIENT,
        SERVER
    }

    /**
     * Where a type stands.
     *
     * @param owner what a type for the body, or for all the parameters, is called: {@code SaveTripResponse201}
     * @param member the name of the parameter or header; empty for a body
     * @param mediaType that of a body; else empty
     */
    public record Site(String owner, String member, String mediaType, Sender sender) {
        public boolean isBody() {
            return member.isEmpty();
        }

        /** For a diagnostic: {@code SaveTripParameters.id}. */
        public String path() {
            return isBody() ? owner : owner + "." + member;
        }
    }

    private final BiFunction<Site, Type, Type> change;

    private ApiSites(BiFunction<Site, Type, Type> change) {
        this.change = change;
    }

    /** Changes a shared type once, at its first site. The components come first. */
    public static Graph map(Graph graph, BiFunction<Site, Type, Type> change) {
        return map(graph, site -> "", change);
    }

    /** The same, but once for each group of sites. */
    public static Graph map(Graph graph, Function<Site, Object> groupOf, BiFunction<Site, Type, Type> change) {
        Map<Object, IdentityHashMap<Type, Type>> changed = new HashMap<>();
        return mapEach(
                graph,
                (site, type) -> changed.computeIfAbsent(groupOf.apply(site), unused -> new IdentityHashMap<>())
                        .computeIfAbsent(type, unused -> change.apply(site, type)));
    }

    /** Changes the types of definitions and of sites, each with what a diagnostic calls it. */
    public static Graph mapWithOwners(Graph graph, BiFunction<String, Type, Type> change) {
        return map(
                graph.mapDefinitions(
                        definition -> definition.withType(change.apply(definition.name(), definition.type()))),
                (site, type) -> change.apply(site.path(), type));
    }

    /** Changes a shared type at each of its sites. */
    public static Graph mapEach(Graph graph, BiFunction<Site, Type, Type> change) {
        Api api = graph.api();
        if (!api.hasPaths()) {
            return graph;
        }
        ApiSites walk = new ApiSites(change);
        return graph.withApi(api.withComponents(walk.components(api.components()))
                .withOperations(Lists.map(api.operations(), walk::operation)));
    }

    public static void forEach(Graph graph, BiConsumer<Site, Type> action) {
        mapEach(graph, visiting(action));
    }

    public static void forEach(Operation operation, BiConsumer<Site, Type> action) {
        new ApiSites(visiting(action)).operation(operation);
    }

    private static BiFunction<Site, Type, Type> visiting(BiConsumer<Site, Type> action) {
        return (site, type) -> {
            action.accept(site, type);
            return type;
        };
    }

    public static String nameOfParameters(Operation operation) {
        return Words.pascalCase(operation.name()) + "Parameters";
    }

    private Components components(Components all) {
        return new Components(
                all.span(),
                all.schemas(),
                Components.map(all.responses(), (key, each) -> response(nameOf(key, "Response"), each, Sender.SERVER)),
                Components.map(all.parameters(), (key, each) -> parameter("Parameters", each, Sender.CLIENT)),
                Components.map(all.requestBodies(), (key, each) -> body(nameOf(key, "Request"), each, Sender.CLIENT)),
                Components.map(all.headers(), (key, each) -> parameter("Headers", each, Sender.SERVER)));
    }

    private static String nameOf(String key, String suffix) {
        String stem = Words.pascalCase(key);
        return stem.endsWith(suffix) ? stem : stem + suffix;
    }

    private Operation operation(Operation operation) {
        boolean reversed = operation.route().origin() != Operation.Origin.PATH;
        Sender caller = reversed ? Sender.SERVER : Sender.CLIENT;
        Sender responder = reversed ? Sender.CLIENT : Sender.SERVER;
        String name = Words.pascalCase(operation.name());
        String parameters = nameOfParameters(operation);
        Body request = operation.request();
        return operation.withParts(
                Lists.map(operation.parameters(), each -> parameter(parameters, each, caller)),
                request == null ? null : body(name + "Request", request, caller),
                Lists.map(
                        operation.responses(),
                        each -> response(name + "Response" + Words.pascalCase(each.status()), each, responder)));
    }

    private Response response(String name, Response response, Sender sender) {
        return new Response(
                response.status(),
                Lists.map(response.headers(), header -> parameter(name + "Headers", header, sender)),
                body(name, response.body(), sender));
    }

    private Parameter parameter(String owner, Parameter parameter, Sender sender) {
        return parameter.mapTypes(type -> change.apply(new Site(owner, parameter.name(), "", sender), type));
    }

    /** A media type with another type than the first adds its word to the name: {@code SaveTripRequestXml}. */
    private Body body(String name, Body body, Sender sender) {
        Content first = Lists.find(body.contents(), content -> content.type() != null);
        List<Content> contents = Lists.map(body.contents(), content -> {
            String media = content.mediaType();
            String owner = first == null || Identity.same(content.type(), first.type())
                    ? name
                    : name + Words.pascalCase(media.substring(media.indexOf('/') + 1));
            return content.mapTypes(type -> change.apply(new Site(owner, "", media, sender), type));
        });
        return new Body(body.required(), contents, body.meta());
    }
}
