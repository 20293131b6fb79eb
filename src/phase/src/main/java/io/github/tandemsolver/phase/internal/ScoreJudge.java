package io.github.tandemsolver.phase.internal;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.constraint.ConstraintMatchTotal;
import ai.timefold.solver.core.impl.score.constraint.ConstraintMatchPolicy;
import ai.timefold.solver.core.impl.score.director.InnerScore;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.steering.Judge;
import io.github.tandemsolver.engine.internal.steering.Verdict;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Rates plans by the app's own constraints, on a copy of the working solution that goes from one plan to the next. */
final class ScoreJudge<S, C extends Score<C>> implements Judge {
    private static final Logger LOGGER = LoggerFactory.getLogger("io.github.tandemsolver.phase.api.EvolutionMoves");

    private final InnerScoreDirector<S, C> working;
    private @Nullable InnerScoreDirector<S, C> copy;
    private @Nullable Boolean placesUnserved;

    ScoreJudge(InnerScoreDirector<S, C> working) {
        this.working = working;
    }

    /** The search would take such a plan apart, and might never get back to it. */
    void warnIfProblemIsStricter(Plan given) {
        InnerScore<C> score = working.calculateScore();
        if (score.isFullyAssigned() && score.raw().isFeasible()) {
            given.violations().stream()
                    .findFirst()
                    .ifPresent(violation -> LOGGER.warn(
                            "The solution's score ({}) is feasible, but its Problem forbids the routes: {}. The search proposes no such routes.\n"
                                    + "Maybe the Problem misstates a window, an amount or a travel time.",
                            score,
                            violation));
        }
    }

    @Override
    public Verdict rate(Plan plan) {
        InnerScore<C> score = score(plan, copy());
        double[] levels = DoubleStream.concat(
                        DoubleStream.of(-score.unassignedCount()),
                        Arrays.stream(score.raw().toLevelDoubles()))
                .toArray();
        return new Verdict(
                levels,
                1 + working.getScoreDefinition().getFeasibleLevelsSize(),
                score.isFullyAssigned() && score.raw().isFeasible());
    }

    @Override
    public boolean placesUnserved(Plan incomplete) {
        if (placesUnserved == null) {
            placesUnserved = !Variables.allowsUnassignedValues(working)
                    && (!score(incomplete, copy()).isFullyAssigned()
                            || WorkingSolution.routing(copy())
                                    .toPlan()
                                    .unserved()
                                    .isEmpty());
        }
        return placesUnserved;
    }

    @Override
    public void noteOverbooking(Plan incomplete) {
        List<Request> unserved = incomplete.unserved();
        LOGGER.info(
                "The model allows no unassigned visit, but {} requests fit nowhere so far, such as {}. Until all fit, the search goes by the solution's score.",
                unserved.size(),
                unserved.get(0));
    }

    @Override
    public void noteObjective(Objective followed) {
        LOGGER.info(
                "The solution's score counts no vehicles, so the search follows it and minimises by Objective.{}. Give the Problem that objective to skip this test.",
                followed);
    }

    @Override
    public void noteDisagreement(Solution one, Solution other) {
        boolean explainable = TimefoldLine.hasConstraintMatches(working);
        try (InnerScoreDirector<S, C> explainer = newCopy(
                explainable ? ConstraintMatchPolicy.ENABLED_WITHOUT_JUSTIFICATIONS : ConstraintMatchPolicy.DISABLED)) {
            LOGGER.warn("""
                    The solution's score does not rank plans as its Problem does, so the search now learns from the score, which is slower.
                    {}
                    {}
                    Maybe the Problem misstates a window, an amount or the objective. If the score has a rule or cost of its own, \
                    maybe give the vehicles a RouteRule or RouteCost.""", describe(one, explainer), describe(other, explainer));
        }
    }

    private String describe(Solution solution, InnerScoreDirector<S, C> explainer) {
        Plan plan = solution.toPlan();
        InnerScore<C> score = score(plan, explainer);
        String text = "A plan that the Problem allows, with %d routes, %d unserved requests and a cost of %d, scores %s"
                .formatted(plan.routes().size(), plan.unserved().size(), solution.cost(), score);
        if (explainer.getConstraintMatchPolicy().isEnabled()) {
            text += explainer.getConstraintMatchTotalMap().values().stream()
                    .filter(total -> !total.getScore().isZero())
                    .sorted(Comparator.comparing(ConstraintMatchTotal::getScore))
                    .map(total ->
                            TimefoldLine.nameOf(total) + " " + total.getScore().toShortString())
                    .collect(Collectors.joining(", ", " (", ")"));
        }
        boolean lost = plan.unserved().isEmpty()
                && !routesOf(plan)
                        .equals(routesOf(WorkingSolution.routing(explainer).toPlan()));
        return text
                + (lost ? ". But once it is written, toPlan() returns other routes: the binding is at fault." : ".");
    }

    private static Set<String> routesOf(Plan plan) {
        return plan.routes().stream().map(Route::toString).collect(Collectors.toSet());
    }

    private InnerScore<C> score(Plan plan, InnerScoreDirector<S, C> director) {
        TimefoldLine.write(WorkingSolution.routing(director), plan, director);
        director.triggerVariableListeners();
        return director.calculateScore();
    }

    private InnerScoreDirector<S, C> copy() {
        if (copy == null) {
            copy = newCopy(ConstraintMatchPolicy.DISABLED);
        }
        return copy;
    }

    private InnerScoreDirector<S, C> newCopy(ConstraintMatchPolicy policy) {
        InnerScoreDirector<S, C> director = working.getScoreDirectorFactory()
                .createScoreDirectorBuilder()
                .withConstraintMatchPolicy(policy)
                .buildDerived();
        director.setWorkingSolution(working.cloneWorkingSolution());
        return director;
    }
}
