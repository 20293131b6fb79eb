package io.github.tandemsolver.engine.internal.paper.little;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.internal.algorithm.Catalogue;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Every outcome of each mutation, on a street where A is nearest to the depot and D furthest. */
class MutationsTest {
    @Test
    void singlePairRelocationMovesAnyRequestToItsCheapestOtherRoute() {
        assertThat(outcomes("single-pair-relocation", 4, 9, "AB", "C", "D"))
                .contains("AB CD")
                .doesNotContain("ABC D", "ABD C");
        assertThat(outcomes("single-pair-relocation", 4, 9, "AB", "CD"))
                .containsOnly("ACD B", "A BCD", "ABC D", "ABD C");
    }

    @Test
    void doublePairRelocationTradesEvenBetweenFullRoutes() {
        assertThat(outcomes("double-pair-relocation", 4, 2, "AB", "CD")).containsOnly("AC BD", "AD BC");
    }

    @Test
    void customerRelocationTakesAnyRequestAndBestCustomerTheCheapest() {
        assertThat(outcomes("customer-relocation", 4, 3, "A", "BCD")).containsOnly("AB CD", "AC BD", "AD BC", "A BCD");
        assertThat(outcomes("best-customer-relocation", 4, 3, "A", "BCD")).containsOnly("AB CD", "A BCD");
    }

    @Test
    void aRouteCanTakeAnUnservedRequest() {
        assertThat(outcomes("best-customer-relocation", 1, 9, "A")).containsOnly("AB");
    }

    @Test
    void routeEjectionSavesAVehicleIfAllItsRequestsFitElsewhere() {
        assertThat(outcomes("route-ejection", 4, 4, "AB", "CD")).containsOnly("ABCD");
        assertThat(outcomes("route-ejection", 4, 3, "AB", "CD")).allMatch(groups -> groups.matches(". ...|... ."));
    }

    @Test
    void routeDivideMakesTwoRoutesOfOne() {
        assertThat(outcomes("route-divide", 4, 4, "ABCD"))
                .hasSizeGreaterThan(1)
                .allMatch(groups -> groups.matches("\\w+ \\w+") && groups.length() == 5);
    }

    @Test
    void routeDivideStartsBothRoutesWithRequestsOfTheOldOne() {
        assertThat(outcomes("route-divide", 4, 2, "AB")).allMatch(groups -> groups.matches("A. B."));
    }

    @Test
    void aFailedAttemptChangesNothing() {
        assertThat(outcomes("single-pair-relocation", 4, 2, "AB", "CD")).containsOnly("AB CD");
        assertThat(outcomes("double-pair-relocation", 4, 4, "ABCD")).containsOnly("ABCD");
        assertThat(outcomes("route-divide", 1, 4, "ABCD")).containsOnly("ABCD");
    }

    private static Set<String> outcomes(String mutation, int vehicles, int maxStops, String... routes) {
        Street street = Street.ofSingles(0, vehicles, maxStops, 10, 20, 40, 70);
        PlanOperator operator =
                Catalogue.MUTATIONS.find(mutation).get(0).factory().get();
        Set<String> outcomes = new HashSet<>();
        for (int round = 0; round < 60; round++) {
            street.plan(routes);
            operator.apply(street.context);
            outcomes.add(street.groups());
        }
        return outcomes;
    }
}
