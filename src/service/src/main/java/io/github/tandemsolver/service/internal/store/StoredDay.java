package io.github.tandemsolver.service.internal.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.progress.Commitments;
import io.github.tandemsolver.engine.internal.progress.RequestFields;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Places;
import io.github.tandemsolver.formats.internal.io.Dialect;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.vroom.Amendments;
import io.github.tandemsolver.service.internal.state.JobState;
import java.io.ByteArrayInputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The document that keeps what changes have made of a job's problem. With it, opening a job replays no change. Its field names
 * are a stored format, and its values are in the engine's units. A request goes by the name of its first task.
 *
 * @param firstRelease whether the file is read as release 0.1.0 read it
 * @param costFactor how many times as fine the unit of cost has become
 * @param points of the locations that the file doesn't give
 * @param requests in the problem's order
 * @param changed those that are not as the file has them
 * @param earlier the vehicle of each task before the last change
 */
public record StoredDay(
        boolean firstRelease,
        int changes,
        long costFactor,
        int costDecimals,
        int locations,
        Map<Integer, Point> points,
        Map<String, Point> taskPoints,
        List<String> requests,
        Map<String, RequestFields> changed,
        List<StoredVehicle> vehicles,
        Commitments.Terms terms,
        Map<String, String> usual,
        Map<String, String> locked,
        Map<String, String> transfers,
        @Nullable Map<String, String> earlier) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static String write(JobState state) {
        Contents contents = state.contents();
        Problem problem = contents.problem();
        Commitments commitments = Commitments.of(problem);
        JobState.Input input = state.input();
        try {
            return JSON.writeValueAsString(new StoredDay(
                    input.dialect().isFirstRelease(),
                    state.changes(),
                    contents.scales().cost() / input.costScale(),
                    contents.notation().costDecimals(),
                    contents.fleet().locations(),
                    beyond(input.places().byLocation(), contents.places().byLocation()),
                    beyond(input.places().byStop(), contents.places().byStop()),
                    problem.requests().stream().map(StoredDay::nameOf).toList(),
                    problem.requests().stream()
                            .filter(request -> !input.requests().contains(request))
                            .collect(Collectors.toMap(StoredDay::nameOf, RequestFields::of)),
                    problem.vehicles().stream().map(StoredVehicle::of).toList(),
                    commitments.terms,
                    byName(commitments.usual),
                    byName(commitments.locked),
                    byName(commitments.transfers),
                    contents.earlier()));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static StoredDay read(String document) {
        try {
            return JSON.readValue(document, StoredDay.class);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes the job as its file has it, and the bodies of the changes that added vehicles. The plan that results is empty. */
    JobState on(JobState fresh, List<byte[]> addedVehicles) {
        Contents contents = amended(fresh.contents(), addedVehicles);
        Map<String, Request> byName = new HashMap<>();
        fresh.input().requests().forEach(request -> byName.put(nameOf(request), request));
        changed.forEach((name, fields) -> byName.put(name, fields.build()));
        Function<String, Request> requestOf = name -> requireNonNull(byName.get(name), name);
        List<Request> present = requests.stream().map(requestOf).toList();
        Map<String, Stop> tasks = present.stream()
                .flatMap(request -> request.stops().stream())
                .collect(Collectors.toMap(Words::nameOf, Function.identity()));

        Map<Request, String> aboard = new LinkedHashMap<>();
        vehicles.forEach(vehicle -> vehicle.aboard().forEach(name -> aboard.put(requestOf.apply(name), vehicle.id())));
        Commitments commitments = new Commitments(
                terms, resolved(usual, requestOf), resolved(locked, requestOf), resolved(transfers, requestOf), aboard);
        Problem problem = Problem.builder()
                .objective(contents.problem().objective())
                .requests(present)
                .vehicles(vehicles.stream()
                        .map(stored -> stored.on(
                                requireNonNull(contents.fleet().byId().get(stored.id()))
                                        .vehicle(),
                                tasks,
                                commitments))
                        .toList())
                .build();
        return fresh.at(contents.startingFrom(Plan.empty(problem)).withEarlier(earlier), changes);
    }

    private Contents amended(Contents fromFile, List<byte[]> addedVehicles) {
        Places given = fromFile.places();
        Places places = given.with(with(given.byLocation(), points), with(given.byStop(), taskPoints));
        Contents contents = fromFile.startingFrom(Plan.empty(
                Problem.builder().objective(fromFile.problem().objective()).build()));
        contents = locations > contents.fleet().locations()
                ? Amendments.withPlaces(contents, places, locations)
                : contents.with(places);
        contents = Amendments.withFinerCosts(contents, costFactor, costDecimals);
        for (byte[] body : addedVehicles) {
            Contents before = contents;
            Source source = new Source("An added vehicle", true, Dialect.SERVICE);
            contents =
                    source.read(new ByteArrayInputStream(body), text -> Amendments.withVehicle(before, source, text));
        }
        return contents;
    }

    private static String nameOf(Request request) {
        return Words.nameOf(request.first());
    }

    private static Map<String, String> byName(Map<Request, String> vehicles) {
        Map<String, String> named = new LinkedHashMap<>();
        vehicles.forEach((request, vehicle) -> named.put(nameOf(request), vehicle));
        return named;
    }

    private static Map<Request, String> resolved(Map<String, String> vehicles, Function<String, Request> requestOf) {
        Map<Request, String> found = new LinkedHashMap<>();
        vehicles.forEach((name, vehicle) -> found.put(requestOf.apply(name), vehicle));
        return found;
    }

    private static <K> Map<K, Point> beyond(Map<K, Point> given, Map<K, Point> all) {
        Map<K, Point> more = new HashMap<>(all);
        more.entrySet().removeIf(entry -> entry.getValue().equals(given.get(entry.getKey())));
        return more;
    }

    private static <K> Map<K, Point> with(Map<K, Point> given, Map<K, Point> more) {
        Map<K, Point> all = new HashMap<>(given);
        all.putAll(more);
        return all;
    }
}
