package dev.typeferry.format.typescript.writer;

import dev.typeferry.model.ApiSites;
import dev.typeferry.model.Graph;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;

/** Makes the members that have a default required, as openapi-typescript does unless it is told not to. */
final class DefaultMembers {
    private DefaultMembers() {}

    /** What a client sends in place stays as it is. */
    static Graph require(Graph graph, Job job) {
        job.report(
                Code.TYPE_ASSUMED,
                Span.NONE,
                "With tsRequireDefaults, a value must have the members that have a default.");
        Graph named = graph.mapDefinitions(definition -> definition.withType(require(definition.type())));
        return ApiSites.map(
                named, (site, type) -> site.sender() == ApiSites.Sender.SERVER, (site, type) -> require(type));
    }

    private static Type require(Type type) {
        if (type instanceof Rule) {
            return type;
        }
        Type inner = type.mapChildren(DefaultMembers::require);
        return inner instanceof ObjectType object && Lists.any(object.properties(), DefaultMembers::hasDefault)
                ? object.withProperties(
                        Lists.map(object.properties(), each -> hasDefault(each) ? each.withRequired(true) : each))
                : inner;
    }

    private static boolean hasDefault(Property property) {
        return property.type().annotations().defaultValue() != null;
    }
}
