package dev.typeferry.project.init;

import dev.typeferry.project.init.Proposals.Proposal;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.yaml.YamlPrinter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Prints a build file with its comments. */
final class BuildFileText {
    private static final String INSTALLED_SCHEMA = "node_modules/typeferry/typeferry.schema.json";

    private BuildFileText() {}

    static String of(Path folder, List<Proposal> conversions, List<String> notes) {
        return header(folder, notes) + "conversions:\n"
                + conversions.stream().map(BuildFileText::conversion).collect(Collectors.joining("\n"));
    }

    /** A file that converts nothing yet. */
    static String withExample(Path folder, Proposal example, List<String> notes) {
        return header(folder, notes)
                + "# To use this example, name your file, and take out the [] and the first # of each line.\n"
                + "conversions: []\n" + conversion(example).replaceAll("(?m)^", "#");
    }

    private static String header(Path folder, List<String> notes) {
        String schema = Files.isRegularFile(folder.resolve(INSTALLED_SCHEMA))
                ? "# yaml-language-server: $schema=" + INSTALLED_SCHEMA + "\n"
                : "# For completion in an editor, 'typeferry generate --schema' prints this file's JSON Schema.\n";
        return schema + "# 'typeferry generate' runs these conversions. Paths start at this file's folder.\n\n"
                + (notes.isEmpty() ? "" : comments(notes) + "\n");
    }

    private static String conversion(Proposal proposal) {
        List<String> inputs = proposal.source().inputs();
        StringBuilder body = new StringBuilder()
                .append(yaml(JsonObject.of(
                        "inputs", inputs.size() == 1 ? JsonString.of(inputs.get(0)) : JsonArray.ofStrings(inputs))))
                .append(comments(List.of(proposal.whyTarget())))
                .append(yaml(JsonObject.builder()
                        .put("to", proposal.target())
                        .put("output", proposal.output())
                        .build()))
                .append(proposal.options().isEmpty() ? "" : "options:\n");
        for (Choice option : proposal.options()) {
            body.append((comments(List.of(option.why())) + yaml(option.values())).indent(2));
        }
        return comments(List.of(proposal.source().what() + ".")).indent(2) + "  - "
                + body.toString().indent(4).stripLeading();
    }

    private static String yaml(JsonObject members) {
        return YamlPrinter.document(members, new Job(Limits.DEFAULT));
    }

    /** A file's name may hold a character that would end the comment, or that YAML forbids. */
    private static String comments(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isEmpty())
                .map(line -> "# " + line.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ") + "\n")
                .collect(Collectors.joining());
    }
}
