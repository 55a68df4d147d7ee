package dev.typeferry.nominal;

import dev.typeferry.analysis.MemberNames;
import dev.typeferry.analysis.Members;
import dev.typeferry.analysis.Tags;
import dev.typeferry.analysis.TypeKey;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Hierarchy;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.nominal.Choices.Choice;
import dev.typeferry.nominal.Choices.Member;
import dev.typeferry.nominal.Shape.Form;
import dev.typeferry.nominal.Shape.Variant;
import dev.typeferry.nominal.Target.UnionForm;
import dev.typeferry.nominal.TypeDeclaration.Variant.Role;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the objects that the target can tell apart, and that therefore become the variants of a union. */
final class ObjectUnions {
    private final Graph graph;
    private final Choices choices;
    private final Shapes shapes;
    private final Target target;
    private final boolean tolerant;
    private final Job job;
    private final TagSearch tagSearch;
    private final InnerUnions innerUnions;
    private final MemberNames memberNames;
    /** The keys of the choices that are being decided, none of which can be a subtype of itself. */
    private final List<TypeKey> open = new ArrayList<>();

    ObjectUnions(Graph graph, Choices choices, Shapes shapes, Target target, boolean tolerant, Job job) {
        this.graph = graph;
        this.choices = choices;
        this.shapes = shapes;
        this.target = target;
        this.tolerant = tolerant;
        this.job = job;
        this.tagSearch = new TagSearch(graph, choices, target, job);
        this.innerUnions = new InnerUnions(graph, choices, tagSearch);
        this.memberNames = new MemberNames(graph);
    }

    /** The union for a choice among objects, or for one object that is a polymorphic base. */
    Optional<Shape> of(Choice choice) {
        open.add(choice.key());
        job.checkDepth(open.size(), choice.span());
        Optional<Shape> shape = decide(choice);
        open.remove(open.size() - 1);
        return shape;
    }

    private Optional<Shape> decide(Choice choice) {
        List<Member> members = choice.members();
        if (members.size() > target.mostMembers() || !Lists.all(members, this::fitsStruct)) {
            return Optional.empty();
        } else if (!target.unions().contains(UnionForm.BY_TAG)) {
            return members.size() == 1 ? Optional.empty() : ofDeduced(choice);
        } else if (members.size() == 1) {
            return hierarchyOf(members.get(0)).map(hierarchy -> ofBase(choice, hierarchy));
        }
        return innerUnions
                .asWritten(choice)
                .flatMap(this::byTag)
                .or(() -> byTag(choice))
                .or(() -> ofDeduced(choice))
                .or(() -> ofCandidates(choice))
                .or(() -> withEqualTagsJoined(choice).flatMap(this::decide));
    }

    private Optional<Shape> byTag(Choice choice) {
        return tagSearch.find(choice).map(tag -> ofTagged(choice, tag));
    }

    /** Where only some members share a tag, those become one subtype and the others keep theirs. */
    private Optional<Choice> withEqualTagsJoined(Choice choice) {
        return tagSearch
                .groups(choice)
                .map(groups -> choice.withMembers(groups.stream()
                        .map(group -> group.size() == 1 ? group.get(0) : asOne(InnerUnions.spread(group), choice))
                        .toList()));
    }

    private Member asOne(List<Member> group, Choice choice) {
        return innerUnions.of(group, choice.span()).orElseGet(() -> {
            Choice equals = choices.among(group, null, choice.span());
            return new Member(shapes.join(equals.types(), choice.span()), TypeKey.composite(equals.key(), "joined"));
        });
    }

    boolean isBase(Member member) {
        return hierarchyOf(member).isPresent();
    }

    private Shape ofTagged(Choice choice, Tags.Tag tag) {
        List<Member> lacking = TagSearch.lacking(choice.members(), tag);
        if (lacking.size() > 1) {
            tagSearch.reportSelection(choice, tag.name());
        }
        List<String> words = memberNames.of(choice.types());
        List<Variant> variants = new ArrayList<>();
        for (int i = 0; i < choice.members().size(); i++) {
            Member member = choice.members().get(i);
            List<JsonValue> values = tag.values().get(i);
            boolean fallback = lacking.size() == 1 && Identity.same(lacking.get(0), member);
            Member object = fallback ? member : untagged(member, tag.name());
            String word = member.property(tag.name()).map(tagSearch::areTexts).orElse(true)
                    ? ((JsonString) values.get(0)).value()
                    : words.get(i);
            variants.addAll(variants(object, word, tag.name(), values, fallback));
        }
        return tagged(choice, variants, tag.name());
    }

