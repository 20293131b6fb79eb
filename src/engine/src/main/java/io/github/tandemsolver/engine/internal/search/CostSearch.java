package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.internal.annealing.Annealer;
import io.github.tandemsolver.engine.internal.annealing.UnservedAllowance;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.population.OffspringGenerator;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Cooling;
import io.github.tandemsolver.engine.internal.run.Generations;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the cost by runs of annealing. A population needs many runs, one to improve ("educate") each offspring. If
 * the time limit is too short for them, the search makes one long run instead, unless it is to count generations.
 * Temperatures are multiples of the mean cost of a leg.
 */
final class CostSearch {
    private static final int LEAST_BATCH = 16;
    private static final int BATCHES_PER_OBSERVATION = 4;
    private static final int FIRST_RUN_ITERATIONS = 2_000;
    private static final double SHORT_RUN_HEAT = 1;
    private static final double LONG_RUN_HEAT = 1.5;
    private static final double LONG_RUN_END = 0.05;

    /** In a fleet that has been squeezed, each way to a better plan leads over much worse ones. */
    private static final double TIGHT_FLEET_HEAT_FACTOR = 2;

    private static final double RUN_END = 0.04;
    private static final double EDUCATION_END = 0.07;

    private final int requests;

    /** The iterations of a step. Reporting a better plan takes time in proportion to its size. */
    private final int batch;

    private final Budget budget;
    private final Generations generations;
    private final int populationSize;
    private final Annealer annealer;
    private final OffspringGenerator offspringGenerator;
    private Solution best;
    /** A plan with fewer vehicles that gets one run to prove cheaper too. */
    private @Nullable Solution challenger;

    private Cooling schedule = Cooling.OVER;
    private Run run = Run.SHORT;
    private long startCost;
    private long iterations;
    private long educations;
    private long spent;
    /** Recent time for a batch. Early batches mislead, because the JVM is still compiling. */
    private double batchTime;

    CostSearch(Solution start, SearchContext context, Budget budget) {
        requests = start.problem().requestCount;
        this.budget = budget;
        generations = context.generations();
        populationSize = context.variation().recipe.populationSize();
        batch = Math.max(LEAST_BATCH, requests / 8);
        annealer = new Annealer(start, context.effort(), context.random());
        offspringGenerator = new OffspringGenerator(context.variation());
        best = start;
    }

    Solution best() {
        return best;
    }

    /** Takes a solution from the fleet search or another island. One that serves more or saves a vehicle replaces all. */
    void offer(Solution solution) {
        boolean smaller = solution.vehicles() < best.vehicles();
        if (!solution.isBetterThan(best)) {
            challenger = (smaller && solution.compareAboveCost(best) == 0) ? solution : challenger;
            return;
        }
        if (solution.compareAboveCost(best) < 0 || (smaller && run == Run.SHORT)) {
            offspringGenerator.dissolve();
            challenger = null;
            schedule = Cooling.OVER;
        } else if (offspringGenerator.isFounded()) {
            offspringGenerator.admit(solution);
        }
        best = solution;
    }

    /** A few iterations. Once the fleet is settled, a run may take all the time that is left. */
    void step(boolean fleetIsSettled) {
        long began = budget.elapsed();
        if (schedule.isOver()) {
            startRun(fleetIsSettled);
        }
        double temperature = schedule.temperature();
        for (int i = 0; i < batch; i++) {
            annealer.step(temperature);
        }
        iterations += batch;
        if (run == Run.EDUCATION && iterations / batch % BATCHES_PER_OBSERVATION == 0) {
            offspringGenerator.observe(annealer.current());
        }
        long taken = Math.max(1, budget.elapsed() - began);
        spent += taken;
        batchTime += Math.max(0.01, batch / (double) iterations) * (taken - batchTime);
        if (annealer.best().isBetterThan(best)) {
            best = annealer.best();
        }
        if (run == Run.EDUCATION && schedule.isOver()) {
            admitOffspring();
        }
    }

