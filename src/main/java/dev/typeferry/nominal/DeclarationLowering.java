package dev.typeferry.nominal;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.ApiSites;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.nominal.TypeDeclaration.Body;
import dev.typeferry.nominal.TypeDeclaration.Wrapper;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Turns a graph into declarations: one for each definition that needs it, and for the types inside. */
final class DeclarationLowering {
    private final Graph graph;
    private final Target target;
    private final TypeNames names;
    private final ShapeSource shapes;
    private final Declarations declarations;
    private final UseLowering types;
    private final StructLowering structs;

    /** For each definition's declared name, its declaration and then those of the types inside it. */
    private final Map<String, List<TypeDeclaration>> byHome = new LinkedHashMap<>();

    DeclarationLowering(Graph graph, ShapeSource shapes, Target target, NominalModel.Settings settings, Job job) {
        this.graph = graph;
        this.target = target;
        this.names = new TypeNames(graph, target, job);
        this.shapes = shapes;
        this.declarations = new Declarations(graph, names);
        this.types = new UseLowering(graph, shapes, declarations, target, settings, job);
        this.structs = new StructLowering(graph, shapes, types, target, settings, job);
    }

    NominalModel lower(Consumer<OperationParts> operations) {
        graph.names().forEach(name -> byHome.put(names.of(name), new ArrayList<>()));
        Set<String> wanted = target.isStructural() ? shapes.basesFirst() : definitionsToDeclare();
        for (String name : shapes.basesFirst()) {
            if (wanted.contains(name)) {
                declare(graph.get(name));
            }
            addPending();
        }
        operations.accept(new OperationParts(graph, shapes, types, declarations, names));
        addPending();
        return new NominalModel(
                byHome.values().stream().flatMap(List::stream).toList(),
                graph.root() == null ? null : names.of(graph.root()));
    }

    private void addPending() {
        for (Declarations.Pending next; (next = declarations.next()) != null; ) {
            add(next.shape(), next.place());
        }
    }

    /** Those that need a name, the root, and the aliases, scalars, lists and maps that would otherwise go missing. */
    private Set<String> definitionsToDeclare() {
        Set<String> wanted = new HashSet<>();
        for (String name : graph.names()) {
            Shape shape = shapes.ofDefinition(name).shape();
            if (name.equals(graph.root())
                    || (name.equals(shape.owner()) && shape.form().needsName())) {
                wanted.add(name);
            }
        }
        Map<String, Set<String>> uses = new HashMap<>();
        List<List<String>> groups = Dependencies.of(
                        graph,
                        definition -> uses.computeIfAbsent(
                                definition.name(), name -> Types.referencedNames(definition.type())))
                .groups();
        Set<String> represented = new HashSet<>(wanted);
        graph.api()
                .operations()
                .forEach(operation ->
                        ApiSites.forEach(operation, (site, type) -> represented.addAll(Types.referencedNames(type))));
        for (int i = groups.size() - 1; i >= 0; i--) {
            List<String> group = groups.get(i);
            if (!Lists.any(group, represented::contains)) {
                wanted.add(group.get(0));
            }
            group.forEach(name -> represented.addAll(uses.getOrDefault(name, Set.of())));
        }
        return wanted;
    }

    private void declare(Definition definition) {
        Shape shape = shapes.ofDefinition(definition.name()).shape();
        String name = names.of(definition.name());
        Place place = Place.of(name, name);
        if (!definition.name().equals(shape.owner())) {
            Body alias = new Wrapper(types.of(shape.nonNull(), place));
            home(place).add(0, declaration(names.declare(definition), definition, alias));
        } else {
            declarations.nameOf(shape, place);
            if (shape.form().needsName()) {
                add(shape, place);
            }
        }
    }

