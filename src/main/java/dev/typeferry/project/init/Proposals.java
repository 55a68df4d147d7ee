package dev.typeferry.project.init;

import dev.typeferry.convert.Formats;
import dev.typeferry.option.Options;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.project.disk.GeneratedMark;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Turns wishes into conversions, whose outputs are in nobody's way. */
final class Proposals {
    record Proposal(Found source, String target, String whyTarget, String output, List<Choice> options) {}

    private final Workspace workspace;
    private final List<String> notes;
    private final Set<Path> outputs = new HashSet<>();
    private final UniqueNames packages = new UniqueNames();

    Proposals(Workspace workspace, List<String> notes) {
        this.notes = notes;
        this.workspace = workspace;
    }

    Proposal of(Wish wish) {
        Set<String> facts = wish.facts();
        Choice target = Recipes.matching("targets", facts).get(0);
        String format = Objects.requireNonNull(target.values().string("to"));
        facts.add("to " + format);
        List<String> unknown = Recipes.unknownSettings(facts);
        if (!unknown.isEmpty()) {
            notes.add("Not taken over for " + wish.source().inputs().get(0) + ": " + String.join(", ", unknown) + ".");
        }
        List<Choice> options =
                firstValues(Lists.concat(wish.source().options(), Recipes.matching("options", facts)), wish);
        String pattern = Objects.requireNonNull(target.values().string("output"));
        boolean split = Lists.any(options, choice -> choice.values().isTrue("split"));
        Path output = output(split ? pattern.replaceFirst("\\.\\w+$", "") : pattern, wish);
        return new Proposal(wish.source(), format, target.why(), workspace.nameOf(output), options);
    }

    private Path output(String pattern, Wish wish) {
        Path old = wish.oldOutput();
        if (old == null || outputs.contains(old) || !Workspace.fileName(old).matches("(?s).*\\.[cm]?ts")) {
            return newOutput(pattern, wish);
        } else if (DiskPaths.isGits(old) || !(isFree(old) || GeneratedMark.isOn(old))) {
            notes.add(workspace.nameOf(old) + " is not marked as generated, so it stays.");
            notes.add("To replace it, make it the output and run 'typeferry generate --force' once.");
            return newOutput(pattern, wish);
        }
        outputs.add(old);
        return old;
    }

    /** Nothing is at the path, and no file stands where one of its folders would be. */
    private static boolean isFree(Path path) {
        Path existing = DiskPaths.nearestExisting(path);
        return !existing.equals(path) && Files.isDirectory(existing);
    }

    /** A pattern without a number is a build's own folder, which conversions share. */
    private Path newOutput(String pattern, Wish wish) {
        Project project = wish.project();
        Path folder = pattern.startsWith("{code}") ? project.codeFolder() : project.folder();
        Path usual = folder.resolve("generated");
        String name = pattern.replaceFirst("^\\{\\w+}", "")
                .replaceFirst("^generated/", Files.isDirectory(usual) || isFree(usual) ? "$0" : "")
                .replace("{name}", nameOf(wish, "-"))
                .replace("{name_}", nameOf(wish, "_"));
        return Stream.iterate(1, number -> number + 1)
                .map(number -> folder.resolve(name.replace("{number}", number == 1 ? "" : number.toString())))
                .filter(path -> !name.contains("{number}")
                        || (!Files.exists(path, LinkOption.NOFOLLOW_LINKS) && outputs.add(path)))
                .findFirst()
                .orElseThrow();
    }

    /** A name after the inputs that suits a file, a module and a package alike. */
    private static String nameOf(Wish wish, String separator) {
        String stem = Workspace.fileName(wish.source().place()).replaceFirst("(?s)\\..*", "");
        String name = stem.toLowerCase(Locale.ROOT)
                .replaceAll("^[^a-z]++|[^a-z0-9]++$", "")
                .replaceAll("[^a-z0-9]++", separator);
        return name.matches("|openapi|swagger") ? "api" : name;
    }

    /** Keeps each option's first value that {@code generate} would take. */
    private List<Choice> firstValues(List<Choice> choices, Wish wish) {
        Set<String> set = new HashSet<>();
        List<Choice> kept = new ArrayList<>();
        for (Choice choice : choices) {
            JsonObject.Builder values = JsonObject.builder();
            for (JsonMember option : choice.values().members()) {
                if (option.value().equals(JsonString.of("{package}"))) {
                    values.put(option.key(), set.add(option.key()) ? javaPackage(option.key(), wish) : null);
                } else if (isValid(option.key(), option.value()) && set.add(option.key())) {
                    values.put(option);
                }
            }
            kept.add(new Choice(choice.why(), values.build()));
        }
        return Lists.filter(kept, choice -> !choice.values().isEmpty());
    }

    /** The package must be new, or a generated class could have the name of one of the project's. */
    private String javaPackage(String option, Wish wish) {
        String parts = wish.project().javaPackage() + ".generated." + nameOf(wish, "");
        List<String> valid = Stream.of(parts.split("\\."))
                .map(part -> isValid(option, JsonString.of(part)) ? part : "_" + part.replaceAll("\\W", "_"))
                .filter(part -> !part.equals("_"))
                .toList();
        return packages.claim(String.join(".", valid));
    }

    private static boolean isValid(String option, JsonValue value) {
        try {
            Options.DEFAULTS.withJson(Formats.option(option), value);
            return true;
        } catch (Refusal invalid) {
            return false;
        }
    }
}
