package dev.typeferry.format.asyncapi;

import dev.typeferry.format.jsonschema.reader.MultiFormatSchemas;
import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.format.jsonschema.reader.TermsReader;
import dev.typeferry.model.Credential;
import dev.typeferry.model.Terms;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Terms} of the operations that have one address and action. */
final class ChannelTerms {
    private final SchemaLibrary library;
    private final Traits traits;
    private final TermsReader reader;
    private final Part document;
    private final boolean isVersion2;

    ChannelTerms(SchemaLibrary library, Traits traits, boolean isVersion2) {
        this.library = library;
        this.traits = traits;
        this.reader = new TermsReader(library);
        this.document = library.document();
        this.isVersion2 = isVersion2;
    }

    /** A caller may meet the terms of any of the uses. Each message comes as a list of itself and its traits. */
    Terms of(List<ChannelUse> uses, List<List<Part>> messages) {
        List<Terms.Security> security = uses.stream().map(this::securityOf).toList();
        List<List<Terms.Server>> servers = uses.stream().map(this::placesOf).toList();
        List<List<List<Credential>>> choices =
                security.stream().map(Terms.Security::choices).toList();
        Span span = security.stream().map(Terms.Security::span).reduce(Span.NONE, Span::or);
        Map<String, JsonValue> others = others(uses, messages);
        addIfUnequal("which operation needs which credentials", uses, choices, others);
        addIfUnequal(
                "which operation is on which servers",
                uses,
                servers.stream().map(ChannelTerms::urlsOf).toList(),
                others);
        return new Terms(new Terms.Security(joined(choices), span), joined(servers), sunsetOf(uses), others);
    }

    private static <T> List<T> joined(List<List<T>> lists) {
        return lists.stream().flatMap(List::stream).distinct().toList();
    }

    private Map<String, JsonValue> others(List<ChannelUse> uses, List<List<Part>> messages) {
        List<List<Part>> channels =
                uses.stream().map(use -> List.of(use.channel())).toList();
        List<List<Part>> operations =
                uses.stream().map(use -> traits.withTraits(use.operation())).toList();
        List<List<Part>> servers = uses.stream()
                .flatMap(use -> serversOf(use.channel()).stream())
                .map(List::of)
                .toList();
        // Version 2 has a parameter's default in its schema.
        List<List<Part>> parameters = uses.stream()
                .flatMap(use -> use.channel().part("parameters").parts().stream())
                .map(parameter -> List.of(parameter, parameter.part("schema")))
                .toList();
        Map<String, JsonValue> others = new LinkedHashMap<>();
        addOther("bindings", "the channel", channels, others);
        addOther("bindings", "the operation", operations, others);
        addOther("address", "the reply", operations, others);
        List.of("bindings", "protocolVersion").forEach(key -> addOther(key, "a server", servers, others));
        List.of("default", "location").forEach(key -> addOther(key, "a parameter", parameters, others));
        List.of("bindings", "correlationId").forEach(key -> addOther(key, "a message", messages, others));
        addOther("payload", "a message", Lists.filter(messages, ChannelTerms::isForeign), others);
        return others;
    }

    /** Unless all holders agree, each one counts, so that it shows when a message loses what another still has. */
    private void addOther(String key, String owner, List<List<Part>> holders, Map<String, JsonValue> others) {
        List<List<JsonValue>> values = holders.stream()
                .map(layers -> sorted(layers.stream()
                        .flatMap(layer -> Stream.ofNullable(layer.value(key)))
                        .map(reader::essence)
                        .distinct()))
                .toList();
        values.stream().flatMap(List::stream).findFirst().ifPresent(first -> {
            int counted = values.stream().distinct().count() == 1 ? 1 : values.size();
            JsonValue all = JsonArray.of(sorted(values.stream().limit(counted).map(JsonArray::of)));
            others.put("'" + key + "' of " + owner, Located.at(first.span(), all));
        });
    }

    /** Where the uses do not agree, their joined terms could hide that one of them has changed. */
    private static void addIfUnequal(
            String what, List<ChannelUse> uses, List<?> ofEach, Map<String, JsonValue> others) {
        if (Set.copyOf(ofEach).size() > 1) {
            List<JsonValue> byKey = sorted(IntStream.range(0, uses.size())
                    .mapToObj(i -> JsonString.of(uses.get(i).span().text() + ofEach.get(i))));
            others.put(what, Located.at(uses.get(0).span(), JsonArray.of(byKey)));
        }
    }

    private static List<JsonValue> sorted(Stream<JsonValue> values) {
        return values.sorted(Comparator.comparing(JsonValue::toString)).toList();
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

    /** The day from which all of the uses may be gone. */
    private static @Nullable LocalDate sunsetOf(List<ChannelUse> uses) {
        List<LocalDate> days = uses.stream()
                .flatMap(use -> Stream.ofNullable(TermsReader.sunset(use.operation())))
                .toList();
        return days.size() == uses.size() ? Collections.max(days) : null;
    }

    private List<Terms.Server> placesOf(ChannelUse use) {
        return serversOf(use.channel()).stream()
                .flatMap(server -> reader.servers(urlOf(server), server).stream())
                .toList();
    }

    private static List<String> urlsOf(List<Terms.Server> servers) {
        return servers.stream().map(Terms.Server::url).sorted().toList();
    }

    /** Those that a channel lists, by their names in version 2 and by references in version 3, or else all. */
    private List<Part> serversOf(Part channel) {
        Part all = document.part("servers");
        List<Part> listed = isVersion2
                ? reader.strings(channel.value("servers")).stream()
                        .map(all::part)
                        .toList()
                : channel.items("servers");
        return Lists.filter(
                Lists.any(listed, server -> !server.isAbsent()) ? listed : all.parts(), server -> !server.isAbsent());
    }

    private static String urlOf(Part server) {
        String place = server.string("url") + server.string("host") + server.string("pathname");
        return server.string("protocol") + "://" + place.replaceFirst("^[\\w+-]++://", "");
    }

    /** A caller must satisfy one of the servers, and the operation too. */
    private Terms.Security securityOf(ChannelUse use) {
        Terms.Security own = reader.security(traits.withTraits(use.operation()).stream()
                .reduce(use.operation(), (earlier, later) -> later.value("security") != null ? later : earlier));
        List<Terms.Security> ofServers =
                serversOf(use.channel()).stream().map(reader::security).toList();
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
