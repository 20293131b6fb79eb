package io.github.tandemsolver.formats.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TextFormatsTest {
    @ParameterizedTest
    @CsvSource({
        "LI_LIM, VEHICLES, 1, 20, 20, 0, 10",
        "SARTORI_BURIOL, VEHICLES, 1, 18, 18, 0, 10",
        "WANG_CHEN, VEHICLES, 2, 20, 20, 9, 10",
        "JD, COST, 1, 4500, 363, 0.25, 2.5",
        "VROOM, COST, 1, 620, 620, 0, 4",
        "SOLOMON, VEHICLES, 2, 20, 20, 9, 10",
        "VRPLIB, COST, 2, 20, 20, 9, 10",
        "CORDEAU_MULTI_DEPOT, COST, 2, 20, 20, 9, 10",
        "CORDEAU_DIAL_A_RIDE, COST, 1, 20, 20, 0, 10"
    })
    void readsTheManualsExamples(
            Format format, Objective objective, int fleet, double distance, double cost, double load, double capacity) {
        Instance instance = Samples.read(Samples.of(format));
        Plan plan = Samples.oneRoute(instance);
        Units units = instance.units();
        assertThat(instance.format()).isEqualTo(format);
        assertThat(instance.warnings()).isEmpty();
        assertThat(instance.problem().objective()).isEqualTo(objective);
        assertThat(instance.problem().vehicles()).hasSize(fleet);
        assertThat(plan.violations()).isEmpty();
        assertThat(units.distance(plan.distance())).isEqualTo(distance);
        assertThat(units.cost(plan.cost())).isEqualTo(cost);
        assertThat(units.amount(plan.routes().get(0).schedule().initialLoad().get(0)))
                .isEqualTo(load);
        assertThat(units.amount(plan.routes().get(0).vehicle().capacity().get(0)))
                .isEqualTo(capacity);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LI_LIM         | 5 1 0      | 5          | line 4: The row (2 6 8 -6 0  80 5) has 7 values, but needs 9
            LI_LIM         | 5 1 0      | 5 9 0      | line 3: The delivery (2) of pickup (1) does not name it as its pickup on line 4
            LI_LIM         | 5 0 2      | 5 9 0      | line 3: The pickup (9) of delivery (1) is not in the file
            LI_LIM         | 5 0 2      | 5 0 1      | line 3: The delivery (1) of pickup (1) does not name it
            LI_LIM         | 5 0 2      | 5 0 0      | line 3: Exactly one of the pickup id (0) and the delivery id (0)
            LI_LIM         | 0  50      | 60 50      | line 3: The time window (60 to 50) closes before it opens
            LI_LIM         | 50 5       | 50 -5      | line 3: The service time (-5) must not be negative
            LI_LIM         | 3 4        | 3 NaN      | line 3: The y coordinate (NaN) must be a number
            LI_LIM         | 3 4        | 3 1e99     | line 3: The y coordinate (1e99) is beyond the limit
            LI_LIM         | 3 4        | 3,5 4      | decimal point
            LI_LIM         | -6         | -7         | line 4: The demand (-7) must undo that of its pickup on line 3
            LI_LIM         | 2 6 8      | 1 6 8      | line 4: The id (1) is already used on line 3
            LI_LIM         | 2 10 1     | 2 1O 1     | line 1: The capacity (1O) must be a number
            LI_LIM         | 2 10 1     | 0 10 1     | line 1: The number of vehicles (0) must be at least 1
            LI_LIM         | 2 10 1     | ''         | line 2: The nodes must follow a row of three numbers
            SARTORI_BURIOL | SIZE: 3    | SIZE: 5    | line 1: The SIZE (5) differs from the 3
            SARTORI_BURIOL | CAPACITY   | CAPACTY    | line 3: The lines above NODES lack CAPACITY
            SARTORI_BURIOL | 5 0 6      | 5 0        | line 9: The row (5 0) has 2 values, but needs 3
            SARTORI_BURIOL | 5 0 6      | 5 0 6.5    | line 9: The travel time (6.5) must be a whole number
            SARTORI_BURIOL | EOF        | ''         | The file ends before EOF
            WANG_CHEN      | 2 2 10     | 3 2 10     | line 1: The number of customers (3) differs from the 2
            WANG_CHEN      | 6 2        | 6 -2       | line 4: The pickup (-2) must not be negative
            JD             | 1,0,2500,14| ''         | line 12: DISTANCETIME_SECTION lacks the leg from (1) to (0)
            JD             | 1,0,2500   | 0,1,2500   | line 11: The leg from (0) to (1) is given twice
            JD             | 1,0,2500   | 4,0,2500   | line 11: The node (4) is not in NODE_SECTION
            JD             | 2.5        | 2,5        | decimal point
            SOLOMON        | 6 0  50    | 6 60 50    | line 6: The time window (60 to 50) closes before it opens
            VRPLIB         | 3 6 8      | 4 6 8      | line 8: The number (4) must be from 1 to 3
            VRPLIB         | EUC_2D     | XRAY1      | line 4: The EDGE_WEIGHT_TYPE (XRAY1) is not one that Tandem reads
            VRPLIB         | DEPOT_     | BACKHAUL_  | line 13: BACKHAUL_SECTION states something that Tandem does not read
            CORDEAU_MULTI_DEPOT | 2 1 2 2 | 1 1 2 2  | line 1: The type (1) must be 2 or 6
            CORDEAU_DIAL_A_RIDE | 2 6 8   | 3 6 8    | line 4: The id (3) must be 2
            """)
    void namesTheLineAndCause(Format format, String good, String bad, String message) {
        assertThatThrownBy(() -> Samples.read(Samples.of(format).replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("sample, line ")
                .hasMessageContaining(message)
                .hasMessageContaining("\nMaybe ");
    }

    @ParameterizedTest
    @EnumSource(names = {"LI_LIM", "SARTORI_BURIOL", "WANG_CHEN", "JD", "VROOM"})
    void refusesAFileCutAnywhere(Format format) {
        String text = Samples.of(format).strip();
        for (int length = 0; length < text.length(); length++) {
            String cut = text.substring(0, length);
            assertThatThrownBy(() -> Samples.read(cut), "%s", cut).isInstanceOf(InputException.class);
        }
    }

    @Test
    void refusesWhatIsNoInstance(@TempDir Path folder) {
        assertThatThrownBy(() -> Instance.read(folder.resolve("none.txt")))
                .hasMessageContaining("none.txt: The file does not exist");
        assertThatThrownBy(() -> Instance.read(folder)).hasMessageContaining("This is a folder");
        assertThatThrownBy(() -> Samples.read("Solution\nRoute 1 : 1 2\n")).hasMessageContaining("This is a plan");
        assertThatThrownBy(() -> Samples.read("Dear\u001b[2J all"))
                .hasMessageContainingAll("a format that Tandem does not read", "(Dear?[2J all)", "VRPLIB", "Solomon");
    }

    @Test
    void aVrplibFileCutAnywhereIsRefusedOrDrawsAWarning() {
        String text = Samples.of(Format.VRPLIB).strip();
        for (int length = 0; length < text.length(); length++) {
            try {
                assertThat(Samples.read(text.substring(0, length)).warnings())
                        .anyMatch(warning -> warning.contains("cut short"));
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("\nMaybe ");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TSP   | EUC_2D   | NODE_COORD_SECTION~1 0 0~2 1 1~3 3 0                                    | 6
            MDVRP | EUC_2D   | CAPACITY 1~DEMAND 0~NODE_COORD_SECTION~1 0 0~2 1 1~3 3 0                | 6.65
            VRPTW | EUC_2D   | CAPACITY 1~DEMAND 0~TIME_WINDOW 0 9~NODE_COORD_SECTION~1 0 0~2 1 1~3 3 0 | 6.6
            TSP   | CEIL_2D  | NODE_COORD_SECTION~1 0 0~2 1 1~3 3 0                                    | 8
            TSP   | MAN_2D   | NODE_COORD_SECTION~1 0 0~2 1 1~3 3 0                                    | 8
            TSP   | ATT      | NODE_COORD_SECTION~1 0 0~2 10 10~3 30 0                                 | 23
            TSP   | GEO      | NODE_COORD_SECTION~1 0 0~2 1 0~3 2 0                                    | 447
            ATSP  | EXPLICIT | EDGE_WEIGHT_SECTION~0 1 50~60 0 2~4 70 0                                | 7
            TSP   | EXPLICIT | EDGE_WEIGHT_FORMAT UPPER_ROW~EDGE_WEIGHT_SECTION~1 2.5~4                | 7.5
            TSP   | EXPLICIT | EDGE_WEIGHT_FORMAT LOWER_DIAG_ROW~EDGE_WEIGHT_SECTION~0 1 0 2 4 0       | 7
            """)
    void measuresLegsAsEachVrplibTypeDoes(String type, String weights, String rest, double length) {
        Instance instance = Samples.read("TYPE: %s~DIMENSION: 3~EDGE_WEIGHT_TYPE: %s~%s~EOF"
                .formatted(type, weights, rest)
                .replace('~', '\n'));

        assertThat(instance.units().cost(Samples.oneRoute(instance).cost())).isEqualTo(length);
    }

    @Test
    void coarsensTheScaleForTimestamps() {
        Instance instance = Samples.read("""
                1 10 1
                0 0 0 0 1700000000 1700000100 0 0 0
                1 3 4 6 1700000000 1700000005 0 0 2
                2 3 4 -6 0 999999999999 0 1 0
                """);
        Plan plan = Samples.oneRoute(instance);
        assertThat(instance.warnings()).singleElement().asString().contains("steps of 0.00000001");
        assertThat(plan.violations()).isEmpty();
        assertThat(instance.units().time(plan.routes().get(0).schedule().end())).isEqualTo(1_700_000_010);
    }

    @Test
    void keepsARequestThatCannotBeServed() {
        Instance instance = Samples.read(Samples.of(Format.LI_LIM).replace("2 10 1", "2 5 1"));
        assertThat(Explanations.unserved(instance.initialPlan()).values())
                .singleElement()
                .asString()
                .startsWith("can never be served, because its amount");
    }

    @Test
    void givesPointsAsLongitudeAndLatitude() {
        Instance roads = Samples.read(Samples.of(Format.SARTORI_BURIOL));
        assertThat(roads.point(1)).contains(new Point(2.11, 41.40));
        assertThat(roads.isGeographic()).isTrue();
        assertThat(Samples.read(Samples.of(Format.LI_LIM)).isGeographic()).isFalse();
        assertThat(Samples.read(Samples.of(Format.JD)).point(1)).isEmpty();
    }
}
