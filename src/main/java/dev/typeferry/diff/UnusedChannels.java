package dev.typeferry.diff;

import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Terms;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which of the channels that no operation uses have changed. Without a direction, nobody knows whom that hurts. */
record UnusedChannels(ComparisonContext context, Findings findings) {
    /** The operations to compare. Where both documents have only channels, their messages may go either way. */
    static Both<List<Operation>> settle(Both<List<Operation>> read) {
        return areAllThereIs(read)
                ? read.map(channels -> channels.stream()
                        .flatMap(channel ->
                                Stream.of(Operation.SEND, Operation.RECEIVE).map(channel::withMethod))
                        .toList())
                : read.map(all -> Lists.filter(all, each -> !isUnused(each)));
    }

    void report() {
        Both<List<Operation>> read = context.versions.map(Version::operations);
        List<Operation> unused = Lists.filter(read.old(), UnusedChannels::isUnused);
        if (unused.isEmpty() || areAllThereIs(read)) {
            return;
        }
        Map<String, List<Operation>> byAddress =
                read.next().stream().collect(Collectors.groupingBy(UnusedChannels::address));
        for (Operation old : unused) {
            List<Operation> successors = byAddress.getOrDefault(address(old), List.of());
            if (!Lists.any(successors, next -> areAlike(new Both<>(old, next)))) {
                Span next = successors.isEmpty()
                        ? Span.NONE
                        : successors.get(0).meta().span();
                String channel = "The channel " + old.route().address();
                findings.reportUncompared(
                        channel,
                        channel + (successors.isEmpty() ? " is gone" : " differs")
                                + ". That is not compared, since no operation of the old version uses it.",
                        new Both<>(old.meta().span(), next));
            }
        }
    }

    private boolean areAlike(Both<Operation> channels) {
        return context.areWrittenAlike(channels.map(UnusedChannels::types))
                && channels.map(UnusedChannels::besideTypes).areEqual();
    }

    private static List<Object> besideTypes(Operation channel) {
        Terms terms = channel.terms();
        return List.of(
                Objects.requireNonNull(channel.request()).contents().stream()
                        .map(Content::mediaType)
                        .toList(),
                terms.servers().stream().map(Terms.Server::url).toList(),
                terms.security().choices(),
                terms.others());
    }

    private static List<Type> types(Operation channel) {
        return Stream.concat(
                        channel.parameters().stream().map(Parameter::type),
                        Objects.requireNonNull(channel.request()).types())
                .toList();
    }

    private static String address(Operation operation) {
        return operation.route().origin()
                + Exchange.withoutNames(operation.route().address());
    }

    private static boolean areAllThereIs(Both<List<Operation>> read) {
        return read.all(all -> Lists.all(all, UnusedChannels::isUnused));
    }

    private static boolean isUnused(Operation operation) {
        return operation.route().method().equals(Operation.UNUSED);
    }
}
