package io.github.tandemsolver.electric.internal.sgxx;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricRequest;
import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import io.github.tandemsolver.electric.testing.RandomElectric;
import io.github.tandemsolver.electric.testing.Simulation;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A problem with a workbench, and the checks that the operators' tests share. */
final class Lab {
    static final long NEVER = ElectricProblem.NO_LIMIT;

    final OperatorContext context;
    final Demand demand;

    Lab(ElectricProblem problem, long seed) {
        context = new OperatorContext(new NumberedProblem(problem), new Effort(), new SplittableRandom(seed));
        demand = new Demand(context);
    }

    /** Metric and not, with transfers and without. */
    static Stream<Lab> random(int count) {
        return IntStream.range(0, count).mapToObj(seed -> new Lab(problem(seed), seed));
    }

    static ElectricProblem problem(int seed) {
        int requests = 2 + seed % 13;
        ElectricProblem problem =
                seed % 2 == 0 ? RandomElectric.metric(seed, requests) : RandomElectric.wild(seed, requests);
        return problem.toBuilder().transfers(seed % 3 > 0).build();
    }

    /** On a straight road with the depot at zero. A request is its pickup's place, its delivery's and its deadline. */
    static ElectricProblem.Builder road(long... requests) {
        long[] place = new long[1 + requests.length / 3 * 2];
        Arrays.setAll(place, i -> i == 0 ? 0 : requests[(i - 1) / 2 * 3 + (i - 1) % 2]);
        ElectricProblem.Builder problem =
                ElectricProblem.builder(Travel.of(Matrix.of(place.length, (a, b) -> Math.abs(place[a] - place[b]))));
        for (int i = 0; i < requests.length / 3; i++) {
            problem.request(ElectricRequest.of("r" + i, 1 + 2 * i, 2 + 2 * i).withDeadline(requests[3 * i + 2]));
        }
        return problem;
    }

    static Lab of(ElectricProblem.Builder problem) {
        return new Lab(problem.build(), 1);
    }

    /** Such as "A B | a b": a capital is a pickup, and its small letter the delivery. */
    List<Trip> trips(String text) {
        return new ArrayList<>(Stream.of(text.split("\\|"))
                .map(trip -> context.trip(trip.chars()
                        .filter(Character::isLetter)
                        .map(letter -> letter < 'a' ? 2 * (letter - 'A') : 2 * (letter - 'a') + 1)
                        .toArray()))
                .toList());
    }

    Individual individual(String text) {
        return Individual.of(context, trips(text));
    }

    static String text(List<Trip> trips) {
        return String.join(
                " | ",
                trips.stream()
                        .filter(trip -> trip.size > 0)
                        .map(trip -> String.join(
                                " ",
                                Arrays.stream(trip.stops())
                                        .mapToObj(stop -> Character.toString((stop % 2 == 0 ? 'A' : 'a') + stop / 2))
                                        .toList()))
                        .toList());
    }

    Individual founder() {
        return Sequencing.schedule(context, new Constructors(context, demand).either(), 0.5);
    }

    /** The plan refuses a doubled stop, and the simulation finds halves, loops and every broken rule. */
    void assertSound(Individual individual) {
        ElectricPlan plan = individual.toPlan();
        List<String> faults = Simulation.replay(plan);
        assertThat(faults).allMatch(fault -> fault.startsWith("deadline") || fault.startsWith("driving"));
        assertThat(individual.isFeasible()).isEqualTo(faults.isEmpty());
        assertThat(individual.lateRequests()).hasSize((int)
                faults.stream().filter(fault -> fault.startsWith("deadline")).count());
        assertThat(individual.distance).isEqualTo(plan.distance());
        assertThat(Arrays.stream(demand.required).allMatch(individual::serves)).isTrue();
        Individual afresh = Individual.of(context, individual.trips);
        assertThat(individual.start).isEqualTo(afresh.start);
        assertThat(individual.vehicle).isEqualTo(afresh.vehicle);
        assertThat(individual.infeasibility).isEqualTo(afresh.infeasibility);
    }
}
