package dev.typeferry.format.graphql.writer.rules;

import dev.typeferry.format.graphql.syntax.Conventions;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.text.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Drops each {@code implements} that is not valid, because the source was wrong or a field was left out. */
public final class Interfaces {
    private final Schema schema;
    private final Job job;
    private boolean dropped;

    private Interfaces(Schema schema, Job job) {
        this.schema = schema;
        this.job = job;
    }

    public static void repair(Schema schema, Job job) {
        Interfaces interfaces = new Interfaces(schema, job);
        // Dropping one can make another invalid, so the check is repeated until nothing changes.
        do {
            interfaces.dropped = false;
            schema.replaceTypes(interfaces::withValidInterfaces);
        } while (interfaces.dropped);
    }

    private Declaration withValidInterfaces(Declaration type) {
        if (type.interfaces().isEmpty()) {
            return type;
        }
        Map<String, Field> fields = byName(type.fields());
        List<TypeRef> kept = new ArrayList<>();
        for (TypeRef claim : type.related()) {
            Optional<String> fault = fault(type, fields, schema.get(claim.name()));
            if (fault.isEmpty()) {
                kept.add(claim);
            } else {
                dropped = true;
                job.report(
                        Conventions.INTERFACE_DROPPED,
                        type.span(),
                        type.name() + " is written without 'implements " + claim.name() + "', because " + fault.get()
                                + ".");
            }
        }
        return type.withRelated(kept);
    }

    private Optional<String> fault(Declaration type, Map<String, Field> fields, Declaration base) {
        if (base.name().equals(type.name())) {
            return Optional.of("an interface cannot implement itself");
        }
        for (TypeRef inherited : base.related()) {
            if (!names(type, inherited.name())) {
                return Optional.of("it does not implement " + inherited.name() + " too");
            }
        }
        for (Field promised : base.fields()) {
            job.tick();
            Field field = fields.get(promised.name());
            if (field == null || !isSubtype(field.type(), promised.type()) || !takesArguments(field, promised)) {
                return Optional.of("it has no field that matches " + base.name() + "." + promised.name());
            }
        }
        return Optional.empty();
    }

    private boolean isSubtype(TypeRef type, TypeRef promised) {
        TypeRef element = type.element();
        TypeRef promisedElement = promised.element();
        if (promised.nonNull() && !type.nonNull()) {
            return false;
        } else if (element != null || promisedElement != null) {
            return element != null && promisedElement != null && isSubtype(element, promisedElement);
        } else if (type.name().equals(promised.name())) {
            return true;
        } else if (schema.is(promised.name(), Declaration.Kind.UNION)) {
            return names(schema.get(promised.name()), type.name());
        }
        return schema.is(promised.name(), Declaration.Kind.INTERFACE)
                && schema.types().containsKey(type.name())
                && names(schema.get(type.name()), promised.name());
    }

    private static boolean takesArguments(Field field, Field promised) {
        Map<String, Field> further = byName(field.arguments());
        for (Field argument : promised.arguments()) {
            Field own = further.remove(argument.name());
            if (own == null || !signature(own).equals(signature(argument))) {
                return false;
            }
        }
        return further.values().stream().noneMatch(argument -> argument.type().nonNull());
    }

    private static String signature(Field argument) {
        return argument.type().text()
                + (argument.defaultValue() == null
                        ? ""
                        : "=" + argument.defaultValue().text());
    }

    private boolean names(Declaration type, String related) {
        job.tick();
        return type.related().stream().anyMatch(reference -> reference.name().equals(related));
    }

    private static Map<String, Field> byName(List<Field> fields) {
        Map<String, Field> byName = new HashMap<>();
        fields.forEach(field -> byName.put(field.name(), field));
        return byName;
    }
}