    /** The annealer of a long run, which threads can share. */
    Optional<Annealer> divisibleWork() {
        return run == Run.LONG && !schedule.isOver() ? Optional.of(annealer) : Optional.empty();
    }

    /** A run that has not improved on its start gives the plan at which it ended. The start would only be a copy of a member. */
    private void admitOffspring() {
        Solution educated = annealer.best().cost() == startCost ? annealer.current() : annealer.best();
        if (educated.compareAboveCost(best) == 0) {
            offspringGenerator.admit(educated);
        }
        if (++educations % populationSize == 0) {
            generations.noteCompleted();
        }
    }

    private void startRun(boolean fleetIsSettled) {
        long remaining = budget.hasEnd() ? budget.remaining() : spent;
        if (iterations == 0 || challenger != null) {
            anneal(
                    Run.SHORT,
                    challenger == null ? best : challenger,
                    () -> iterations,
                    FIRST_RUN_ITERATIONS,
                    SHORT_RUN_HEAT);
            challenger = null;
        } else if (offspringGenerator.isFounded()
                || generations.isLimited()
                || (offspringGenerator.isFertile() && remaining / batchTime * batch >= leastForPopulation())) {
            OffspringGenerator.Offspring offspring = offspringGenerator.next(best);
            annealer.showRoutesTo(offspringGenerator::observe);
            OffspringGenerator.Education education = offspring.education();
            anneal(
                    Run.EDUCATION,
                    offspring.start(),
                    () -> iterations,
                    (long) education.iterationsPerRequest * requests,
                    education.heat);
        } else if (fleetIsSettled && budget.hasEnd() && 7 * budget.elapsed() > remaining) {
            // The first eighth is too early to tell that there is no time for a population.
            startLongRun();
        } else {
            anneal(
                    Run.SHORT,
                    best,
                    () -> spent,
                    budget.hasEnd() ? Math.min(spent / 2, remaining / 100) : spent / 2,
                    SHORT_RUN_HEAT);
        }
    }

    private void startLongRun() {
        run = Run.LONG;
        annealer.restartFrom(best, best, UnservedAllowance.NONE);
        // A plan that is too large for a population finds its number of routes by itself, unless reloads let a route go
        // on and on.
        if (best.problem().kinds.stream().allMatch(kind -> kind.reloads.length == 0)) {
            annealer.stopFavouringNewRoutes();
        }
        double unit = best.meanLegCost() * (best.problem().vehiclesFirst ? TIGHT_FLEET_HEAT_FACTOR : 1);
        schedule = new Cooling(budget::elapsed, budget.remaining(), LONG_RUN_HEAT * unit, LONG_RUN_END * unit);
    }

    /** In iterations. Each education takes longer on a larger plan, and it takes more of them to settle all its parts. */
    private double leastForPopulation() {
        IndexedProblem problem = best.problem();
        // Where vehicles count first, an offspring also needs time to fit its pairs into the tight fleet.
        double size = problem.vehiclesFirst ? problem.source.stops().size() : requests;
        // Without windows or pairs, annealing seldom gets stuck, and so one long run keeps gaining for much longer.
        // On a small problem, a population does as well.
        boolean prefersLongRun = !problem.stops.hasWindows
                && !problem.stops.hasPairs
                && !problem.vehiclesFirst
                && !problem.isSmall()
                && budget.hasEnd();
        return Math.max(700.0 * requests, (prefersLongRun ? 500 : 5) * size * size);
    }

    private void anneal(Run kind, Solution start, LongSupplier clock, long length, double heat) {
        run = kind;
        startCost = start.cost();
        annealer.restartFrom(start, best, kind == Run.EDUCATION ? UnservedAllowance.ANY : UnservedAllowance.NONE);
        double leg = best.meanLegCost();
        schedule = new Cooling(
                clock, Math.max(1, length), heat * leg, (kind == Run.EDUCATION ? EDUCATION_END : RUN_END) * leg);
    }

    private enum Run {
        /** Polishes the best plan while the fleet may still shrink, or while the end is unknown. */
        SHORT,
        LONG,
        EDUCATION
    }
}
