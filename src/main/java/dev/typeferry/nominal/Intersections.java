package dev.typeferry.nominal;

import dev.typeferry.analysis.Alternatives;
import dev.typeferry.analysis.InPlaceReferences;
import dev.typeferry.analysis.KindSet;
import dev.typeferry.analysis.Kinds;
import dev.typeferry.analysis.KnownValues;
import dev.typeferry.analysis.KnownValues.Fit;
import dev.typeferry.analysis.Members;
import dev.typeferry.analysis.Tags;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.pass.Approximation;
import dev.typeferry.pass.Merger;
import dev.typeferry.pass.Unenforced;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Splits an intersection into one shape, and conditions for all that the shape does not say. Nothing is widened. */
final class Intersections {
    /** Together they accept the same values. The shape is no intersection, rule or implied type. */
    record Split(Type shape, List<Type> conditions) {
        Split and(List<Type> further) {
            return new Split(shape, Lists.concat(conditions, further));
        }
    }

    private final Graph graph;
    private final Kinds kinds;
    private final Target target;
    private final Job job;
    private final Members members;
    private final Tags tags;
    private final KnownValues values;

    /** What the types of definitions came to, so that a long chain of subtypes does not cost its square. */
    private final IdentityHashMap<Type, Type> mergedBases = new IdentityHashMap<>();

    Intersections(Graph graph, Kinds kinds, Target target, Job job) {
        this.graph = graph;
        this.kinds = kinds;
        this.target = target;
        this.job = job;
        this.members = new Members(graph);
        this.tags = new Tags(graph);
        this.values = new KnownValues(graph::resolve, job);
    }

    /** @param named whether it is a definition, which had better be a struct of its own than a narrowed alias */
    Split split(Type type, boolean named) {
        if (!(type instanceof Intersection || type instanceof Implied || type instanceof Rule)) {
            return new Split(type, List.of());
        }
        Meta meta = new Meta(type.span(), Types.annotationsOfParts(type));
        Split split = ofParts(type, named, meta);
        // Of "(A | null) & B" only one branch may be left, which is then the type itself.
        while (split.shape() instanceof Union union && union.members().size() == 1) {
            split = ofParts(union.members().get(0), named, meta).and(split.conditions());
        }
        if (named && split.conditions().isEmpty() && split.shape().kind() != null) {
            mergedBases.put(type, split.shape());
        }
        return split;
    }

    private Split ofParts(Type type, boolean named, Meta meta) {
        return asReference(Types.partsOf(type), named).orElseGet(() -> {
            List<Type> parts = withBases(type);
            return ofShapes(Lists.filter(parts, part -> !(part instanceof Rule)), meta)
                    .and(Lists.filter(parts, Rule.class::isInstance));
        });
    }

    /** {@code Cat & {kind: "cat"}} stays {@code Cat}, which merging would copy. */
    private Optional<Split> asReference(List<Type> parts, boolean named) {
        if (!(Lists.find(parts, Reference.class::isInstance) instanceof Reference base)) {
            return Optional.empty();
        }
        List<Type> rest = parts.stream()
                .filter(part -> !Identity.same(part, base))
                .flatMap(part -> addedTo(base, part).stream())
                .toList();
        Set<String> declared = members.of(base).properties().keySet();
        // A part that is still an object refuses other kinds of value that the base has, which merging says better.
        Predicate<Type> narrows = part -> !named && !(part instanceof ObjectType) && onlyNarrows(part, declared);
        return Lists.all(rest, narrows.or(Rule.class::isInstance))
                ? Optional.of(new Split(base, rest))
                : Optional.empty();
    }

