package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Hierarchy;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Works out the subtypes of each polymorphic base and their tags, and writes the tags into the subtypes. */
final class Hierarchies {
    static final Code NAMES_AS_TAGS = Code.note("names-as-tags", Severity.INFO);
    static final Code TAG_UNCLEAR = Code.note("tag-unclear", Severity.WARNING);

    private final Graph graph;
    private final Map<String, Discriminator> bases;
    private final Set<String> withAllOf;
    private final Map<String, String> sourceNames;
    private final Job job;
    private final Map<String, List<String>> children = new HashMap<>();
    private final Map<String, Definition> changed = new HashMap<>();

    Hierarchies(
            Graph graph,
            Map<String, Discriminator> bases,
            Set<String> withAllOf,
            Map<String, String> sourceNames,
            Job job) {
        this.graph = graph;
        this.bases = bases;
        this.withAllOf = withAllOf;
        this.sourceNames = sourceNames;
        this.job = job;
        for (Definition definition : graph.definitions()) {
            parentsOf(definition.name())
                    .forEach(parent -> children.computeIfAbsent(parent, unused -> new ArrayList<>())
                            .add(definition.name()));
        }
    }

    Graph toGraph() {
        return graph.mapDefinitions(definition -> changed.getOrDefault(definition.name(), definition));
    }

    /** Adds the hierarchy of a base, given the tags that any mapping for the same property gives to each type. */
    void add(String base, Discriminator discriminator, Map<String, Set<String>> mapped) {
        String property = discriminator.property();
        Map<String, List<String>> tags = new LinkedHashMap<>();
        Set<String> descendants = reach(base, name -> children.getOrDefault(name, List.of()));
        descendants.remove(base);
        Set<String> inMappedUnions = membersOfUnions(mapped.keySet(), property);
        Set<String> untagged = new HashSet<>();
        boolean namesAreTags = false;
        for (String name : descendants) {
            if (mapped.containsKey(name)) {
                tags.put(name, List.copyOf(mapped.get(name)));
            } else if (isUnderOtherTag(name, descendants, property)
                    || !Collections.disjoint(inMappedUnions, lineOf(name))) {
                tags.put(name, listedTags(name, property));
            } else if (!isAlias(name)) {
                boolean variant =
                        !Collections.disjoint(mapped.keySet(), Lists.filter(lineOf(name), descendants::contains));
                List<String> own = unmappedTags(name, property, variant);
                boolean byName = own.equals(List.of(sourceNames.getOrDefault(name, name)))
                        && !statesTag(name)
                        && listedTags(name, property).isEmpty();
                namesAreTags |= byName;
                tags.put(name, own);
                // A type with subtypes of its own may well be abstract, and need no tag.
                boolean needsTag = !variant && !children.containsKey(name) && !isUnion(name);
                if (needsTag && own.isEmpty()) {
                    untagged.add(name);
                    reportUnclear(
                            name,
                            "Nothing tells which '" + property + "' " + name + " has, so it admits any that " + base
                                    + " does.");
                } else if (needsTag && byName && !discriminator.tagsByName().isEmpty()) {
                    reportUnclear(
                            name,
                            "The mapping of " + base + " leaves out " + name + ", so it admits only its own name in '"
                                    + property + "'.");
                }
            }
        }
        narrow(tags, untagged, discriminator);
        if (namesAreTags) {
            job.report(
                    NAMES_AS_TAGS,
                    discriminator.span(),
                    "The subtypes of " + base + " that no mapping names have their own names in '" + property + "'.",
                    "If the API sends other tags, list them under 'mapping'.");
        }
        Definition definition = current(base);
        Hierarchy hierarchy = new Hierarchy(property, subtypes(discriminator, tags), discriminator.fallback());
        changed.put(
                base,
                definition.withType(withoutDiscriminator(definition.type())).withHierarchy(hierarchy));
    }

    private void reportUnclear(String subtype, String message) {
        job.report(TAG_UNCLEAR, graph.get(subtype).span(), message, "List its tags under 'mapping'.");
    }

    /** The mapped types in the mapping's order, and then the others, without the tags that several of them list. */
    private static List<Hierarchy.Subtype> subtypes(Discriminator discriminator, Map<String, List<String>> tags) {
        Map<String, List<String>> all = new LinkedHashMap<>(discriminator.tagsByName());
        tags.forEach(all::putIfAbsent);
        Map<String, Integer> uses = new HashMap<>();
        all.values().forEach(own -> own.forEach(tag -> uses.merge(tag, 1, Integer::sum)));
        List<Hierarchy.Subtype> subtypes = new ArrayList<>();
        all.forEach((name, own) -> subtypes.add(new Hierarchy.Subtype(
                name,
                discriminator.tagsByName().containsKey(name)
                        ? own
                        : Lists.filter(own, tag -> uses.getOrDefault(tag, 0) == 1))));
        return subtypes;
    }

