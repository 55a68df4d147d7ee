package dev.typeferry.format.java.writer.shape;

import dev.typeferry.analysis.MemberNames;
import dev.typeferry.analysis.Members;
import dev.typeferry.analysis.Tags;
import dev.typeferry.analysis.TypeKey;
import dev.typeferry.format.java.writer.shape.Choices.Choice;
import dev.typeferry.format.java.writer.shape.Choices.Member;
import dev.typeferry.format.java.writer.shape.Shape.Form;
import dev.typeferry.format.java.writer.shape.Shape.Variant;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Hierarchy;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Types;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the objects that Jackson can tell apart, and that therefore become the records of a sealed interface. */
final class SealedUnions {
    private final Graph graph;
    private final Choices choices;
    private final Function<Member, Shape> recordOf;
    private final Function<Choice, Shape> shapeOf;
    private final Job job;
    private final KindJoins joins;
    private final TagSearch tagSearch;
    private final InnerUnions innerUnions;
    private final MemberNames memberNames;
    /** The keys of the choices that are being decided, none of which can be a subtype of itself. */
    private final List<Object> open = new ArrayList<>();

    SealedUnions(
            Graph graph, Choices choices, Function<Member, Shape> recordOf, Function<Choice, Shape> shapeOf, Job job) {
        this.graph = graph;
        this.choices = choices;
        this.recordOf = recordOf;
        this.shapeOf = shapeOf;
        this.job = job;
        this.joins = new KindJoins(job);
        this.tagSearch = new TagSearch(graph, choices, job);
        this.innerUnions = new InnerUnions(graph, choices, tagSearch);
        this.memberNames = new MemberNames(graph);
    }

    /** The interface for a choice among objects, or for one object that is a polymorphic base. */
    Optional<Shape> of(Choice choice) {
        open.add(choice.key());
        job.checkDepth(open.size(), choice.span());
        Optional<Shape> shape = decide(choice);
        open.remove(open.size() - 1);
        return shape;
    }

