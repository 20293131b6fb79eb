package io.github.tandemsolver.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Turns Ctrl-C into an orderly end: the work is told to stop, and the process lives until its results are written. */
final class Interruption {
    private static final CompletableFuture<Integer> EXIT_CODE = new CompletableFuture<>();
    private static final AtomicReference<@Nullable Runnable> STOP = new AtomicReference<>();

    private static volatile boolean hasCome;

    private Interruption() {}

    /** Only a process of its own may hold up the JVM's shutdown, so {@code main} calls this and tests don't. */
    static void install() {
        Runtime.getRuntime().addShutdownHook(new Thread(Interruption::awaitResults, "tandem-shutdown"));
    }

    static void stops(Runnable stop) {
        STOP.set(stop);
    }

    static boolean hasCome() {
        return hasCome;
    }

    static void finished(int exitCode) {
        EXIT_CODE.complete(exitCode);
    }

    private static void awaitResults() {
        Runnable stop = STOP.get();
        if (stop == null || EXIT_CODE.isDone()) {
            return;
        }
        hasCome = true;
        // Repeated, because a solver forgets a request to stop that comes just before it starts.
        while (!EXIT_CODE.isDone()) {
            stop.run();
            LockSupport.parkNanos(10_000_000);
        }
        Runtime.getRuntime().halt(EXIT_CODE.join());
    }

    /** The work was stopped before it had any result. */
    static final class TooEarly extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooEarly() {
            super("Stopped before the first plan, so nothing is written.");
        }
    }
}
