package io.github.tandemsolver.electric.internal.sgxx;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.internal.search.ElectricSearch;
import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Generations;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Algorithm 1, one founder or child a step. When a population has had its time, a new one is founded. */
public final class HybridSgxx implements ElectricSearch {
    /** The paper's size of each of the two populations. */
    public static final int POPULATION_SIZE = 125;

    /** The paper's number of iterations, each with two parents and two children. */
    public static final int ITERATIONS = 250;

    private final OperatorContext context;
    private final Constructors constructors;
    private final SubGroupExchange crossover;
    private final Insertion insertion;
    private final Repair repair;
    private final Education education;
    private final Salvage salvage;
    private final int populationSize;
    private final OptionalInt generations;
    private final Generations count;
    private Populations populations;
    private int founders;
    private @Nullable Mating mating;

    private long foundedAt;
    private long improvedAt;

    private Individual best;
    private ElectricPlan bestPlan;

    /**
     * What is valid in the start is the first best plan, and joins the first population once it is completed.
     *
     * @param generations the iterations of each population; if empty, it lasts as long as it improves
     * @param count counts the iterations of all populations
     */
    public HybridSgxx(
            ElectricPlan start,
            int populationSize,
            OptionalInt generations,
            Generations count,
            Effort effort,
            RandomGenerator random) {
        this.populationSize = populationSize;
        this.generations = generations;
        this.count = count;
        context = new OperatorContext(new NumberedProblem(start.problem()), effort, random);
        Demand demand = new Demand(context);
        constructors = new Constructors(context, demand);
        crossover = new SubGroupExchange(context, demand);
        insertion = new Insertion(context, demand);
        repair = new Repair(context, demand);
        education = new Education(context);
        salvage = new Salvage(context);
        populations = new Populations(populationSize);
        Individual given = salvage.read(start);
        best = salvage.trim(given);
        bestPlan = best.toPlan();
        if (given.served > 0) {
            join(given);
        }
    }

    @Override
    public void advance(long effort) {
        long until = context.effort.spent() + effort;
        count.resume(context.network.requests > 0);
        while (context.network.requests > 0 && context.effort.spent() < until && !count.isInterrupted()) {
            context.effort.add(100 + populationSize);
            if (founders < 2 * populationSize) {
                found();
            } else {
                breed();
            }
        }
    }

    @Override
    public ElectricPlan best() {
        return bestPlan;
    }

    @Override
    public void offer(ElectricPlan plan) {
        int served = context.network.requests - plan.unserved().size();
        if (served > best.served || (served == best.served && plan.distance() < best.distance)) {
            Individual hosted = salvage.read(plan);
            keep(salvage.trim(hosted));
            join(hosted);
        }
    }

    /** Those completed, over all populations. */
    public long iterations() {
        return count.count();
    }

    private void join(Individual outsider) {
        Individual whole = outsider.changedTo(context, insertion.complete(outsider.trips));
        if (whole != null) {
            add(whole, true);
        }
    }

    private void found() {
        add(requireNonNull(Sequencing.schedule(context, constructors.either(), Sequencing.TIGHTNESS_RATE)), false);
        if (++founders == 2 * populationSize) {
            count.noteFounded(null);
        }
    }

    private void breed() {
        Mating pending = mating;
        if (pending == null) {
            double one = context.random.nextDouble();
            double other = context.random.nextDouble();
            Individual mother = populations.selectParent(context.random);
            mating = new Mating(
                    mother, populations.selectParent(context.random), Math.min(one, other), Math.max(one, other));
            raise(mating.mother, mating.father, mating);
            return;
        }
        mating = null;
        raise(pending.father, pending.mother, pending);
        count.noteCompleted();
        long iterations = iterations();
        if (generations.isPresent()
                ? iterations - foundedAt >= generations.getAsInt()
                : iterations - improvedAt >= (long) ITERATIONS * context.network.requests) {
            populations = new Populations(populationSize);
            founders = 0;
            foundedAt = iterations;
            improvedAt = iterations;
        }
    }

    private void raise(Individual limbs, Individual body, Mating cuts) {
        List<Trip> trips = crossover.child(limbs, body, cuts.firstCut, cuts.secondCut);
        Individual child = trips == null ? null : Sequencing.schedule(context, trips, Sequencing.TIGHTNESS_RATE);
        if (child != null) {
            child = education.educate(repair.repair(child));
            add(child.isFeasible() ? insertion.withOptionalRequest(child) : child, true);
        }
    }

    /** A founder is seldom worth trimming, so only one that takes the lead is. */
    @SuppressWarnings("ReferenceEquality")
    private void add(Individual newcomer, boolean isPromising) {
        populations.add(newcomer);
        boolean leads = populations.leader() == newcomer;
        if (leads) {
            improvedAt = iterations();
        }
        if (newcomer.isFeasible() || ((leads || isPromising) && best.served < newcomer.served)) {
            keep(salvage.trim(newcomer));
        }
    }

    private void keep(Individual feasible) {
        if (Individual.BY_GOAL.compare(feasible, best) < 0) {
            best = feasible;
            bestPlan = feasible.toPlan();
            count.noteBetterPlan();
        }
    }

    private record Mating(Individual mother, Individual father, double firstCut, double secondCut) {}
}
