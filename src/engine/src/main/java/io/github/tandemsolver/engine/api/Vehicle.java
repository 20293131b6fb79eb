package io.github.tandemsolver.engine.api;

import io.github.tandemsolver.engine.internal.progress.ProgressCarrier;
import java.time.temporal.Temporal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle that drives at most one route. Vehicles are compared by identity, except that one equals the copies of itself
 * in which live changes record its progress.
 */
public final class Vehicle extends ProgressCarrier<Vehicle> {
    /** The start or end of an open route. Legs to and from it are free. */
    public static final int ANYWHERE = -1;

    private final Values values;

    /** The vehicle of which this is a copy with other progress. */
    private final @Nullable Vehicle original;

    private Vehicle(Values given, @Nullable Vehicle original) {
        this.original = original;
        values = given.copy();
        values.breaks = Break.inPossibleOrder(given.breaks);
        values.pinnedReloads = checkedReloads(given.pinnedReloads, given.pinnedLegs);
    }

    public static Builder builder(String id, Travel travel) {
        return new Builder(new Values(id, travel));
    }

    /** Starts a copy of this vehicle that gets about on the given matrices, which may be its own. */
    public Builder toBuilder(Travel travel) {
        Values copy = values.copy();
        copy.travel = travel;
        return new Builder(copy).start(copy.start).end(copy.end);
    }

    public String id() {
        return values.id;
    }

    public Travel travel() {
        return values.travel;
    }

    /** A location, or {@link #ANYWHERE}. */
    public int start() {
        return values.start;
    }

    /** A location, or {@link #ANYWHERE}. */
    public int end() {
        return values.end;
    }

    public TimeWindow shift() {
        return values.shift;
    }

    /** The most that may be aboard; {@link Amount#NONE} for no limit. */
    public Amount capacity() {
        return values.capacity;
    }

    public Set<String> skills() {
        return values.skills;
    }

    /** Selects a stop's setup and service times; empty by default. */
    public String type() {
        return values.type;
    }

    public double speedFactor() {
        return values.speedFactor;
    }

    /** In the order in which they are taken. */
    public List<Break> breaks() {
        return values.breaks;
    }

    public int maxStops() {
        return (int) Math.min(Integer.MAX_VALUE, limit(Rule.MAX_STOPS));
    }

    public long maxTravelTime() {
        return limit(Rule.MAX_TRAVEL_TIME);
    }

    public long maxDistance() {
        return limit(Rule.MAX_DISTANCE);
    }

    /** The longest duty, which is the time from the departure to the end. */
    public long maxDuration() {
        return limit(Rule.MAX_DURATION);
    }

    /** Where it may reload. */
    public List<Stop> reloads() {
        return values.reloads;
    }

    /** On how many of its route's first legs it is settled whether it reloads. Leg {@code i} leads to stop {@code i}. */
    public int pinnedLegs() {
        return values.pinnedLegs;
    }

    /** By leg, the ids of the reloads on the {@linkplain #pinnedLegs() pinned legs}. */
    public Map<Integer, String> pinnedReloads() {
        return values.pinnedReloads;
    }

    public boolean isLastInFirstOut() {
        return values.isLastInFirstOut;
    }

    public long costPerDutyTime() {
        return values.costPerDutyTime;
    }

    /** The duty beyond which overtime begins; {@link Request#NO_LIMIT} if it never does. */
    public long overtimeAfter() {
        return values.overtimeAfter;
    }

    public long costPerOvertime() {
        return values.costPerOvertime;
    }

    public long costPerLongestDuty() {
        return values.costPerLongestDuty;
    }

    /** The limit under one of the rules named {@code MAX_}; {@link Request#NO_LIMIT} if there is none. */
    public long limit(Rule rule) {
        return values.limits.getOrDefault(rule, Request.NO_LIMIT);
    }

    public long fixedCost() {
        return values.fixedCost;
    }

    public long costPerTravelTime() {
        return values.costPerTravelTime;
    }

    public long costPerDistance() {
        return values.costPerDistance;
    }

    public long costPerWorkTime() {
        return values.costPerWorkTime;
    }

    public RouteRule rule() {
        return values.rule;
    }

    public RouteCost extraCost() {
        return values.extraCost;
    }

    public @Nullable String description() {
        return values.description;
    }

    /** False if one of the vehicle's matrices marks the leg as {@link Matrix#UNDRIVABLE}. */
    public boolean canDrive(int from, int to) {
        return from == ANYWHERE || to == ANYWHERE || values.travel.isDrivable(from, to);
    }

    /** How long this vehicle takes for a leg. */
    public long travelTime(int from, int to) {
        if (from == ANYWHERE || to == ANYWHERE) {
            return 0;
        }
        long duration = values.travel.durations().get(from, to);
        return values.speedFactor == 1 ? duration : Math.round(duration / values.speedFactor);
    }

    public long distance(int from, int to) {
        return from == ANYWHERE || to == ANYWHERE
                ? 0
                : values.travel.distances().get(from, to);
    }

