package io.github.tandemsolver.phase.internal;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.run.Generations;
import io.github.tandemsolver.engine.internal.run.Search;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs any search in a solver: as one step of a custom phase, or a slice for each step of a local search. Timefold calls
 * the setters, which makes their names public API.
 *
 * @param <S> the solution
 * @param <P> the search's plans
 */
public abstract class SearchPhase<S, P> {
    private Settings settings = Settings.NONE;
    private @Nullable Running running;

    protected SearchPhase() {
        TimefoldVersion.check("tandem-phase");
    }

    public final void setAlgorithm(String value) {
        set("algorithm", value);
    }

    public final void setThreads(String value) {
        set("threads", value);
    }

    public final void setTimeHint(String value) {
        set("timeHint", value);
    }

    public final void setPopulationSize(String value) {
        set("populationSize", value);
    }

    public final void setGenerations(String value) {
        set("generations", value);
    }

    public final void setGenerationLimit(String value) {
        set(Generations.LIMIT, value);
    }

    /** Throws an {@link IllegalArgumentException} if a value is wrong. More may be set later. */
    protected abstract void check(Settings chosen);

    protected abstract Search<P> start(
            Settings chosen, ScoreDirector<S> scoreDirector, long seed, Generations generations);

    protected abstract Edit<S> takeOver(P plan);

    /** The effort of a step. Taking over a plan costs Timefold time in proportion to its size, so steps grow with it. */
    protected abstract long sliceFor(P plan);

    /** For studies: a search is about to start, and will count on this. */
    protected void observe(Generations generations) {}

    protected final void set(String name, String value) {
        check(settings.with(name, value));
        settings = settings.with(name, value);
    }

    protected final void runWhole(ScoreDirector<S> scoreDirector, BooleanSupplier isTerminated, long seed) {
        FrontOutlet<S> outlet = new FrontOutlet<>(scoreDirector);
        Generations generations = Generations.of(settings);
        try (Search<P> search = start(settings, scoreDirector, seed, generations)) {
            while (!isTerminated.getAsBoolean() && !generations.isOver()) {
                search.advance(Search.SLICE);
                outlet.publish(search.front());
            }
            new WorkingSolution<>(scoreDirector).editUnlessWorse(takeOver(search.best()));
            outlet.publish(search.front());
        }
    }

    /** Offers the search's best plan whenever that is new. */
    protected final Edit<S> runSlice(ScoreDirector<S> scoreDirector, Random random) {
        // Started here, because the start of a phase doesn't come with the solver's random numbers.
        if (running == null) {
            Generations generations = Generations.of(settings);
            observe(generations);
            running = new Running(
                    start(settings, scoreDirector, random.nextLong(), generations),
                    new FrontOutlet<>(scoreDirector),
                    generations);
        }
        return running.advance();
    }

    protected final boolean hasBredAllGenerations() {
        return running != null && running.generations.isOver();
    }

    protected final boolean isSpent() {
        return running != null && running.search.isSpent();
    }

    /** Also due as a phase starts, because a solver that failed has had no end of its last phase. */
    protected final void stop(boolean hasEnded) {
        if (running != null) {
            running.search.close();
            if (hasEnded) {
                running.outlet.close();
            }
            running = null;
        }
    }

    private final class Running {
        final Search<P> search;
        final FrontOutlet<S> outlet;
        final Generations generations;
        private @Nullable P offered;
        private long steps;

        Running(Search<P> search, FrontOutlet<S> outlet, Generations generations) {
            this.generations = generations;
            this.search = search;
            this.outlet = outlet;
        }

        Edit<S> advance() {
            // The first steps are short, because the JVM is still slow.
            search.advance(Math.min(sliceFor(search.best()), ++steps * Search.SLICE / 4));
            outlet.publish(search.front());
            P best = search.best();
            boolean unchanged = best.equals(offered);
            offered = best;
            return unchanged ? Edit.none() : takeOver(best);
        }
    }
}
