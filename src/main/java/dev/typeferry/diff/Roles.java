package dev.typeferry.diff;

import dev.typeferry.diff.Change.Party;
import dev.typeferry.format.FormatReader;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Property;
import dev.typeferry.model.Types;
import dev.typeferry.option.CommonOptions.DiffRole;
import dev.typeferry.text.Lists;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Who uses each type: those who use a type of the surface that reaches it. */
final class Roles {
    private final Both<Version> versions;
    private final Pairing pairing;
    private final DiffRole role;

    /** The sides that say how types are used. */
    private final List<Side> guides;

    /** By side and party. */
    private final Map<List<Object>, Usage> usages = new HashMap<>();

    /** By pair and party. */
    private final Map<List<Object>, Set<String>> surfaces = new HashMap<>();

    Roles(Both<Version> versions, Pairing pairing, DiffRole role) {
        this.versions = versions;
        this.pairing = pairing;
        this.role = role;
        this.guides = Stream.<Predicate<Version>>of(Version::hasOperations, Version::isQueried)
                .map(says -> Lists.filter(List.of(Side.values()), side -> says.test(versions.get(side))))
                .filter(sides -> !sides.isEmpty())
                .findFirst()
                .orElse(List.of(Side.values()));
    }

    /** A pair that only one side reaches does not count, since the change is then told where the two sides part. */
    boolean isUsed(Pair pair, Party party) {
        return Lists.all(guides, side -> usage(side, party).has(pair.get(side).name()));
    }

    boolean isUsed(Pair pair) {
        return isUsed(pair, Party.WRITERS) || isUsed(pair, Party.READERS);
    }

    /** Whether a party would notice any change of a pair's values. */
    boolean isUsedAsItIs(Pair pair, Party party) {
        return Lists.any(
                guides, side -> usage(side, party).hasAsItIs(pair.get(side).name()));
    }

    /** Whether a base stands for its subtypes somewhere, and is not only extended by one. */
    boolean meetsSubtypes(Pair base, Party party) {
        return Lists.all(
                guides, side -> usage(side, party).hasSubtypesOf(base.get(side).name()));
    }

    /** The operations' parts, or the type of the surface, through which a party uses a pair on both sides. */
    Set<String> through(Pair pair, Party party) {
        return isUsed(pair, party)
                ? surfaces.computeIfAbsent(List.of(pair, party), unused -> findSurfaces(pair, party))
                : Set.of();
    }

    private Set<String> findSurfaces(Pair pair, Party party) {
        Side last = guides.get(guides.size() - 1);
        Set<String> names = usage(last, party).through(pair.get(last).name());
        if (versions.all(Version::hasOperations)) {
            Set<String> before = usage(Side.OLD, party).through(pair.old().name());
            names.removeIf(name -> {
                Pair part = pairing.of(Side.NEW, name);
                return part == null || !before.contains(part.old().name());
            });
        }
        return names;
    }

    /** Whether a party uses a type of the surface itself. */
    boolean uses(Party party, Side side, Definition definition) {
        Version version = versions.get(side);
        if (role != DiffRole.AUTO) {
            return role == DiffRole.BOTH || (role == DiffRole.INPUT) == (party == Party.WRITERS);
        }
        Optional<OperationPart> part = version.partOf(definition);
        if (part.isPresent()) {
            return part.get().party() == party;
        } else if (version.isQueried()) {
            return switch (definition.role()) {
                case INPUT -> party == Party.WRITERS;
                case ENUM, SCALAR -> false;
                default -> party == Party.READERS;
            };
        }
        return party == Party.WRITERS || !versions.any(each -> each.use() == FormatReader.Use.SENT);
    }

    private List<Definition> surface(Side side) {
        Version version = versions.get(side);
        if (pairing.root != null) {
            return List.of(pairing.root.get(side));
        }
        boolean hasOperations = version.hasOperations();
        return Lists.filter(
                pairing.named.get(side),
                definition -> (!hasOperations || version.partOf(definition).isPresent())
                        && (guides.size() == 1 || pairing.of(side, definition.name()) != null));
    }

    private Usage usage(Side side, Party party) {
        return usages.computeIfAbsent(
                List.of(side, party), unused -> new Usage(versions.get(side), party, starts(side, party)));
    }

    /** The names that a party uses itself, each with the words for that use. */
    private Map<String, String> starts(Side side, Party party) {
        Map<String, String> starts = new LinkedHashMap<>();
        List<Definition> surface = surface(side);
        surface.stream()
                .filter(definition -> uses(party, side, definition))
                .forEach(definition -> starts.put(definition.name(), definition.name()));
        if (party == Party.WRITERS && role == DiffRole.AUTO) {
            for (Definition definition : surface) {
                for (Property field : Types.ownProperties(definition.type())) {
                    field.arguments().stream()
                            .flatMap(argument -> Types.referencedNames(argument.type()).stream())
                            .forEach(name -> starts.putIfAbsent(name, definition.name() + "." + field.name()));
                }
            }
        }
        return starts;
    }
}