    private void add(Shape shape, Place place) {
        String owner = shape.owner();
        // Where the alias Trip is TripObject or null, the type of a member "stop" is still TripStop.
        boolean standsForHome =
                target.isStructural() && owner == null && place.parent().equals(place.home() + "Object");
        Body body = body(shape, standsForHome ? Place.of(place.home(), place.home()) : place);
        if (owner != null) {
            home(place).add(0, declaration(place.parent(), graph.get(owner), body));
        } else {
            home(place).add(new TypeDeclaration(place.parent(), descriptionOf(shape.type()), false, body));
        }
    }

    private List<TypeDeclaration> home(Place place) {
        return byHome.computeIfAbsent(place.home(), unused -> new ArrayList<>());
    }

    private TypeDeclaration declaration(String name, Definition definition, Body body) {
        Meta meta = new Meta(definition.span(), shapes.annotationsOf(definition.type()));
        return new TypeDeclaration(
                name, meta, shapes.ofDefinition(definition.name()).nullable(), body);
    }

    /** The rest of what is said about an inner type, such as its default, is about the member that holds it. */
    private static Meta descriptionOf(Type type) {
        Annotations said = type.annotations();
        return new Meta(
                type.span(),
                Annotations.builder()
                        .title(said.title())
                        .description(said.description())
                        .build());
    }

    private Body body(Shape shape, Place place) {
        return switch (shape.form()) {
            case SCALAR, LIST, MAP, LITERALS, UNION -> new Wrapper(types.inPlace(shape.nonNull(), place));
            case ENUM -> constants((EnumType) shape.type());
            case STRUCT -> structs.of(shape, place);
            case SUBTYPES, CANDIDATES -> variants(shape, place);
            case KINDS -> byKind(shape, place);
        };
    }

    private Body constants(EnumType listed) {
        UniqueNames taken = new UniqueNames();
        List<TypeDeclaration.Constant> constants = new ArrayList<>();
        for (EnumType.Member member : listed.members()) {
            String wanted = target.names().constantName(wordFor(member));
            // No constant ends in "_", so once that stem is taken the next are DAY_2, DAY_3.
            taken.reserve(wanted + "_");
            String name = taken.reserve(wanted) ? wanted : taken.claim(wanted + "_");
            constants.add(new TypeDeclaration.Constant(
                    name, member.value(), member.meta().annotations()));
        }
        return new TypeDeclaration.Enumeration(constants);
    }

    private static String wordFor(EnumType.Member member) {
        if (member.name() != null) {
            return member.name();
        }
        return member.value() instanceof JsonString text
                ? text.value()
                : Objects.requireNonNullElse(
                        member.meta().annotations().title(), member.value().toString());
    }

    private Body variants(Shape union, Place place) {
        // The types inside a polymorphic base are named after it, and not after the first subtype that inherits them.
        for (Property inherited : ((ObjectType) union.type()).properties()) {
            if (!inherited.name().equals(union.tag())) {
                types.of(shapes.of(inherited.type()), place.member(inherited.name()));
            }
        }
        List<TypeDeclaration.Variant> variants = new ArrayList<>();
        for (Shape.Variant variant : union.variants()) {
            String word = variant.word().isEmpty() ? "Variant" : variant.word();
            String name = declarations.nameOf(variant.shape(), place.part(Words.quietPascalCase(word)));
            variants.add(new TypeDeclaration.Variant(name, variant.tags(), variant.role()));
        }
        boolean byTrial = union.form() == Shape.Form.CANDIDATES;
        if (byTrial) {
            target.review().trial(union.type().span());
        }
        return new TypeDeclaration.ObjectUnion(union.tag(), byTrial, variants);
    }

    private Body byKind(Shape union, Place place) {
        Map<JsonKind, Use> values = new LinkedHashMap<>();
        for (Shape.Variant variant : union.variants()) {
            values.put(Objects.requireNonNull(variant.shape().type().kind()), types.inUnion(variant.shape(), place));
        }
        return new TypeDeclaration.KindUnion(values);
    }
}
