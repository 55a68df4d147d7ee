package dev.typeferry.pass.operations;

import dev.typeferry.model.ApiSites;
import dev.typeferry.model.ApiSites.Site;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Declares a type for each operation's parameters and for each of its bodies, as {@code SaveTripResponse201}. */
public final class PartNames {
    private final Job job;
    private final UniqueNames taken = new UniqueNames();
    private final List<Definition> definitions;

    /** The name under which each body was first declared. An operation that shares it has an alias of that. */
    private final IdentityHashMap<Type, Reference> shared = new IdentityHashMap<>();

    /** The last body that wanted each name, so that its other media types get no name of their own. */
    private final Map<String, Named> lastByWish = new HashMap<>();

    private record Named(Type body, Reference name) {}

    private PartNames(Graph graph, Job job) {
        this.job = job;
        this.definitions = new ArrayList<>(graph.definitions());
        graph.names().forEach(taken::reserve);
    }

    /** The operations then refer to the bodies' names. */
    public static Graph declare(Graph graph, Job job) {
        PartNames names = new PartNames(graph, job);
        Graph named = ApiSites.mapEach(graph, (site, type) -> site.isBody() ? names.body(site, type) : type);
        graph.api().operations().forEach(names::parameters);
        return named.withDefinitions(names.definitions);
    }

    private Type body(Site site, Type type) {
        Named last = lastByWish.get(site.owner());
        if (last != null && Identity.same(last.body(), type)) {
            return last.name();
        } else if (type instanceof Reference same && same.name().equals(site.owner())) {
            return type;
        }
        Reference first = shared.get(type);
        Reference name = declare(site.owner(), first != null ? first : type, type.span());
        shared.putIfAbsent(type, name);
        lastByWish.put(site.owner(), new Named(type, name));
        return first != null ? first : name;
    }

    /** As {@code { path: { id: number }, query?: { deck?: string } }}. */
    private void parameters(Operation operation) {
        Meta meta = Meta.at(operation.meta().span());
        List<Property> places = new ArrayList<>();
        for (Operation.Place place : Operation.Place.values()) {
            List<Property> values = operation.parameters().stream()
                    .filter(parameter -> parameter.place() == place)
                    .map(Operation.Parameter::value)
                    .toList();
            if (!values.isEmpty()) {
                Type all = ObjectType.of(values, null, meta);
                places.add(new Property(place.id(), all, Lists.any(values, Property::required), meta.span()));
            }
        }
        if (!places.isEmpty()) {
            declare(ApiSites.nameOfParameters(operation), ObjectType.of(places, null, meta), meta.span());
        }
    }

    private Reference declare(String wanted, Type type, Span span) {
        String name = taken.claim(wanted);
        if (!name.equals(wanted)) {
            job.report(Code.NAME_CHANGED, span, "Another type is named " + wanted + ", so this one is " + name + ".");
        }
        definitions.add(new Definition(name, type, span));
        return new Reference(name, Meta.at(span));
    }
}
