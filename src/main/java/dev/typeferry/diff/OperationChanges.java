package dev.typeferry.diff;

import java.time.ZoneOffset;
import dev.typeferry.text.Span;
import dev.typeferry.text.Severity;
import java.util.Set;
import dev.typeferry.diff.Change.Party;
import dev.typeferry.model.Operation;
import java.util.Objects;
import java.time.LocalDate;
import java.util.List;
import dev.typeferry.model.Hierarchy;
import java.util.HashSet;
import dev.typeferry.model.Definition;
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
                compareSubtypes(pair);
            }
        }
    }

    private void compare(Pair pair, Both<OperationPart> parts) {
        if (parts.next().slot().equals(OperationPart.PARAMETERS)) {
            Both<Exchange> exchanges = parts.map(OperationPart::exchange);
            compareNeedForBody(exchanges);
            new TermsChanges(findings, exchanges).find();
        }
        if (parts.all(OperationPart::isText)) {
            new StyleChanges(context, findings, pair, parts).find();
        }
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
                Span lacking =
                        (payload == null ? other.operation.meta() : payload.body().meta()).span();
                Both<Span> spans = Both.of(own.side, definition.span(), lacking);
                findings.addLone(own.side, definition.name(), "type", severityOfLosing(part), List.of(part.party()), spans);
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
                        || mediaTypes.stream().noneMatch(each -> MediaTypes.covers(range, each) || MediaTypes.covers(each, range)));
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

    /** A base accepts any tag, so no value of it shows that a subtype has come or gone. */
    private void compareSubtypes(Pair pair) {
        Hierarchy old = pair.old().hierarchy();
        Hierarchy next = pair.next().hierarchy();
        if (old == null || next == null) {
            if ((old != null || next != null) && !context.isAcrossFormats() && findings.roles.isUsed(pair)) {
                findings.addUncompared("the discriminator", pair.name(), Both.of(side -> pair.get(side).span()));
            }
            return;
        }
        Both<Hierarchy> hierarchies = new Both<>(old, next);
        PairPlace place = PairPlace.withoutValues(pair);
        if (!old.property().equals(next.property())) {
            Wording wording = Wording.instead("has its tag in", hierarchies.map(Hierarchy::property));
            findings.add(place, Finding.of("type-changed", Impact.BREAKING, wording).certainIf(true));
        }
        for (Side side : Side.values()) {
            Set<String> others = hierarchies.get(side.other()).names();
            Set<String> otherTags = new HashSet<>();
            hierarchies.get(side.other()).subtypes().forEach(subtype -> otherTags.addAll(subtype.tags()));
            for (Hierarchy.Subtype subtype : hierarchies.get(side).subtypes()) {
                Pair paired = context.pairing.of(side, subtype.name());
                if ((paired == null || !others.contains(paired.get(side.other()).name())) && !otherTags.containsAll(subtype.tags())) {
                    Impact impact = side == Side.OLD
                            ? Impact.only(Party.WRITERS, Severity.ERROR)
                            : Impact.only(Party.READERS, Severity.WARNING);
                    findings.add(
                            place,
                            Finding.of(Finding.code("member", side), impact, Wording.accepted(side, subtype.name()))
                                    .certainIf(true));
                }
            }
        }
    }
}
