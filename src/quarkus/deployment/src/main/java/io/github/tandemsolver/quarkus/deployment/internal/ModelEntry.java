package io.github.tandemsolver.quarkus.deployment.internal;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.quarkus.internal.Model;

/** Asks a model's jar, on which the extension doesn't depend, for its configurations. */
record ModelEntry(Model model) {
    Class<?> constraintProvider() {
        SolverConfig config = (SolverConfig) call("domainConfig");
        return requireNonNull(
                requireNonNull(config.getScoreDirectorFactoryConfig()).getConstraintProviderClass());
    }

    LocalSearchPhaseConfig localSearchPhase() {
        return model == Model.OWN ? new LocalSearchPhaseConfig() : (LocalSearchPhaseConfig) call("localSearchPhase");
    }

    private Object call(String method) {
        try {
            return Class.forName(
                            model.entryClass(), true, Thread.currentThread().getContextClassLoader())
                    .getMethod(method)
                    .invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "The jar (%s) doesn't fit this extension.\nMaybe give both the same version."
                            .formatted(model.artifactId()),
                    e);
        }
    }
}