    /**
     * The tags that a subtype lists or states, or else its name.
     *
     * @param variant whether it extends a mapped subtype, as {@code DogWithOwner} does, whose tag it then keeps
     */
    private List<String> unmappedTags(String name, String property, boolean variant) {
        if (statesTag(name)) {
            return List.of(graph.get(name).implicitTag());
        }
        List<String> listed = listedTags(name, property);
        if (!listed.isEmpty() || variant || isUnion(name)) {
            return listed;
        }

        JsonValue value = memberOf(name, property).valueLike(sourceNames.getOrDefault(name, name));
        return value == null ? List.of() : List.of(value.asText());
    }

    private List<String> listedTags(String name, String property) {
        Property own = TagMember.declaredBy(graph.get(name).type(), property);
        return own != null && graph.resolve(own.type()) instanceof EnumType listed
                ? listed.values().stream().map(JsonValue::asText).toList()
                : List.of();
    }

    /** Whether a nearer base tells it apart by another member. In this one it then has that base's tag. */
    private boolean isUnderOtherTag(String name, Set<String> descendants, String property) {
        return lineOf(name).stream()
                .skip(1)
                .filter(descendants::contains)
                .map(bases::get)
                .anyMatch(nearer -> nearer != null && !nearer.property().equals(property));
    }

    /** The types that these unions, or those inside them, tell apart by another member. They have their union's tag. */
    private Set<String> membersOfUnions(Set<String> names, String property) {
        Function<String, Collection<String>> membersOf =
                name -> Types.partsOf(graph.get(name).type()).stream()
                        .flatMap(part -> part instanceof Union union
                                        && union.discriminator() != null
                                        && !property.equals(union.discriminator())
                                ? union.members().stream()
                                : Stream.empty())
                        .flatMap(member -> referencesIn(member).stream())
                        .toList();
        return Dependencies.reach(
                names.stream().flatMap(name -> membersOf.apply(name).stream()).toList(), membersOf);
    }

    private boolean isUnion(String name) {
        return Lists.any(Types.partsOf(graph.get(name).type()), Union.class::isInstance);
    }

    /**
     * Limits the tag of each subtype to its own and those of its descendants, whose values are its values too.
     *
     * @param untagged the subtypes whose tags are not known, so that none of their ancestors can be limited
     */
    private void narrow(Map<String, List<String>> tags, Set<String> untagged, Discriminator discriminator) {
        Map<String, Set<String>> accepted = new LinkedHashMap<>();
        tags.forEach((name, own) -> {
            if (!own.isEmpty()) {
                accepted.put(name, new LinkedHashSet<>(own));
            }
        });
        tags.forEach((name, own) -> lineOf(name).stream()
                .filter(accepted::containsKey)
                .forEach(ancestor -> {
                    job.expand(own.size(), discriminator.span(), "The tags of subtypes");
                    Objects.requireNonNull(accepted.get(ancestor)).addAll(own);
                }));
        Stream.concat(untagged.stream(), Stream.ofNullable(discriminator.fallback()))
                .forEach(open -> lineOf(open).forEach(accepted::remove));
        accepted.forEach((name, all) -> {
            Definition definition = current(name);
            TagMember member = memberOf(name, discriminator.property());
            changed.put(name, definition.withType(member.limit(definition.type(), all, discriminator.span())));
        });
    }

    private TagMember memberOf(String name, String property) {
        return new TagMember(
                property,
                lineOf(name).stream().map(link -> graph.get(link).type()).toList(),
                graph,
                job);
    }

    private boolean statesTag(String name) {
        return graph.get(name).statedTag() != null;
    }

    private boolean isAlias(String name) {
        return graph.get(name).type() instanceof Reference && !withAllOf.contains(name);
    }

    private Definition current(String name) {
        return changed.getOrDefault(name, graph.get(name));
    }

    /** A type and all that it extends, nearest first. */
    private List<String> lineOf(String name) {
        return List.copyOf(reach(name, this::parentsOf));
    }

    private List<String> parentsOf(String name) {
        return referencesIn(graph.get(name).type());
    }

    private static List<String> referencesIn(Type type) {
        return Types.partsOf(type).stream()
                .filter(Reference.class::isInstance)
                .map(part -> ((Reference) part).name())
                .toList();
    }

    private Set<String> reach(String start, Function<String, List<String>> next) {
        return Dependencies.reach(List.of(start), name -> {
            job.tick();
            return next.apply(name);
        });
    }

    /** The reader has kept the keyword as an extension, and the hierarchy now takes its place. */
    private static Type withoutDiscriminator(Type type) {
        Type inner = type instanceof Intersection ? type.mapChildren(Hierarchies::withoutDiscriminator) : type;
        Annotations about = inner.annotations();
        JsonObject others = about.extensions().without(Set.of(Discriminator.KEY));
        return inner.withMeta(
                new Meta(inner.span(), about.toBuilder().extensions(others).build()));
    }
}
