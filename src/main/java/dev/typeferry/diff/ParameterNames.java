package dev.typeferry.diff;

import dev.typeferry.analysis.Members;
import dev.typeferry.model.Graph;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Place;
import dev.typeferry.model.Operation.Style;
import dev.typeferry.text.Lists;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Names an operation's parameters as the members of one object, so that each meets its counterpart. */
final class ParameterNames {
    private record Key(Place place, String name) {}

    private final Map<Key, Parameter> own;
    private final Map<Key, Parameter> other;
    private boolean asDeclared = true;

    ParameterNames(Exchange exchange) {
        Exchange counterpart = exchange.counterpart();
        Map<Key, Parameter> declared = byKey(exchange);
        if (counterpart == null) {
            this.own = declared;
            this.other = Map.of();
        } else {
            Map<Key, Parameter> opposite = byKey(counterpart);
            this.own = asSent(declared, opposite, exchange);
            this.other = asSent(opposite, declared, counterpart);
        }
    }

    /** Whether neither side has had a parameter spread or left out. */
    boolean areAsDeclared() {
        return asDeclared;
    }

    /**
     * Where a name stands in two places, one keeps it and the other is {@code id in header}. A place that both sides
     * have for it comes first.
     */
    Map<String, Parameter> named() {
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

    /** The headers of a response. Its media type is compared apart. */
    static Map<String, Parameter> ofHeaders(Side side, List<Parameter> own, List<Parameter> other) {
        Map<String, Parameter> named = new LinkedHashMap<>();
        byKey(own, side == Side.OLD ? spellings(other) : Map.of())
                .forEach((key, header) -> named.put(key.name, header));
        named.keySet().removeIf(name -> name.equalsIgnoreCase("content-type"));
        return named;
    }

    /**
     * The name of an object that is spread over the query does not travel, so one without a namesake is its members.
     * And a server takes the values in a path, or a {@code Content-Type}, whether or not they are declared.
     */
    private Map<Key, Parameter> asSent(Map<Key, Parameter> declared, Map<Key, Parameter> opposite, Exchange exchange) {
        Map<Key, Parameter> sent = new LinkedHashMap<>();
        declared.forEach((key, parameter) -> {
            boolean isLone = !opposite.containsKey(key);
            List<Parameter> members = isLone ? spread(parameter, exchange.graph) : List.of();
            boolean needsNoDeclaration = key.place == Place.PATH
                    || (exchange.side == Side.OLD && key.place == Place.HEADER && Operation.isReservedHeader(key.name));
            if (members.isEmpty() && !(isLone && needsNoDeclaration)) {
                sent.put(key, parameter);
            } else {
                members.forEach(member -> sent.putIfAbsent(new Key(key.place, member.name()), member));
                asDeclared = false;
            }
        });
        return sent;
    }

    private static List<Parameter> spread(Parameter parameter, Graph graph) {
        if (parameter.place() != Place.QUERY || !parameter.style().equals(Style.FORM)) {
            return List.of();
        }
        List<ObjectType> objects = new Members(graph).of(parameter.type()).objects();
        Set<String> required = new HashSet<>();
        objects.forEach(object -> required.addAll(object.requiredNames()));
        return objects.stream()
                .flatMap(object -> object.properties().stream())
                .map(member -> member.withRequired(parameter.value().required() && required.contains(member.name())))
                .map(member -> new Parameter(Place.QUERY, member, Style.FORM, false))
                .toList();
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
                new Key(parameter.place(), newNames.getOrDefault(keyOf(parameter), parameter.name())), parameter));
        return byKey;
    }

    private static Map<Key, String> newNames(Exchange old, Exchange next) {
        Map<Key, String> newNames = spellings(next.operation.parameters());
        List<String> from = old.placeholders();
        List<String> to = next.placeholders();
        for (int i = 0; i < Math.min(from.size(), to.size()); i++) {
            newNames.putIfAbsent(new Key(Place.PATH, from.get(i)), to.get(i));
        }
        return newNames;
    }

    private static Map<Key, String> spellings(List<Parameter> parameters) {
        Map<Key, String> spellings = new HashMap<>();
        Lists.filter(parameters, parameter -> parameter.place() == Place.HEADER)
                .forEach(header -> spellings.putIfAbsent(keyOf(header), header.name()));
        return spellings;
    }

    private static Key keyOf(Parameter parameter) {
        String name = parameter.name();
        return new Key(parameter.place(), parameter.place() == Place.HEADER ? name.toLowerCase(Locale.ROOT) : name);
    }
}
