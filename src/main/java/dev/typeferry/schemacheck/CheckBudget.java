package dev.typeferry.schemacheck;

import dev.typeferry.regex.Regex;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Span;
import dev.typeferry.text.Stacks;
import dev.typeferry.tree.JsonValue;
import java.util.function.Supplier;

/**
 * What validating one value may cost. Work in proportion to the value's size is free; what backtracking patterns and
 * shared schemas add to it is held against {@code max-expansion}, so that it ends long before the time is up.
 */
public final class CheckBudget implements Regex.Meter {
    /** The cost of a keyword, in steps of a pattern. */
    private static final int STEPS_PER_KEYWORD = 16;

    private static final int STEPS_PER_CHARACTER = 200;
    private static final int STEPS_PER_NODE = 16;
    private static final int TRAIL_ENTRIES_PER_NODE = 2;
    private static final int SCHEMAS_PER_LEVEL = 40;

    private final Job job;
    private final long allowed;
    private final Supplier<Span> place;
    private long spent;

    /** Makes a budget for a value; {@code place} tells what part of it is being checked when the budget runs out. */
    CheckBudget(JsonValue value, Supplier<Span> place, Job job) {
        long characters = value.span().end() - (long) value.span().start();
        this.job = job;
        this.place = place;
        this.allowed = characters * STEPS_PER_CHARACTER + job.limits().maxExpansion() * STEPS_PER_NODE;
    }

    /** How many schemas may be in progress inside each other. */
    static long maxOpenSchemas(Limits limits) {
        return (long) limits.maxDepth() * SCHEMAS_PER_LEVEL;
    }

    long spent() {
        return spent;
    }

    void keyword(int openSchemas) {
        if (openSchemas > maxOpenSchemas(job.limits())) {
            throw exceeded(
                    "The type nests more than the limit of " + maxOpenSchemas(job.limits()) + " schemas here",
                    "max-depth");
        }
        spend(STEPS_PER_KEYWORD, "Trying the type's alternatives");
        // One keyword may go through a whole large value.
        job.checkTime();
    }

    @Override
    public void step() {
        spend(1, "Matching a pattern");
    }

    @Override
    public void hold(int entries) {
        long limit = job.limits().maxExpansion() * TRAIL_ENTRIES_PER_NODE;
        if (entries > limit) {
            throw exceeded("Matching a pattern leaves more than the limit of " + limit + " ways open", "max-expansion");
        }
    }

    private void spend(int steps, String activity) {
        spent += steps;
        if (spent > allowed) {
            throw exceeded(activity + " takes more than the limit of " + allowed + " steps", "max-expansion");
        }
        job.tick();
    }

    private Refusal exceeded(String message, String limit) {
        return job.refusal(
                Code.LIMIT_EXCEEDED,
                place.get(),
                message + " (" + limit + ").",
                "Simplify the type, or raise typeferry.limits." + limit + ".");
    }

    /** A stack for the deepest evaluation that the limits allow: the libraries recurse through every open schema. */
    public static long stackBytes(Limits limits) {
        return Stacks.bytesFor(limits) + maxOpenSchemas(limits) * 3L * 1024;
    }
}
