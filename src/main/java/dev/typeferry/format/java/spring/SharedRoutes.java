package dev.typeferry.format.java.spring;

import dev.typeferry.model.EnumType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Response;
import dev.typeferry.model.Operation.Route;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Joins the handlers of one method and path. Spring chooses among them by media types, parameters or headers. */
final class SharedRoutes {
    private SharedRoutes() {}

    static List<Endpoint> join(List<Endpoint> endpoints, Job job) {
        Map<Route, Endpoint> byRoute = new LinkedHashMap<>();
        endpoints.forEach(
                each -> byRoute.merge(each.operation().route(), each, (first, second) -> join(first, second, job)));
        return List.copyOf(byRoute.values());
    }

    private static Endpoint join(Endpoint first, Endpoint second, Job job) {
        Mapping one = first.mapping();
        Mapping other = second.mapping();
        boolean sameConditions =
                one.params().equals(other.params()) && one.headers().equals(other.headers());
        boolean sameMedia =
                one.consumes().equals(other.consumes()) && one.produces().equals(other.produces());
        if (sameConditions && sameMedia && one.takesAnyMethod() != other.takesAnyMethod()) {
            return one.takesAnyMethod() ? second : first;
        }
        Operation kept = first.operation();
        Operation added = second.operation();
        if (!sameConditions || sameMedia) {
            job.report(
                    PathTemplate.ROUTE_APPROXIMATED,
                    other.span(),
                    first.handler().name() + "() and " + second.handler().name() + "() both answer "
                            + kept.route().label()
                            + ", so they are one operation, which takes and gives what either does.");
        }
        job.expand(kept.parameters().size() + kept.responses().size(), other.span(), "Mappings");
        Map<String, Response> responses = new TreeMap<>();
        Lists.concat(kept.responses(), added.responses())
                .forEach(response -> responses.merge(response.status(), response, SharedRoutes::either));
        return first.with(new Operation(
                kept.route(),
                kept.id(),
                kept.tags(),
                either(kept.parameters(), added.parameters()),
                eitherRequest(kept.request(), added.request()),
                List.copyOf(responses.values()),
                kept.terms(),
                kept.meta()));
    }

    /** A parameter is required only if both require it. */
    private static List<Parameter> either(List<Parameter> first, List<Parameter> second) {
        Map<List<Object>, List<Parameter>> byName = Lists.concat(first, second).stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.place(), each.name()), LinkedHashMap::new, Collectors.toList()));
        return byName.values().stream()
                .map(namesakes -> {
                    Parameter one = namesakes.get(0);
                    Property value = one.value()
                            .withType(either(
                                    one.type(),
                                    namesakes.get(namesakes.size() - 1).type()))
                            .withRequired(namesakes.size() == 2
                                    && Lists.all(namesakes, each -> each.value().required()));
                    return new Parameter(one.place(), value, one.style(), false);
                })
                .toList();
    }

    private static @Nullable Body eitherRequest(@Nullable Body first, @Nullable Body second) {
        if (first != null && second != null) {
            return either(first, second);
        }
        Body only = first != null ? first : second;
        return only == null ? null : new Body(false, only.contents(), only.meta());
    }

    static Response either(Response first, Response second) {
        return new Response(first.status(), first.headers(), either(first.body(), second.body()));
    }

    private static Body either(Body first, Body second) {
        Map<String, Content> contents = new LinkedHashMap<>();
        Lists.concat(first.contents(), second.contents())
                .forEach(content -> contents.merge(
                        content.mediaType(),
                        content,
                        (one, other) -> new Content(
                                one.mediaType(),
                                either(Objects.requireNonNull(one.type()), Objects.requireNonNull(other.type())),
                                one.perItem(),
                                one.span())));
        return new Body(first.required() && second.required(), List.copyOf(contents.values()), first.meta());
    }

    private static Type either(Type first, Type second) {
        List<Type> known = first instanceof Union union ? union.members() : List.of(first.withoutAnnotations());
        Object added = shapeOf(second);
        return shapeOf(first).equals(added)
                        || Lists.any(known, each -> shapeOf(each).equals(added))
                ? first
                : Union.of(Lists.concat(known, List.of(second.withoutAnnotations())), first.meta());
    }

    /** A value that is equal for types which are written alike in different places. */
    private static Object shapeOf(Type type) {
        List<Object> parts = new ArrayList<>(List.of(type.getClass()));
        type.constraints().forEach(constraint -> parts.add(List.of(constraint.keyword(), constraint.value())));
        Types.ownProperties(type).forEach(property -> parts.add(List.of(property.name(), property.required())));
        type.forEachChild(child -> parts.add(shapeOf(child)));
        if (type instanceof Reference reference) {
            parts.add(reference.name());
        } else if (type instanceof EnumType listed) {
            parts.add(listed.values());
        } else if (type instanceof NumberType number) {
            parts.add(number.integer());
        }
        return parts;
    }
}
