package dev.typeferry.diff;

import dev.typeferry.diff.Change.Party;
import dev.typeferry.format.openapi.OperationPart;
import dev.typeferry.model.Definition;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Types;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Finds the operations, their parts and the types of the surface that only one side has. */
final class SurfaceChanges {
    private final ComparisonContext context;
    private final Findings findings;
    private final Both<MediaTypes> mediaTypes;

    SurfaceChanges(ComparisonContext context, Findings findings) {
        this.context = context;
        this.findings = findings;
        this.mediaTypes = context.versions.map(MediaTypes::new);
    }

    void find() {
        if (context.isAcrossFormats()) {
            return;
        }
        boolean namesCount = context.pairing.root == null && !context.versions.any(Version::hasOperations);
        for (Side side : Side.values()) {
            Version version = context.versions.get(side);
            for (Definition definition : context.pairing.unpaired(side)) {
                Optional<OperationPart> part = version.partOf(definition.name());
                if (part.isPresent() && part.get().mediaType() != null) {
                    loneMediaType(side, definition, part.get());
                } else if (part.isPresent()) {
                    lonePart(side, definition, part.get());
                } else if (namesCount && !version.isPrivate(definition)) {
                    List<Party> users = Lists.filter(
                            List.of(Party.values()), party -> findings.roles.uses(party, side, definition));
                    lone(
                            side,
                            definition.name(),
                            "type",
                            Severity.ERROR,
                            users.isEmpty() ? List.of(Party.values()) : users,
                            Both.of(side, definition.span(), startOf(side.other())));
                }
            }
        }
        context.pairing
                .pairs()
                .forEach(pair -> context.versions.next().partOf(pair.name()).ifPresent(part -> pairedPart(pair, part)));
    }

    private void lonePart(Side side, Definition definition, OperationPart part) {
        Pair operation = context.pairing.of(side, new OperationPart(part.operation(), OperationPart.WHOLE).name());
        if (part.part().equals(OperationPart.WHOLE)) {
            lone(
                    side,
                    part.operation(),
                    "operation",
                    Severity.ERROR,
                    List.of(Party.values()),
                    Both.of(side, definition.span(), startOf(side.other())));
        } else if (operation != null) {
            Severity loss = part.part().startsWith("2")
                    ? Severity.ERROR
                    : part.part().equals(OperationPart.REQUEST) ? Severity.WARNING : Severity.INFO;
            lone(
                    side,
                    definition.name(),
                    "type",
                    loss,
                    List.of(partyOf(part)),
                    Both.of(side, definition.span(), operation.get(side.other()).span()));
        }
    }

    private void loneMediaType(Side side, Definition definition, OperationPart part) {
        Pair body = context.pairing.of(side, part.withoutMediaType().name());
        String mediaType = Objects.requireNonNull(part.mediaType());
        if (body != null && mediaTypes.get(side.other()).lacks(body.get(side.other()), mediaType)) {
            boolean matters = part.part().startsWith("2") || part.part().equals(OperationPart.REQUEST);
            lone(
                    side,
                    definition.name(),
                    "type",
                    matters ? Severity.ERROR : Severity.INFO,
                    List.of(partyOf(part)),
                    Both.of(side, definition.span(), body.get(side.other()).span()));
        }
    }

    private void lone(Side side, String name, String subject, Severity ifLost, List<Party> parties, Both<Span> spans) {
        findings.add(
                name,
                Finding.code(subject, side),
                side == Side.OLD ? ifLost : Severity.INFO,
                parties,
                spans,
                Wording.declared(side));
    }

    private void pairedPart(Pair pair, OperationPart part) {
        if (part.part().equals(OperationPart.WHOLE)) {
            Both<Boolean> needsBody = Both.of(side -> pair.get(side).type() instanceof ObjectType whole
                    && !whole.alsoRequired().isEmpty());
            if (!needsBody.areEqual()) {
                Side side = needsBody.old() ? Side.OLD : Side.NEW;
                OperationPart request = new OperationPart(part.operation(), OperationPart.REQUEST);
                Severity severity = request.isInput() == (side == Side.NEW) ? Severity.ERROR : Severity.INFO;
                findings.add(
                        request.name(),
                        Finding.code("required", side),
                        severity,
                        List.of(partyOf(request)),
                        Both.of(each -> pair.get(each).span()),
                        Wording.required(side));
            }
        } else if (part.part().equals(OperationPart.PARAMETERS)) {
            movedParameters(pair);
        }
    }

    private void movedParameters(Pair pair) {
        Map<String, Property> before = new HashMap<>();
        Types.ownProperties(pair.old().type()).forEach(parameter -> before.put(parameter.name(), parameter));
        for (Property parameter : Types.ownProperties(pair.next().type())) {
            Both<Property> both = new Both<>(before.getOrDefault(parameter.name(), parameter), parameter);
            if (!both.map(Routes::locationOf).areEqual()) {
                findings.add(
                        PairPlace.withoutValues(pair).named(parameter.name()),
                        Finding.of(
                                        "type-changed",
                                        Impact.BREAKING,
                                        Wording.instead(
                                                "is", both.map(each -> "a " + Routes.locationOf(each) + " parameter")))
                                .at(both.map(Property::span))
                                .certainIf(true));
            }
        }
    }

    private static Party partyOf(OperationPart part) {
        return part.isInput() ? Party.WRITERS : Party.READERS;
    }

    private Span startOf(Side side) {
        return context.versions.get(side).source().span(0, 0);
    }
}
