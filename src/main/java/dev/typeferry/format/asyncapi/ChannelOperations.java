package dev.typeferry.format.asyncapi;

import dev.typeferry.format.jsonschema.reader.MultiFormatSchemas;
import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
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
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what an application sends and receives, as one operation for each address and action. */
final class ChannelOperations {
    private final SchemaLibrary library;
    private final Traits traits;
    private final ChannelTerms terms;
    private final Part document;
    private final Map<Route, List<ChannelUse>> uses = new LinkedHashMap<>();

    /** The messages whose types are named by their position, and would be paired with whichever has moved there. */
    private final Set<JsonObject> numbered = Identity.newSet();

    ChannelOperations(SchemaLibrary library, Traits traits, ChannelTerms terms) {
        this.library = library;
        this.traits = traits;
        this.terms = terms;
        this.document = library.document();
    }

    List<Operation> readAll() {
        Part channels = document.part("channels");
        Part operations = document.part("operations");
        operations.entriesWithoutExtensions().forEach(entry -> addOfVersion3(operations.part(entry), entry.keySpan()));
        channels.entriesWithoutExtensions().forEach(entry -> addOfVersion2(entry, channels.part(entry)));
        addUnused(channels);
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
                add(action, address.key(), null, new ChannelUse(channel, operation, messages, address.keySpan()));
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

    private void addUnused(Part channels) {
        Set<JsonObject> used = Identity.newSet();
        uses.values().forEach(all -> all.forEach(use -> used.add(use.channel().object())));
        for (Part.Entry entry : channels.entriesWithoutExtensions()) {
            Part channel = channels.part(entry);
            if (!channel.isAbsent() && !used.contains(channel.object())) {
                add(
                        Operation.UNUSED,
                        addressOf(channel),
                        null,
                        useOf(Part.at(null, library), channel, entry.keySpan()));
            }
        }
    }

    private static ChannelUse useOf(Part operation, Part channel, Span span) {
        List<Part> listed = operation.items("messages");
        return new ChannelUse(
                channel, operation, listed.isEmpty() ? channel.part("messages").parts() : listed, span);
    }

    /** A channel whose address is known only at run time goes by its key. */
    private static String addressOf(Part channel) {
        return channel.isAbsent() || !channel.string("address").isEmpty()
                ? channel.string("address")
                : channel.place().key();
    }

    private Route add(String action, String address, @Nullable String owner, ChannelUse use) {
        Route route = new Route(Operation.Origin.CHANNEL, action, address, owner);
        uses.computeIfAbsent(route, unused -> new ArrayList<>()).add(use);
        return route;
    }

    private Operation operation(Route route, List<ChannelUse> all) {
        Span span = all.get(0).span();
        List<List<Part>> messages = all.stream()
                .flatMap(use -> use.messages().stream())
                .filter(message -> !message.isAbsent())
                .map(traits::withTraits)
                .toList();
        Meta at = Meta.at(span);
        Map<String, List<Type>> payloads = new LinkedHashMap<>();
        for (List<Part> message : messages) {
            String stated = Traits.string("contentType", message);
            payloads.computeIfAbsent(
                            stated.isEmpty() ? document.string("defaultContentType") : stated,
                            unused -> new ArrayList<>())
                    .add(Objects.requireNonNullElse(schemaOf("payload", message), new AnyType(at)));
        }
        List<Content> contents = payloads.entrySet().stream()
                .map(each -> new Content(each.getKey(), either(each.getValue()), false, span))
                .toList();
        boolean deprecated = Lists.any(
                all,
                use -> use.channel().isTrue("deprecated") || use.operation().isTrue("deprecated"));
        return new Operation(
                route,
                null,
                List.of(),
                Lists.concat(parameters(all), headers(messages, at)),
                new Body(true, contents, at),
                List.of(),
                terms.of(all, messages),
                new Meta(
                        span,
                        Annotations.builder()
                                .deprecation(deprecated ? "" : null)
                                .build()));
    }

    /** Channels that share an address may each allow other values of a parameter. */
    private List<Parameter> parameters(List<ChannelUse> all) {
        Set<JsonObject> read = Identity.newSet();
        Map<String, Property> values = new LinkedHashMap<>();
        for (ChannelUse use : all) {
            if (read.add(use.channel().object())) {
                for (Property value : AsyncApiReader.propertiesOf(use.channel().part("parameters"), library)) {
                    values.merge(
                            value.name(),
                            value,
                            (one, other) -> one.withType(either(List.of(one.type(), other.type()))));
                }
            }
        }
        return values.values().stream()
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
        return Union.of(types, Meta.at(types.get(0).span()));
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
}
