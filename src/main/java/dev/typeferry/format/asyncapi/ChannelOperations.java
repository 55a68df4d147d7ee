package dev.typeferry.format.asyncapi;

import dev.typeferry.format.jsonschema.reader.MultiFormatSchemas;
import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.format.jsonschema.reader.TermsReader;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Credential;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Place;
import dev.typeferry.model.Operation.Route;
import dev.typeferry.model.Operation.Style;
import dev.typeferry.model.Property;
import dev.typeferry.model.Terms;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what an application sends and receives, as one operation for each address and action. */
final class ChannelOperations {
    /** An operation or a reply, as the document has it. */
    private record Use(Part channel, Part operation, List<Part> messages, Span span) {}

    private final SchemaLibrary library;
    private final Traits traits;
    private final TermsReader terms;
    private final Part document;
    private final Map<Route, List<Use>> uses = new LinkedHashMap<>();

    /** The messages whose types are named by their position, and would be paired with whichever has moved there. */
    private final Set<JsonObject> numbered = Identity.newSet();

    ChannelOperations(SchemaLibrary library, Traits traits) {
        this.library = library;
        this.traits = traits;
        this.terms = new TermsReader(library);
        this.document = library.document();
    }

    List<Operation> readAll() {
        Part channels = document.part("channels");
        Part operations = document.part("operations");
        operations.entriesWithoutExtensions().forEach(entry -> addOfVersion3(operations.part(entry), entry.keySpan()));
        channels.entriesWithoutExtensions().forEach(entry -> addOfVersion2(entry, channels.part(entry)));
        if (uses.isEmpty()) {
            // Where a document has only channels, their messages may go either way.
            for (Part.Entry entry : channels.entriesWithoutExtensions()) {
                Part channel = channels.part(entry);
                Use use = new Use(
                        channel,
                        Part.at(null, library),
                        channel.part("messages").parts(),
                        entry.keySpan());
                List.of(Operation.SEND, Operation.RECEIVE)
                        .forEach(action -> add(action, addressOf(channel), null, use));
            }
        }
        return uses.entrySet().stream()
                .map(each -> operation(each.getKey(), each.getValue()))
                .toList();
    }

    /** Version 2 names what the others do: they subscribe to what the application sends. */
    private void addOfVersion2(Part.Entry address, Part channel) {
        for (String key : List.of("subscribe", "publish")) {
            Part operation = channel.part(key);
            Part message = operation.part("message");
            List<Part> messages = message.value("oneOf") != null ? message.items("oneOf") : List.of(message);
            message.items("oneOf").stream()
                    .filter(each ->
                            each.sharedName() == null && (each.string("name") + each.string("messageId")).isEmpty())
                    .forEach(each -> numbered.add(each.object()));
            if (!operation.isAbsent()) {
                String action = key.equals("subscribe") ? Operation.SEND : Operation.RECEIVE;
                add(action, address.key(), null, new Use(channel, operation, messages, address.keySpan()));
            }
        }
    }

    private void addOfVersion3(Part operation, Span span) {
        boolean sends = operation.string("action").equals("send");
        Part channel = operation.part("channel");
        Route route = add(
                sends ? Operation.SEND : Operation.RECEIVE, addressOf(channel), null, useOf(operation, channel, span));
        Part reply = operation.part("reply");
        if (!reply.isAbsent()) {
            Part back = reply.part("channel").isAbsent() ? channel : reply.part("channel");
            add(
                    sends ? Operation.RECEIVE : Operation.SEND,
                    back.string("address"),
                    route.label(),
                    useOf(reply, back, span));
        }
    }

    private static Use useOf(Part operation, Part channel, Span span) {
        List<Part> listed = operation.items("messages");
        return new Use(
                channel, operation, listed.isEmpty() ? channel.part("messages").parts() : listed, span);
    }

    /** A channel whose address is known only at run time goes by its key. */
    private static String addressOf(Part channel) {
        return channel.isAbsent() || !channel.string("address").isEmpty()
                ? channel.string("address")
                : channel.place().key();
    }

    private Route add(String action, String address, @Nullable String owner, Use use) {
        Route route = new Route(Operation.Origin.CHANNEL, action, address, owner);
        uses.computeIfAbsent(route, unused -> new ArrayList<>()).add(use);
        return route;
    }

    private Operation operation(Route route, List<Use> all) {
        Use first = all.get(0);
        List<List<Part>> messages = all.stream()
                .flatMap(use -> use.messages.stream())
                .filter(message -> !message.isAbsent())
                .map(this::withTraits)
                .toList();
        Meta at = Meta.at(first.span);
        Map<String, List<Type>> payloads = new LinkedHashMap<>();
        for (List<Part> message : messages) {
            String stated = Traits.string("contentType", message);
            payloads.computeIfAbsent(
                            stated.isEmpty() ? document.string("defaultContentType") : stated,
                            unused -> new ArrayList<>())
                    .add(Objects.requireNonNullElse(schemaOf("payload", message), new AnyType(at)));
        }
        List<Content> contents = payloads.entrySet().stream()
                .map(each -> new Content(each.getKey(), either(each.getValue()), false, first.span))
                .toList();
        boolean deprecated = first.channel.isTrue("deprecated") || first.operation.isTrue("deprecated");
        return new Operation(
                route,
                null,
                List.of(),
                Lists.concat(parameters(first.channel), headers(messages, at)),
                new Body(true, contents, at),
                List.of(),
                termsOf(first, messages),
                new Meta(
                        first.span,
                        Annotations.builder()
                                .deprecation(deprecated ? "" : null)
                                .build()));
    }

