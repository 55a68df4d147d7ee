package dev.typeferry.format.decap;

import dev.typeferry.format.decap.Alternatives.Alternative;
import dev.typeferry.format.decap.Alternatives.Choice;
import dev.typeferry.format.decap.Field.Role;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Inlines a type into a tree of fields, since Decap has no references. It goes level by level, so that where a form
 * would grow without bound, what is cut is what lies deepest.
 */
final class FormBuilder {
    private static final int MOST_LEVELS = 12;

    /** The fields of types at their first use. The source spells those out, but merging can make new types without end. */
    private static final int MOST_ORIGINALS = 50_000;

    /** The fields of types that are used again, shared out evenly among the forms within the two bounds below. */
    private static final int COPIES_IN_ALL = 50_000;

    private static final int MOST_COPIES_PER_FORM = 2_000;
    private static final int LEAST_COPIES_PER_FORM = 50;
    private static final int OPTIONS_PER_FIELD = 20;

    private final Job job;
    private final Alternatives alternatives;
    private final Shapes shapes;
    private final Demands demands;
    private final int copiesPerForm;
    private final Map<List<Integer>, Optional<Variants>> variants = new HashMap<>();
    private final Set<Span> cut = new HashSet<>();
    private final Deque<Field> open = new ArrayDeque<>();
    private final Set<Shape> used = Collections.newSetFromMap(new IdentityHashMap<>());
    private int originalsLeft = MOST_ORIGINALS;
    private int copiesLeft;

    FormBuilder(Graph graph, int formCount, Job job) {
        this.job = job;
        this.alternatives = new Alternatives(graph, job);
        this.shapes = new Shapes(job);
        this.demands = new Demands(job);
        int share = COPIES_IN_ALL / Math.max(formCount, 1);
        this.copiesPerForm = Math.max(LEAST_COPIES_PER_FORM, Math.min(share, MOST_COPIES_PER_FORM));
    }

    Form build(Definition definition) {
        Property whole = new Property(definition.name(), definition.type(), true, definition.span());
        Field entry = new Field(null, Role.ENTRY, whole, valueOf(definition.type()));
        entry.setShape(entryShape(entry));
        addChildren(entry);
        copiesLeft = copiesPerForm;
        while (!open.isEmpty()) {
            expand(open.remove());
        }
        prune(entry);
        demands.report(entry);
        return new Form(definition, entry, null);
    }

    /** An entry is always an object, so a type of another kind becomes its one field. */
    private Shape entryShape(Field entry) {
        Shape shape = shapes.of(alternatives.of(entry.type()), entry);
        if (shape instanceof Shape.Group || shape instanceof Shape.Absent) {
            return shape;
        }
        String name = shape instanceof Shape.Sequence ? "items" : "value";
        job.report(
                DecapCodes.FIELD_ADDED,
                entry.span(),
                "An entry in Decap is an object, so " + entry.path() + " is stored under the key '" + name + "'.");
        return new Shape.Group(List.of(new Property(name, entry.type(), true, entry.span())), false);
    }

    private void expand(Field field) {
        Choice choice = alternatives.of(field.type());
        Shape shape = shapes.of(choice, field);
        if (shape instanceof Shape.Absent || !fits(shape, field)) {
            return;
        }
        if (choice.nullable()) {
            field.setRequired(false);
            demands.noteEmptyValue(field);
        }
        field.setShape(field.isRequired() ? shape : shapes.whereOptional(shape, field));
        addChildren(field);
    }

    private boolean fits(Shape shape, Field field) {
        int size = sizeOf(shape);
        if (field.isInside(shape)) {
            return cut(field, "its type contains itself, and Decap has no recursion");
        } else if (!(shape instanceof Shape.Control) && field.depth() >= MOST_LEVELS) {
            return cut(field, "it lies deeper than " + MOST_LEVELS + " levels");
        } else if (used.add(shape) && size <= originalsLeft) {
            originalsLeft -= size;
            return true;
        } else if (size > copiesLeft) {
            return cut(field, "the form would have more than " + copiesPerForm + " copied fields");
        }
        copiesLeft -= size;
        return true;
    }

    private int sizeOf(Shape shape) {
        if (shape instanceof Shape.Control control) {
            return control.settings().items("options").size() / OPTIONS_PER_FIELD;
        } else if (shape instanceof Shape.Sequence sequence) {
            return variantsOf(sequence).map(types -> types.byName().size()).orElse(0);
        }
        return shape instanceof Shape.Group group ? group.properties().size() : 0;
    }

    private boolean cut(Field field, String reason) {
        if (cut.add(field.span())) {
            job.report(DecapCodes.NESTING_CUT, field.span(), field.path() + " is left out: " + reason + ".");
        }
        return false;
    }

    private void addChildren(Field field) {
        if (field.shape() instanceof Shape.Group group) {
            for (Property property : group.properties()) {
                add(field, Role.PROPERTY, property, valueOf(property.type()));
            }
        } else if (field.shape() instanceof Shape.Sequence sequence) {
            variantsOf(sequence)
                    .ifPresentOrElse(types -> addVariants(field, types), () -> addItem(field, sequence.item()));
        }
    }

    private Optional<Variants> variantsOf(Shape.Sequence sequence) {
        Choice choice = alternatives.of(sequence.item());
        return variants.computeIfAbsent(choice.identity(), unused -> Variants.of(choice, alternatives));
    }

    private void addItem(Field list, Type item) {
        Alternative value = valueOf(item);
        String name = Objects.requireNonNullElse(value.name(), "item");
        add(list, Role.ITEM, new Property(name, item, true, item.span().or(list.span())), value);
    }

    private void addVariants(Field list, Variants types) {
        if (!types.declared()) {
            job.report(
                    DecapCodes.FIELD_ADDED,
                    list.span(),
                    "Decap stores the type of each item of " + list.path() + " in it, under the key '" + types.typeKey()
                            + "'.",
                    "Give each type a property with a constant value of its own.");
        }
        list.setTypeKey(types.typeKey());
        types.byName().forEach((name, value) -> {
            Span span = value.type().span().or(list.span());
            add(list, Role.VARIANT, new Property(name, value.type(), true, span), value);
        });
    }

    private void add(Field parent, Role role, Property property, Alternative value) {
        job.tick();
        Field field = new Field(parent, role, property, value);
        parent.children().add(field);
        open.add(field);
    }

    /** A type with what is said of it. Where it only makes another type nullable, what is said of that counts too. */
    private Alternative valueOf(Type type) {
        Alternative outer = alternatives.follow(type);
        List<Alternative> members = alternatives.of(type).members();
        if (members.size() != 1 || Identity.same(members.get(0).type(), outer.type())) {
            return outer;
        }
        Alternative only = members.get(0);
        return new Alternative(
                only.type(),
                outer.name() != null ? outer.name() : only.name(),
                Alternatives.override(outer.annotations(), only.annotations()));
    }

    /** Removes what was cut, and the objects and lists that this leaves empty. Returns whether the field is to go too. */
    private static boolean prune(Field field) {
        field.children().removeIf(FormBuilder::prune);
        return !(field.shape() instanceof Shape.Control) && field.children().isEmpty();
    }
}