    /** What a leg costs with this vehicle. */
    public long cost(int from, int to) {
        Matrix costs = values.travel.costs();
        if (costs == null) {
            return values.costPerTravelTime * travelTime(from, to) + values.costPerDistance * distance(from, to);
        }
        return from == ANYWHERE || to == ANYWHERE ? 0 : costs.get(from, to);
    }

    Map<Integer, String> checkedReloads(Map<Integer, String> idsByLeg, int legs) {
        idsByLeg.forEach((leg, id) -> {
            if (leg < 0
                    || leg >= legs
                    || values.reloads.stream().noneMatch(reload -> reload.id().equals(id))) {
                throw new IllegalArgumentException(
                        "The %s cannot take a reload (%s) on leg %d of %d.\nMaybe add the reload to it, or count legs from 0."
                                .formatted(this, id, leg, legs));
            }
        });
        return Map.copyOf(idsByLeg);
    }

    @Override
    protected @Nullable Object carried() {
        return values.progress;
    }

    @Override
    protected Vehicle carrying(Object progress) {
        Values copy = values.copy();
        copy.progress = progress;
        return new Vehicle(copy, identity());
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof Vehicle vehicle && identity() == vehicle.identity();
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(identity());
    }

    private Vehicle identity() {
        return original == null ? this : original;
    }

    @Override
    public String toString() {
        return "vehicle (" + values.id + ")";
    }

    /** Describes a vehicle. By default it starts and ends anywhere, has no limits and costs one per unit of travel time. */
    public static final class Builder {
        private final Values values;

        private Builder(Values values) {
            this.values = values;
        }

        /** Starts and ends at the same location. */
        public Builder depot(int location) {
            return start(location).end(location);
        }

        public Builder start(int location) {
            values.start = location(location, "start");
            return this;
        }

        public Builder end(int location) {
            values.end = location(location, "end");
            return this;
        }

        /** The earliest departure and the latest return. */
        public Builder shift(long open, long close) {
            values.shift = Times.window(open, close, owner());
            return this;
        }

        /** The same with the bounds of {@link Stop.Builder#window(Temporal, Temporal)}. */
        public Builder shift(@Nullable Temporal open, @Nullable Temporal close) {
            values.shift = Times.window(open, close, owner());
            return this;
        }

        public Builder capacity(long... amount) {
            values.capacity = Amount.of(amount).checked("capacity", owner());
            return this;
        }

        public Builder skills(String... skills) {
            values.skills = Set.copyOf(List.of(skills));
            return this;
        }

        public Builder type(String type) {
            values.type = type;
            return this;
        }

        /** Divides every travel time, which is then rounded to a whole unit. */
        public Builder speedFactor(double factor) {
            if (!Double.isFinite(factor) || factor <= 0) {
                throw new IllegalArgumentException(
                        "The speed factor (%s) of %s must be positive.".formatted(factor, owner()));
            }
            values.speedFactor = factor;
            return this;
        }

        /** Adds a break after those added so far. If their windows rule that order out, they are sorted by time. */
        public Builder addBreak(Break rest) {
            values.breaks =
                    Stream.concat(values.breaks.stream(), Stream.of(rest)).toList();
            return this;
        }

        public Builder maxStops(int count) {
            return limit(Rule.MAX_STOPS, count == Integer.MAX_VALUE ? Request.NO_LIMIT : count);
        }

        public Builder maxTravelTime(long duration) {
            return limit(Rule.MAX_TRAVEL_TIME, duration);
        }

        public Builder maxDistance(long distance) {
            return limit(Rule.MAX_DISTANCE, distance);
        }

        /** Limits the duty: the time from the departure to the end, with waiting and breaks. */
        public Builder maxDuration(long duration) {
            return limit(Rule.MAX_DURATION, duration);
        }

        /**
         * Adds a place where the vehicle may reload, any number of times. A single stop's delivery comes aboard at the last reload
         * before it, and its pickup leaves at the next one. Pairs stay aboard. Of the stop, only its place, windows, work times and
         * description count.
         */
        public Builder addReload(Stop.Builder place) {
            Stop reload = Request.reload(place);
            location(reload.location(), "reload");
            if (values.reloads.stream().anyMatch(other -> other.id().equals(reload.id()))) {
                throw new IllegalArgumentException(
                        "The %s has %s twice.\nMaybe give each its own id.".formatted(owner(), reload));
            }
            if (reload.due() != Request.NO_LIMIT || !reload.relations().isEmpty()) {
                throw new IllegalArgumentException(
                        "The %s of %s cannot have a due time or a relation.".formatted(reload, owner()));
            }
            values.reloads =
                    Stream.concat(values.reloads.stream(), Stream.of(reload)).toList();
            return this;
        }

        public Builder maxReloads(int count) {
            return limit(Rule.MAX_RELOADS, count == Integer.MAX_VALUE ? Request.NO_LIMIT : count);
        }

