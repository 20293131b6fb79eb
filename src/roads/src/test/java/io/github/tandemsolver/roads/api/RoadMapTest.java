package io.github.tandemsolver.roads.api;

import static io.github.tandemsolver.roads.testing.Town.between;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.api.Roads;
import io.github.tandemsolver.roads.testing.Town;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoadMapTest {
    private static final Town TOWN = Town.SMALL;
    private static Roads roads;

    @BeforeAll
    static void open(@TempDir Path cache) {
        roads = RoadMap.open(Town.MAP, cache, line -> {});
    }

    @Test
    void theSamplesAreWhatTheGeneratorWrites() throws IOException {
        StringWriter xml = new StringWriter();
        TOWN.write(xml);
        assertThat(Town.MAP).hasContent(xml.toString());
        assertThat(Town.DAY).hasContent(TOWN.day());
    }

    @Test
    void aCarCrossesTheRiverByTheBridgeAndAWalkerByTheFootbridge() {
        List<Point> banks = List.of(
                TOWN.junction(Town.FOOTBRIDGE, TOWN.southBank()), TOWN.junction(Town.FOOTBRIDGE, TOWN.southBank() + 1));

        Travel walking = roads.travel("foot", banks);

        assertThat(walking.distances().get(0, 1)).isBetween(220L, 310L);
        assertThat(3.6 * walking.distances().get(0, 1) / walking.durations().get(0, 1))
                .isBetween(4.0, 6.0);
        assertThat(roads.travel("car", banks).distances().get(0, 1)).isGreaterThan(2 * 12 * 140);
    }

    @Test
    void aOneWayStreetBindsCarsButNotWalkers() {
        Point west = TOWN.junction(6, 1);
        Point east = TOWN.junction(7, 1);
        List<Point> houses = List.of(between(west, east, 0.2), between(west, east, 0.7));

        Matrix driving = roads.travel("car", houses).distances();
        Matrix walking = roads.travel("foot", houses).distances();

        assertThat(driving.get(0, 1)).isBetween(50L, 100L).isEqualTo(walking.get(1, 0));
        assertThat(driving.get(1, 0)).isGreaterThan(400);
    }

    @Test
    void aCarKeepsToABannedTurn() {
        Point crossing = TOWN.junction(12, 4);
        Matrix driving = roads.travel(
                        "car",
                        List.of(
                                between(TOWN.junction(11, 4), crossing, 0.5),
                                between(crossing, TOWN.junction(12, 5), 0.5)))
                .distances();

        assertThat(driving.get(1, 0)).isLessThan(200);
        assertThat(driving.get(0, 1)).isGreaterThan(driving.get(1, 0) + 200);
    }

    @Test
    void noLegLeadsToAnIslandOrIntoTheSea() {
        Point yard = TOWN.island();
        Matrix times = roads.travel(
                        "car",
                        List.of(
                                TOWN.junction(0, 0),
                                yard,
                                new Point(yard.x() + 0.002, yard.y()),
                                new Point(-30.007, 40)))
                .durations();

        assertThat(List.of(
                        times.isDrivable(0, 1), times.isDrivable(1, 0), times.isDrivable(0, 3), times.isDrivable(3, 0)))
                .containsOnly(false);
        assertThat(times.isDrivable(1, 2)).as("within the island").isTrue();
    }

    @Test
    void aPointIsServedFromARoadUpTo500MetresAway() {
        Point corner = TOWN.junction(0, 0);
        Matrix times = roads.travel("car", List.of(corner, new Point(corner.x() - 0.0054, corner.y())))
                .durations();
        assertThat(times.isDrivable(0, 1)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"driving-car, car", "Auto, car", "cycling-regular, bike", "bicycle, bike", "foot-walking, foot"})
    void aProfileHasOtherNames(String name, String usual) {
        List<Point> points = List.of(TOWN.junction(2, 2), TOWN.junction(17, 15));
        assertThat(roads.travel(name, points).durations().get(0, 1))
                .isEqualTo(roads.travel(usual, points).durations().get(0, 1));
    }

    @Test
    void refusesAnUnknownProfileAndAPointOffTheEarth() {
        assertThatThrownBy(() -> roads.travel("driving-hgv", List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("(driving-hgv)", "car (driving-car", "bike (", "foot (");
        assertThatThrownBy(() -> roads.travel("car", List.of(new Point(1, Double.NaN))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("position 0");
    }
}
