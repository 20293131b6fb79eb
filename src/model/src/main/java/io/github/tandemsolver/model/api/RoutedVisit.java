package io.github.tandemsolver.model.api;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stop's planning entity, in any of the models. What may be null is so while the stop is on no route. Only Tandem's
 * models implement it, so later releases may add methods.
 */
public interface RoutedVisit {
    Stop getStop();

    /** Whether the visit is held in its place. */
    boolean isPinned();

    @Nullable
    Vehicle getVehicle();

    /** From zero. */
    @Nullable
    Integer getPosition();

    @Nullable
    Long getArrival();

    /** When setup and service start. */
    @Nullable
    Long getServiceStart();

    /** What is aboard when the vehicle leaves. */
    @Nullable
    Amount getLoad();

    /** Whether the request's stops are in order; true for a single stop, null if the partner is not on this route. */
    @Nullable
    Boolean getPickupBeforeDelivery();

    /** By how much the ride that ends here exceeds its limit. */
    @Nullable
    Long getRideExcess();

    /** Set on the last visit of a route only. */
    @Nullable
    RouteTotals getRouteTotals();

    /** The time from the vehicle's departure to its end. Set on the last visit of a route only. */
    @Nullable
    Long getDuty();

    /** The rules that are broken at this stop. The last visit of a route also has those of the route as a whole, and of its reloads. */
    List<Violation> getViolations();
}
