package dev.typeferry.format.openapi;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.model.Operation.Origin;
import dev.typeferry.model.Operation.Route;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonObject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the operations of a document: those of its paths, webhooks and callbacks, and of its shared path items. */
final class ApiOperations {
    private static final Set<String> METHODS =
            Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace", "query", "any");
    private static final List<String> PATH_MAPS = List.of("paths", "x-ms-paths", "webhooks", "x-webhooks");

    private final Part document;
    private final Deque<Endpoint> open = new ArrayDeque<>();
    /** The path items and callbacks that were met, so that shared ones are read once and callbacks cannot loop. */
    private final Set<JsonObject> met = Identity.newSet();

    ApiOperations(Part document) {
        this.document = document;
        for (String key : PATH_MAPS) {
            Part paths = document.part(key);
            Origin origin = key.endsWith("webhooks") ? Origin.WEBHOOK : Origin.PATH;
            paths.entriesWithoutExtensions().forEach(path -> addPath(path, paths.part(path), origin));
        }
    }

    /** The operations of the paths and webhooks, before {@link #forEach} is called. */
    List<Endpoint> outermost() {
        return List.copyOf(open);
    }

    /** Visits each operation with its name. */
    void forEach(BiConsumer<Endpoint, String> visitor) {
        drain(visitor);
        Part pathItems = document.part("components").part("pathItems");
        for (Part.Entry shared : pathItems.entries()) {
            Part item = pathItems.part(shared);
            if (!met.contains(item.object())) {
                addPath(shared, item, Origin.PATH);
            }
        }
        addCallbacks(document.part("components"), "", "");
        drain(visitor);
    }

    /** Visits the operations that the paths and webhooks lead to, and a shared callback for each of them that has it. */
    void drainEachUse(BiConsumer<Endpoint, String> visitor) {
        drain((operation, name) -> {
            if (operation.route().owner() == null) {
                met.clear();
            }
            visitor.accept(operation, name);
        });
    }

    /** Visits the operations that the paths and webhooks lead to, each with its name. */
    void drain(BiConsumer<Endpoint, String> visitor) {
        while (!open.isEmpty()) {
            Endpoint operation = open.remove();
            Part part = operation.part();
            String id = Words.pascalCase(part.string("operationId"));
            String name = id.isEmpty() ? Words.pascalCase(operation.words()) : id;
            visitor.accept(operation, name);
            addCallbacks(part, name, operation.route().label());
        }
    }

    private void addPath(Part.Entry address, Part item, Origin origin) {
        String path = address.key();
        met.add(item.object());
        for (Part.Entry method : methodsOf(item)) {
            Route route = routeOf(origin, method, path, null);
            open.add(new Endpoint(address, item, method, route, methodOf(method) + " " + path.replace("{", " by ")));
        }
    }

    /** The callback {@code onPaid} of {@code placeOrder} is {@code PlaceOrderOnPaid}, with its method if it has several. */
    private void addCallbacks(Part owner, String ownerName, String ownerLabel) {
        Part callbacks = owner.part("callbacks");
        for (Part.Entry named : callbacks.entries()) {
            Part callback = callbacks.part(named);
            String shared = callback.sharedName();
            String name = shared != null ? shared : ownerName + " " + named.key();
            for (Part.Entry url :
                    met.add(callback.object()) ? callback.entriesWithoutExtensions() : List.<Part.Entry>of()) {
                Part item = callback.part(url);
                List<Part.Entry> methods = met.add(item.object()) ? methodsOf(item) : List.of();
                methods.forEach(method -> open.add(new Endpoint(
                        url,
                        item,
                        method,
                        routeOf(Origin.CALLBACK, method, named.key(), ownerLabel),
                        methods.size() > 1 ? name + " " + method.key() : name)));
            }
        }
    }

    private static Route routeOf(Origin origin, Part.Entry method, String address, @Nullable String owner) {
        return new Route(origin, methodOf(method).toUpperCase(Locale.ROOT), address, owner);
    }

    /** Some write a method in capitals, and AWS has a key of its own for all methods. */
    private static String methodOf(Part.Entry entry) {
        return entry.key().equals("x-amazon-apigateway-any-method")
                ? "any"
                : entry.key().toLowerCase(Locale.ROOT);
    }

    private static List<Part.Entry> methodsOf(Part item) {
        return Lists.concat(
                Lists.filter(item.entries(), entry -> METHODS.contains(methodOf(entry))),
                item.part("additionalOperations").entries());
    }
}
