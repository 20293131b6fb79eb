package io.github.tandemsolver.formats.internal;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.formats.api.Format;

/** What a reader found in an instance file. */
public record Contents(
        Format format, Plan initialPlan, Scales scales, Places places, Notation notation, CargoKinds cargoKinds) {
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

    /** Whether travel comes from coordinates, so that a request can bring a new location. */
    public boolean takesCoordinates() {
        return places.metric() != null;
    }

    public Contents startingFrom(Plan plan) {
        return new Contents(format, plan, scales, places, notation, cargoKinds);
    }

    public Contents with(Places changed) {
        return new Contents(format, initialPlan, scales, changed, notation, cargoKinds);
    }
}
