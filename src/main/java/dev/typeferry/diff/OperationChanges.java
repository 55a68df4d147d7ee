package dev.typeferry.diff;

import dev.typeferry.diff.Change.Party;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Reference;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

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
            OperationPart old = context.partOf(pair, Side.OLD);
            OperationPart next = context.partOf(pair, Side.NEW);
            if (old != null && next != null) {
                compare(pair, new Both<>(old, next));
            } else {
                new SubtypeChanges(context, findings, pair).find();
            }
        }
    }

    private void compare(Pair pair, Both<OperationPart> parts) {
        if (parts.next().slot().equals(OperationPart.PARAMETERS)) {
            Both<Exchange> exchanges = parts.map(OperationPart::exchange);
            compareNeedForBody(exchanges);
            new TermsChanges(findings, exchanges).find();
        } else if (parts.next().isRequest()) {
            Both<Annotations> marks =
                    Both.of(side -> MemberMarks.of(List.of(pair.get(side).type()), context.graph(side)));
            new MemberMarks(context, findings, PairPlace.withoutValues(pair), marks).compareDefaults();
        }
        if (isBodyOnOneSide(pair, context)) {
            addLoneBody(pair, parts);
        } else if (parts.all(OperationPart::isText) && !parts.all(each -> isMainContent(each, pair))) {
            new StyleChanges(context, findings, pair, parts).find();
        }
    }

    /** Whether a media type is the one that stands for the whole body too. */
    private boolean isMainContent(OperationPart part, Pair pair) {
        Side side = part.exchange().side;
        return pair.get(side).type() instanceof Reference whole
                && Stream.ofNullable(context.versions.get(side).parts().get(whole.name()))
                        .anyMatch(body -> Identity.same(body.content(), part.content()));
    }

    /** No body is read as any value, which would differ from a type in each of its members. */
    static boolean isBodyOnOneSide(Pair pair, ComparisonContext context) {
        OperationPart old = context.partOf(pair, Side.OLD);
        OperationPart next = context.partOf(pair, Side.NEW);
        return old != null && next != null && (old.content() == null) != (next.content() == null);
    }

    /** Many descriptions give a body to {@code default}, and none to the failures that they add beside it. */
    private void addLoneBody(Pair pair, Both<OperationPart> parts) {
        Side side = parts.old().content() != null ? Side.OLD : Side.NEW;
        findings.tolerate(pair);
        if (pair.get(side).type() instanceof AnyType) {
            return;
        }
        boolean isStated = parts.map(
                        part -> Objects.requireNonNull(part.exchange().payloads.get(part.slot()))
                                .slot())
                .areEqual();
        Party party = parts.next().party();
        Severity ifLost = party == Party.READERS
                        && (isStated || Exchange.isSuccess(parts.next().slot()))
                ? Severity.ERROR
                : Severity.WARNING;
        findings.add(
                pair.name(),
                Finding.code("type", side),
                side == Side.OLD ? ifLost : Severity.INFO,
                List.of(party),
                Both.of(each -> pair.get(each).span()),
                Wording.instead("has", Both.of(side, "a body", "no body")));
    }

    private void addLone(Definition definition, OperationPart part) {
        Exchange own = part.exchange();
        Exchange other = own.counterpart();
        if (isUnsaid(part)) {
            findings.addUnsaid(own.operation.meta().span());
        } else if (other == null) {
            addLoneOperation(own);
        } else if (part.isBody()) {
            Exchange.Payload payload = own.otherPayload(part.slot());
            if (part.mediaType() == null || (payload != null && lacks(payload, part))) {
                Span lacking = (payload == null
                                ? other.operation.meta()
                                : payload.body().meta())
                        .span();
                Both<Span> spans = Both.of(own.side, definition.span(), lacking);
                findings.addLone(
                        own.side, definition.name(), "type", severityOfLosing(part), List.of(part.party()), spans);
            }
        }
    }

    private void addLoneOperation(Exchange own) {
        LocalDate sunset = own.operation.terms().sunset();
        boolean isDue = sunset != null && !sunset.isAfter(LocalDate.now(ZoneOffset.UTC));
        Wording wording = Wording.declared(own.side, own.label);
        boolean isChannel = own.operation.route().origin() == Operation.Origin.CHANNEL;
        findings.add(
                own.label,
                Finding.code("operation", own.side),
                own.side == Side.NEW || isDue ? Severity.INFO : Severity.ERROR,
                isChannel ? List.of(own.caller()) : List.of(Party.values()),
                Both.of(own.side, own.operation.meta().span(), Span.NONE),
                own.side == Side.NEW || sunset == null
                        ? wording
                        : wording.followedBy(". Its sunset " + (isDue ? "was on " : "is only on ") + sunset));
    }

    /** Code shows neither the calls that an API makes, nor all the successes of a method that chooses its status. */
    private boolean isUnsaid(OperationPart part) {
        Exchange own = part.exchange();
        Exchange other = own.counterpart();
        return other == null
                ? own.operation.route().origin() != Operation.Origin.PATH && context.isCodeOfApi(own.side.other())
                : other.choosesStatus() && Exchange.isSuccess(part.slot()) && own.otherPayload(part.slot()) == null;
    }

    /** A server can ignore a body that it no longer needs, but not read one in a media type that it has dropped. */
    private static Severity severityOfLosing(OperationPart part) {
        if (part.isRequest()) {
            return part.mediaType() == null ? Severity.WARNING : Severity.ERROR;
        }
        Exchange other = Objects.requireNonNull(part.exchange().counterpart());
        boolean isSpelledOut = part.mediaType() == null
                && part.slot().equals(Operation.ANY_SUCCESS)
                && other.payloads.keySet().stream().anyMatch(Exchange::isSuccess);
        return Exchange.isSuccess(part.slot()) && !isSpelledOut ? Severity.ERROR : Severity.INFO;
    }

    /** Writers may send any media type of a range, but readers who took a range can read each of its types. */
    private static boolean lacks(Exchange.Payload payload, OperationPart part) {
        Set<String> mediaTypes = payload.contents().keySet();
        String range = Objects.requireNonNull(part.mediaType());
        return mediaTypes.stream().anyMatch(each -> !each.isEmpty())
                && ((part.party() == Party.WRITERS && !part.exchange().meetsItsCode())
                        || mediaTypes.stream()
                                .noneMatch(each -> MediaTypes.covers(range, each) || MediaTypes.covers(each, range)));
    }

    private void compareNeedForBody(Both<Exchange> exchanges) {
        Both<Operation> operations = exchanges.map(exchange -> exchange.operation);
        Both<Boolean> needsBody =
                operations.map(each -> each.request() != null && each.request().required());
        if (!needsBody.areEqual()) {
            Side side = needsBody.old() ? Side.OLD : Side.NEW;
            Exchange next = exchanges.next();
            findings.add(
                    next.label + " " + next.requestSlot(),
                    Finding.code("required", side),
                    side == Impact.sideOf(next.caller()) ? Severity.INFO : Severity.ERROR,
                    List.of(next.caller()),
                    operations.map(operation -> operation.meta().span()),
                    Wording.required(side));
        }
    }
}
