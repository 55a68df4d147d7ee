package dev.typeferry.analysis.inclusion;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.Graph;
import dev.typeferry.text.Job;
import java.util.List;
import java.util.function.Predicate;

/**
 * Compares the types of two graphs by meaning. Every question is "find a value in this set": A is included in B when
 * {@code A minus B} has none. It recurses along references to a fixed depth, for which it needs {@link #STACK_BYTES}.
 */
public final class Inclusion {
    public static final long STACK_BYTES = 64L << 20;

    /**
     * A graph to ask about.
     *
     * @param names the definitions that questions may concern, with all that they reach
     * @param unread tells where "any value" stands in for something that could not be read
     */
    public record Subject(Graph graph, List<String> names, Predicate<AnyType> unread) {}

    private final ValueSets sets = new ValueSets();
    private final GraphSets first;
    private final GraphSets second;
    private final ValueSearch search;

    public Inclusion(Subject first, Subject second, Job job) {
        Partition partition = new Partition(job);
        this.first = new GraphSets(first, sets, partition, job);
        this.second = new GraphSets(second, sets, partition, job);
        partition.refine();
        this.search = new ValueSearch(sets, job);
    }

    public GraphSets first() {
        return first;
    }

    public GraphSets second() {
        return second;
    }

    public ValueSets sets() {
        return sets;
    }

    /** A small value of a set, proof that it has none, or neither once the question's budget of steps is spent. */
    public Answer find(ValueSet set) {
        return search.ask(set);
    }
}
