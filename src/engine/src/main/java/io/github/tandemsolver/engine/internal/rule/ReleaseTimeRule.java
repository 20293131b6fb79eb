package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;

/** The itinerary makes the departure and each reload wait for the goods, so a late release shows as a missed window. */
final class ReleaseTimeRule extends RoutingRule {
    ReleaseTimeRule() {
        super(Rule.RELEASE_TIME, Stage.LOADING, "Release time", "release_time");
        isKnownWithReloads = true;
        reason = new Reason("its release time is too late for every vehicle that may serve it", "the release time");
    }

    @Override
    public boolean appliesTo(Request request) {
        return request.releaseTime() > 0;
    }

    @Override
    public RouteSummary summary(Vehicle vehicle) {
        return new DutySummary(vehicle);
    }

    @Override
    long excessAt(TimedRoute route, int stop) {
        long release = route.itinerary.stops[stop].request().releaseTime();
        int loading = release == 0 ? -1 : route.itinerary.loadingBefore(stop);
        return release - (loading < 0 ? route.timetable.departure() : route.timetable.start[loading]);
    }

    @Override
    public boolean rulesOut(BestCase alone) {
        return appliesTo(alone.request) && !alone.timed().keepsWindows() && alone.isOnTimeIfReleased();
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return "loads the goods of %s %s before their release"
                .formatted(words.stop(violation), words.of(violation.excess(), Wording.Unit.DURATION));
    }
}
