package dev.typeferry.format.graphql.writer.rules;

import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.DirectiveUse;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Literal;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Holds inputs to GraphQL's rules: a value of each can be written, and each default is a value of its type. */
public final class Inputs {
    private static final Code DEFAULT_DROPPED = Code.note("default-dropped", Severity.INFO);

    private record Visit(Declaration type, Iterator<Field> rest) {}

    private final Schema schema;
    private final Coercion coercion;
    private final Job job;

    public Inputs(Schema schema, Coercion coercion, Job job) {
        this.schema = schema;
        this.coercion = coercion;
        this.job = job;
    }

    public void repair() {
        breakCycles(field -> field.type().nonNull() && field.type().element() == null, this::loosen);
        schema.replaceTypes(type -> type.withFields(fitDefaults(type.fields(), type.name())));
        schema.directives()
                .replaceAll(
                        (name, directive) -> directive.withArguments(fitDefaults(directive.arguments(), "@" + name)));
        // A default is read while its input is still being built, so it cannot hold a value of that input.
        breakCycles(
                field -> holdsObject(field.defaultValue()),
                (field, type) -> withoutDefault(field, type, "refers to itself"));
    }

    private Field loosen(Field field, String type) {
        job.report(
                Code.TYPE_WIDENED,
                field.span(),
                "An input cannot require itself, so " + type + "." + field.name() + " is nullable.");
        return field.withType(field.type().withNonNull(false));
    }

    private List<Field> fitDefaults(List<Field> fields, String parent) {
        return Lists.map(fields, field -> {
            Literal given = field.defaultValue();
            if (given == null) {
                return field.arguments().isEmpty()
                        ? field
                        : field.withArguments(fitDefaults(field.arguments(), parent + "." + field.name()));
            }
            Literal fitted = coercion.fit(given, field.type());
            return fitted == null
                    ? withoutDefault(
                            field, parent, "is not a value of " + field.type().text())
                    : field.withDefault(fitted);
        });
    }

    /** The field could be left out before, so it has to be nullable now. */
    private Field withoutDefault(Field field, String parent, String fault) {
        job.report(
                DEFAULT_DROPPED,
                field.span(),
                "The default of " + parent + "." + field.name() + " " + fault + ", so it is left out.");
        return field.withDefault(null).withType(field.type().withNonNull(false));
    }

    private static boolean holdsObject(@Nullable Literal value) {
        return value instanceof Literal.Fields
                || (value instanceof Literal.Items list && list.items().stream().anyMatch(Inputs::holdsObject));
    }

    /** Changes each field that closes a cycle of inputs which are linked by such fields. */
    private void breakCycles(Predicate<Field> links, BiFunction<Field, String, Field> change) {
        Set<Field> closing = Identity.newSet();
        Set<String> seen = new HashSet<>();
        for (Declaration type : schema.types().values()) {
            if (type.kind() == Declaration.Kind.INPUT_OBJECT && seen.add(type.name())) {
                findClosing(type, links, seen, closing);
            }
        }
        if (!closing.isEmpty()) {
            schema.replaceTypes(type -> type.withFields(Lists.map(
                    type.fields(), field -> closing.contains(field) ? change.apply(field, type.name()) : field)));
        }
    }

    private void findClosing(Declaration start, Predicate<Field> links, Set<String> seen, Set<Field> closing) {
        Deque<Visit> path =
                new ArrayDeque<>(List.of(new Visit(start, start.fields().iterator())));
        Set<String> onPath = new HashSet<>(Set.of(start.name()));
        for (Visit visit = path.peek(); visit != null; visit = path.peek()) {
            job.tick();
            if (!visit.rest().hasNext()) {
                onPath.remove(path.pop().type().name());
                continue;
            }
            Field field = visit.rest().next();
            String target = field.type().name();
            if (links.test(field) && schema.is(target, Declaration.Kind.INPUT_OBJECT)) {
                if (seen.add(target)) {
                    path.push(new Visit(
                            schema.get(target), schema.get(target).fields().iterator()));
                    onPath.add(target);
                } else if (onPath.contains(target)) {
                    closing.add(field);
                }
            }
        }
    }

    /** {@code @oneOf} needs all fields to be optional, and one field that does not lead only to further {@code @oneOf}s. */
    public void dropInvalidOneOfs() {
        Set<String> endless = new LinkedHashSet<>();
        for (Declaration type : List.copyOf(schema.types().values())) {
            if (type.isOneOf()
                    && Lists.any(type.fields(), field -> field.type().nonNull() || field.defaultValue() != null)) {
                dropOneOf(type, "has a field that is required or has a default");
            } else if (type.isOneOf()) {
                endless.add(type.name());
            }
        }
        Predicate<Field> ends = field ->
                field.type().element() != null || !endless.contains(field.type().name());
        while (endless.removeIf(name -> Lists.any(schema.get(name).fields(), ends))) {
            job.checkTime();
        }
        endless.forEach(name -> dropOneOf(schema.get(name), "would have no value that ends"));
    }

    private void dropOneOf(Declaration type, String fault) {
        job.report(Code.TYPE_WIDENED, type.span(), type.name() + " " + fault + ", so it is written without @oneOf.");
        schema.put(type.withDirectives(
                Lists.filter(type.directives(), use -> !use.name().equals(DirectiveUse.ONE_OF))));
    }
}
