package io.github.tandemsolver.formats.internal.text;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.internal.CargoKinds;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Fleet;
import io.github.tandemsolver.formats.internal.Notation;
import io.github.tandemsolver.formats.internal.Scales;
import io.github.tandemsolver.formats.internal.io.Decimals;
import io.github.tandemsolver.formats.internal.io.Source;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Turns the nodes and the fleets of any text format into a problem. */
final class Benchmark {
    private static final Set<Format> VEHICLES_FIRST =
            EnumSet.of(Format.LI_LIM, Format.SARTORI_BURIOL, Format.WANG_CHEN, Format.SOLOMON);
    private static final double SECONDS_PER_MINUTE = 60;

    private final Source source;
    private final Nodes nodes;
    private final List<VehicleType> fleets;
    private final Admissions admissions;
    private final long amountScale;
    private final long priceScale;

    /** Checks all that can be checked before a matrix is built. */
    Benchmark(Source source, Nodes nodes, List<VehicleType> fleets) {
        this.source = source;
        this.nodes = nodes;
        this.fleets = fleets;
        if (nodes.customers().isEmpty()) {
            throw source.error("The file lists no stops.", "it was cut short; copy it again");
        }
        source.checkLocations(nodes.size());
        long scale = Decimals.exactScale(
                fleets.stream().mapToDouble(VehicleType::capacity).toArray());
        double total = 0;
        for (Node node : nodes.all()) {
            Node.Cargo cargo = node.cargo();
            if (nodes.isDepot(node)) {
                if (node.hours().service() != 0 || cargo.delivered() != 0 || cargo.pickedUp() != 0) {
                    source.warn("depot", node.row().place(), "The depot's demand and service time are not used.");
                }
                continue;
            }
            if (cargo.kind() != Stop.Kind.SINGLE) {
                nodes.partner(node);
            }
            scale = Math.max(scale, Decimals.exactScale(cargo.delivered(), cargo.pickedUp()));
            total += cargo.delivered() + cargo.pickedUp();
        }
        amountScale = Decimals.fitting(source, "amounts", scale, total);
        priceScale = Decimals.exactScale(fleets.stream()
                .flatMapToDouble(fleet -> DoubleStream.of(fleet.fixedCost(), fleet.unitCost()))
                .toArray());
        admissions = new Admissions(fleets, nodes.customers());
    }

    Contents on(ScaledTravel network, Format format) {
        Objective objective = source.objectiveOr(VEHICLES_FIRST.contains(format) ? Objective.VEHICLES : Objective.COST);
        Problem problem = source.build(() -> {
            List<Request> requests = requests(network.timeScale(), priceScale * network.distanceScale());
            List<Vehicle> vehicles = new ArrayList<>();
            for (VehicleType fleet : fleets) {
                for (int count = 0; count < Math.min(fleet.size(), requests.size()); count++) {
                    vehicles.add(vehicle(vehicles.size() + 1, fleet, network));
                }
            }
            return Problem.builder()
                    .requests(requests)
                    .vehicles(vehicles)
                    .objective(objective)
                    .build();
        });
        boolean onRoads = format == Format.SARTORI_BURIOL;
        return new Contents(
                format,
                Plan.empty(problem),
                new Scales(
                        network.timeScale(),
                        network.distanceScale(),
                        priceScale * network.distanceScale(),
                        amountScale),
                nodes.places(network.metric()),
                new Notation(
                        !onRoads, fleets.size() > 1, Notation.EXACT, onRoads ? SECONDS_PER_MINUTE : 0, false, null),
                CargoKinds.NONE,
                Fleet.of(problem.vehicles(), vehicle -> Fleet.DEFAULT_PROFILE),
                source.safetyMargin(network.timeScale()).orElse(0L),
                null);
    }

    private List<Request> requests(long timeScale, long costScale) {
        List<Request> requests = new ArrayList<>();
        for (Node node : nodes.customers()) {
            Node.Cargo cargo = node.cargo();
            long pickedUp = Decimals.scaled(cargo.pickedUp(), amountScale);
            if (cargo.kind() == Stop.Kind.PICKUP) {
                requests.add(Request.pair(stop(node, timeScale), stop(nodes.partner(node), timeScale))
                        .amount(pickedUp)
                        .maxRideTime(Decimals.scaled(cargo.longestRide(), timeScale))
                        .build());
            } else if (cargo.kind() == Stop.Kind.SINGLE) {
                Request.Builder request = Request.single(stop(node, timeScale))
                        .delivers(Decimals.scaled(cargo.delivered(), amountScale))
                        .picksUp(pickedUp)
                        .skills(admissions.skillsFor(node));
                if (node.releaseTime() > 0 && cargo.delivered() == 0) {
                    throw node.row()
                            .error(
                                    "The node has a release time, but no demand.",
                                    "give it a demand, or a later time window");
                }
                request.releaseTime(Decimals.scaled(node.releaseTime(), timeScale));
                requests.add(
                        (node.prize() > 0 ? request.prize(Decimals.scaled(node.prize(), costScale)) : request).build());
            }
        }
        return requests;
    }

    private Stop.Builder stop(Node node, long timeScale) {
        Node.Hours hours = node.hours();
        return Stop.at(Long.toString(node.id()), nodes.location(node.id()))
                .window(Decimals.scaled(hours.open(), timeScale), Decimals.scaled(hours.close(), timeScale))
                .safetyMargin(source.safetyMargin(timeScale).orElse(0L))
                .service(Decimals.scaled(hours.service(), timeScale));
    }

    private Vehicle vehicle(int number, VehicleType fleet, ScaledTravel network) {
        Vehicle.Builder vehicle = Vehicle.builder(Integer.toString(number), network.travel());
        VehicleType.Day day = fleet.day();
        for (int location : day.reloads()) {
            Node depot = nodes.get(location);
            vehicle.addReload(Stop.at(Long.toString(depot.id()), location)
                    .window(
                            Decimals.scaled(depot.hours().open(), network.timeScale()),
                            Decimals.scaled(depot.hours().close(), network.timeScale())));
        }
        // A limit that the depots' hours keep anyway would only slow the search.
        if (day.longestDuty()
                < nodes.get(fleet.end()).hours().close()
                        - nodes.get(fleet.start()).hours().open()) {
            vehicle.maxDuration(Decimals.scaled(day.longestDuty(), network.timeScale()));
        }
        return vehicle.limit(Rule.MAX_RELOADS, Decimals.scaled(day.mostReloads(), 1))
                .start(fleet.start())
                .end(fleet.end())
                .shift(
                        Decimals.scaled(nodes.get(fleet.start()).hours().open(), network.timeScale()),
                        Decimals.scaled(nodes.get(fleet.end()).hours().close(), network.timeScale()))
                .capacity(Decimals.scaled(fleet.capacity(), amountScale))
                .skills(admissions.skillsOf(fleet))
                .fixedCost(Math.round(fleet.fixedCost() * (priceScale * network.distanceScale())))
                .costPerTravelTime(0)
                .costPerDistance(Math.round(fleet.unitCost() * priceScale))
                .build();
    }
}
