package io.github.tandemsolver.formats.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.formats.internal.roads.Polyline;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Speeds and geometry without roads. */
class StraightLinesTest {
    /** The points and the text are the example of Google's definition. */
    private static final String LINE = "_p~iF~ps|U_ulLnnqC_mqNvxq`@";

    private static final String THREE_POINTS = """
            {"vehicles": [{"id": 1, "start": [-120.2, 38.5], "end": [-126.453, 43.252]}],
             "jobs": [{"id": 1, "location": [-120.95, 40.7]}], "options": {"g": VALUE}}""";

    @ParameterizedTest
    @CsvSource({"car,,40", "truck,,40", "bike,,15", "cycling-regular,,15", "Foot,,5", "foot,30,30"})
    void aProfileHasItsOwnSpeedUnlessOneIsGiven(String profile, Double given, int kmPerHour) {
        Instance instance = read(
                """
                {"vehicles": [{"id": 1, "start": [0, 0]}, {"id": 2, "start": [0, 0], "profile": "%s"}],
                 "jobs": [{"id": 1, "location": [0, 0.1]}]}""".formatted(profile),
                given == null ? ReadOptions.defaults() : ReadOptions.defaults().withSpeed(given));

        assertThat(instance.units().time(instance.problem().vehicles().get(1).travelTime(0, 1)))
                .isEqualTo(Math.rint(11_120 * 3.6 / kmPerHour));
        assertThat(instance.warnings())
                .anyMatch(warning -> warning.contains(profile + ") has no durations")
                        && warning.contains("at " + kmPerHour + " km/h"));
    }

    @ParameterizedTest
    @CsvSource({"true, true", "1, true", "'\"true\"', true", "false, false", "0, false", "'{\"a\": [1]}', false"})
    void theOptionGivesARouteItsGeometry(String value, boolean isSet) throws IOException {
        Instance instance = read(THREE_POINTS.replace("VALUE", value), ReadOptions.defaults());

        String plan = PlanFiles.toJson(instance, servingAll(instance));

        assertThat(new ObjectMapper().readTree(plan).findValuesAsText("geometry"))
                .isEqualTo(isSet ? List.of(LINE) : List.of());
    }

    @Test
    void aPolylineDecodesToItsPoints() {
        assertThat(Polyline.decode(LINE))
                .containsExactly(new Point(-120.2, 38.5), new Point(-120.95, 40.7), new Point(-126.453, 43.252));
        assertThatThrownBy(() -> Polyline.decode(LINE.substring(0, 7))).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void withoutCoordinatesThereIsAPlanButNoLine() {
        Instance instance = read("""
                {"vehicles": [{"id": 1, "start_index": 0}], "jobs": [{"id": 1, "location_index": 1, "location": [1, 1]}],
                 "matrix": [[0, 5], [5, 0]]}""", ReadOptions.defaults().withGeometry(true));

        assertThat(instance.warnings()).anyMatch(warning -> warning.contains("no geometry"));
        assertThat(PlanFiles.toJson(instance, servingAll(instance))).doesNotContain("geometry");
        assertThatThrownBy(() -> PlanFiles.toGeoJson(instance, servingAll(instance)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("GeoJSON needs a longitude and a latitude");
    }

    private static Instance read(String text, ReadOptions options) {
        return Instance.read("day", new ByteArrayInputStream(text.getBytes(UTF_8)), options);
    }

    private static Plan servingAll(Instance instance) {
        return Plan.of(
                instance.problem(),
                List.of(Route.of(
                        instance.problem().vehicles().get(0), instance.problem().stops())));
    }
}
