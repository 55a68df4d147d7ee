package dev.typeferry.diff;

import dev.typeferry.diff.Change.Party;
import dev.typeferry.format.FormatReader;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Implied;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.option.CommonOptions.DiffRole;
import dev.typeferry.text.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who uses each type: those who use a type of the surface that reaches it. */
final class Roles {
    private final Both<Version> versions;
    private final Pairing pairing;
    private final DiffRole role;

    /** The sides that say how types are used. */
    private final List<Side> guides;

    /** By side and party, the names that are used, each with the type of the surface through which it is. */
    private final Map<List<Object>, Map<String, String>> uses = new HashMap<>();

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

    /**
     * The type of the surface through which a party uses a pair, or null. A pair that only one side reaches does not
     * count, since the change is then told where the two sides part.
     */
    @Nullable
    String through(Pair pair, Party party) {
        String surface = null;
        for (Side side : guides) {
            surface = uses.computeIfAbsent(List.of(side, party), unused -> reach(side, party))
                    .get(pair.get(side).name());
            if (surface == null) {
                break;
            }
        }
        return surface;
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

    private Map<String, String> reach(Side side, Party party) {
        Map<String, String> reached = new LinkedHashMap<>();
        List<Definition> surface = surface(side);
        surface.stream()
                .filter(definition -> uses(party, side, definition))
                .forEach(definition -> reached.put(definition.name(), definition.name()));
        if (party == Party.WRITERS && role == DiffRole.AUTO) {
            for (Definition definition : surface) {
                Types.ownProperties(definition.type())
                        .forEach(field -> field.arguments()
                                .forEach(argument -> visitReferences(
                                        argument.type(),
                                        party,
                                        name -> reached.putIfAbsent(name, definition.name() + "." + field.name()))));
            }
        }
        Deque<String> open = new ArrayDeque<>(reached.keySet());
        while (!open.isEmpty()) {
            String user = open.remove();
            visitReferences(versions.get(side).graph().get(user).type(), party, name -> {
                if (reached.putIfAbsent(name, Objects.requireNonNull(reached.get(user))) == null) {
                    open.add(name);
                }
            });
        }
        return reached;
    }

    private static void visitReferences(Type type, Party party, Consumer<String> action) {
        if (type instanceof Reference reference) {
            action.accept(reference.name());
        } else if (Implied.unwrap(type) instanceof ObjectType object) {
            object.properties().stream()
                    .map(Property::type)
                    .filter(member -> !isHidden(member, party))
                    .forEach(member -> visitReferences(member, party, action));
            object.withProperties(List.of()).forEachChild(child -> visitReferences(child, party, action));
        } else {
            type.forEachChild(child -> visitReferences(child, party, action));
        }
    }

    /** Writers do not send a {@code readOnly} member, and readers do not get a {@code writeOnly} one. */
    static boolean isHidden(Type member, Party party) {
        return party == Party.WRITERS
                ? member.annotations().readOnly()
                : member.annotations().writeOnly();
    }
}
