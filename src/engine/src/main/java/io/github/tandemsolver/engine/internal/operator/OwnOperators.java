package io.github.tandemsolver.engine.internal.operator;

import io.github.tandemsolver.engine.internal.ruin.DraftStrings;
import java.util.List;

/** The operators that come from none of the papers, or are the default search's. */
final class OwnOperators implements OperatorSet {
    static final String DEFAULT_SELECTION = "binary-tournament";

    private static final String SOURCE = "Tandem";

    @Override
    public List<Named<PlanOperator>> constructors() {
        return List.of(new Named<>(
                "random-order",
                SOURCE,
                "Each request in random order at its cheapest place",
                () -> OperatorContext::insertUnserved));
    }

    @Override
    public List<Named<CrossoverOperator>> crossovers() {
        return List.of(new Named<>(
                "srex",
                "Nagata and Kobayashi 2010",
                "Nearby routes of the father replace those that overlap them most",
                RouteExchange::new));
    }

    @Override
    public List<Named<PlanOperator>> mutations() {
        return List.of(new Named<>(
                "string-removal",
                "Christiaens and Vanden Berghe 2020",
                "Removes strings of stops from nearby routes and inserts them again",
                () -> context -> {
                    new DraftStrings(context.draft, context.random)
                            .removeAround(context.problem.neighbours.randomStop(context.random));
                    context.insertUnserved();
                }));
    }

    @Override
    public List<Named<SelectionOperator>> selections() {
        return List.of(
                new Named<>(
                        DEFAULT_SELECTION,
                        SOURCE,
                        "The better of two random members",
                        () -> new TournamentSelection(2)),
                new Named<>(
                        "ternary-tournament",
                        SOURCE,
                        "The best of three random members",
                        () -> new TournamentSelection(3)));
    }
}
