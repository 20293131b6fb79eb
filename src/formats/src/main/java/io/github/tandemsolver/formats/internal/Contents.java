package io.github.tandemsolver.formats.internal;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.internal.geometry.GreatCircle;
import io.github.tandemsolver.formats.internal.io.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a reader found in an instance file.
 *
 * @param safetyMargin that of every task, also of those that are added
 * @param earlier the vehicle of each task before the last change, by the task's name; null on a day without changes
 */
public record Contents(
        Format format,
        Plan initialPlan,
        Scales scales,
        Places places,
        Notation notation,
        CargoKinds cargoKinds,
        Fleet fleet,
        long safetyMargin,
        @Nullable Map<String, String> earlier) {
    public static Contents of(ReadFile<?> instance) {
        return instance.contents();
    }

    /** The same file as the instance, after changes to what it describes. */
    public <T extends ReadFile<T>> T replacing(T instance) {
        return instance.with(this);
    }

    public Problem problem() {
        return initialPlan.problem();
    }

    /** Whether it is someone's day, in seconds and metres and with every rule, rather than a benchmark. */
    public boolean isDispatch() {
        return format == Format.VROOM || format == Format.SPREADSHEET;
    }

    /** Whether ids and skills are any text instead of whole numbers. */
    public boolean hasTextIds() {
        return format == Format.SPREADSHEET;
    }

    /** Whether travel comes from coordinates, so that a request can bring a new location. */
    public boolean takesCoordinates() {
        return places.metric() != null;
    }

    /** Whether there are points, and they are longitudes and latitudes. */
    public boolean isGeographic() {
        return (format == Format.SARTORI_BURIOL || isDispatch())
                && !places.byLocation().isEmpty()
                && places.byLocation().values().stream().allMatch(GreatCircle::isOnEarth);
    }

    public Contents withGeometry(boolean geometry) {
        return with(scales, notation.withGeometry(geometry));
    }

    public Contents startingFrom(Plan plan) {
        return new Contents(format, plan, scales, places, notation, cargoKinds, fleet, safetyMargin, earlier);
    }

    public Contents with(Places changed) {
        return new Contents(format, initialPlan, scales, changed, notation, cargoKinds, fleet, safetyMargin, earlier);
    }

    public Contents with(Fleet changed) {
        return new Contents(format, initialPlan, scales, places, notation, cargoKinds, changed, safetyMargin, earlier);
    }

    public Contents with(Scales finer, Notation written) {
        return new Contents(format, initialPlan, finer, places, written, cargoKinds, fleet, safetyMargin, earlier);
    }

    public Contents withEarlier(@Nullable Map<String, String> vehicles) {
        return new Contents(format, initialPlan, scales, places, notation, cargoKinds, fleet, safetyMargin, vehicles);
    }

    /** The vehicle of each task, by the task's name. */
    public static Map<String, String> vehiclesOf(List<Route> routes) {
        Map<String, String> vehicles = new LinkedHashMap<>();
        routes.forEach(route -> route.stops()
                .forEach(
                        stop -> vehicles.put(Words.nameOf(stop), route.vehicle().id())));
        return vehicles;
    }
}
