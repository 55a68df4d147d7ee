package dev.typeferry.analysis.inclusion;

import dev.typeferry.regex.Regex;
import dev.typeferry.text.Job;

/** The budget of a question. It counts steps and not time, so that the same question always gets the same answer. */
final class SearchBudget implements Regex.Meter {
    static final long PER_QUESTION = 1_000_000;

    /** Once this many steps have gone into questions that stayed open, each further one gets only a little. */
    private static final long MOST_WASTED = 20 * PER_QUESTION;

    private static final long PER_QUESTION_AFTER_WASTE = PER_QUESTION / 50;

    /** Ends a question whose budget is spent. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Spent() {
            super(null, null, false, false);
        }
    }

    private final Job job;
    private long allowed;
    private long used;
    private long wasted;

    SearchBudget(Job job) {
        this.job = job;
    }

    void renew() {
        allowed = wasted < MOST_WASTED ? PER_QUESTION : PER_QUESTION_AFTER_WASTE;
        used = 0;
    }

    long used() {
        return used;
    }

    void spend(long steps) {
        job.tick();
        used += steps;
        if (used > allowed) {
            wasted += allowed;
            throw new Spent();
        }
    }

    @Override
    public void step() {
        spend(1);
    }
}