        /** Settles the reloads on the first legs of the route, which belong to pinned stops. On those not listed, there is none. */
        public Builder pinReloads(int legs, Map<Integer, String> idsByLeg) {
            values.pinnedLegs = (int) Checks.inRange(legs, "number of pinned legs", owner());
            values.pinnedReloads = Map.copyOf(idsByLeg);
            return this;
        }

        /** Pairs then leave in the reverse of the order in which they came aboard. Single stops are not affected. */
        public Builder lastInFirstOut(boolean required) {
            values.isLastInFirstOut = required;
            return this;
        }

        /** The cost of each unit of duty, on top of the other prices. */
        public Builder costPerDutyTime(long cost) {
            values.costPerDutyTime = Checks.inRange(cost, "cost per duty time", owner());
            return this;
        }

        /** Each unit of duty beyond the threshold costs so much more. */
        public Builder overtime(long threshold, long cost) {
            values.overtimeAfter = Checks.inRange(threshold, "threshold of overtime", owner());
            values.costPerOvertime = Checks.inRange(cost, "cost of overtime", owner());
            return this;
        }

        /**
         * Evens out the work. A plan pays, under any objective, for the one route on which this price times the duty is highest.
         * Give all vehicles the same price.
         */
        public Builder costPerLongestDuty(long cost) {
            values.costPerLongestDuty = Checks.inRange(cost, "cost of the longest duty", owner());
            return this;
        }

        /** Sets the limit under any of the rules named {@code MAX_}. */
        public Builder limit(Rule rule, long most) {
            if (!rule.name().startsWith("MAX_")) {
                throw new IllegalArgumentException(
                        "The rule (%s) of %s is no limit on a route.".formatted(rule, owner()));
            }
            String field =
                    rule.name().replace("MAX", "maximum").replace('_', ' ').toLowerCase(Locale.ROOT);
            Map<Rule, Long> limits = new EnumMap<>(Rule.class);
            limits.putAll(values.limits);
            limits.put(rule, Checks.inRange(most, field, owner()));
            values.limits = limits;
            return this;
        }

        /** What it costs to use this vehicle at all. */
        public Builder fixedCost(long cost) {
            values.fixedCost = Checks.inRange(cost, "fixed cost", owner());
            return this;
        }

        public Builder costPerTravelTime(long cost) {
            values.costPerTravelTime = Checks.inRange(cost, "cost per travel time", owner());
            return this;
        }

        public Builder costPerDistance(long cost) {
            values.costPerDistance = Checks.inRange(cost, "cost per distance", owner());
            return this;
        }

        /** The cost of each unit of setup and service time. */
        public Builder costPerWorkTime(long cost) {
            values.costPerWorkTime = Checks.inRange(cost, "cost per work time", owner());
            return this;
        }

        /** Share one instance among the vehicles that it applies to: the search is faster if vehicles are alike. */
        public Builder rule(RouteRule rule) {
            values.rule = rule;
            return this;
        }

        /** Share one instance, as for {@link #rule}. */
        public Builder extraCost(RouteCost cost) {
            values.extraCost = cost;
            return this;
        }

        public Builder description(String description) {
            values.description = description;
            return this;
        }

        public Vehicle build() {
            return new Vehicle(values, null);
        }

        private int location(int location, String field) {
            int size = values.travel.durations().size();
            if (location < ANYWHERE || location >= size) {
                throw new IllegalArgumentException("The %s (%d) of %s must be a row of its matrices, which have %d."
                        .formatted(field, location, owner(), size));
            }
            return location;
        }

        private String owner() {
            return "vehicle (" + values.id + ")";
        }
    }

    /** Each field is immutable, so a shallow copy is a whole one, and no copy can forget a field. */
    private static final class Values implements Cloneable {
        final String id;
        Travel travel;
        int start = ANYWHERE;
        int end = ANYWHERE;
        TimeWindow shift = TimeWindow.ALWAYS;
        Amount capacity = Amount.NONE;
        Set<String> skills = Set.of();
        String type = "";
        double speedFactor = 1;
        List<Break> breaks = List.of();
        Map<Rule, Long> limits = Map.of();
        long fixedCost;
        long costPerTravelTime = 1;
        long costPerDistance;
        long costPerWorkTime;
        long costPerDutyTime;
        long overtimeAfter = Request.NO_LIMIT;
        long costPerOvertime;
        long costPerLongestDuty;
        List<Stop> reloads = List.of();
        int pinnedLegs;
        Map<Integer, String> pinnedReloads = Map.of();
        boolean isLastInFirstOut;
        RouteRule rule = RouteRule.NONE;
        RouteCost extraCost = RouteCost.NONE;

        @Nullable
        String description;

        @Nullable
        Object progress;

        Values(String id, Travel travel) {
            this.id = id;
            this.travel = travel;
        }

        Values copy() {
            try {
                return (Values) clone();
            } catch (CloneNotSupportedException impossible) {
                throw new AssertionError(impossible);
            }
        }
    }
}
