package io.github.tandemsolver.formats.api;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Small files, and ways to look at what is read from them. */
final class Samples {
    static final Path ROOT = Path.of("..", "..");

    private Samples() {}

    /** The code blocks of the manual in one language. */
    static List<String> documented(String language) {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(text(ROOT.resolve("docs/input.md")).replace("\r", ""))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** The manual's example of a format. */
    static String of(Format format) {
        return format == Format.VROOM
                ? documented("json").get(0)
                : documented("text")
                        .get(Stream.of(Format.values())
                                .filter(other -> other != Format.VROOM)
                                .toList()
                                .indexOf(format));
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Instance read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static Instance read(byte[] bytes) {
        return Instance.read("sample", new ByteArrayInputStream(bytes), ReadOptions.defaults());
    }

    /** Reads JSON that is written with single quotes. */
    static Instance json(String text) {
        return json(text, ReadOptions.defaults());
    }

    static Instance json(String text, ReadOptions options) {
        return Instance.read(
                "sample", new ByteArrayInputStream(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8)), options);
    }

    /** One vehicle and one shipment (11 to 12) on a line, with ten seconds between neighbours, and more keys for each. */
    static String line(String vehicle, String shipment, String top) {
        return """
                {'vehicles': [{'id': 7, 'start_index': 0%s}],
                 'shipments': [{'pickup': {'id': 11, 'location_index': 1}, 'delivery': {'id': 12, 'location_index': 2}%s}],
                 'matrices': {'car': {'durations': [[0, 10, 20], [10, 0, 10], [20, 10, 0]]}}%s}
                """.formatted(more(vehicle), more(shipment), more(top));
    }

    /** All stops in their order, on the first vehicle. */
    static Plan oneRoute(Instance instance) {
        Problem problem = instance.problem();
        return Plan.of(problem, List.of(Route.of(problem.vehicles().get(0), problem.stops())));
    }

    /** The plans by their vehicles and distance. */
    static ParetoFront front(Plan... plans) {
        record Member(List<Long> values, Plan plan) implements ParetoFront.Member {}
        return ParetoFront.of(
                List.of(Criterion.VEHICLES, Criterion.DISTANCE),
                Stream.of(plans)
                        .<ParetoFront.Member>map(
                                plan -> new Member(List.of((long) plan.routes().size(), plan.distance()), plan))
                        .toList());
    }

    /** Differs whenever a time, place, amount or cost was read differently. */
    static String fingerprint(Instance instance) {
        Problem problem = instance.problem();
        return instance.format()
                + PlanFiles.toJson(instance, oneRoute(instance))
                + instance.warnings()
                + problem.stops().stream().map(Stop::windows).toList()
                + problem.vehicles().stream()
                        .map(vehicle -> vehicle.capacity() + " " + vehicle.shift())
                        .toList();
    }

    private static String more(String keys) {
        return keys.isEmpty() ? "" : ", " + keys;
    }
}
