package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.Commitments;
import io.github.tandemsolver.engine.internal.progress.RequestFields;
import io.github.tandemsolver.engine.internal.replanning.PlanEditor;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Fleet;
import io.github.tandemsolver.formats.internal.Places;
import io.github.tandemsolver.formats.internal.Scales;
import io.github.tandemsolver.formats.internal.geometry.Metric;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Text;
import io.github.tandemsolver.formats.internal.roads.RoadTravels;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Changes to what an instance's file has defined: more locations, more vehicles, and a finer unit of cost. */
public final class Amendments {
    private Amendments() {}

    /** With points for so many locations, and matrices that cover them. */
    public static Contents withPlaces(Contents contents, Places places, int size) {
        List<Point> points = IntStream.range(0, size)
                .mapToObj(location -> requireNonNull(places.byLocation().get(location)))
                .toList();
        RoadTravels roads = places.roads() == null ? null : places.roads().extendedTo(points);
        Metric metric = requireNonNull(places.metric());
        Map<Metric, Travel> straight = new HashMap<>();
        return withFleet(
                contents.with(roads == null ? places : places.with(roads)),
                (profile, travel) -> roads == null
                        ? straight.computeIfAbsent(metric.forProfile(profile), own -> own.travel(points))
                        : roads.of(profile).orElseThrow().travel(),
                (vehicle, travel) -> vehicle.toBuilder(travel).build(),
                editor -> {});
    }

    /** With every price so many times as high, in a unit so many times as fine. */
    public static Contents withFinerCosts(Contents contents, long factor, int decimals) {
        Scales scales = contents.scales();
        Contents finer = contents.with(
                new Scales(
                        scales.time(), scales.distance(), Math.multiplyExact(scales.cost(), factor), scales.amount()),
                contents.notation().withCostDecimals(decimals));
        return factor == 1
                ? finer
                : withFleet(
                        finer,
                        (profile, travel) -> times(travel, factor),
                        (vehicle, travel) -> times(vehicle, travel, factor),
                        editor -> {
                            long movePrice =
                                    Commitments.of(contents.problem()).terms.movePrice();
                            if (movePrice != Commitments.UNPRICED
                                    && contents.problem().objective() == Objective.COST) {
                                editor.priceMoves(Math.multiplyExact(movePrice, factor));
                            }
                            contents.problem().requests().stream()
                                    .filter(request -> request.prize() > 0
                                            || request.stops().stream().anyMatch(stop -> stop.costPerLateTime() > 0))
                                    .forEach(request -> editor.edit(times(request, factor)));
                        });
    }

    /** Defines the vehicle of a body that was accepted before, and leaves the plan as it is. */
    public static Contents withVehicle(Contents contents, Source source, Text body) {
        return new VehicleAddition(source, ChangeKind.ADD_VEHICLE.read(source.withTextIds(contents.hasTextIds()), body))
                .define(contents);
    }

    private static Contents withFleet(
            Contents contents,
            BiFunction<String, Travel, Travel> travel,
            BiFunction<Vehicle, Travel, Vehicle> copy,
            Consumer<PlanEditor> more) {
        Fleet fleet = contents.fleet().changing(travel, copy);
        PlanEditor editor = new PlanEditor(contents.initialPlan())
                .replaceVehicles(vehicle -> copy.apply(vehicle, fleet.travelOf(vehicle.id())));
        more.accept(editor);
        return contents.with(fleet).startingFrom(editor.toPlan());
    }

    private static Travel times(Travel travel, long factor) {
        Matrix costs = travel.costs();
        return costs == null
                ? travel
                : travel.withCosts(Matrix.of(
                        costs.size(),
                        (from, to) -> costs.isDrivable(from, to)
                                ? Math.multiplyExact(costs.get(from, to), factor)
                                : Matrix.UNDRIVABLE));
    }

    private static Vehicle times(Vehicle vehicle, Travel travel, long factor) {
        return vehicle.toBuilder(travel)
                .fixedCost(Math.multiplyExact(vehicle.fixedCost(), factor))
                .costPerTravelTime(Math.multiplyExact(vehicle.costPerTravelTime(), factor))
                .costPerDistance(Math.multiplyExact(vehicle.costPerDistance(), factor))
                .costPerWorkTime(Math.multiplyExact(vehicle.costPerWorkTime(), factor))
                .costPerDutyTime(Math.multiplyExact(vehicle.costPerDutyTime(), factor))
                .overtime(vehicle.overtimeAfter(), Math.multiplyExact(vehicle.costPerOvertime(), factor))
                .costPerLongestDuty(Math.multiplyExact(vehicle.costPerLongestDuty(), factor))
                .build();
    }

    private static Request times(Request request, long factor) {
        RequestFields fields = RequestFields.of(request);
        fields.prize = request.isOptional() ? Long.valueOf(Math.multiplyExact(request.prize(), factor)) : null;
        fields.stops.forEach(stop -> stop.costPerLateTime *= (double) factor);
        return fields.build();
    }
}
