package dev.typeferry.diff;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.Api;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a named type of each part of one side's operations, so that it is selected, paired and compared as any other. */
final class PartTypes {
    /** What each of the types stands for, by its name. */
    final Map<String, OperationPart> parts = new HashMap<>();

    /** The side's graph, with those types in place of its operations. */
    final Graph graph;

    private final List<Definition> definitions;
    private final UniqueNames names = new UniqueNames();

    PartTypes(Graph read, List<Exchange> exchanges) {
        definitions = new ArrayList<>(read.definitions());
        read.names().forEach(names::reserve);
        for (Exchange exchange : exchanges) {
            addParameters(exchange);
            exchange.payloads.forEach((slot, payload) -> addPayload(exchange, slot, payload));
        }
        graph = read.withApi(Api.NONE).withDefinitions(definitions);
    }

    private void addParameters(Exchange exchange) {
        ParameterNames parameters = new ParameterNames(exchange);
        addMembers(
                new OperationPart(
                        exchange, OperationPart.PARAMETERS, null, null, parameters.named(), parameters.areAsDeclared()),
                exchange.operation.meta().span());
    }

    private void addHeaders(Exchange exchange, String status, Exchange.Payload own) {
        Exchange.Payload other = exchange.otherPayload(status);
        if (other != null
                && !exchange.meetsItsCode()
                && !(own.headers().isEmpty() && other.headers().isEmpty())) {
            Map<String, Parameter> headers = ParameterNames.ofHeaders(exchange.side, own.headers(), other.headers());
            addMembers(
                    new OperationPart(exchange, status + OperationPart.HEADERS, null, null, headers, true),
                    own.body().meta().span());
        }
    }

    private void addMembers(OperationPart part, Span span) {
        List<Property> members = new ArrayList<>();
        part.members().forEach((name, parameter) -> {
            Property value = parameter.value();
            members.add(new Property(name, value.type(), value.required(), value.span()));
        });
        add(part, ObjectType.of(members, null, Meta.at(span)), span);
    }

    /** A media type whose type was read from the same place as the whole body's only refers to that, so that a change is told once. */
    private void addPayload(Exchange exchange, String slot, Exchange.Payload payload) {
        Span span = payload.body().meta().span();
        Content main = mainContent(exchange, slot, payload);
        Type whole = main == null ? new AnyType(Meta.at(span)) : typeOf(main);
        String name = add(new OperationPart(exchange, slot, null, main, Map.of(), true), whole, span);
        payload.contents().forEach((mediaType, content) -> {
            if (!mediaType.isEmpty()) {
                Type own = typeOf(content);
                Type type = own.span().equals(whole.span()) ? new Reference(name, Meta.at(content.span())) : own;
                add(new OperationPart(exchange, slot, mediaType, content, Map.of(), true), type, content.span());
            }
        });
        addHeaders(exchange, slot, payload);
    }

    /** The first media type that both sides have, so that like meets like, or else the side's own first. */
    private static @Nullable Content mainContent(Exchange exchange, String slot, Exchange.Payload own) {
        Both<Map<String, Content>> contents = Both.of(
                        exchange.side, own, Objects.requireNonNullElse(exchange.otherPayload(slot), own))
                .map(Exchange.Payload::contents);
        return Stream.concat(
                        contents.old().keySet().stream().filter(contents.next()::containsKey),
                        own.contents().keySet().stream())
                .findFirst()
                .map(own.contents()::get)
                .orElse(null);
    }

    private static Type typeOf(Content content) {
        return Objects.requireNonNullElseGet(content.type(), () -> new AnyType(Meta.at(content.span())));
    }

    private String add(OperationPart part, Type type, Span span) {
        String name = names.claim(part.nameUnder(part.exchange().label));
        parts.put(name, part);
        definitions.add(new Definition(name, type, span));
        return name;
    }
}