    /** What a part adds to a definition, which {@code type: object} or the tag of a mapping often does not. */
    private Optional<Type> addedTo(Reference base, Type part) {
        KindSet own = target.assumesTypes() ? kinds.meant(base) : kinds.possible(base);
        if (!part.constraints().isEmpty() || !kinds.possible(part).containsAll(own)) {
            return Optional.of(part);
        }
        if (!(Implied.unwrap(part) instanceof ObjectType object && isPlain(object))) {
            return part instanceof AnyType || part instanceof StringType ? Optional.empty() : Optional.of(part);
        }
        Set<String> required = new LinkedHashSet<>(object.requiredNames());
        members.of(base).objects().forEach(whole -> whole.requiredNames().forEach(required::remove));
        List<Property> narrower = Lists.filter(object.properties(), property -> {
            List<JsonValue> listed = tags.valuesOf(base, property.name());
            return !(property.type() instanceof AnyType)
                    && (listed.isEmpty() || Lists.any(listed, value -> values.fits(value, property.type()) != Fit.YES));
        });
        ObjectType added = object.withProperties(Lists.map(narrower, property -> property.withRequired(false)))
                .withAlsoRequired(List.copyOf(required));
        return narrower.isEmpty() && required.isEmpty()
                ? Optional.empty()
                : Optional.of(new Implied(added, part.meta()));
    }

    /** Whether a part only requires members, or lists the values of declared ones. */
    private static boolean onlyNarrows(Type part, Set<String> declared) {
        if (part instanceof Union union) {
            return Lists.all(union.members(), member -> onlyNarrows(member, declared));
        }
        return Implied.unwrap(part) instanceof ObjectType object
                && isPlain(object)
                && Lists.all(
                        object.properties(),
                        property -> property.type() instanceof EnumType && declared.contains(property.name()));
    }

    private static boolean isPlain(ObjectType object) {
        return object.isOpen() && object.constraints().isEmpty();
    }

    static boolean isAnyObject(Type type) {
        return type instanceof ObjectType object
                && isPlain(object)
                && object.properties().isEmpty()
                && object.alsoRequired().isEmpty();
    }

    /** The parts with references followed, in their order and each once. */
    private List<Type> withBases(Type type) {
        List<Type> parts = new ArrayList<>();
        Set<Type> seen = Identity.newSet();
        Deque<Type> open = new ArrayDeque<>(List.of(type));
        while (!open.isEmpty()) {
            Type resolved = graph.resolve(open.pop());
            Type next = mergedBases.getOrDefault(resolved, resolved);
            job.expand(1, type.span(), "Merging intersections");
            boolean isNew = seen.add(next);
            if (isNew && next instanceof Intersection all) {
                for (int i = all.members().size() - 1; i >= 0; i--) {
                    open.push(all.members().get(i));
                }
            } else if (isNew && !(next instanceof AnyType)) {
                parts.add(next);
            }
        }
        return parts;
    }

    private Split ofShapes(List<Type> parts, Meta meta) {
        KindSet possible = KindSet.inEach(parts, kinds::possible);
        Type listed = Lists.find(parts, part -> part instanceof EnumType || part instanceof NullType);
        if (possible.isEmpty()) {
            return new Split(new NeverType(meta), List.of());
        } else if (listed != null) {
            return fitting(listed, Lists.filter(parts, part -> !Identity.same(part, listed)), meta);
        }
        List<Type> plain = Lists.filter(parts, part -> !(part instanceof Union));
        List<Type> unions = Lists.filter(parts, Union.class::isInstance);
        if (Lists.find(unions, union -> Alternatives.isTypeList((Union) union)) instanceof Union typeList) {
            return new Split(distributed(typeList, parts, possible, meta), List.of());
        }
        // Only one union is multiplied out, so that the output does not grow with their product.
        if (Lists.find(unions, union -> addsShape(union, plain)) instanceof Union chosen) {
            List<Type> others = Lists.filter(unions, union -> !Identity.same(union, chosen));
            List<Type> kept = Lists.filter(parts, part -> !(part instanceof Union) || Identity.same(part, chosen));
            return new Split(distributed(chosen, kept, possible, meta), others);
        }
        JsonKind kind = KindSet.inEach(plain, kinds::possible).single();
        return (kind == null ? untyped(plain, meta) : merged(ofKind(kind, plain), meta)).and(unions);
    }

