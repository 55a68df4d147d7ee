package dev.typeferry.cli;

import dev.typeferry.diff.AcceptedChanges;
import dev.typeferry.diff.Change;
import dev.typeferry.diff.Comparison;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags by which a team lets known changes pass. */
final class AcceptFlags {
    @Option(
            names = {"--accepted", "--diff-accepted"},
            paramLabel = "FILE",
            description = "The changes that count as infos, as lines of ID: REASON.")
    private @Nullable String name;

    @Option(names = "--accept", description = "Add today's errors and warnings to that file.")
    private boolean adds;

    @Option(names = "--reason", paramLabel = "TEXT", description = "The reason that --accept gives for them.")
    private String reason = "";

    boolean namesFile() {
        return name != null;
    }

    @Nullable
    AcceptedFile open(Path directory, Limits limits) {
        if (adds && name == null) {
            throw Cli.usage("--accept needs a file to add to.", "Name it, as with --accepted accepted.yaml.");
        } else if (!adds && !reason.isEmpty()) {
            throw Cli.usage("--reason goes with --accept.", null);
        }
        return name == null ? null : new AcceptedFile(DiskPaths.resolve(directory, name), name, adds, limits);
    }

    /** With {@code --accept}, adds the errors and warnings to the file, and gives the comparison as it will be from now on. */
    Comparison update(AcceptedFile file, Comparison comparison, Reporter reporter) {
        Set<String> unused = new HashSet<>(file.reasons().keySet());
        comparison.changes().forEach(change -> unused.remove(change.id()));
        if (!unused.isEmpty()) {
            reporter.remark("info: No change matches " + Reporter.counted(unused.size(), "id") + " in " + name
                    + ". -v tells which.");
        }
        if (!adds) {
            return comparison;
        } else if (!comparison.conclusive()) {
            reporter.remark("Nothing was added to " + name + ", since the comparison is inconclusive.");
            return comparison;
        }
        List<Change> grave = Lists.filter(comparison.changes(), change -> change.severity() != Severity.INFO);
        Map<String, String> added = file.add(grave, reason.isBlank() ? "No reason was given." : reason.strip());
        reporter.remark("Added " + Reporter.counted(added.size(), "change") + " to " + name + "."
                + (reason.isBlank() && !added.isEmpty()
                        ? " Write the reasons there, or next time give --reason."
                        : ""));
        return AcceptedChanges.apply(added, comparison);
    }
}
