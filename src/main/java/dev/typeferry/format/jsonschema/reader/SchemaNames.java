package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.files.FilePaths;
import dev.typeferry.pass.NameClaims;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Invents names for schemas that have none. */
final class SchemaNames {
    private static final Set<String> HOLDERS = Set.of("definitions", "$defs", "schemas");
    private static final Set<String> NAMELESS_SEGMENTS = Set.of(
            "properties", "patternProperties", "components", "content", "schema", "paths", "allOf", "anyOf", "oneOf");

    private static final Set<String> INNER = Set.of(
            "properties",
            "patternProperties",
            "additionalProperties",
            "items",
            "prefixItems",
            "allOf",
            "anyOf",
            "oneOf");

    private SchemaNames() {}

    /** A key under {@code definitions} is a name as it stands; other paths give names like {@code JobStepsItem}. */
    static String invent(Target target, List<String> parents, Source document, NameClaims claims) {
        List<String> path = target.path();
        int start = 0;
        for (int i = 0; i < path.size() - 1; i++) {
            start = HOLDERS.contains(path.get(i)) ? i + 1 : start;
        }
        String name =
                start > 0 && start == path.size() - 1 ? path.get(start) : joined(path.subList(start, path.size()));
        String file = fileOf(target);
        if (claims.wouldNumber(name) && !target.source().equals(document) && !name.startsWith(file)) {
            name = file + Words.capitalize(name);
        }
        List<String> context = new ArrayList<>(path.subList(0, start));
        context.removeIf(segment -> HOLDERS.contains(segment) || NAMELESS_SEGMENTS.contains(segment));
        Collections.reverse(context);
        context.addAll(parents);
        context.addAll(placeOf(target.source()));
        return claims.claimOwn(name, context, target.schema().span());
    }

    /** Whether it is a member or a part of another schema, as {@code Pet/properties/id} is. */
    static boolean isInsideSchema(Target target) {
        List<String> path = target.path();
        int last = path.size() - 1;
        return last > 0
                && !HOLDERS.contains(path.get(last - 1))
                && Lists.any(path.subList(last - 1, last + 1), INNER::contains);
    }

    /** {@code Pet} for a schema in {@code pet.yaml}. */
    static String fileOf(Target target) {
        return Words.pascalCase(FilePaths.stem(FilePaths.of(target.source())));
    }

    /** The words of a file's name and its folders, nearest first: {@code a/b/pet.new.yaml} gives new, pet, b, a. */
    static List<String> placeOf(Source file) {
        String path = FilePaths.of(file);
        int name = path.lastIndexOf('/') + 1;
        int extension = path.lastIndexOf('.');
        List<String> words = new ArrayList<>(List.of(path.substring(0, name).split("/", -1)));
        words.addAll(List.of(path.substring(name, extension > name ? extension : path.length())
                .split("\\.", -1)));
        Collections.reverse(words);
        return words;
    }

    private static String joined(List<String> path) {
        String name = path.stream()
                .filter(segment -> !NAMELESS_SEGMENTS.contains(segment))
                .map(segment -> switch (segment) {
                    case "items", "prefixItems" -> "Item";
                    case "additionalProperties" -> "Value";
                    case "application/json" -> "";
                    default -> Words.pascalCase(segment);
                })
                .collect(Collectors.joining());
        return name.isEmpty() || Character.isDigit(name.charAt(0)) ? "Root" + name : name;
    }
}
