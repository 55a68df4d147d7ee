package dev.typeferry.pass.operations;

import dev.typeferry.model.ApiSites.Sender;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions.Access;
import dev.typeferry.pass.MemberAccess;
import dev.typeferry.text.Job;
import java.util.function.UnaryOperator;

/** Leaves {@code readOnly} members out of what clients send, and {@code writeOnly} ones out of what the server sends. */
public final class OneWayMembers {
    private OneWayMembers() {}

    /** {@code Trip} gets the copies {@code TripWritable} and {@code TripReadable} where they differ from it and are used. */
    public static Graph omit(Graph graph, UnaryOperator<String> finalName, Job job) {
        Graph sent = new Variants(
                        (site, type) -> site.sender() == Sender.CLIENT,
                        node -> node.annotations().readOnly(),
                        MemberAccess.omitting(graph, Access.REQUEST, job),
                        name -> finalName.apply(name) + "Writable")
                .addTo(graph, job);
        return new Variants(
                        (site, type) -> site.sender() == Sender.SERVER,
                        node -> node.annotations().writeOnly(),
                        MemberAccess.omitting(sent, Access.RESPONSE, job),
                        name -> finalName.apply(name) + "Readable")
                .addTo(sent, job);
    }
}
