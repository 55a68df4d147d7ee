package dev.typeferry.analysis.inclusion;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Job;
import java.util.IdentityHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The sets of values that the types of one graph stand for. */
public final class GraphSets {
    /** What lies behind a longer chain of references in place, as in {@code allOf}, counts as unknown. */
    private static final int MOST_NESTED_REFERENCES = 500;

    final Graph graph;
    final ValueSets sets;

    /** Whether "any value" here stands in for something that could not be read. */
    final Predicate<AnyType> unread;

    private final IdentityHashMap<Type, Partition.Slot> slots = new IdentityHashMap<>();
    private final IdentityHashMap<Type, ValueSet> translated = new IdentityHashMap<>();
    private final Partition partition;
    private final Job job;
    private int nesting;

    GraphSets(Inclusion.Subject subject, ValueSets sets, Partition partition, Job job) {
        this.graph = subject.graph();
        this.unread = subject.unread();
        this.sets = sets;
        this.partition = partition;
        this.job = job;
        subject.names().forEach(name -> slotOf(graph.get(name).type()));
    }

    /** The values of a type that the subject's definitions reach, or that is made of such types. */
    public ValueSet of(Type type) {
        Type resolved = graph.resolve(type);
        Partition.Slot slot = slots.get(resolved);
        if (slot != null) {
            return slot.valuesFor(null);
        }
        ValueSet values = translated.get(resolved);
        if (values == null) {
            values = new Translation(this, null).of(resolved);
            translated.put(resolved, values);
        }
        return values;
    }

    private Partition.Slot slotOf(Type type) {
        return slots.computeIfAbsent(
                graph.resolve(type), resolved -> partition.add(slot -> new Translation(this, slot).of(resolved)));
    }

    /** What a reference stands for in the translation of a slot. */
    ValueSet target(Reference reference, Partition.@Nullable Slot slot) {
        job.tick();
        if (slot == null) {
            return of(reference);
        }
        Partition.Slot target = slotOf(reference);
        if (nesting > MOST_NESTED_REFERENCES && !target.isTranslated()) {
            return Translation.opaque(reference, false, sets.formulas);
        }
        nesting++;
        ValueSet values = target.valuesFor(slot);
        nesting--;
        return values;
    }

    Condition.Child child(Type type, Partition.@Nullable Slot slot) {
        return slot == null && !slots.containsKey(graph.resolve(type))
                ? of(type)
                : slotOf(type).blockFor(slot);
    }
}
