package io.github.tandemsolver.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;

/**
 * Runs islands of any kind a slice at a time, each on its own thread. They meet only between slices, so a seed
 * reproduces the run. The other islands go on while the caller is busy between two slices.
 */
public final class Lockstep<I> implements AutoCloseable {
    /** How an island does a slice of work. */
    public interface Slice<I> {
        void run(I island, long effort, BooleanSupplier isCancelled);
    }

    /** Runs on the caller's thread, so the caller may read it at any time. */
    public final I home;
    /** To be touched only during a meeting. */
    public final List<I> others;

    private final Slice<I> slice;
    private final List<CompletableFuture<?>> running = new ArrayList<>();
    private final ExecutorService threads;
    private volatile boolean closed;

    public Lockstep(List<I> islands, Slice<I> slice) {
        home = islands.get(0);
        others = islands.subList(1, islands.size());
        this.slice = slice;
        // Idle threads end by themselves, because a solver that fails never closes its search.
        threads = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "tandem-island");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Lets every island do a slice, and holds the meeting while all stand still. */
    public void advance(long effort, Runnable meeting) {
        if (running.isEmpty()) {
            launch(effort);
        }
        slice.run(home, effort, () -> false);
        awaitOthers();
        meeting.run();
        launch(effort);
    }

    @Override
    public void close() {
        closed = true;
        threads.shutdown();
        awaitOthers();
    }

    private void launch(long effort) {
        for (I island : others) {
            running.add(CompletableFuture.runAsync(() -> slice.run(island, effort, () -> closed), threads));
        }
    }

    private void awaitOthers() {
        CompletableFuture<?> all = CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new));
        running.clear();
        all.join();
    }
}