    private List<Part> withTraits(Part owner) {
        return traits.inOrder(owner, AsyncApiReader.traitsOf(owner));
    }

    private List<Parameter> parameters(Part channel) {
        return AsyncApiReader.propertiesOf(channel.part("parameters"), library).stream()
                .map(value -> new Parameter(Place.PATH, value, new Style("simple", false), false))
                .toList();
    }

    /** The headers of a message have one schema, so they are one parameter. */
    private List<Parameter> headers(List<List<Part>> messages, Meta at) {
        Type none = ObjectType.of(List.of(), null, at);
        List<Type> types = messages.stream()
                .map(message -> Objects.requireNonNullElse(schemaOf("headers", message), none))
                .distinct()
                .toList();
        Type type = types.isEmpty() ? none : either(types);
        Property value = new Property("headers", type, true, type.span());
        return List.of(new Parameter(Place.HEADER, value, new Style("application/json", false), false));
    }

    private static Type either(List<Type> types) {
        return types.size() == 1
                ? types.get(0)
                : Union.of(types, Meta.at(types.get(0).span()));
    }

    private @Nullable Type schemaOf(String key, List<Part> message) {
        List<Target> schemas = message.stream()
                .flatMap(layer -> Stream.ofNullable(layer.value(key)))
                .toList();
        String format = key.equals("payload") ? Traits.string("schemaFormat", message) : "";
        if (schemas.isEmpty()) {
            return null;
        } else if (!MultiFormatSchemas.isJsonSchema(format)) {
            return new AnyType(Meta.at(schemas.get(0).schema().span()));
        }
        Target schema = MultiFormatSchemas.inFormat(format, traits.merge(schemas));
        boolean isNamed = library.isDeclared(schema) && !Lists.any(message, layer -> numbered.contains(layer.object()));
        return isNamed ? library.referTo(schema) : library.read(schema.schema(), schema.scope());
    }

    private Terms termsOf(Use use, List<List<Part>> messages) {
        Map<String, JsonValue> others = new LinkedHashMap<>();
        addOther("bindings", "the channel", List.of(use.channel), others);
        addOther("bindings", "the operation", withTraits(use.operation), others);
        addOther("address", "the reply", List.of(use.operation), others);
        List<Part> layers = messages.stream().flatMap(List::stream).toList();
        List.of("bindings", "correlationId").forEach(key -> addOther(key, "a message", layers, others));
        addOther(
                "payload",
                "a message",
                messages.stream()
                        .filter(ChannelOperations::isForeign)
                        .flatMap(List::stream)
                        .toList(),
                others);
        List<Part> servers = serversOf(use.channel);
        return new Terms(
                securityOf(use.operation, servers),
                servers.stream()
                        .flatMap(server -> terms.servers(urlOf(server), server).stream())
                        .toList(),
                TermsReader.sunset(use.operation),
                others);
    }

    /** Whether its payload is in another language, such as Avro. Version 3 says so inside the payload. */
    private static boolean isForeign(List<Part> message) {
        return !MultiFormatSchemas.isJsonSchema(Traits.string("schemaFormat", message))
                || Lists.any(message, layer -> {
                    Target payload = layer.value("payload");
                    return payload != null
                            && payload.schema() instanceof JsonObject wrapper
                            && !MultiFormatSchemas.isJsonSchema(Objects.toString(wrapper.string("schemaFormat"), ""));
                });
    }

    private void addOther(String key, String owner, List<Part> layers, Map<String, JsonValue> others) {
        List<JsonValue> values = layers.stream()
                .flatMap(layer -> Stream.ofNullable(layer.value(key)))
                .map(terms::essence)
                .distinct()
                .sorted(Comparator.comparing(JsonValue::toString))
                .toList();
        if (!values.isEmpty()) {
            others.put("'" + key + "' of " + owner, Located.at(values.get(0).span(), JsonArray.of(values)));
        }
    }

    /** Those that a channel lists, by their names in version 2 and by references in version 3, or else all. */
    private List<Part> serversOf(Part channel) {
        Part all = document.part("servers");
        List<Part> listed = document.value("operations") != null
                ? channel.items("servers")
                : terms.strings(channel.value("servers")).stream()
                        .map(all::part)
                        .toList();
        return Lists.filter(
                Lists.any(listed, server -> !server.isAbsent()) ? listed : all.parts(), server -> !server.isAbsent());
    }

    private static String urlOf(Part server) {
        String place = server.string("url") + server.string("host") + server.string("pathname");
        return server.string("protocol") + "://" + place.replaceFirst("^[\\w+-]++://", "");
    }

    /** A caller must satisfy one of the servers, and the operation too. */
    private Terms.Security securityOf(Part operation, List<Part> servers) {
        Terms.Security own = terms.security(withTraits(operation).stream()
                .reduce(operation, (earlier, later) -> later.value("security") != null ? later : earlier));
        List<Terms.Security> ofServers = servers.stream().map(terms::security).toList();
        List<List<Credential>> alternatives = new ArrayList<>();
        for (Terms.Security server : ofServers.isEmpty() ? List.of(Terms.Security.NONE) : ofServers) {
            server.choices()
                    .forEach(first -> own.choices().forEach(second -> alternatives.add(Lists.concat(first, second))));
            library.job()
                    .expand(
                            (long) server.choices().size() * own.choices().size(),
                            own.span(),
                            "The security of servers");
        }
        return new Terms.Security(
                alternatives, ofServers.stream().map(Terms.Security::span).reduce(own.span(), Span::or));
    }
}
