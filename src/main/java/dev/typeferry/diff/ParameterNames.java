package dev.typeferry.diff;

import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Place;
import dev.typeferry.text.Lists;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Names an operation's parameters as the members of one object, so that each meets its counterpart. */
final class ParameterNames {
    private record Key(Place place, String name) {}

    private ParameterNames() {}

    /**
     * Where a name stands in two places, one keeps it and the other is {@code id in header}. A place that both sides
     * have for it comes first.
     */
    static Map<String, Parameter> of(Exchange exchange) {
        Map<Key, Parameter> own = byKey(exchange);
        Exchange counterpart = exchange.counterpart();
        Map<Key, Parameter> other = counterpart == null ? Map.of() : byKey(counterpart);
        Map<String, Place> homes = new HashMap<>();
        Stream.concat(
                        own.keySet().stream().filter(other::containsKey).sorted(Comparator.comparing(Key::place)),
                        own.keySet().stream())
                .forEach(key -> homes.putIfAbsent(key.name, key.place));
        Map<String, Parameter> named = new LinkedHashMap<>();
        own.forEach((key, parameter) ->
                named.put(homes.get(key.name) == key.place ? key.name : key.name + " in " + key.place.id(), parameter));
        return named;
    }

    /** The old side takes the new one's names for path parameters, and its case for headers, since neither matters. */
    private static Map<Key, Parameter> byKey(Exchange exchange) {
        List<Parameter> parameters = exchange.operation.parameters();
        Exchange next = exchange.side == Side.OLD ? exchange.counterpart() : null;
        Map<Key, Parameter> renamed = byKey(parameters, next == null ? Map.of() : newNames(exchange, next));
        return renamed.size() == parameters.size() ? renamed : byKey(parameters, Map.of());
    }

    private static Map<Key, Parameter> byKey(List<Parameter> parameters, Map<Key, String> newNames) {
        Map<Key, Parameter> byKey = new LinkedHashMap<>();
        parameters.forEach(parameter -> byKey.put(
                new Key(parameter.place(), newNames.getOrDefault(asSent(parameter), parameter.name())), parameter));
        return byKey;
    }

    private static Map<Key, String> newNames(Exchange old, Exchange next) {
        Map<Key, String> newNames = new HashMap<>();
        List<String> from = old.placeholders();
        List<String> to = next.placeholders();
        for (int i = 0; i < from.size(); i++) {
            newNames.putIfAbsent(new Key(Place.PATH, from.get(i)), to.get(i));
        }
        Lists.filter(next.operation.parameters(), parameter -> parameter.place() == Place.HEADER)
                .forEach(header -> newNames.putIfAbsent(asSent(header), header.name()));
        return newNames;
    }

    private static Key asSent(Parameter parameter) {
        String name = parameter.name();
        return new Key(parameter.place(), parameter.place() == Place.HEADER ? name.toLowerCase(Locale.ROOT) : name);
    }
}
