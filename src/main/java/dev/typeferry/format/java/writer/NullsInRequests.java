package dev.typeferry.format.java.writer;

import dev.typeferry.analysis.Alternatives;
import dev.typeferry.analysis.Dependencies;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Warns where a request, such as a PATCH, could clear a member with null, and a plain record would leave it out. */
final class NullsInRequests {
    private static final Code NULL_NOT_SENT = Code.note("null-not-sent", Severity.WARNING);

    private NullsInRequests() {}

    /** @param allAreRequests whether the user has said that every type is for requests */
    static void report(Graph graph, boolean allAreRequests, Job job) {
        List<Type> sent = new ArrayList<>();
        graph.api().operations().stream()
                .filter(operation -> operation.route().origin() == Operation.Origin.PATH)
                .flatMap(operation -> Stream.ofNullable(operation.request()))
                .forEach(body -> body.types().forEach(sent::add));
        List<String> named = new ArrayList<>();
        sent.forEach(type -> named.addAll(Types.referencedNames(type)));
        graph.definitions().stream()
                .filter(definition -> allAreRequests || definition.role() == Definition.Role.INPUT)
                .forEach(definition -> named.add(definition.name()));
        Dependencies.reach(named, name -> Types.referencedNames(graph.get(name).type()))
                .forEach(name -> sent.add(graph.get(name).type()));
        for (Type type : sent) {
            Types.traverse(type, node -> {
                job.tick();
                if (node instanceof ObjectType object) {
                    object.properties().forEach(member -> report(member, graph, job));
                }
            });
        }
    }

    private static void report(Property member, Graph graph, Job job) {
        Type type = graph.resolve(member.type());
        if (!member.required() && !Identity.same(Alternatives.withoutNull(type), type)) {
            job.reportOnce(
                    NULL_NOT_SENT,
                    NULL_NOT_SENT,
                    member.span(),
                    "A request may set '" + member.name()
                            + "' to null, which a record takes for leaving it out. There may be more such members.",
                    "Set javaExactNull to tell null from absent, as a PATCH needs to clear a member.");
        }
    }
}
