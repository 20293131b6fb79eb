package io.github.tandemsolver.report.internal;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.api.Units;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.SheetTerms;
import io.github.tandemsolver.formats.internal.WorkingDay;
import io.github.tandemsolver.formats.internal.io.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the views know of a problem, in the units of its file. Plans refer to stops and vehicles by their indices.
 *
 * @param layout "geographic", "plane" or "sketch"
 * @param takesCoordinates whether a new request may lie at a new location
 * @param clock whether times are seconds, to be shown as on a clock
 * @param measure the figure that the search lowers, "distance" or "cost"
 * @param hasTextIds whether it came from spreadsheets, where ids and skills are any text
 */
public record ProblemData(
        String name,
        String layout,
        boolean takesCoordinates,
        boolean clock,
        String measure,
        int requests,
        List<StopData> stops,
        List<VehicleData> vehicles,
        Map<Integer, Point> reloadPlaces,
        WorkingDay day,
        UnitData units,
        boolean hasTextIds) {

    /** The problem is the instance's own, or one that has changed since it was read. */
    public static ProblemData of(Instance instance, Problem problem) {
        Layout layout = Layout.of(instance, problem);
        Units units = instance.units();
        Contents contents = Contents.of(instance);
        SheetTerms sheets = contents.notation().sheets();
        List<StopData> stops = new ArrayList<>();
        for (Stop stop : problem.stops()) {
            boolean isExchange = stop.isSuppliedFromDepot() && stop.isCollectedForDepot();
            stops.add(new StopData(
                    stop.id(),
                    StopFields.namedKindOf(stop).name().toLowerCase(Locale.ROOT),
                    Words.activity(stop),
                    stop.description(),
                    stop.location(),
                    layout.points().get(stop.location()),
                    partner(stop, stops.size()),
                    stop.windowsWithoutMargin().stream()
                            .map(window -> Window.of(window, units))
                            .toList(),
                    stop.due() == Request.NO_LIMIT ? null : units.time(stop.due()),
                    stop.request().releaseTime() == 0
                            ? null
                            : units.time(stop.request().releaseTime()),
                    stop.request().isOptional() ? units.cost(stop.request().prize()) : null,
                    stop.request().cargo(),
                    units.time(StopFields.of(stop).service),
                    amounts(
                            stop.isCollectedForDepot() && !isExchange
                                    ? stop.request().pickedUp()
                                    : stop.request().delivered(),
                            problem.dimensions(),
                            units),
                    isExchange ? amounts(stop.request().pickedUp(), problem.dimensions(), units) : null,
                    stop.request().skills().stream().sorted().toList(),
                    stop.request().priority(),
                    sheets == null ? List.of() : sheets.detailsOf(stop)));
        }
        Map<Integer, Point> reloadPlaces = new HashMap<>();
        problem.vehicles()
                .forEach(vehicle -> vehicle.reloads()
                        .forEach(reload -> reloadPlaces.put(
                                reload.location(),
                                requireNonNull(layout.points().get(reload.location())))));
        return new ProblemData(
                instance.name(),
                layout.kind(),
                contents.takesCoordinates(),
                contents.notation().secondsPerTime() == 1,
                problem.objective() == Objective.COST ? "cost" : "distance",
                problem.requests().size(),
                stops,
                problem.vehicles().stream()
                        .map(vehicle -> VehicleData.of(vehicle, layout, units))
                        .toList(),
                reloadPlaces,
                WorkingDay.of(problem),
                UnitData.of(contents, problem),
                contents.hasTextIds());
    }

    static List<Double> amounts(Amount amount, int dimensions, Units units) {
        return IntStream.range(0, dimensions)
                .mapToObj(dimension -> units.amount(amount.get(dimension)))
                .toList();
    }

    /** A problem lists each delivery right after its pickup. */
    private static @Nullable Integer partner(Stop stop, int index) {
        return switch (stop.kind()) {
            case PICKUP -> index + 1;
            case DELIVERY -> index - 1;
            case SINGLE -> null;
        };
    }

    /**
     * A stop, with the rules of its request.
     *
     * @param activity what the driver does there
     * @param returned what a stop sends to the depot, if it also gets its amount from there
     * @param details the headers and values of a spreadsheet's other columns
     */
    public record StopData(
            String id,
            String kind,
            String activity,
            @Nullable String description,
            int location,
            @Nullable Point at,
            @Nullable Integer partner,
            List<Window> windows,
            @Nullable Double due,
            @Nullable Double release,
            @Nullable Double prize,
            @Nullable String cargo,
            double service,
            List<Double> amount,
            @Nullable List<Double> returned,
            List<String> skills,
            int priority,
            List<List<String>> details) {}

    /** An open route has no start or no end. */
    public record VehicleData(
            String id,
            @Nullable String description,
            int startLocation,
            @Nullable Point start,
            @Nullable Point end,
            Window shift,
            List<Double> capacity) {
        static VehicleData of(Vehicle vehicle, Layout layout, Units units) {
            return new VehicleData(
                    vehicle.id(),
                    vehicle.description(),
                    vehicle.start(),
                    layout.points().get(vehicle.start()),
                    layout.points().get(vehicle.end()),
                    Window.of(vehicle.shift(), units),
                    amounts(vehicle.capacity(), vehicle.capacity().dimensions(), units));
        }
    }

    /** One that never closes has no {@code to}. */
    public record Window(double from, @Nullable Double to) {
        static Window of(TimeWindow window, Units units) {
            return new Window(
                    units.time(window.open()),
                    window.close() == TimeWindow.ALWAYS.close() ? null : units.time(window.close()));
        }
    }
}
