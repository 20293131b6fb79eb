package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Scales;
import io.github.tandemsolver.formats.internal.Source;
import io.github.tandemsolver.formats.internal.Text;
import io.github.tandemsolver.formats.internal.json.JsonInput;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.util.List;

/** Reads VROOM's input format. */
public final class VroomReader {
    private VroomReader() {}

    public static Contents read(Source source, Text text) {
        JsonValue root = JsonInput.read(source, text, Schema.INSTANCE);
        root.find("options").ifPresent(options -> options.warn("The options of vroom-express are not used."));
        if (root.items("vehicles").isEmpty()) {
            throw root.error("The file has no vehicles.", "add one under the key (vehicles)");
        }
        if (root.items("jobs").isEmpty() && root.items("shipments").isEmpty()) {
            throw root.error("The file has no tasks.", "add one under the key (jobs) or (shipments)");
        }
        return source.build(() -> contents(source, root));
    }

    private static Contents contents(Source source, JsonValue root) {
        List<JsonValue> vehicles = root.items("vehicles");
        List<Profile> profiles = Profile.inUse(root);
        Locations locations = new Locations(profiles.stream()
                .flatMap(profile -> profile.size().stream())
                .min(Integer::compare)
                .orElse(0));
        Amounts amounts = new Amounts(vehicles);
        Costs costs = new Costs(profiles);
        VehicleReader fleet = new VehicleReader(locations, amounts, costs);
        vehicles.forEach(fleet::locateEnds);

        Problem.Builder problem = Problem.builder().objective(source.objectiveOr(Objective.COST));
        RequestReader requests = new RequestReader(new Terms.OfFile(locations, amounts));
        root.items("jobs").forEach(job -> problem.request(requests.job(job)));
        root.items("shipments").forEach(shipment -> problem.request(requests.shipment(shipment)));
        Travels travels = new Travels(source, profiles, locations, costs);
        vehicles.forEach(vehicle -> problem.vehicle(fleet.read(vehicle, travels.of(vehicle))));

        Scales scales = new Scales(Values.TIME_SCALE, travels.distanceScale(), costs.scale(), 1);
        Contents contents = new Contents(
                Format.VROOM, Plan.empty(problem.build()), scales, locations.places(), travels.hasDistances());
        return contents.startingFrom(WarmStart.read(contents, vehicles));
    }
}
