package dev.typeferry.analysis.inclusion;

import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Finds values, and remembers each goal's answer. A goal that is met again while it is open is taken to have no value,
 * since values are finite. What was concluded from that stays provisional until that goal turns out to have none.
 */
final class ValueSearch {
    private static final List<JsonKind> SMALLEST_FIRST =
            List.of(JsonKind.NULL, JsonKind.NUMBER, JsonKind.STRING, JsonKind.BOOLEAN, JsonKind.ARRAY, JsonKind.OBJECT);
    private static final int DEEPEST = 10_000;

    private record Goal(JsonKind kind, Formula formula) {}

    final ValueSets sets;
    final Formulas formulas;
    final SearchBudget steps;
    final Membership membership;

    private final Map<Goal, Answer> answers = new HashMap<>();

    /** The goals that are open or provisionally without a value, in the order in which they began. */
    private final List<Goal> unsettled = new ArrayList<>();

    private final Map<Goal, Integer> positions = new HashMap<>();

    /** The earliest of the unsettled goals on which the present one has relied. */
    private int earliest;

    private int depth;
    private boolean blamed;

    ValueSearch(ValueSets sets, Job job) {
        this.sets = sets;
        this.formulas = sets.formulas;
        this.steps = new SearchBudget(job);
        this.membership = new Membership(steps, job.limits().maxDepth());
    }

    /** If the budget runs out, the goal that took most of it is given up, and the others get one more chance. */
    Answer ask(ValueSet set) {
        for (int attempt = 0; attempt < 2; attempt++) {
            steps.renew();
            depth = 0;
            blamed = false;
            try {
                return find(set);
            } catch (SearchBudget.Spent spent) {
                settleFrom(0, false);
            }
        }
        return Answer.UNKNOWN;
    }

    Answer find(ValueSet set) {
        return Answer.first(SMALLEST_FIRST, kind -> find(kind, set.formula(kind)));
    }

    Answer find(JsonKind kind, Formula formula) {
        if (formula.isFalse()) {
            return Answer.NONE;
        }
        steps.spend(1);
        Goal goal = new Goal(kind, formula);
        Answer known = answers.get(goal);
        if (known != null) {
            return known;
        }
        Integer position = positions.get(goal);
        if (position != null) {
            earliest = Math.min(earliest, position);
            return Answer.NONE;
        }
        return pursue(goal);
    }

    private Answer pursue(Goal goal) {
        int position = unsettled.size();
        int outer = earliest;
        earliest = position;
        unsettled.add(goal);
        positions.put(goal, position);
        Answer answer = solve(goal);
        if (answer.isNone() && earliest < position) {
            earliest = Math.min(earliest, outer);
            return answer;
        }
        settleFrom(position, answer.isNone());
        answers.put(goal, answer);
        earliest = outer;
        return answer;
    }

    private Answer solve(Goal goal) {
        long before = steps.used();
        try {
            return new Cases(this, goal.kind()).given(goal.formula());
        } catch (SearchBudget.Spent spent) {
            if (!blamed && steps.used() - before > before) {
                blamed = true;
                answers.put(goal, Answer.UNKNOWN);
            }
            throw spent;
        }
    }

    private void settleFrom(int position, boolean confirmed) {
        List<Goal> settled = unsettled.subList(position, unsettled.size());
        for (Goal goal : settled) {
            positions.remove(goal);
            if (confirmed) {
                answers.put(goal, Answer.NONE);
            }
        }
        settled.clear();
    }

    /** Does a step of the search one level down, unless the stack is as deep as it may get. */
    Answer deeper(Supplier<Answer> step) {
        if (depth >= DEEPEST) {
            return Answer.UNKNOWN;
        }
        depth++;
        Answer answer = step.get();
        depth--;
        return answer;
    }
}