    /** {@code Cat} for the {@code Cat & {kind: "cat"}} that a discriminator's mapping makes, if it has that member. */
    private Member untagged(Member member, String tag) {
        Intersection origin = member.key() instanceof TypeKey.Named ? null : choices.originOf(member);
        if (origin != null && Tags.untagged(origin, tag) instanceof Reference reference) {
            return onlyObject(reference.name())
                    .filter(named -> named.property(tag).isPresent() || isBase(named))
                    .orElse(member);
        }
        return member;
    }

    /** A subtype can be deduced safely if each is closed, and requires a member that no other may have. */
    private Optional<Shape> ofDeduced(Choice choice) {
        List<ObjectType> objects =
                choice.types().stream().map(ObjectType.class::cast).toList();
        if (!target.unions().contains(UnionForm.BY_MEMBERS)
                || !Lists.all(
                        objects,
                        object -> object.isClosed() && object.patterns().isEmpty())) {
            return Optional.empty();
        }
        Map<String, List<Property>> declarations = new Members.Parts(choice.types(), true).properties();
        Set<String> own = new HashSet<>();
        declarations.forEach((name, all) -> {
            if (all.size() == 1 && all.get(0).required() && target.canName(name)) {
                own.add(name);
            }
        });
        if (!Lists.all(objects, object -> Lists.any(object.properties(), property -> own.contains(property.name())))) {
            return Optional.empty();
        }
        return Optional.of(union(Form.SUBTYPES, choice, untaggedVariants(choice), null));
    }

    /**
     * One struct does better for objects in place that have the same names, and a map for those among
     * which is any object.
     */
    private Optional<Shape> ofCandidates(Choice choice) {
        if (!target.unions().contains(UnionForm.BY_TRIAL)) {
            return Optional.empty();
        }
        List<ObjectType> objects =
                choice.types().stream().map(ObjectType.class::cast).toList();
        boolean alike = Lists.all(choice.members(), member -> member.key().definition() == null)
                && objects.stream().map(ObjectUnions::namesOf).distinct().count() == 1;
        int size = objects.stream()
                .mapToInt(object -> 1 + object.properties().size())
                .sum();
        return alike
                        || size > target.mostMembers() / 2
                        || Lists.any(objects, object -> object.properties().isEmpty() && !object.isClosed())
                ? Optional.empty()
                : Optional.of(union(Form.CANDIDATES, choice, untaggedVariants(choice), null));
    }

    private static Set<String> namesOf(ObjectType object) {
        return object.properties().stream().map(Property::name).collect(Collectors.toSet());
    }

    private List<Variant> untaggedVariants(Choice choice) {
        List<String> words = memberNames.of(choice.types());
        return IntStream.range(0, words.size())
                .mapToObj(i -> Variant.untagged(shapes.struct(choice.members().get(i)), words.get(i)))
                .toList();
    }

    private Optional<Hierarchy> hierarchyOf(Member member) {
        String name = member.key().definition();
        if (name == null) {
            return Optional.empty();
        }
        return Optional.ofNullable(graph.get(name).hierarchy())
                .filter(hierarchy -> hierarchy.subtypes().size() < target.mostMembers()
                        && target.canName(hierarchy.property())
                        && Lists.any(
                                hierarchy.subtypes(),
                                subtype -> !subtype.name().equals(name)
                                        && !subtype.tags().isEmpty()));
    }

    /** The base is the union. Values of the base itself, and those with other tags, get a struct beside the subtypes. */
    private Shape ofBase(Choice choice, Hierarchy hierarchy) {
        String tag = hierarchy.property();
        Member base = choice.members().get(0);
        Map<String, List<JsonValue>> tagsByName = new LinkedHashMap<>();
        Set<JsonValue> covered = new HashSet<>();
        for (Hierarchy.Subtype subtype : hierarchy.subtypes()) {
            List<JsonValue> values = tagSearch.asTags(subtype.tags().stream().map(JsonString::of));
            if (!values.isEmpty() && asSubtype(subtype.name()).isPresent()) {
                tagsByName.put(subtype.name(), values);
                covered.addAll(values);
            }
        }
        List<JsonValue> possible =
                base.property(tag).filter(Property::required).map(tagSearch::of).orElse(List.of());
        String fallback = hierarchy.fallback();
        if (fallback == null || asSubtype(fallback).isEmpty()) {
            fallback = !possible.isEmpty() && covered.containsAll(possible) ? null : choice.owner();
        }
        if (fallback != null) {
            tagsByName.putIfAbsent(fallback, List.of());
        }
        List<Variant> variants = new ArrayList<>();
        for (Map.Entry<String, List<JsonValue>> entry : tagsByName.entrySet()) {
            String name = entry.getKey();
            String word = name.equals(choice.owner()) ? "Other" : name;
            variants.addAll(
                    variants(asSubtype(name).orElseThrow(), word, tag, entry.getValue(), name.equals(fallback)));
        }
        tagSearch.reportSelection(choice, tag);
        return tagged(choice, variants, tag);
    }

