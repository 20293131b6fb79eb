package io.github.tandemsolver.engine.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private static final Travel TRAVEL = Travel.of(Matrix.of(3, (from, to) -> 1));

    @Test
    void refusesValuesThatMakeNoSense() {
        assertThatThrownBy(() -> Vehicle.builder("7", TRAVEL).capacity(-3))
                .hasMessage("The capacity (-3) of vehicle (7) must not be negative.");
        assertThatThrownBy(() -> Stop.at("a", 1).window(9, 8)).hasMessageContaining("(9, 8) closes before it opens");
        assertThatThrownBy(() -> Vehicle.builder("7", TRAVEL).start(3)).hasMessageContaining("start (3)");
        assertThatThrownBy(() -> Matrix.of(new long[][] {{0, 1}, {1}})).hasMessageContaining("Row (1)");
        assertThatThrownBy(() -> Matrix.of(2, (from, to) -> from - to)).hasMessageContaining("row 0, column 1");
        assertThatThrownBy(() -> Request.single(Stop.at("a", 1)).amount(1)).hasMessageContaining("delivers()");
    }

    @Test
    void refusesPartsThatDoNotFitTogether() {
        assertThatThrownBy(() -> withVan().request(single("a", 3).build()).build())
                .hasMessageContaining("location (3) of stop (a)");
        assertThatThrownBy(() ->
                        withVan().request(single("a", 1).delivers(1, 2).build()).build())
                .hasMessageContaining("has 2 dimensions, but others have 1");
        assertThatThrownBy(() -> withVan()
                        .request(single("a", 1).build())
                        .request(single("a", 2).build())
                        .build())
                .hasMessageContaining("stop (a) twice");
    }

    @Test
    void refusesSumsThatCouldOverflow() {
        Vehicle dear = Vehicle.builder("dear", Travel.of(Matrix.of(3, (from, to) -> 1L << 40)))
                .costPerTravelTime(1L << 40)
                .build();
        assertThatThrownBy(() -> Problem.builder()
                        .vehicle(dear)
                        .request(single("a", 1).build())
                        .build())
                .hasMessageContaining("costs of vehicle (dear)");
    }

    @Test
    void joinsOverlappingWindows() {
        Stop stop = Request.single(Stop.at("a", 1).window(20, 30).window(0, 5).window(25, 40))
                .build()
                .first();
        assertThat(stop.windows()).containsExactly(new TimeWindow(0, 5), new TimeWindow(20, 40));
    }

    @Test
    void aMatrixKeepsItsEntriesWhereverTheFirstLargeOneIs() {
        for (int large = 0; large < 10; large++) {
            int at = large;
            Matrix.Entries entries =
                    (from, to) -> 3 * from + to == at ? Integer.MAX_VALUE + 1L : Integer.MAX_VALUE - 3L * from - to;
            Matrix matrix = Matrix.of(3, entries);
            IntStream.range(0, 9)
                    .forEach(i -> assertThat(matrix.get(i / 3, i % 3)).isEqualTo(entries.get(i / 3, i % 3)));
        }
    }

    @Test
    void findsAsymmetryAnywhereInAMatrix() {
        assertThat(Matrix.of(200, (from, to) -> from + to).isSymmetric()).isTrue();
        for (int row : new int[] {1, 64, 65, 199}) {
            for (int column : new int[] {0, 63, 128, 198}) {
                assertThat(Matrix.of(200, (from, to) -> from == row && to == column ? 1 : 0)
                                .isSymmetric())
                        .isFalse();
            }
        }
    }

    @Test
    void aPlanVisitsNoStopTwice() {
        Problem problem = withVan().request(single("a", 1).build()).build();
        Stop stop = problem.stops().get(0);
        assertThatThrownBy(() ->
                        Plan.of(problem, List.of(Route.of(problem.vehicles().get(0), List.of(stop, stop)))))
                .hasMessageContaining("stop (a) twice");
    }

    private static Problem.Builder withVan() {
        return Problem.builder()
                .vehicle(Vehicle.builder("van", TRAVEL).capacity(5).build());
    }

    private static Request.Builder single(String id, int location) {
        return Request.single(Stop.at(id, location));
    }

    @Test
    void aCopyOfAVehicleKeepsEveryField() throws IllegalAccessException {
        Travel travel = Travel.of(Matrix.of(3, (from, to) -> 1));
        Vehicle plain = Vehicle.builder("plain", Travel.of(Matrix.of(1, (from, to) -> 0)))
                .build();
        Vehicle full = Vehicle.builder("full", travel)
                .start(1)
                .end(2)
                .shift(3, 4)
                .capacity(5)
                .skills("crane")
                .type("truck")
                .speedFactor(2)
                .addBreak(Break.lasting("lunch", 6).build())
                .maxStops(7)
                .maxTravelTime(8)
                .maxDistance(9)
                .fixedCost(10)
                .costPerTravelTime(11)
                .costPerDistance(12)
                .costPerWorkTime(13)
                .rule(stops -> false)
                .extraCost(stops -> 14)
                .description("red")
                .build();

        Vehicle copy = full.toBuilder(travel).build();

        assertThat(copy).usingRecursiveComparison().isEqualTo(full).isNotEqualTo(plain);
        assertThatThrownBy(() -> full.toBuilder(plain.travel()))
                .hasMessageContaining("The start (1) of vehicle (full)");
    }
}
