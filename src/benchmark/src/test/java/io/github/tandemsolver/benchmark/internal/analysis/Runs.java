package io.github.tandemsolver.benchmark.internal.analysis;

import io.github.tandemsolver.benchmark.internal.Outcome;
import io.github.tandemsolver.benchmark.internal.Reference;
import io.github.tandemsolver.benchmark.internal.Subject;
import io.github.tandemsolver.benchmark.internal.study.Protocol;
import io.github.tandemsolver.benchmark.internal.study.RunResult;
import io.github.tandemsolver.benchmark.internal.study.RunSpec;
import io.github.tandemsolver.benchmark.internal.study.Study;
import io.github.tandemsolver.engine.api.Objective;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Made-up runs with known figures. */
final class Runs {
    static final Protocol TIMED = Protocol.timed(Duration.ofSeconds(1));

    private Runs() {}

    /** Its front is its one plan, which it finds halfway. */
    static RunResult run(String instance, String variant, int seed, int unserved, int vehicles, long distance) {
        Outcome outcome = new Outcome(
                List.of(0L, 0L, (long) -unserved, (long) -vehicles, -distance),
                true,
                unserved,
                vehicles,
                (double) distance,
                (double) distance);
        RunResult.Front front = new RunResult.Front(unserved, List.of(List.of((double) vehicles, (double) distance)));
        return new RunResult(
                new RunSpec(RunSpec.FORMAT, variant, Map.of(), instance, "", seed, 1000),
                1000,
                20,
                outcome,
                List.of(new RunResult.Step(500, 10, outcome)),
                Collections.nCopies(RunResult.FRONTS, front));
    }

    /** In each of six seeds a meets the best known plan, b is 10% longer with a vehicle more, and c serves less. */
    static Trial trial(Study study, String name, long best) {
        return new Trial(
                study,
                new Subject(name, "", 10, Objective.VEHICLES, new Reference(name + ".sol", 0, 3, (double) best)),
                IntStream.rangeClosed(1, 6)
                        .mapToObj(seed -> List.of(
                                run(name, "c", seed, 1, 2, best / 2),
                                run(name, "b", seed, 0, 4, best * 11 / 10),
                                run(name, "a", seed, 0, 3, best)))
                        .toList());
    }
}
