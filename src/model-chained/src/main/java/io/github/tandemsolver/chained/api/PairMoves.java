package io.github.tandemsolver.chained.api;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.model.internal.PairMoveSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A move iterator factory for Timefold's local search that never splits or reverses a request. In equal shares it
 * relocates a request, swaps two requests, and moves one stop within its route.
 */
public final class PairMoves extends PairMoveSource<RoutePlan, Anchor, Visit> {
    @Override
    protected List<Visit> visitsOf(RoutePlan solution) {
        return solution.getVisits();
    }

    @Override
    protected List<Anchor> holdersOf(RoutePlan solution) {
        return solution.getAnchors();
    }

    @Override
    protected Anchor holderOf(Visit visit) {
        Anchor anchor = visit.getAnchor();
        if (anchor == null) {
            throw new IllegalStateException("Another move has left the visit (" + visit
                    + ") outside all chains.\nMaybe remove Timefold's ruinRecreateMoveSelector, which does that.");
        }
        return anchor;
    }

    @Override
    protected List<Visit> heldBy(Anchor anchor) {
        return anchor.visits();
    }

    @Override
    protected void write(Map<Anchor, List<Visit>> routes, ScoreDirector<RoutePlan> scoreDirector) {
        Map<Visit, Standstill> links = new LinkedHashMap<>();
        routes.forEach((anchor, visits) -> Chains.addLinks(anchor, visits, links));
        Chains.relink(links, scoreDirector);
    }
}
