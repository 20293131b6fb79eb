package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Matrix;

/** A request's stops and the gaps that they would go into. A single stop is both the first and the last. Reused. */
public final class Insertion {
    public int request;
    public boolean isPair;

    @SuppressWarnings("NullAway.Init")
    public Task first;

    @SuppressWarnings("NullAway.Init")
    public Task last;

    public int firstGap;
    public int lastGap;

    // The travel times to and from the new stops, whatever comes before and after them.
    public long intoFirst;
    public long fromFirst;
    public long intoLast;
    public long fromLast;

    /** The route's duty after the insertion, if a summary knows it. */
    public long duty;

    /** A summary may stop adding up once its price has reached this. */
    public long limit;

    /** The positions that summaries have looked at beyond the gaps themselves, which counts as effort. */
    public int walked;

    /** By how much it raises the sum of any measure of the route's legs. */
    long detour(RouteView route, Matrix.Entries leg) {
        int firstLocation = first.stop().location();
        int lastLocation = last.stop().location();
        int before = route.locationAt(firstGap);
        int after = route.locationAt(lastGap + 1);
        long added = leg.get(before, firstLocation) + leg.get(lastLocation, after);
        if (firstGap == lastGap) {
            return added
                    + (isPair ? leg.get(firstLocation, lastLocation) : 0)
                    - (route.size() == 0 ? 0 : leg.get(before, after));
        }
        int next = route.locationAt(firstGap + 1);
        int previous = route.locationAt(lastGap);
        return added
                + leg.get(firstLocation, next)
                + leg.get(previous, lastLocation)
                - leg.get(before, next)
                - leg.get(previous, after);
    }
}
