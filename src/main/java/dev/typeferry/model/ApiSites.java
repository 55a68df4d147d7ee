package dev.typeferry.model;

import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Response;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Words;
import java.util.IdentityHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Supplier;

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
     * @param naming gives {@link #owner}, which few walks ask for
     * @param member the name of a parameter or header, unless it is a component; else empty
     * @param mediaType that of a body; else empty
     */
    public record Site(Supplier<String> naming, String member, String mediaType, Sender sender) {
        /** What a type for the body, the component or all the parameters is called: {@code SaveTripResponse201}. */
        public String owner() {
            return naming.get();
        }

        public boolean isBody() {
            return !mediaType.isEmpty();
        }

        /** For a diagnostic: {@code SaveTripParameters.id}. */
        public String path() {
            return member.isEmpty() ? owner() : owner() + "." + member;
        }
    }

    private final BiFunction<Site, Type, Type> change;

    private ApiSites(BiFunction<Site, Type, Type> change) {
        this.change = change;
    }

    /** Changes a shared type once, at its first site. The components come first. */
    public static Graph map(Graph graph, BiFunction<Site, Type, Type> change) {
        return map(graph, (site, type) -> true, change);
    }

    /** The same at some sites only. At others, a shared type stays as it is. */
    public static Graph map(Graph graph, BiPredicate<Site, Type> at, BiFunction<Site, Type, Type> change) {
        IdentityHashMap<Type, Type> changed = new IdentityHashMap<>();
        return mapEach(
                graph,
                (site, type) ->
                        at.test(site, type) ? changed.computeIfAbsent(type, unused -> change.apply(site, type)) : type);
    }

    /** Changes the types of definitions and of sites, each with what a diagnostic calls it. */
    public static Graph mapWithOwners(Graph graph, BiFunction<Supplier<String>, Type, Type> change) {
        return map(
                graph.mapDefinitions(
                        definition -> definition.withType(change.apply(definition::name, definition.type()))),
                (site, type) -> change.apply(site::path, type));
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
                Components.map(
                        all.responses(), (key, each) -> response(() -> nameOf(key, "Response"), each, Sender.SERVER)),
                Components.map(
                        all.parameters(), (key, each) -> shared(() -> nameOf(key, "Parameter"), each, Sender.CLIENT)),
                Components.map(
                        all.requestBodies(), (key, each) -> body(() -> nameOf(key, "Request"), each, Sender.CLIENT)),
                Components.map(all.headers(), (key, each) -> shared(() -> nameOf(key, "Header"), each, Sender.SERVER)));
    }

    private static String nameOf(String key, String suffix) {
        String stem = Words.pascalCase(key);
        return stem.endsWith(suffix) ? stem : stem + suffix;
    }

    private Operation operation(Operation operation) {
        boolean reversed = operation.route().origin() != Operation.Origin.PATH;
        Sender caller = reversed ? Sender.SERVER : Sender.CLIENT;
        Sender responder = reversed ? Sender.CLIENT : Sender.SERVER;
        Supplier<String> name = () -> Words.pascalCase(operation.name());
        Body request = operation.request();
        return operation.withParts(
                Lists.map(operation.parameters(), each -> parameter(() -> nameOfParameters(operation), each, caller)),
                request == null ? null : body(() -> name.get() + "Request", request, caller),
                Lists.map(
                        operation.responses(),
                        each -> response(
                                () -> name.get() + "Response" + Words.pascalCase(each.status()), each, responder)));
    }

    private Response response(Supplier<String> name, Response response, Sender sender) {
        return response.withParts(
                Lists.map(response.headers(), header -> parameter(() -> name.get() + "Headers", header, sender)),
                body(name, response.body(), sender));
    }

    private Parameter parameter(Supplier<String> owner, Parameter parameter, Sender sender) {
        return parameter.mapTypes(type -> change.apply(new Site(owner, parameter.name(), "", sender), type));
    }

    private Parameter shared(Supplier<String> name, Parameter parameter, Sender sender) {
        return parameter.mapTypes(type -> change.apply(new Site(name, "", "", sender), type));
    }

    private Body body(Supplier<String> name, Body body, Sender sender) {
        return body.withContents(Lists.map(body.contents(), content -> {
            Site site = new Site(() -> name.get() + mediaWord(content, body), "", content.mediaType(), sender);
            return content.mapTypes(type -> change.apply(site, type));
        }));
    }

    /** A media type with another type than the first adds its word to the name: {@code SaveTripRequestXml}. */
    private static String mediaWord(Content content, Body body) {
        String media = content.mediaType();
        return Identity.same(content.type(), body.types().findFirst().orElse(null))
                ? ""
                : Words.pascalCase(media.substring(media.indexOf('/') + 1));
    }
}
