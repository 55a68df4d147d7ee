package dev.typeferry.diff;

import dev.typeferry.diff.Change.Party;
import dev.typeferry.model.Definition;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import java.util.List;

/** Finds the changes to what clients go by: the operations, or where there is neither one nor a root, the named types. */
record SurfaceChanges(ComparisonContext context, Findings findings) {
    void find() {
        if (context.isAcrossFormats() && !context.comparesOperations) {
            return;
        } else if (context.versions.any(Version::hasOperations)) {
            new OperationChanges(context, findings).find();
            new UnusedChannels(context, findings).report();
        } else if (context.pairing.root == null) {
            for (Side side : Side.values()) {
                Lists.filter(
                                context.pairing.unpaired(side),
                                definition -> definition.visibility() != Definition.Visibility.PRIVATE)
                        .forEach(definition -> addLoneType(side, definition));
            }
        }
    }

    private void addLoneType(Side side, Definition definition) {
        List<Party> all = List.of(Party.values());
        List<Party> users = Lists.filter(all, party -> findings.roles.uses(party, side, definition));
        findings.addLone(
                side,
                definition.name(),
                "type",
                Severity.ERROR,
                users.isEmpty() ? all : users,
                Both.of(side, definition.span(), context.startOf(side.other())));
    }
}
