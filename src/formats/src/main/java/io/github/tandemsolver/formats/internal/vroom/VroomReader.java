package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.internal.CargoKinds;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Fleet;
import io.github.tandemsolver.formats.internal.Notation;
import io.github.tandemsolver.formats.internal.Scales;
import io.github.tandemsolver.formats.internal.SheetTerms;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Text;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.json.JsonInput;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads VROOM's input format. */
public final class VroomReader {
    private static final int MILLISECONDS = 1_000;

    private final Source source;
    private final JsonValue root;
    private final List<JsonValue> vehicles;
    private final List<Profile> profiles;
    private final Map<String, Profile> byName = new HashMap<>();

    private VroomReader(Source source, JsonValue root) {
        this.source = source;
        this.root = root;
        vehicles = root.items("vehicles");
        profiles = Profile.inUse(root);
        profiles.forEach(profile -> byName.put(profile.name(), profile));
    }

    public static Contents read(Source source, Text text) {
        return read(source, JsonInput.read(source, text, Schema.INSTANCE), null);
    }

    /** Reads the JSON that spreadsheets were turned into. */
    public static Contents readSheets(Source source, String document) {
        JsonValue root = JsonInput.read(source.withTextIds(true), Text.of(document), Schema.SHEETS);
        return read(source, root, SheetTermsReader.read(root.get(SheetTerms.KEY), document));
    }

    private static Contents read(Source source, JsonValue root, @Nullable SheetTerms sheets) {
        if (!root.has("jobs") && !root.has("shipments")) {
            throw root.error(
                    "The file has no tasks under the key (jobs) or (shipments).",
                    "add some. If it is another program's JSON, convert it: " + Source.KNOWN_FORMATS);
        }
        if (root.items("vehicles").isEmpty()) {
            throw root.error("The file has no vehicles.", "add one under the key (vehicles)");
        }
        if (root.items("jobs").isEmpty() && root.items("shipments").isEmpty()) {
            throw root.error("The file has no tasks.", "add one under the key (jobs) or (shipments)");
        }
        root.find("options").ifPresent(options -> {
            if (!source.dialect().isService()) {
                options.warn(
                        "The options of vroom-express are not used, except for the time limit (l) and geometry (g).");
            }
            options.find("l").flatMap(ExpressOptions::limit).ifPresent(source::noteTimeLimit);
        });
        return source.build(() -> new VroomReader(source, root).contents(sheets));
    }

    private Contents contents(@Nullable SheetTerms sheets) {
        Locations locations = new Locations(profiles);
        Terms.OfFile terms = new Terms.OfFile(locations, new Amounts(source, root), 0);
        VehicleIds ids = new VehicleIds(vehicles, terms);
        for (JsonValue vehicle : vehicles) {
            new VehicleReader(vehicle, terms.forVehicleOf(profileOf(vehicle))).locatePlaces();
            vehicle.find("free")
                    .filter(free -> Terms.hasPlace(free, "location"))
                    .ifPresent(terms::locate);
        }
        long margin = source.safetyMargin(Values.TIME_SCALE)
                .or(() -> root.find("safety_margin").map(terms::time))
                .orElse(0L);
        CargoKinds cargoKinds = new CargoKinds(root.items("incompatible").stream()
                .map(list -> list.items().stream().map(JsonValue::text).toList())
                .toList());
        Relations relations = new Relations(root.items("relations"));
        // The unit of cost depends on the requests, so those with prices are read a second time.
        List<Request> requests = new RequestReader(
                        terms, cargoKinds, relations, new Scales(Values.TIME_SCALE, 1, 0, 1), margin)
                .all(root);
        relations.check(requests);
        warnOfUnusedCargo(requests);

        int timesPerSecond = isInMilliseconds(terms, requests) ? MILLISECONDS : 1;
        boolean geometry = source.wantsGeometry()
                || root.find("options")
                        .flatMap(options -> options.find("g"))
                        .filter(JsonValue::isTrue)
                        .isPresent();
        Travels travels = new Travels(source, profiles, locations, timesPerSecond * Values.TIME_SCALE, geometry);
        List<Costs.Unpriced> unpriced = new ArrayList<>();
        for (JsonValue vehicle : vehicles) {
            Profile profile = profileOf(vehicle);
            Vehicle.Builder builder =
                    Vehicle.builder(ids.of(vehicle), travels.of(profile)).capacity(terms.capacity(vehicle));
            new VehicleReader(vehicle, terms.forVehicleOf(profile))
                    .describe(
                            builder,
                            new Scales(
                                    Values.TIME_SCALE,
                                    travels.distanceScale(),
                                    0,
                                    terms.amounts().scale()),
                            source.dialect());
            unpriced.add(new Costs.Unpriced(builder.build(), profile.pricesOf(vehicle), profile));
        }
        Costs costs = new Costs(source, root, unpriced, requests, travels.distanceScale());
        Scales scales = new Scales(
                Values.TIME_SCALE,
                travels.distanceScale(),
                costs.scale(),
                terms.amounts().scale());
        if (Stream.concat(RequestReader.prizes(root), RequestReader.latePrices(root))
                .findAny()
                .isPresent()) {
            requests = new RequestReader(terms, cargoKinds, relations, scales, margin).all(root);
            if (source.objectiveOr(Objective.COST) != Objective.COST) {
                source.warn("Prizes and lateness are costs, so they outweigh distance by far under this objective.");
            }
        }
        Problem problem = Problem.builder()
                .objective(source.objectiveOr(Objective.COST))
                .requests(requests)
                .vehicles(unpriced.stream().map(costs::priced).toList())
                .build();

        Contents contents = new Contents(
                sheets == null ? Format.VROOM : Format.SPREADSHEET,
                Plan.empty(problem),
                scales,
                travels.places(),
                new Notation(travels.hasDistances(), true, costs.decimals(), 1.0 / timesPerSecond, geometry, sheets),
                cargoKinds,
                Fleet.of(problem.vehicles(), index -> Profile.nameOf(vehicles.get(index))),
                margin,
                null);
        return DayUnderWay.isStated(root)
                ? new DayUnderWay(root, terms).read(contents)
                : contents.startingFrom(WarmStart.read(contents, vehicles));
    }

    /** A misspelt kind would let incompatible goods ride together. */
    private void warnOfUnusedCargo(List<Request> requests) {
        Set<String> used = requests.stream()
                .flatMap(request -> Stream.ofNullable(request.cargo()))
                .collect(Collectors.toSet());
        root.items("incompatible").stream()
                .flatMap(list -> list.items().stream())
                .filter(kind -> !used.contains(CargoKinds.normal(kind.text())))
                .forEach(kind ->
                        kind.warn("cargo", "No job or shipment has the cargo (" + Words.quote(kind.text()) + ")."));
    }

    private Profile profileOf(JsonValue vehicle) {
        return requireNonNull(byName.get(Profile.nameOf(vehicle)));
    }

    private boolean isInMilliseconds(Terms terms, List<Request> requests) {
        boolean found = !source.dialect().isFirstRelease()
                && Stream.concat(
                                vehicles.stream().map(vehicle -> new VehicleReader(vehicle, terms).shift()),
                                requests.stream()
                                        .flatMap(request -> request.stops().stream())
                                        .flatMap(stop -> stop.windows().stream()))
                        .anyMatch(Values::opensInMilliseconds);
        if (found) {
            source.warn("The time windows are Unix times in milliseconds, so service times and durations are read as"
                    + " milliseconds too. A price per hour is the price of 3,600 of them.");
        }
        return found;
    }
}
