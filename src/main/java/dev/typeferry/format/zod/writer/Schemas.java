package dev.typeferry.format.zod.writer;

import dev.typeferry.analysis.DeclarationOrder;
import dev.typeferry.analysis.KindSet;
import dev.typeferry.analysis.KindVerdicts;
import dev.typeferry.analysis.Kinds;
import dev.typeferry.analysis.KnownValues;
import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Job;
import java.util.ArrayList;
import java.util.List;

/** Builds the schema of any type, by handing each sort of node to the class that knows it. */
final class Schemas {
    final Checks checks = new Checks(this);
    final ScalarSchemas scalars;
    final ArraySchemas arrays;
    final UnionSchemas unions;
    private final SchemaConstants constants;
    private final Job job;
    private final Kinds kinds;
    private final ObjectSchemas objects;
    private final Extensions extensions;
    private final CombinedSchemas combined;

    Schemas(Graph graph, SchemaConstants constants, Job job) {
        this.constants = constants;
        this.job = job;
        this.kinds = new Kinds(graph);
        KindVerdicts verdicts = new KindVerdicts(graph);
        KnownValues values = new KnownValues(graph::resolve, job);
        this.scalars = new ScalarSchemas(this, job);
        this.arrays = new ArraySchemas(this, graph);
        this.objects = new ObjectSchemas(this, constants, values);
        this.unions = new UnionSchemas(graph, kinds, verdicts, constants);
        this.extensions = new Extensions(graph, objects, constants, values, job);
        this.combined = new CombinedSchemas(
                this,
                verdicts,
                new EnumJoins(graph, values),
                new Conjunctions(this, graph, verdicts, constants, extensions));
    }

    ZodSchema of(Definition definition) {
        List<String> bases = DeclarationOrder.basesOf(definition);
        ZodSchema schema = definition.type() instanceof ObjectType object && !bases.isEmpty()
                ? extensions.declaredWith(bases, object).under(object.annotations())
                : of(definition.type());
        Annotations annotations = schema.annotations();
        return definition.name().equals(annotations.title())
                ? schema.withAnnotations(annotations.toBuilder().title(null).build())
                : schema;
    }

    ZodSchema of(Type type) {
        return of(type, KindSet.ALL);
    }

    /**
     * A schema for a place where something else sees to it that a value is of the {@code given} kinds. What it makes of
     * any other is open, so that {@code {required: [a]}} beside {@code type: object} needs no word on strings.
     */
    ZodSchema of(Type type, KindSet given) {
        job.countDraft(type.annotations().description());
        return bare(type, given).under(type.annotations());
    }

    private ZodSchema bare(Type type, KindSet given) {
        if (type instanceof Reference reference) {
            return constants.reference(reference.name());
        } else if (type instanceof ObjectType object) {
            return objects.of(object);
        } else if (type instanceof ArrayType array) {
            List<Js> pending = new ArrayList<>(0);
            return arrays.of(array, pending).checked(pending);
        } else if (type.kind() != null || type instanceof EnumType) {
            return scalars.of(type);
        } else if (type instanceof AnyType || type instanceof NeverType) {
            return type instanceof AnyType ? ZodSchema.UNKNOWN : ZodSchema.NEVER;
        } else if (type instanceof Union union && (given.single() != null || statesTypes(union))) {
            return unions.of(union, given, member -> of(member, given));
        }
        return combined.of(type, given);
    }

    private boolean statesTypes(Union union) {
        return union.isNullableSingle() || kinds.meant(union).equals(kinds.possible(union));
    }
}
