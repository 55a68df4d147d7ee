package dev.typeferry.format.decap.form;

import dev.typeferry.analysis.Alternatives;
import dev.typeferry.analysis.Alternatives.Alternative;
import dev.typeferry.analysis.Alternatives.Choice;
import dev.typeferry.format.decap.form.FormField.Role;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.pass.Merger;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Inlines a type into a tree of fields, since Decap has no references. It goes level by level, so that where a form
 * would grow without bound, what is cut is what lies deepest.
 */
public final class FormBuilder {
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
    private final Graph graph;
    private final WidgetShapes shapes;
    private final Demands demands;
    private final int copiesPerForm;
    private final Map<List<Object>, Optional<Variants>> variants = new HashMap<>();

    private final Deque<FormField> open = new ArrayDeque<>();
    private final Set<WidgetShape> used = Identity.newSet();
    private int originalsLeft = MOST_ORIGINALS;
    private int copiesLeft;

    public FormBuilder(Graph graph, int formCount, Job job) {
        this.job = job;
        this.alternatives = new Alternatives(graph, new Merger(graph, job)::flatten, name -> false, job);
        this.graph = graph;
        this.shapes = new WidgetShapes(job);
        this.demands = new Demands(job);
        int share = COPIES_IN_ALL / Math.max(formCount, 1);
        this.copiesPerForm = Math.max(LEAST_COPIES_PER_FORM, Math.min(share, MOST_COPIES_PER_FORM));
    }

    public Form build(Definition definition) {
        Property whole = new Property(definition.name(), definition.type(), true, definition.span());
        FormField entry = new FormField(null, Role.ENTRY, whole, alternatives.single(definition.type()));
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
    private WidgetShape entryShape(FormField entry) {
        WidgetShape shape = shapes.of(alternatives.of(entry.type()), entry);
        if (shape instanceof WidgetShape.Group || shape instanceof WidgetShape.Absent) {
            return shape;
        }
        String name = shape instanceof WidgetShape.Sequence ? "items" : "value";
        job.report(
                DecapCodes.FIELD_ADDED,
                entry.span(),
                "An entry in Decap is an object, so " + entry.path() + " is stored under the key '" + name + "'.");
        return new WidgetShape.Group(List.of(new Property(name, entry.type(), true, entry.span())), false);
    }

    private void expand(FormField field) {
        Choice choice = alternatives.of(field.type());
        WidgetShape shape = shapes.of(choice, field);
        if (shape instanceof WidgetShape.Absent || !fits(shape, field)) {
            return;
        }
        if (choice.nullable()) {
            field.setRequired(false);
            demands.noteEmptyValue(field);
        }
        field.setShape(field.isRequired() ? shape : shapes.whereOptional(shape, field));
        addChildren(field);
    }

    private boolean fits(WidgetShape shape, FormField field) {
        int size = sizeOf(shape);
        if (field.isInside(shape)) {
            return cut(field, "its type contains itself, and Decap has no recursion");
        } else if (!(shape instanceof WidgetShape.Control) && field.depth() >= MOST_LEVELS) {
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

    private int sizeOf(WidgetShape shape) {
        if (shape instanceof WidgetShape.Control control) {
            return control.settings().items("options").size() / OPTIONS_PER_FIELD;
        } else if (shape instanceof WidgetShape.Sequence sequence) {
            return variantsOf(sequence).map(types -> types.byName().size()).orElse(0);
        }
        return shape instanceof WidgetShape.Group group ? group.properties().size() : 0;
    }

    private boolean cut(FormField field, String reason) {
        Span span = field.span();
        job.reportOnce(DecapCodes.NESTING_CUT, span, span, field.path() + " is left out: " + reason + ".", null);
        return false;
    }

    private void addChildren(FormField field) {
        if (field.shape() instanceof WidgetShape.Group group) {
            for (Property property : group.properties()) {
                add(field, Role.PROPERTY, property, alternatives.single(property.type()));
            }
        } else if (field.shape() instanceof WidgetShape.Sequence sequence) {
            variantsOf(sequence)
                    .ifPresentOrElse(types -> addVariants(field, types), () -> addItem(field, sequence.item()));
        }
    }

    private Optional<Variants> variantsOf(WidgetShape.Sequence sequence) {
        Choice choice = alternatives.of(sequence.item());
        return variants.computeIfAbsent(
                Arrays.asList(choice.identity(), choice.discriminator()),
                unused -> Variants.of(choice, alternatives, graph));
    }

    private void addItem(FormField list, Type item) {
        Alternative value = alternatives.single(item);
        String name = Objects.requireNonNullElse(value.name(), "item");
        add(list, Role.ITEM, new Property(name, item, true, item.span().or(list.span())), value);
    }

    private void addVariants(FormField list, Variants types) {
        if (types.key() == Variants.Key.ADDED) {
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

    private void add(FormField parent, Role role, Property property, Alternative value) {
        job.tick();
        FormField field = new FormField(parent, role, property, value);
        parent.children().add(field);
        open.add(field);
    }

    /** Removes what was cut, and the objects and lists that this leaves empty. Returns whether the field is to go too. */
    private static boolean prune(FormField field) {
        field.children().removeIf(FormBuilder::prune);
        return !(field.shape() instanceof WidgetShape.Control)
                && field.children().isEmpty();
    }
}
