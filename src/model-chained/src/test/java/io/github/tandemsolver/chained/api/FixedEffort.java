package io.github.tandemsolver.chained.api;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import java.util.concurrent.atomic.AtomicInteger;

/** Timefold can end a custom phase's command only by the clock. This ends it after a number of slices. */
final class FixedEffort {
    private FixedEffort() {}

    static <S> CustomPhaseConfig phase(PhaseCommand<S> command, int slices) {
        PhaseCommand<S> counted = (director, timeIsUp) -> {
            AtomicInteger asked = new AtomicInteger();
            command.changeWorkingSolution(director, () -> asked.incrementAndGet() > slices);
        };
        return new CustomPhaseConfig().withCustomPhaseCommands(counted);
    }
}