    private Optional<Shape> decide(Choice choice) {
        List<Member> members = choice.members();
        if (members.size() > Shapes.MOST_MEMBERS || !Lists.all(members, SealedUnions::fitsRecord)) {
            return Optional.empty();
        } else if (members.size() == 1) {
            return hierarchyOf(members.get(0)).map(hierarchy -> ofBase(choice, hierarchy));
        }
        return innerUnions
                .asWritten(choice)
                .flatMap(this::byTag)
                .or(() -> byTag(choice))
                .or(() -> ofDeduced(choice))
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
            return new Member(joins.of(equals.types(), choice.span()), List.of(equals.key(), "joined"));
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
            List<String> values = tag.values().get(i).stream()
                    .map(value -> ((JsonString) value).value())
                    .toList();
            boolean fallback = lacking.size() == 1 && Identity.same(lacking.get(0), member);
            Member record = fallback ? member : untagged(member, tag.name());
            String word =
                    member.property(tag.name()).map(tagSearch::areTexts).orElse(true) ? values.get(0) : words.get(i);
            variants.addAll(variants(record, word, tag.name(), values, fallback));
        }
        return sealed(choice, variants, tag.name());
    }

    /** {@code Cat} for the {@code Cat & {kind: "cat"}} that a discriminator's mapping makes, if it has that member. */
    private Member untagged(Member member, String tag) {
        Intersection origin = member.key() instanceof String ? null : choices.originOf(member);
        if (origin != null && Tags.untagged(origin, tag) instanceof Reference reference) {
            return onlyObject(reference.name())
                    .filter(named -> named.property(tag).isPresent() || isBase(named))
                    .orElse(member);
        }
        return member;
    }

    /** Jackson deduces a subtype safely if each is closed, and requires a member that no other may have. */
    private Optional<Shape> ofDeduced(Choice choice) {
        List<ObjectType> objects =
                choice.types().stream().map(ObjectType.class::cast).toList();
        if (!Lists.all(objects, object -> object.isClosed() && object.patterns().isEmpty())) {
            return Optional.empty();
        }
        Map<String, List<Property>> declarations = new Members.Parts(choice.types(), true).properties();
        Set<String> own = new HashSet<>();
        declarations.forEach((name, all) -> {
            if (all.size() == 1 && all.get(0).required() && Shapes.canName(name)) {
                own.add(name);
            }
        });
        if (!Lists.all(objects, object -> Lists.any(object.properties(), property -> own.contains(property.name())))) {
            return Optional.empty();
        }
        List<String> words = memberNames.of(choice.types());
        List<Variant> variants = IntStream.range(0, objects.size())
                .mapToObj(i -> Variant.untagged(recordOf.apply(choice.members().get(i)), words.get(i)))
                .toList();
        return Optional.of(sealed(choice, variants, null));
    }

    private Optional<Hierarchy> hierarchyOf(Member member) {
        if (!(member.key() instanceof String name)) {
            return Optional.empty();
        }
        return Optional.ofNullable(graph.get(name).hierarchy())
                .filter(hierarchy -> hierarchy.subtypes().size() < Shapes.MOST_MEMBERS
                        && Shapes.canName(hierarchy.property())
                        && Lists.any(
                                hierarchy.subtypes(),
                                subtype -> !subtype.name().equals(name)
                                        && !subtype.tags().isEmpty()));
    }

    /** The base is the interface. Values of the base itself, and those with other tags, get a record beside the subtypes. */
    private Shape ofBase(Choice choice, Hierarchy hierarchy) {
        String tag = hierarchy.property();
        Member base = choice.members().get(0);
        Map<String, List<String>> tagsByName = new LinkedHashMap<>();
        Set<JsonValue> covered = new HashSet<>();
        for (Hierarchy.Subtype subtype : hierarchy.subtypes()) {
            List<String> values = Lists.filter(subtype.tags(), Shapes::canName);
            if (!values.isEmpty() && asSubtype(subtype.name()).isPresent()) {
                tagsByName.put(subtype.name(), values);
                values.forEach(value -> covered.add(JsonString.of(value)));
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
        for (Map.Entry<String, List<String>> entry : tagsByName.entrySet()) {
            String name = entry.getKey();
            String word = name.equals(choice.owner()) ? "Other" : name;
            variants.addAll(
                    variants(asSubtype(name).orElseThrow(), word, tag, entry.getValue(), name.equals(fallback)));
        }
        tagSearch.reportSelection(choice, tag);
        return sealed(choice, variants, tag);
    }

    /** A record, or an interface of its own for a member that a second discriminator divides. */
    private List<Variant> variants(Member member, String word, String tag, List<String> values, boolean fallback) {
        Optional<Shape> inner = innerUnions
                .behind(member, tag, values)
                .filter(choice -> !open.contains(choice.key()))
                .map(shapeOf)
                .filter(shape -> shape.form() == Form.SUBTYPES || shape.form() == Form.RECORD);
        if (inner.isEmpty()) {
            return List.of(variant(member, word, tag, values, fallback));
        }
        Shape shape = new TagCopies(tag, values, fallback).of(inner.get(), recordOf, job);
        if (shape.tag() != null && !shape.tag().equals(tag)) {
            job.report(
                    Code.TYPE_ASSUMED,
                    shape.type().span(),
                    "Jackson takes the tags of '" + shape.tag() + "' in '" + tag
                            + "' too, where they pick the same subtypes.");
        }
        List<Variant> variants = new ArrayList<>(List.of(new Variant(shape, word, values, fallback, false)));
        // The record for the values of an inner base itself takes its name from the outer one: PlantTree.
        if (isBase(member)) {
            Shape own = recordOf.apply(member);
            if (Lists.any(shape.variants(), variant -> Identity.same(variant.shape(), own))) {
                variants.add(Variant.untagged(own, word));
            }
        }
        return variants;
    }

    private Variant variant(Member member, String word, String tag, List<String> values, boolean fallback) {
        Optional<Property> property = member.property(tag);
        if (property.isEmpty()) {
            return variant(new TagCopies(tag, values, fallback).of(member), word, tag, values, fallback);
        }
        boolean constant = !fallback
                && property.get().required()
                && values.size() == 1
                && tagSearch.areTexts(property.get())
                && tagSearch.of(property.get()).equals(List.of(JsonString.of(values.get(0))));
        return new Variant(recordOf.apply(member), word, values, fallback, constant);
    }

    /** Several tags may lead to one record, which Java lists once. */
    private static Shape sealed(Choice choice, List<Variant> variants, @Nullable String tag) {
        Map<Object, Variant> byRecord = new LinkedHashMap<>();
        for (Variant variant : variants) {
            byRecord.merge(
                    TypeKey.identity(variant.shape()),
                    variant,
                    (a, b) -> new Variant(
                            a.shape(),
                            a.word(),
                            Lists.concat(a.tags(), b.tags()),
                            a.fallback() || b.fallback(),
                            false));
        }
        return new Shape(
                Form.SUBTYPES,
                choice.members().size() == 1
                        ? choice.members().get(0).type()
                        : Types.allOfKind(JsonKind.OBJECT, Meta.at(choice.span())),
                choice.owner(),
                List.copyOf(byRecord.values()),
                tag);
    }

    /** A subtype is an object, or a union of objects. */
    private Optional<Member> asSubtype(String name) {
        Choice choice = choices.named(name);
        return choice.members().size() > 1
                        && !open.contains(choice.key())
                        && Lists.all(choice.members(), SealedUnions::fitsRecord)
                ? Optional.of(InnerUnions.standIn(choice, List.of()))
                : onlyObject(name);
    }

    private Optional<Member> onlyObject(String name) {
        List<Member> members = choices.named(name).members();
        return members.size() == 1 && fitsRecord(members.get(0)) ? Optional.of(members.get(0)) : Optional.empty();
    }

    private static boolean fitsRecord(Member member) {
        return member.type() instanceof ObjectType object && object.properties().size() < Shapes.MOST_MEMBERS;
    }
}
