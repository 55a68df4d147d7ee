package dev.typeferry.model;

import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Response;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * What a description declares for its operations to share, under the description's own keys. An operation that uses
 * one holds the very same type objects, which is how a writer knows that it may refer to the component.
 *
 * @param span the description, which is unknown if there is none
 * @param schemas references to the graph's definitions, which may have other names than these keys
 */
public record Components(
        Span span,
        Map<String, Type> schemas,
        Map<String, Response> responses,
        Map<String, Parameter> parameters,
        Map<String, Body> requestBodies,
        Map<String, Parameter> headers) {
    public static final Components NONE = new Components(Span.NONE, Map.of(), Map.of(), Map.of(), Map.of(), Map.of());

    public Components withSchemas(Map<String, Type> changed) {
        return new Components(span, changed, responses, parameters, requestBodies, headers);
    }

    /** Only those that hold a type which passes a test. */
    public Components holding(Predicate<Type> test) {
        return new Components(
                span,
                filter(schemas, test),
                filter(responses, response -> response.types().anyMatch(test)),
                filter(parameters, parameter -> test.test(parameter.type())),
                filter(requestBodies, body -> body.types().anyMatch(test)),
                filter(headers, header -> test.test(header.type())));
    }

    /** A key that both have is numbered for the other, as the name of its type is. */
    Components plus(Components other) {
        return new Components(
                span.isKnown() ? span : other.span,
                concat(schemas, other.schemas),
                concat(responses, other.responses),
                concat(parameters, other.parameters),
                concat(requestBodies, other.requestBodies),
                concat(headers, other.headers));
    }

    Components mapMeta(UnaryOperator<Meta> change) {
        return new Components(
                span,
                schemas,
                map(responses, (key, response) -> response.mapMeta(change)),
                parameters,
                map(requestBodies, (key, body) -> body.mapMeta(change)),
                headers);
    }

    Components mapTypes(UnaryOperator<Type> change) {
        return new Components(
                span,
                map(schemas, (key, schema) -> change.apply(schema)),
                map(responses, (key, response) -> response.mapTypes(change)),
                map(parameters, (key, parameter) -> parameter.mapTypes(change)),
                map(requestBodies, (key, body) -> body.mapTypes(change)),
                map(headers, (key, header) -> header.mapTypes(change)));
    }

    static <T> Map<String, T> map(Map<String, T> parts, BiFunction<String, T, T> change) {
        Map<String, T> changed = new LinkedHashMap<>(parts);
        changed.replaceAll(change);
        return changed;
    }

    private static <T> Map<String, T> filter(Map<String, T> parts, Predicate<T> test) {
        Map<String, T> kept = new LinkedHashMap<>(parts);
        kept.values().removeIf(test.negate());
        return kept;
    }

    private static <T> Map<String, T> concat(Map<String, T> first, Map<String, T> second) {
        UniqueNames keys = new UniqueNames();
        first.keySet().forEach(keys::reserve);
        Map<String, T> both = new LinkedHashMap<>(first);
        second.forEach((key, part) -> {
            if (!part.equals(first.get(key))) {
                both.put(keys.claim(key), part);
            }
        });
        return both;
    }
}