    /** The listed values that the other parts accept. Where that is not known, those stay as conditions. */
    private Split fitting(Type listed, List<Type> others, Meta meta) {
        Type all = Intersection.of(others, meta);
        List<EnumType.Member> fitting = Lists.filter(
                listed instanceof EnumType own ? own.members() : List.of(EnumType.Member.of(JsonNull.NULL)),
                member -> values.fits(member.value(), all) != Fit.NO);
        boolean known = Lists.all(fitting, member -> values.fits(member.value(), all) == Fit.YES);
        return new Split(EnumType.of(fitting, meta), known ? List.of() : others);
    }

    /** False for a union that only constrains the members of an object beside it, which then stays one struct. */
    private boolean addsShape(Type union, List<Type> beside) {
        Members.Parts hosts = new Members.Parts(beside, true);
        Members.Parts cases = members.possible(List.of(union));
        return hosts.objects().isEmpty()
                || !InPlaceReferences.names(union).isEmpty()
                || Lists.any(cases.objects(), ObjectType::typesUnnamedMembers)
                || !hosts.properties().keySet().containsAll(cases.properties().keySet());
    }

    /** {@code A & (B | C)} gives {@code A & B | A & C}. */
    private Type distributed(Union union, List<Type> parts, KindSet possible, Meta meta) {
        List<Type> branches = union.members().stream()
                .filter(member -> kinds.possible(member).overlaps(possible))
                .map(member -> Intersection.of(
                        Lists.map(parts, part -> Identity.same(part, union) ? member : part.withoutAnnotations()),
                        Meta.at(member.span())))
                .toList();
        return union.withMembers(branches).withMeta(meta);
    }

    /** What the parts say about the values of one kind. */
    private static List<Type> ofKind(JsonKind kind, List<Type> parts) {
        return Lists.filter(Lists.map(parts, Implied::unwrap), part -> part.kind() == kind);
    }

    /** Keywords without a type, which let all other kinds of value pass, unless the target assumes their type. */
    private Split untyped(List<Type> parts, Meta meta) {
        List<Type> limiting = Lists.filter(parts, part -> target.assumesTypes() || !isOnlyFormat(Implied.unwrap(part)));
        List<JsonKind> meant = KindSet.inAny(limiting, kinds::meant).toList();
        if (meant.isEmpty()) {
            return new Split(new AnyType(meta), List.of());
        }
        List<Type> cases = meant.stream()
                .map(kind -> Intersection.of(ofKind(kind, limiting), meta))
                .toList();
        if (target.assumesTypes()) {
            Approximation.reportAssumed(meant, meta.span(), target.title(), job);
            return cases.size() == 1
                    ? merged(ofKind(meant.get(0), limiting), meta)
                    : new Split(Union.of(cases, meta), List.of());
        }
        Meta bare = Meta.at(meta.span());
        Type others = new Rule.Not(
                Union.of(meant.stream().map(kind -> Types.allOfKind(kind, bare)).toList(), bare), bare);
        return new Split(Union.of(Lists.concat(cases, List.of(others)), meta), List.of());
    }

    private static boolean isOnlyFormat(Type type) {
        return (type instanceof StringType || (type instanceof NumberType number && !number.integer()))
                && !Lists.any(type.constraints(), Unenforced::counts);
    }

    /** Where merging widens, as it does for a closed part, the parts stay as conditions. */
    private Split merged(List<Type> parts, Meta meta) {
        List<Type> limiting = Lists.filter(parts, part -> !isAnyObject(part));
        if (limiting.size() < 2) {
            return new Split((limiting.isEmpty() ? parts : limiting).get(0).withMeta(meta), List.of());
        }
        Job trial = job.withSameDeadline();
        Type merged = new Merger(graph, trial, true).meet(parts, meta).withMeta(meta);
        job.expand(Types.ownProperties(merged).size(), meta.span(), "Merging intersections");
        return new Split(merged, trial.isLossless() ? List.of() : parts);
    }
}
