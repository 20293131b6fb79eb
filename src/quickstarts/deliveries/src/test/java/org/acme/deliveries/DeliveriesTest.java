package org.acme.deliveries;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverManager;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DeliveriesTest {
    @Inject
    SolverManager<DeliveryDay, UUID> solvers;

    @Inject
    SolutionManager<DeliveryDay, HardSoftLongScore> solutions;

    @Test
    void plansTheDemo() {
        given().post("/deliveries/demo?visits=30&trucks=5")
                .then()
                .statusCode(200)
                .body("score", startsWith("0hard/"))
                .body("plan.unserved", empty());
    }

    @Test
    void anImpossibleOrderIsPlannedToo() throws Exception {
        DeliveryDay day = DemoDays.of(10, 3, 1);
        Order usual = day.getVisits().get(0).getOrder();
        day.getVisits()
                .add(new Visit(new Order("piano", usual.place(), 50, usual.from(), usual.until(), usual.handover())));

        assertEquals(44 - 50, solutions.update(solve(day)).hardScore());
    }

    // Begin Timefold 1
    /** In Timefold 2 these two are paid features. */
    @Test
    void recommendationsAndScoreAnalysisWork() throws Exception {
        DeliveryDay day = solve(DemoDays.of(10, 2, 1));
        assertEquals(day.getScore(), solutions.analyze(day).score());

        Visit late = DemoDays.of(11, 2, 1).getVisits().get(10);
        day.getVisits().add(late);
        List<String> trucks = solutions
                .recommendAssignment(day, late, visit -> visit.getTruck().getId())
                .stream()
                .map(recommendation -> recommendation.proposition())
                .toList();
        assertEquals(12, trucks.size());
        assertTrue(trucks.containsAll(List.of("truck0", "truck1")));
    }
    // End Timefold 1

    private DeliveryDay solve(DeliveryDay day) throws Exception {
        return solvers.solve(UUID.randomUUID(), day).getFinalBestSolution();
    }
}
