package io.github.tandemsolver.quarkus.deployment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.api.Roads;
import io.quarkus.test.QuarkusUnitTest;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RoadsTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withEmptyApplication()
            .overrideConfigKey("quarkus.tandem.roads.map", town())
            .overrideConfigKey("quarkus.tandem.roads.map-cache", "target/maps");

    @Inject
    Roads roads;

    @Test
    void thePropertyGivesTheAppItsRoads() {
        List<Point> acrossTheRiver = List.of(new Point(-29.972, 40.013), new Point(-29.972, 40.0155));
        assertThat(roads.travel("car", acrossTheRiver).distances().get(0, 1)).isGreaterThan(3_000);
    }

    /** The module for Timefold 2 lies deeper. */
    private static String town() {
        return Stream.iterate(Path.of("").toAbsolutePath(), Path::getParent)
                .map(folder -> folder.resolve("data/town/town.osm"))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow()
                .toString();
    }
}
