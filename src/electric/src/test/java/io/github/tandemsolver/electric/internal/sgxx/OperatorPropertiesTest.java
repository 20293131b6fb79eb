package io.github.tandemsolver.electric.internal.sgxx;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.electric.internal.search.Trip;
import io.github.tandemsolver.electric.testing.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each operator on random problems, against the simulation and against scheduling from scratch. */
class OperatorPropertiesTest {
    private static final int PROBLEMS = 150;

    @Test
    void foundersBreakOnlyTimeLimits() {
        Lab.random(PROBLEMS).forEach(lab -> IntStream.range(0, 6).forEach(i -> lab.assertSound(lab.founder())));
    }

    @Test
    void childrenAreWholeAndTheirParentsUntouched() {
        List<Individual> children = new ArrayList<>();
        Lab.random(PROBLEMS).forEach(lab -> {
            for (int i = 0; i < 10; i++) {
                Individual mother = lab.founder();
                Individual father = lab.founder();
                String before = mother.toPlan() + " " + father.toPlan();
                double[] cuts = lab.context.random.doubles(2).sorted().toArray();
                List<Trip> trips =
                        new SubGroupExchange(lab.context, lab.demand).child(mother, father, cuts[0], cuts[1]);
                Individual child = trips == null ? null : Sequencing.schedule(lab.context, trips, 0.8);
                if (child != null) {
                    lab.assertSound(child);
                    children.add(child);
                }
                assertThat(mother.toPlan() + " " + father.toPlan()).isEqualTo(before);
            }
        });
        assertThat(children).hasSizeGreaterThan(5 * PROBLEMS);
    }

    @Test
    void tarjanFindsExactlyTheTripsThatWaitForEachOther() {
        List<BitSet> seen = new ArrayList<>();
        Lab.random(PROBLEMS).forEach(lab -> {
            List<Trip> trips = new ArrayList<>(lab.founder().trips);
            trips.addAll(lab.founder().trips);
            DependenceForest forest = new DependenceForest(lab.context, trips);
            List<BitSet> expected = IntStream.range(0, trips.size())
                    .mapToObj(trip -> {
                        BitSet both = forest.upstreamOf(trip);
                        both.and(forest.downstreamOf(trip));
                        return both;
                    })
                    .filter(both -> !both.isEmpty())
                    .distinct()
                    .toList();
            assertThat(Tarjan.loops(forest)).containsExactlyInAnyOrderElementsOf(expected);
            seen.addAll(expected);
            new Removal(lab.context).breakLoops(trips);
            assertThat(Tarjan.loops(new DependenceForest(lab.context, trips))).isEmpty();
        });
        assertThat(seen).isNotEmpty();
    }

    @Test
    void everyMoveIsPricedAndRescheduledAsFromScratch() {
        Lab.random(PROBLEMS).forEach(lab -> {
            Individual individual = lab.founder();
            for (int i = 0; i < 6 && individual.served > 0; i++) {
                Individual base = individual;
                int[] pair = lab.context.sample(lab.context.network.depot, 2, stop -> base.tripOf(stop) >= 0);
                for (Move move : Move.all(lab.context, base, pair[0], pair[1])) {
                    List<Trip> trips = move.trips(lab.context);
                    Individual moved = trips == null ? null : base.changedTo(lab.context, trips);
                    if (moved != null) {
                        lab.assertSound(moved);
                        assertThat(moved.distance - base.distance).isEqualTo(move.addedDistance);
                        individual = moved;
                    }
                }
            }
        });
    }

    @Test
    void everyRepairOperatorProposesWholeIndividualsAndSometimesSucceeds() {
        BitSet succeeded = new BitSet();
        Lab.random(PROBLEMS).forEach(lab -> {
            Individual individual = lab.founder();
            Arrays.stream(individual.lateRequests()).limit(2).forEach(late -> {
                for (int operator = 1; operator <= RepairOperators.COUNT; operator++) {
                    for (List<Trip> trips :
                            new RepairOperators(lab.context, lab.demand).propose(operator, individual, late)) {
                        Individual changed = individual.changedTo(lab.context, trips);
                        if (changed != null) {
                            lab.assertSound(changed);
                            succeeded.set(operator, succeeded.get(operator) || !changed.isLate(late));
                        }
                    }
                }
            });
        });
        assertThat(succeeded.stream()).containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void repairAndEducationDoNoHarmAndTrimmingLeavesAValidPlan() {
        Lab.random(PROBLEMS).forEach(lab -> {
            Individual founder = lab.founder();
            Individual repaired = new Repair(lab.context, lab.demand).repair(founder);
            Individual educated = new Education(lab.context).educate(repaired);
            lab.assertSound(repaired);
            lab.assertSound(educated);
            assertThat(repaired.infeasibility).isBetween(educated.infeasibility, founder.infeasibility);
            assertThat(educated.distance).isLessThanOrEqualTo(repaired.distance);
            assertThat(Simulation.replay(new Salvage(lab.context).trim(founder).toPlan()))
                    .isEmpty();
        });
    }
}
