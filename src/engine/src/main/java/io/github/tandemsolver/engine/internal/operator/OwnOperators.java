package io.github.tandemsolver.engine.internal.operator;

import io.github.tandemsolver.engine.internal.ruin.DraftStrings;

/** The operators that come from none of the papers, or are the default search's. */
public final class OwnOperators extends OperatorSet {
    public static final String DEFAULT_SELECTION = "binary-tournament";

    private static final String SOURCE = "Tandem";

    public OwnOperators() {
        super(SOURCE);
        constructor(
                "random-order",
                "Each request in random order at its cheapest place",
                () -> OperatorContext::insertUnserved);
        source("Nagata and Kobayashi 2010");
        crossover("srex", "Nearby routes of the father replace those that overlap them most", RouteExchange::new);
        source("Christiaens and Vanden Berghe 2020");
        mutation(
                "string-removal",
                "Removes strings of stops from nearby routes and inserts them again",
                () -> context -> {
                    new DraftStrings(context.draft, context.random)
                            .removeAround(context.problem.neighbours.randomStop(context.random));
                    context.insertUnserved();
                });
        source(SOURCE);
        selection(DEFAULT_SELECTION, "The better of two random members", () -> new TournamentSelection(2));
        selection("ternary-tournament", "The best of three random members", () -> new TournamentSelection(3));
    }
}
