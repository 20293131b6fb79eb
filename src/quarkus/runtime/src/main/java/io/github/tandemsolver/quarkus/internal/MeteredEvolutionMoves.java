package io.github.tandemsolver.quarkus.internal;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.phase.api.EvolutionMoves;
import io.github.tandemsolver.phase.internal.Edit;
import io.github.tandemsolver.phase.internal.EditSource;
import io.github.tandemsolver.phase.internal.WorkingSolution;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import java.util.Random;
import java.util.concurrent.TimeUnit;

/** {@link EvolutionMoves} with meters. Like Timefold's, they go to the global registry, which is the one Quarkus uses. */
public final class MeteredEvolutionMoves<S> implements EditSource<S> {
    private final EvolutionMoves<S> moves = new EvolutionMoves<>();
    private Tags tags = Tags.of("algorithm", "default");
    private long start;

    public void setSolver(String name) {
        tags = tags.and("solver", name);
    }

    public void setAlgorithm(String value) {
        moves.setAlgorithm(value);
        tags = tags.and("algorithm", value);
    }

    public void setThreads(String value) {
        moves.setThreads(value);
    }

    public void setCluster(String value) {
        moves.setCluster(value);
    }

    public void setObjectives(String value) {
        moves.setObjectives(value);
    }

    public void setTimeHint(String value) {
        moves.setTimeHint(value);
    }

    public void setYields(boolean value) {
        moves.setYields(value);
    }

    @Override
    public boolean hasEnded() {
        return moves.hasEnded();
    }

    @Override
    public void phaseStarted(ScoreDirector<S> scoreDirector) {
        start = System.nanoTime();
        moves.phaseStarted(scoreDirector);
    }

    @Override
    public Edit<S> nextEdit(ScoreDirector<S> scoreDirector, Random random) {
        long before = System.nanoTime();
        Edit<S> edit = moves.nextEdit(scoreDirector, random);
        time("tandem.evolution.step", "One step of the search", before);
        return edit;
    }

    @Override
    public void phaseEnded(ScoreDirector<S> scoreDirector) {
        moves.phaseEnded(scoreDirector);
        time("tandem.evolution.duration", "One evolution phase", start);
        Plan plan = new WorkingSolution<>(scoreDirector).read();
        count(
                "tandem.plan.vehicles",
                "The vehicles in use when evolution ends",
                plan.routes().stream().filter(route -> !route.stops().isEmpty()).count());
        count(
                "tandem.plan.unserved",
                "The requests left unserved when evolution ends",
                plan.unserved().size());
    }

    private void time(String name, String description, long since) {
        Timer.builder(name)
                .description(description)
                .tags(tags)
                .register(Metrics.globalRegistry)
                .record(System.nanoTime() - since, TimeUnit.NANOSECONDS);
    }

    private void count(String name, String description, long value) {
        DistributionSummary.builder(name)
                .description(description)
                .tags(tags)
                .register(Metrics.globalRegistry)
                .record((double) value);
    }
}
