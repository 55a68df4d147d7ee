package dev.typeferry.format.java.writer;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.format.java.writer.code.Declaration;
import dev.typeferry.format.java.writer.code.Identifiers;
import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.format.java.writer.shape.Shape;
import dev.typeferry.format.java.writer.shape.Shapes;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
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

/** Turns an approximated graph into declarations: one for each definition that needs it, and for the types inside. */
final class JavaLowering {
    private final Graph graph;
    private final TypeNames names;
    private final Shapes shapes;
    private final Declarations declarations;
    private final UseLowering types;
    private final RecordLowering records;

    /** For each definition's Java name, its declaration and then those of the types inside it. */
    private final Map<String, List<Declaration>> byHome = new LinkedHashMap<>();

    JavaLowering(Graph graph, Shapes shapes, TypeNames names, JavaWriter.Settings settings, Job job) {
        this.graph = graph;
        this.names = names;
        this.shapes = shapes;
        this.declarations = new Declarations(graph, names);
        ConstraintAnnotations checks = new ConstraintAnnotations(job);
        this.types = new UseLowering(shapes, declarations, checks, settings.openObjects());
        this.records = new RecordLowering(graph, shapes, types, checks, settings, job);
    }

    /** The declarations, in the order of the source. */
    List<Declaration> lower() {
        graph.names().forEach(name -> byHome.put(names.of(name), new ArrayList<>()));
        Set<String> wanted = definitionsToDeclare();
        for (String name : shapes.basesFirst()) {
            if (wanted.contains(name)) {
                declare(graph.get(name));
            }
            for (Declarations.Pending next; (next = declarations.next()) != null; ) {
                add(next.shape(), next.place());
            }
        }
        return byHome.values().stream().flatMap(List::stream).toList();
    }

    /** Those that Java must name, the root, and the aliases, scalars, lists and maps that would otherwise go missing. */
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
            Declaration.Body alias = new Declaration.Wrapper(types.of(shape, place));
            home(place).add(0, new Declaration(names.declare(definition), metaOf(definition), alias));
        } else {
            declarations.nameOf(shape, place);
            if (shape.form().needsName()) {
                add(shape, place);
            }
        }
    }

    private void add(Shape shape, Place place) {
        String owner = shape.owner();
        Declaration declaration = new Declaration(
                place.parent(),
                owner != null ? metaOf(graph.get(owner)) : descriptionOf(shape.type()),
                body(shape, place));
        home(place).add(owner != null ? 0 : home(place).size(), declaration);
    }

    private List<Declaration> home(Place place) {
        return Objects.requireNonNull(byHome.get(place.home()));
    }

    private Meta metaOf(Definition definition) {
        return new Meta(definition.span(), shapes.annotationsOf(definition.type()));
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

    private Declaration.Body body(Shape shape, Place place) {
        return switch (shape.form()) {
            case SCALAR, LIST, MAP -> new Declaration.Wrapper(types.inPlace(shape, place));
            case ENUM -> constants((EnumType) shape.type());
            case RECORD -> records.of((ObjectType) shape.type(), place);
            case SUBTYPES -> implementations(shape, place);
            case KINDS -> byKind(shape, place);
        };
    }

    private static Declaration.Body constants(EnumType listed) {
        UniqueNames taken = new UniqueNames();
        List<Declaration.Constant> constants = new ArrayList<>();
        for (EnumType.Member member : listed.members()) {
            String wanted = Identifiers.constantName(wordFor(member));
            // No constant ends in "_", so once that stem is taken the next are DAY_2, DAY_3.
            taken.reserve(wanted + "_");
            String name = taken.reserve(wanted) ? wanted : taken.claim(wanted + "_");
            constants.add(
                    new Declaration.Constant(name, member.value(), member.meta().annotations()));
        }
        return new Declaration.Constants(constants);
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

    private Declaration.Body implementations(Shape union, Place place) {
        // The types inside a polymorphic base are named after it, and not after the first subtype that inherits them.
        for (Property inherited : ((ObjectType) union.type()).properties()) {
            if (!inherited.name().equals(union.tag())) {
                types.of(shapes.of(inherited.type()).shape(), place.member(inherited.name()));
            }
        }
        List<Declaration.Implementation> implementations = new ArrayList<>();
        for (Shape.Variant variant : union.variants()) {
            String word = variant.word().isEmpty() ? "Variant" : variant.word();
            String name = declarations.nameOf(variant.shape(), place.part(Words.quietPascalCase(word)));
            implementations.add(
                    new Declaration.Implementation(name, variant.tags(), variant.fallback(), variant.tagIsConstant()));
        }
        return new Declaration.Implementations(union.tag(), implementations);
    }

    private Declaration.Body byKind(Shape union, Place place) {
        Map<JsonKind, TypeUse> values = new LinkedHashMap<>();
        for (Shape.Variant variant : union.variants()) {
            values.put(Objects.requireNonNull(variant.shape().type().kind()), types.inUnion(variant.shape(), place));
        }
        return new Declaration.ByKind(values);
    }
}
