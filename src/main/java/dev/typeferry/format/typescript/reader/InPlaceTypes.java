package dev.typeferry.format.typescript.reader;

import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps track of the types that have no name and are written where they are used. One gets a definition after all if
 * it contains itself, or if its copies would swell the output.
 */
final class InPlaceTypes {
    private static final int SMALLEST_SHARED = 6;
    private static final int MOST_COPIED_NODES = 300;

    private static final class Usage {
        final String owner;
        final String member;

        @Nullable
        String name;

        boolean underWay;
        long writtenNodes;

        /** The definitions that hold a copy, if it is large enough to be shared. */
        List<String> holders = List.of();

        Usage(String owner, String member) {
            this.owner = owner;
            this.member = member;
        }
    }

    final IndexedUnions unions = new IndexedUnions();
    private final Definitions definitions;
    private final IdentityHashMap<TsShape, Usage> usages = new IdentityHashMap<>();
    private final Set<String> outdated = new LinkedHashSet<>();
    private boolean sharing = true;
    private String owner = "";
    private String member = "";
    private long nodes;

    InPlaceTypes(Definitions definitions) {
        this.definitions = definitions;
    }

    /** Notes the definition or member that is being written, after which a type may have to be named. */
    void startDefinition(String name) {
        owner = name;
        member = "";
    }

    void startMember(String name) {
        member = name;
    }

    /** Counts a node of the output, and returns how many there are. */
    long countNode() {
        return ++nodes;
    }

    boolean isUnderWay(TsShape shape) {
        Usage usage = usages.get(shape);
        return usage != null && usage.underWay;
    }

    /** Writes all of a definition, to which the shape then refers where it contains itself. */
    Type writeAs(String name, TsShape shape, Supplier<Type> writing) {
        Usage own = new Usage(owner, member);
        own.name = name;
        own.underWay = true;
        Usage before = usages.put(shape, own);
        Type type = writing.get();
        usages.compute(shape, (unused, replaced) -> before);
        return type;
    }

    /** Writes a shape, or refers to it. {@code written} is how the source names it. */
    Type write(TsShape shape, TsShape written, Meta meta, Supplier<Type> writing) {
        Usage usage = usages.computeIfAbsent(shape, unused -> new Usage(owner, member));
        if (usage.name != null || usage.underWay) {
            return new Reference(nameOf(usage, shape, written), meta);
        }
        long before = nodes;
        usage.underWay = true;
        Type type = writing.get();
        usage.underWay = false;
        if (!isCopiedTooOften(usage, nodes - before) && usage.name == null) {
            return type;
        }
        if (usage.holders.size() > 1) {
            outdated.addAll(usage.holders);
        }
        String name = nameOf(usage, shape, written);
        definitions.addInvented(name, type);
        return new Reference(name, meta);
    }

    void noteConstants(TsShape union, Span place) {
        unions.note(union, owner, member, place);
    }

    static String nameOfPlace(String owner, String member) {
        String part = Words.pascalCase(member);
        return owner + (part.isEmpty() ? "Part" : part);
    }

    /** Stops sharing further types, and returns the definitions that hold copies of what has a name by now. */
    Set<String> finishSharing() {
        sharing = false;
        return new LinkedHashSet<>(outdated);
    }

    private boolean isCopiedTooOften(Usage usage, long size) {
        if (!sharing || size < SMALLEST_SHARED) {
            return false;
        }
        boolean isCopy = !usage.holders.isEmpty();
        usage.holders = Lists.concat(usage.holders, List.of(owner));
        usage.writtenNodes += size;
        return isCopy && usage.writtenNodes > MOST_COPIED_NODES;
    }

    private String nameOf(Usage usage, TsShape shape, TsShape written) {
        if (usage.name == null) {
            String ofInstance = written instanceof Named named ? DefinitionNames.ofInstance(named) : null;
            String ofPlace = nameOfPlace(usage.owner, usage.member);
            usage.name = definitions.invent(Objects.requireNonNullElse(ofInstance, ofPlace), shape);
        }
        return usage.name;
    }
}
