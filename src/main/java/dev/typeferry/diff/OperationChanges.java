package dev.typeferry.diff;

import dev.typeferry.diff.Change.Party;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the changes to operations that no value shows: what only one side has, and how a value is sent. */
record OperationChanges(ComparisonContext context, Findings findings) {
    /** Only the parts that the options select are in the graph, so it goes by those. */
    void find() {
        for (Side side : Side.values()) {
            for (Definition definition : context.pairing.unpaired(side)) {
                context.versions.get(side).partOf(definition).ifPresent(part -> addLone(definition, part));
            }
        }
        for (Pair pair : context.pairing.pairs()) {
            OperationPart part = context.versions.next().partOf(pair.next()).orElse(null);
            if (part != null
                    && part.slot().equals(OperationPart.PARAMETERS)
                    && part.exchange().counterpart() != null) {
                Both<Exchange> exchanges = new Both<>(part.exchange().counterpart(), part.exchange());
                compareNeedForBody(exchanges);
                comparePlaces(pair, exchanges.map(ParameterNames::of));
            }
        }
    }

    private void addLone(Definition definition, OperationPart part) {
        Exchange own = part.exchange();
        Exchange other = own.counterpart();
        if (isUnsaid(part)) {
            findings.addUnsaid(own.operation.meta().span());
            return;
        } else if (other == null) {
            Both<Span> spans = Both.of(own.side, own.operation.meta().span(), context.startOf(own.side.other()));
            findings.addLone(own.side, own.label, "operation", Severity.ERROR, List.of(Party.values()), spans);
            return;
        }
        Exchange.Payload payload = own.otherPayload(part.slot());
        String mediaType = part.mediaType();
        if (mediaType == null || (payload != null && lacks(payload.contents().keySet(), mediaType))) {
            Span lacking =
                    (payload == null ? other.operation.meta() : payload.body().meta()).span();
            Both<Span> spans = Both.of(own.side, definition.span(), lacking);
            findings.addLone(own.side, definition.name(), "type", severityOfLosing(part), List.of(part.party()), spans);
        }
    }

    /** Code shows neither the calls that an API makes, nor all the successes of a method that chooses its status. */
    private boolean isUnsaid(OperationPart part) {
        Exchange own = part.exchange();
        Exchange other = own.counterpart();
        return other == null
                ? own.operation.route().origin() != Operation.Origin.PATH && context.isCodeOfApi(own.side.other())
                : other.choosesStatus() && part.slot().startsWith("2") && own.otherPayload(part.slot()) == null;
    }

    /** A server can ignore a body that it no longer needs, but not read one in a media type that it has dropped. */
    private static Severity severityOfLosing(OperationPart part) {
        if (part.slot().equals(OperationPart.REQUEST)) {
            return part.mediaType() == null ? Severity.WARNING : Severity.ERROR;
        }
        return part.slot().startsWith("2") ? Severity.ERROR : Severity.INFO;
    }

    /** Whether a body names media types, and none of them overlaps with this one. */
    private static boolean lacks(Set<String> mediaTypes, String wanted) {
        return mediaTypes.stream().anyMatch(each -> !each.isEmpty())
                && mediaTypes.stream().noneMatch(each -> covers(each, wanted) || covers(wanted, each));
    }

    /** Whether a range, such as {@code image/*}, takes in a media type. */
    private static boolean covers(String range, String mediaType) {
        int star = range.indexOf('*');
        return star >= 0 && mediaType.startsWith(range.substring(0, star));
    }

    private void compareNeedForBody(Both<Exchange> exchanges) {
        Both<Operation> operations = exchanges.map(exchange -> exchange.operation);
        Both<Boolean> needsBody =
                operations.map(each -> each.request() != null && each.request().required());
        if (!needsBody.areEqual()) {
            Side side = needsBody.old() ? Side.OLD : Side.NEW;
            OperationPart request = new OperationPart(exchanges.next(), OperationPart.REQUEST, null);
            findings.add(
                    request.nameUnder(exchanges.next().label),
                    Finding.code("required", side),
                    side == Impact.sideOf(request.party()) ? Severity.INFO : Severity.ERROR,
                    List.of(request.party()),
                    operations.map(operation -> operation.meta().span()),
                    Wording.required(side));
        }
    }

    private void comparePlaces(Pair pair, Both<Map<String, Parameter>> parameters) {
        parameters.next().forEach((name, next) -> {
            Both<Parameter> both = new Both<>(parameters.old().getOrDefault(name, next), next);
            Both<String> places = both.map(each -> "a " + each.place().id() + " parameter");
            if (!places.areEqual()) {
                findings.add(
                        PairPlace.withoutValues(pair).named(name),
                        Finding.of("type-changed", Impact.BREAKING, Wording.instead("is", places))
                                .at(both.map(each -> each.value().span()))
                                .certainIf(true));
            }
        });
    }
}
