package io.github.tandemsolver.quarkus.deployment.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.tandemsolver.phase.api.ConstructionCommand;
import io.github.tandemsolver.phase.api.Evolution;
import io.github.tandemsolver.phase.api.EvolutionCommand;
import io.github.tandemsolver.phase.api.EvolutionMoves;
import io.github.tandemsolver.phase.api.RoutingSolution;
import io.github.tandemsolver.quarkus.internal.Model;
import io.github.tandemsolver.quarkus.internal.PhaseRecipe;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.jandex.IndexView;
import org.jboss.logging.Logger;

/** Checks one solver against its properties, and decides where evolution goes among its phases. */
@SuppressWarnings("rawtypes") // As in SolverConfig.
record SolverWiring(Choices choices, SolverConfig solver, IndexView index) {
    private static final Logger LOG = Logger.getLogger(SolverWiring.class);
    private static final Set<Class<?>> TANDEM_PHASES =
            Set.of(ConstructionCommand.class, EvolutionCommand.class, EvolutionMoves.class);

    /** Empty if the solver is to stay as it is. */
    Optional<PhaseRecipe> recipe(boolean metered) {
        Map<String, String> properties = choices.evolution().properties();
        if (!choices.isEnabled()) {
            return Optional.empty();
        }
        Model model = checkedModel();
        if (hasTandemPhase()) {
            if (!properties.isEmpty()) {
                LOG.warnf(
                        "The solver (%s) has Tandem's phases in its XML, so quarkus.tandem's %s don't apply to it.",
                        choices.solver(), properties.keySet());
            }
            return Optional.empty();
        }
        List<PhaseConfig> own = requireNonNullElse(solver.getPhaseConfigList(), List.of());
        int constructing = (int) own.stream()
                .takeWhile(phase -> !(phase instanceof LocalSearchPhaseConfig))
                .count();
        List<PhaseConfig> before = new ArrayList<>(own.subList(0, constructing));
        if (own.isEmpty() && model == Model.OWN) {
            before.add(heuristic());
        }
        if (constructing == 0) {
            before.add(Evolution.constructionPhase());
        }
        return Optional.of(new PhaseRecipe(
                choices.solver(),
                before,
                new ArrayList<>(own.subList(constructing, own.size())),
                own.isEmpty() ? new ModelEntry(model).localSearchPhase() : null,
                properties,
                requireNonNullElse(solver.getTerminationConfig(), new TerminationConfig())
                        .copyConfig(),
                model == Model.OWN,
                metered));
    }

    private Model checkedModel() {
        Class<?> solution = requireNonNull(solver.getSolutionClass());
        Model model = Model.of(solution);
        Model chosen = choices.model().orElse(model);
        if (chosen != model) {
            throw new ConfigurationException("""
                    The property %s (%s) doesn't fit the solution class (%s) of the solver (%s).
                    Maybe set %s=%s.""".formatted(
                            choices.modelKey(),
                            chosen.label(),
                            solution.getName(),
                            choices.solver(),
                            choices.ownKey("model"),
                            model.label()));
        }
        if (!RoutingSolution.class.isAssignableFrom(solution)) {
            throw new ConfigurationException(
                    """
                    The solution class (%s) must implement %s.
                    Maybe implement it, or set %s=false if this solver plans no routes.""".formatted(solution.getName(), RoutingSolution.class.getName(), choices.ownKey("enabled")));
        }
        return model;
    }

    private boolean hasTandemPhase() {
        Set<Class<?>> referenced = new HashSet<>();
        solver.visitReferencedClasses(referenced::add);
        referenced.remove(null);
        return !Collections.disjoint(referenced, TANDEM_PHASES);
    }

    /**
     * Timefold's recommendations need exactly one construction heuristic, as the first phase. On a list variable it makes no
     * step, because Tandem's construction is quicker and initializes that too.
     */
    private ConstructionHeuristicPhaseConfig heuristic() {
        List<String> genuine = Stream.of(PlanningVariable.class, PlanningListVariable.class)
                .flatMap(kind -> requireNonNull(solver.getEntityClassList()).stream()
                        .flatMap(type -> Stream.ofNullable(index.getClassByName(type)))
                        .filter(type -> type.hasAnnotation(kind))
                        .map(type -> "@" + kind.getSimpleName() + " in " + type.simpleName()))
                .toList();
        // The heuristic configures itself for one class and one kind of variable only.
        if (genuine.size() > 1) {
            throw new ConfigurationException("""
                    Tandem cannot tell how to initialize the variables (%s) of the solver (%s).
                    Maybe configure its construction heuristics and local search in solverConfig.xml; Tandem puts \
                    evolution between them.""".formatted(String.join(", ", genuine), choices.solver()));
        }
        ConstructionHeuristicPhaseConfig heuristic = new ConstructionHeuristicPhaseConfig();
        return genuine.stream().anyMatch(variable -> variable.startsWith("@PlanningListVariable"))
                ? heuristic.withTerminationConfig(new TerminationConfig().withStepCountLimit(0))
                : heuristic;
    }
}
