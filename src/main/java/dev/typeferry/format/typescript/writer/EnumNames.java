package dev.typeferry.format.typescript.writer;

import dev.typeferry.model.ApiSites;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NullType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.nominal.Place;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Declares each enum that stands in place, under the name that Java gives it: {@code size} in {@code Locker} is {@code LockerSize}. */
public final class EnumNames {
    /** The copies of a type, and the subtypes that inherit a member, have the same enum from the same text. */
    private record Origin(Span span, List<EnumType.Member> members) {}

    private final Job job;
    private final UniqueNames taken = new UniqueNames();
    private final Map<Origin, String> names = new HashMap<>();
    private final List<Definition> definitions = new ArrayList<>();

    private EnumNames(Job job) {
        this.job = job;
    }

    public static Graph declare(Graph graph, UnaryOperator<String> renamed, Job job) {
        EnumNames enums = new EnumNames(job);
        graph.names().forEach(enums.taken::reserve);
        graph.names().forEach(name -> enums.taken.reserve(renamed.apply(name)));
        for (Definition definition : graph.definitions()) {
            int before = enums.definitions.size();
            Type type = enums.named(definition.type(), Place.of(definition.name(), renamed.apply(definition.name())));
            enums.definitions.add(before, definition.withType(type));
        }
        return ApiSites.map(graph, (site, type) -> enums.named(type, Place.of(site)))
                .withDefinitions(enums.definitions);
    }

    private Type named(Type type, Place place) {
        job.tick();
        if (type instanceof EnumType listed) {
            return place.word().isEmpty() ? listed : referenceTo(listed, place);
        } else if (type instanceof ArrayType) {
            return type.mapChildren(item -> named(item, place.inside("Item")));
        } else if (type instanceof ObjectType object) {
            Place own = place.word().isEmpty() ? place : Place.of(place.home(), place.typeName());
            return object.withProperties(List.of())
                    .mapChildren(value -> named(value, place.inside("Value")))
                    .withProperties(Lists.map(
                            object.properties(), each -> each.withType(named(each.type(), own.member(each.name())))));
        }
        return type instanceof Rule ? type : type.mapChildren(child -> named(child, place));
    }

    /** A single value stays a literal, by which tsc tells the members of a union apart. */
    private Type referenceTo(EnumType listed, Place place) {
        List<EnumType.Member> values = Lists.filter(listed.members(), each -> !(each.value() instanceof JsonNull));
        if (values.size() < 2
                || !Lists.all(
                        values, each -> each.value() instanceof JsonString || each.value() instanceof JsonNumber)) {
            return listed;
        }
        Meta bare = Meta.at(listed.span());
        String name = names.computeIfAbsent(new Origin(listed.span(), values), unused -> {
            String claimed = taken.claim(place.typeName());
            definitions.add(new Definition(claimed, new EnumType(values, bare), listed.span()));
            return claimed;
        });
        return values.size() == listed.members().size()
                ? new Reference(name, listed.meta())
                : Union.of(List.of(new Reference(name, bare), new NullType(bare)), listed.meta());
    }
}
