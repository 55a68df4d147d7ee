package dev.typeferry.format.samples;

import dev.typeferry.format.samples.Sample.Scalar;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Makes the graph of what was observed, and reports the guesses in it. */
final class SampleLowering {
    static final Code GUESSED = Code.loss("type-guessed", Severity.INFO);
    static final Code FORMAT_GUESSED = Code.loss("format-guessed", Severity.INFO);
    static final Code NO_EXAMPLE = Code.loss("no-example", Severity.INFO);

    private static final String OVERRULE = "If it is not, name its member in the option jsonRecords.";

    private final Map<Structure, String> names;
    private final Job job;

    private SampleLowering(Map<Structure, String> names, Job job) {
        this.names = names;
        this.job = job;
    }

    static Graph lower(Observed root, String rootName, Job job) {
        List<Structure> structures = reachedFrom(root);
        boolean rootIsStructure =
                root.structures().size() == 1 && root.scalars.isEmpty() && root.items == null && root.mapValues == null;
        Map<Structure, String> names =
                StructureNames.of(structures.subList(rootIsStructure ? 1 : 0, structures.size()), rootName);
        SampleLowering lowering = new SampleLowering(names, job);
        List<Definition> definitions = new ArrayList<>();
        if (rootIsStructure) {
            names.put(structures.get(0), rootName);
        } else {
            definitions.add(new Definition(rootName, lowering.type(root, rootName), root.span));
        }
        structures.forEach(structure -> definitions.add(lowering.define(structure)));
        return new Graph(definitions, rootName, List.of());
    }

    /** The structures in use, outer ones first. */
    private static List<Structure> reachedFrom(Observed root) {
        List<Structure> reached = new ArrayList<>();
        Set<Structure> seen = new HashSet<>();
        Consumer<Structure> reach = structure -> {
            if (seen.add(structure)) {
                reached.add(structure);
            }
        };
        root.forEachStructure(reach);
        for (int i = 0; i < reached.size(); i++) {
            reached.get(i).variants.forEach(reach);
            reached.get(i).fields.values().forEach(field -> field.values().forEachStructure(reach));
        }
        return reached;
    }

    private Definition define(Structure structure) {
        String name = nameOf(structure);
        Span span = structure.sites.get(0).span();
        Meta meta = Meta.at(span);
        if (structure.recursive) {
            job.report(GUESSED, span, name + " holds objects like itself, so it is taken to be recursive.", OVERRULE);
        }
        if (structure.tagKey != null) {
            job.report(
                    GUESSED,
                    span,
                    "The members of " + name + " follow '" + structure.tagKey + "', so it is taken for a union of "
                            + structure.variants.size() + " variants.",
                    OVERRULE);
            List<Type> variants = structure.variants.stream()
                    .<Type>map(variant -> new Reference(nameOf(variant), meta))
                    .toList();
            return new Definition(name, new Union(variants, true, structure.tagKey, meta), span);
        }
        List<Property> properties = new ArrayList<>();
        structure.fields.forEach((key, field) -> properties.add(
                new Property(key, type(field.values(), name + "." + key), field.required(), field.span())));
        return new Definition(name, ObjectType.of(properties, null, meta), span);
    }

    private String nameOf(Structure structure) {
        return Objects.requireNonNull(names.get(structure));
    }

    private Type type(Observed observed, String place) {
        job.tick();
        Meta meta = Meta.at(observed.span);
        if (observed.tag != null) {
            return EnumType.constant(JsonString.of(observed.tag), meta);
        } else if (observed.isUnknown()) {
            boolean empty = observed.scalars.isEmpty();
            job.report(
                    NO_EXAMPLE,
                    observed.span,
                    empty
                            ? place + " is always empty, so it may hold anything."
                            : place + " has only null as a value, so that is its type.",
                    "Add a sample in which it has a value.");
            return empty ? new AnyType(meta) : new NullType(meta);
        }
        List<Type> members = new ArrayList<>();
        observed.structures().forEach(structure -> members.add(new Reference(nameOf(structure), meta)));
        if (observed.mapValues != null) {
            if (!observed.mapValues.isUnknown()) {
                job.report(GUESSED, observed.span, place + " is taken for a map, whose keys are data.", OVERRULE);
            }
            members.add(ObjectType.of(List.of(), type(observed.mapValues, place), meta));
        }
        if (observed.items != null) {
            members.add(ArrayType.of(type(observed.items, place), meta));
        }
        addScalars(List.copyOf(observed.scalars), place, meta, members);
        return Union.of(members, meta);
    }

    private void addScalars(List<Scalar> scalars, String place, Meta meta, List<Type> members) {
        List<Scalar> strings = Lists.filter(scalars, scalar -> scalar.kind() == JsonKind.STRING);
        if (!strings.isEmpty()) {
            Scalar string = strings.size() == 1 ? strings.get(0) : Scalar.STRING;
            if (string != Scalar.STRING) {
                job.report(
                        FORMAT_GUESSED,
                        meta.span(),
                        () -> "Every string in " + place + " has the format " + string.format() + ".");
            }
            members.add(new StringType(formatOf(string, meta), meta));
        }
        List<Scalar> numbers = Lists.filter(scalars, scalar -> scalar.kind() == JsonKind.NUMBER);
        if (!numbers.isEmpty()) {
            Scalar widest = numbers.get(numbers.size() - 1);
            members.add(new NumberType(widest != Scalar.NUMBER, formatOf(widest, meta), meta));
        }
        if (scalars.contains(Scalar.BOOLEAN)) {
            members.add(new BooleanType(meta));
        }
        if (scalars.contains(Scalar.NULL)) {
            members.add(new NullType(meta));
        }
    }

    private static List<Constraint> formatOf(Scalar scalar, Meta meta) {
        String format = scalar.format();
        return format == null ? List.of() : List.of(Constraint.ofFormat(format, meta.span()));
    }
}
