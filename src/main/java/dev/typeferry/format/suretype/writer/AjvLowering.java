package dev.typeferry.format.suretype.writer;

import dev.typeferry.format.UnicodeFlag;
import dev.typeferry.format.javascript.declarations.BuiltInMembers;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.writer.DialectLowering;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Rule;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.pass.Widening;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.tree.JsonString;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Brings a graph down to what Ajv 6, which suretype validates with, can run. */
final class AjvLowering {
    static final Code FORMAT_UNKNOWN = Code.note("format-not-checked", Severity.INFO);

    private static final String TARGET = "SureType";
    private static final String PROTO = "__proto__";

    /** Ajv 6 refuses to compile a schema with any other format. */
    private static final Set<String> FORMATS = Set.of("""
            date-time date time email hostname ipv4 ipv6 uri uri-reference uri-template json-pointer
            relative-json-pointer regex uuid
            """.split("\\s+"));

    private final Job job;

    private AjvLowering(Job job) {
        this.job = job;
    }

    static Graph apply(Graph source, Job job) {
        AjvLowering lowering = new AjvLowering(job);
        Graph draft7 = DialectLowering.apply(source, Dialect.DRAFT_7, TARGET, job);
        return Widening.apply(draft7, AjvLowering::isUnsupported, type -> onShape(type, lowering::widen), job)
                .mapTypes(type -> Types.rewrite(type, node -> onShape(node, lowering::withKnownFormats)));
    }

    /** Whether Ajv must be told not to take what every object inherits for its data. */
    static boolean namesInheritedMembers(Graph graph) {
        return graph.anyType(type -> (type instanceof Rule.Dependent rule && isInherited(rule.property()))
                || (Implied.unwrap(type) instanceof ObjectType object
                        && Stream.concat(
                                        object.properties().stream().map(Property::name),
                                        object.alsoRequired().stream())
                                .anyMatch(AjvLowering::isInherited)));
    }

    private static boolean isInherited(String name) {
        return name.equals(PROTO) || BuiltInMembers.OF_OBJECTS.contains(name);
    }

    private static Type onShape(Type type, UnaryOperator<Type> change) {
        return type instanceof Implied implied
                ? new Implied(change.apply(implied.body()), type.meta())
                : change.apply(type);
    }

    private static boolean isUnsupported(Type type) {
        if (Implied.unwrap(type) instanceof ObjectType object) {
            return object.properties().stream()
                            .anyMatch(property -> property.name().equals(PROTO))
                    || object.patterns().stream().anyMatch(pattern -> UnicodeFlag.isNeededBy(pattern.pattern()));
        }
        return Implied.unwrap(type).constraints().stream().anyMatch(AjvLowering::needsUnicode);
    }

    private static boolean needsUnicode(Constraint constraint) {
        return constraint.keyword() == Constraint.Keyword.PATTERN
                && constraint.value() instanceof JsonString pattern
                && UnicodeFlag.isNeededBy(pattern.value());
    }

    private Type widen(Type shape) {
        if (shape instanceof ObjectType object) {
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    shape.span(),
                    TARGET
                            + " cannot check a member named __proto__ or patternProperties that need Unicode mode, so this object is left open.");
            List<Property> properties = object.properties().stream()
                    .filter(property -> !property.name().equals(PROTO))
                    .toList();
            return object.withProperties(properties).withPatterns(List.of()).withAdditional(null);
        }
        return without(
                shape,
                AjvLowering::needsUnicode,
                constraint -> job.report(
                        Code.CONSTRAINT_NOT_ENFORCED,
                        constraint.span(),
                        TARGET + " cannot enforce a pattern that needs Unicode mode."));
    }

    private Type withKnownFormats(Type shape) {
        Predicate<Constraint> isFormat = constraint -> constraint.keyword() == Constraint.Keyword.FORMAT;
        Type kept = without(
                shape,
                isFormat.and(format ->
                        !(shape instanceof StringType && FORMATS.contains(((JsonString) format.value()).value()))),
                format -> job.report(
                        FORMAT_UNKNOWN,
                        format.span(),
                        TARGET + " does not know the format " + format.value()
                                + ", so only the type's comment has it."));
        kept.constraints().stream()
                .filter(isFormat)
                .forEach(format -> job.report(
                        Code.FORMAT_ENFORCED,
                        format.span(),
                        TARGET + " refuses strings without the format " + format.value()
                                + ", which to most validators is only documentation."));
        return kept;
    }

    private static Type without(Type shape, Predicate<Constraint> unwanted, Consumer<Constraint> report) {
        if (shape.constraints().stream().noneMatch(unwanted)) {
            return shape;
        }
        shape.constraints().stream().filter(unwanted).forEach(report);
        return Types.withConstraints(
                shape, shape.constraints().stream().filter(unwanted.negate()).toList());
    }
}
