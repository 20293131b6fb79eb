package io.github.tandemsolver.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Prints improvements as they come, at most two a second. */
public final class ProgressPrinter {
    private static final Duration PAUSE = Duration.ofMillis(500);

    private final PrintWriter out;
    private final Supplier<Duration> elapsed;
    private Duration quietUntil = Duration.ZERO;

    ProgressPrinter(PrintWriter out, Supplier<Duration> elapsed) {
        this.out = out;
        this.elapsed = elapsed;
    }

    /** The figures are asked for only if a line is due, and are empty if the plan is not worth one. */
    void show(Supplier<Optional<String>> figures) {
        Duration now = elapsed.get();
        if (now.compareTo(quietUntil) < 0) {
            return;
        }
        figures.get().ifPresent(line -> {
            out.println(String.format(Locale.ROOT, "%7.1f s  %s", now.toMillis() / 1000.0, line));
            quietUntil = now.plus(PAUSE);
        });
    }
}