    /** A struct, or a union of its own for a member that a second discriminator divides. */
    private List<Variant> variants(Member member, String word, String tag, List<JsonValue> values, boolean fallback) {
        Optional<Shape> inner = innerUnions
                .behind(member, tag, values)
                .filter(choice -> !open.contains(choice.key()))
                .map(shapes::shape)
                .filter(shape ->
                        EnumSet.of(Form.SUBTYPES, Form.CANDIDATES, Form.STRUCT).contains(shape.form()));
        if (inner.isEmpty()) {
            return List.of(variant(member, word, tag, values, fallback));
        }
        Shape shape = new TagCopies(tag, values, fallback).of(inner.get(), shapes, job);
        if (shape.tag() != null && !shape.tag().equals(tag)) {
            target.review().innerUnion(tag, shape.tag(), shape.type().span());
        }
        Role role = fallback ? Role.FALLBACK : Role.PLAIN;
        List<Variant> variants = new ArrayList<>(List.of(new Variant(shape, word, values, role)));
        // The struct for the values of an inner base itself takes its name from the outer one: PlantTree.
        if (isBase(member)) {
            Shape own = shapes.struct(member);
            if (Lists.any(shape.variants(), variant -> Identity.same(variant.shape(), own))) {
                variants.add(Variant.untagged(own, word));
            }
        }
        return variants;
    }

    private Variant variant(Member member, String word, String tag, List<JsonValue> values, boolean fallback) {
        Optional<Property> property = member.property(tag);
        if (property.isEmpty()) {
            return variant(new TagCopies(tag, values, fallback).of(member), word, tag, values, fallback);
        }
        boolean constant = property.get().required()
                && values.size() == 1
                && tagSearch.areTexts(property.get())
                && tagSearch.of(property.get()).equals(values);
        Role role = fallback ? Role.FALLBACK : constant ? Role.CONSTANT_TAG : Role.PLAIN;
        return new Variant(shapes.struct(member), word, values, role);
    }

    private Shape tagged(Choice choice, List<Variant> variants, String tag) {
        if (!tolerant || Lists.any(variants, variant -> variant.role() == Role.FALLBACK)) {
            return union(Form.SUBTYPES, choice, variants, tag);
        }
        Meta meta = Meta.at(choice.span());
        boolean isText =
                choice.members().get(0).property(tag).map(tagSearch::areTexts).orElse(true);
        Type value = isText ? new StringType(List.of(), meta) : new AnyType(meta);
        Shape unknown = Shape.of(
                Form.STRUCT, ObjectType.of(List.of(new Property(tag, value, true, choice.span())), null, meta), null);
        Variant fallback = new Variant(unknown, "Unknown", List.of(), Role.FALLBACK);
        return union(Form.SUBTYPES, choice, Lists.concat(variants, List.of(fallback)), tag);
    }

    /** Several tags may lead to one struct, which is listed once. */
    private static Shape union(Form form, Choice choice, List<Variant> variants, @Nullable String tag) {
        Map<TypeKey, Variant> byStruct = new LinkedHashMap<>();
        for (Variant variant : variants) {
            byStruct.merge(
                    TypeKey.identity(variant.shape()),
                    variant,
                    (a, b) -> new Variant(
                            a.shape(),
                            a.word(),
                            Lists.concat(a.tags(), b.tags()),
                            a.role() == Role.FALLBACK || b.role() == Role.FALLBACK ? Role.FALLBACK : Role.PLAIN));
        }
        return new Shape(
                form,
                choice.members().size() == 1
                        ? choice.members().get(0).type()
                        : Types.allOfKind(JsonKind.OBJECT, Meta.at(choice.span())),
                choice.owner(),
                List.copyOf(byStruct.values()),
                tag);
    }

    /** A subtype is an object, or a union of objects. */
    private Optional<Member> asSubtype(String name) {
        Choice choice = choices.named(name);
        return choice.members().size() > 1
                        && !open.contains(choice.key())
                        && Lists.all(choice.members(), this::fitsStruct)
                ? Optional.of(InnerUnions.standIn(choice, List.of()))
                : onlyObject(name);
    }

    private Optional<Member> onlyObject(String name) {
        List<Member> members = choices.named(name).members();
        return members.size() == 1 && fitsStruct(members.get(0)) ? Optional.of(members.get(0)) : Optional.empty();
    }

    private boolean fitsStruct(Member member) {
        return member.type() instanceof ObjectType object && object.properties().size() < target.mostMembers();
    }
}
