package dev.typeferry.pass.operations;

import dev.typeferry.model.ApiSites.Sender;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Type;
import dev.typeferry.option.CommonOptions.Access;
import dev.typeferry.pass.MemberAccess;
import dev.typeferry.text.Job;
import java.util.function.UnaryOperator;

/** Leaves {@code readOnly} members out of what clients send, and {@code writeOnly} ones out of what the server sends. */
public final class OneWayMembers {
    private OneWayMembers() {}

    /** {@code Trip} gets the copies {@code TripWritable} and {@code TripReadable} where they differ from it and are used. */
    public static Graph omit(Graph graph, UnaryOperator<String> finalName, Job job) {
        Graph sent = omit(graph, Sender.CLIENT, Access.REQUEST, name -> finalName.apply(name) + "Writable", job);
        return omit(sent, Sender.SERVER, Access.RESPONSE, name -> finalName.apply(name) + "Readable", job);
    }

    private static Graph omit(Graph graph, Sender sender, Access side, UnaryOperator<String> nameOfCopy, Job job) {
        UnaryOperator<Type> omit = MemberAccess.omitting(graph, side, job);
        return omit == null ? graph : Variants.apply(graph, site -> site.sender() == sender, omit, nameOfCopy, job);
    }
}
