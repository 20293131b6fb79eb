package io.github.tandemsolver.benchmark.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;

/** Prints a line for each finished run, with the time left. Safe on several threads. */
public final class Tally {
    private final PrintWriter out;
    private final int total;
    private final int jobs;
    private final Duration expected;
    private int done;
    private int timed;
    private Duration spent = Duration.ZERO;

    /** @param expected how long a run should take */
    public Tally(PrintWriter out, int done, int total, int jobs, Duration expected) {
        this.out = out;
        this.done = done;
        this.total = total;
        this.jobs = jobs;
        this.expected = expected;
    }

    public synchronized void finished(String run, Outcome outcome, Duration took) {
        done++;
        timed++;
        spent = spent.plus(took);
        out.printf(
                Locale.ROOT,
                "[%d/%d, %s left] %s: %d vehicle%s, cost %.2f%s%s%n",
                done,
                total,
                timeLeft(),
                run,
                outcome.vehicles(),
                outcome.vehicles() == 1 ? "" : "s",
                outcome.cost(),
                outcome.unserved() == 0 ? "" : ", " + outcome.unserved() + " unserved",
                outcome.feasible() ? "" : ", not feasible");
        out.flush();
    }

    /** Such as 1:05:09 or 0:42. */
    public synchronized String timeLeft() {
        long rounds = (total - done + jobs - 1L) / jobs;
        Duration left = (timed == 0 ? expected : spent.dividedBy(timed))
                .multipliedBy(rounds)
                .plusMillis(999);
        return left.toHours() == 0
                ? String.format(Locale.ROOT, "%d:%02d", left.toMinutes(), left.toSecondsPart())
                : String.format(
                        Locale.ROOT, "%d:%02d:%02d", left.toHours(), left.toMinutesPart(), left.toSecondsPart());
    }
}
