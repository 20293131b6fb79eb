package io.github.tandemsolver.engine.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A vehicle that drives at most one route. Vehicles are compared by identity. */
public final class Vehicle {
    /** The start or end of an open route. Legs to and from it are free. */
    public static final int ANYWHERE = -1;

    private final String id;
    private final Travel travel;
    private final int start;
    private final int end;
    private final TimeWindow shift;
    private final Amount capacity;
    private final Set<String> skills;
    private final String type;
    private final double speedFactor;
    private final List<Break> breaks;
    private final int maxStops;
    private final long maxTravelTime;
    private final long maxDistance;
    private final long fixedCost;
    private final long costPerTravelTime;
    private final long costPerDistance;
    private final long costPerWorkTime;
    private final RouteRule rule;
    private final RouteCost extraCost;
    private final @Nullable String description;

    private Vehicle(Builder builder) {
        id = builder.id;
        travel = builder.travel;
        start = builder.start;
        end = builder.end;
        shift = builder.shift;
        capacity = builder.capacity;
        skills = builder.skills;
        type = builder.type;
        speedFactor = builder.speedFactor;
        breaks = Break.inPossibleOrder(builder.breaks);
        maxStops = builder.maxStops;
        maxTravelTime = builder.maxTravelTime;
        maxDistance = builder.maxDistance;
        fixedCost = builder.fixedCost;
        costPerTravelTime = builder.costPerTravelTime;
        costPerDistance = builder.costPerDistance;
        costPerWorkTime = builder.costPerWorkTime;
        rule = builder.rule;
        extraCost = builder.extraCost;
        description = builder.description;
    }

    public static Builder builder(String id, Travel travel) {
        return new Builder(id, travel);
    }

    /** Starts a copy of this vehicle that gets about on the given matrices, which may be its own. */
    public Builder toBuilder(Travel travel) {
        return new Builder(this, travel);
    }

    public String id() {
        return id;
    }

    public Travel travel() {
        return travel;
    }

    /** A location, or {@link #ANYWHERE}. */
    public int start() {
        return start;
    }

    /** A location, or {@link #ANYWHERE}. */
    public int end() {
        return end;
    }

    public TimeWindow shift() {
        return shift;
    }

    /** The most that may be aboard; {@link Amount#NONE} for no limit. */
    public Amount capacity() {
        return capacity;
    }

    public Set<String> skills() {
        return skills;
    }

    /** Selects a stop's setup and service times; empty by default. */
    public String type() {
        return type;
    }

    public double speedFactor() {
        return speedFactor;
    }

    /** In the order in which they are taken. */
    public List<Break> breaks() {
        return breaks;
    }

    public int maxStops() {
        return maxStops;
    }

    public long maxTravelTime() {
        return maxTravelTime;
    }

    public long maxDistance() {
        return maxDistance;
    }

    public long fixedCost() {
        return fixedCost;
    }

    public long costPerTravelTime() {
        return costPerTravelTime;
    }

    public long costPerDistance() {
        return costPerDistance;
    }

    public long costPerWorkTime() {
        return costPerWorkTime;
    }

    public RouteRule rule() {
        return rule;
    }

    public RouteCost extraCost() {
        return extraCost;
    }

    public @Nullable String description() {
        return description;
    }

    /** False if one of the vehicle's matrices marks the leg as {@link Matrix#UNDRIVABLE}. */
    public boolean canDrive(int from, int to) {
        return from == ANYWHERE || to == ANYWHERE || travel.isDrivable(from, to);
    }

    /** How long this vehicle takes for a leg. */
    public long travelTime(int from, int to) {
        if (from == ANYWHERE || to == ANYWHERE) {
            return 0;
        }
        long duration = travel.durations().get(from, to);
        return speedFactor == 1 ? duration : Math.round(duration / speedFactor);
    }

    public long distance(int from, int to) {
        return from == ANYWHERE || to == ANYWHERE ? 0 : travel.distances().get(from, to);
    }

    /** What a leg costs with this vehicle. */
    public long cost(int from, int to) {
        Matrix costs = travel.costs();
        if (costs == null) {
            return costPerTravelTime * travelTime(from, to) + costPerDistance * distance(from, to);
        }
        return from == ANYWHERE || to == ANYWHERE ? 0 : costs.get(from, to);
    }

    @Override
    public String toString() {
        return "vehicle (" + id + ")";
    }

    /** Describes a vehicle. By default it starts and ends anywhere, has no limits and costs one per unit of travel time. */
    public static final class Builder {
        private final String id;
        private final Travel travel;
        private final List<Break> breaks = new ArrayList<>();
        private int start = ANYWHERE;
        private int end = ANYWHERE;
        private TimeWindow shift = TimeWindow.ALWAYS;
        private Amount capacity = Amount.NONE;
        private Set<String> skills = Set.of();
        private String type = "";
        private double speedFactor = 1;
        private int maxStops = Integer.MAX_VALUE;
        private long maxTravelTime = Request.NO_LIMIT;
        private long maxDistance = Request.NO_LIMIT;
        private long fixedCost;
        private long costPerTravelTime = 1;
        private long costPerDistance;
        private long costPerWorkTime;
        private RouteRule rule = RouteRule.NONE;
        private RouteCost extraCost = RouteCost.NONE;
        private @Nullable String description;

        private Builder(String id, Travel travel) {
            this.id = id;
            this.travel = travel;
        }

        private Builder(Vehicle original, Travel travel) {
            this(original.id, travel);
            start = location(original.start, "start");
            end = location(original.end, "end");
            shift = original.shift;
            capacity = original.capacity;
            skills = original.skills;
            type = original.type;
            speedFactor = original.speedFactor;
            maxStops = original.maxStops;
            maxTravelTime = original.maxTravelTime;
            maxDistance = original.maxDistance;
            fixedCost = original.fixedCost;
            costPerTravelTime = original.costPerTravelTime;
            costPerDistance = original.costPerDistance;
            costPerWorkTime = original.costPerWorkTime;
            rule = original.rule;
            extraCost = original.extraCost;
            description = original.description;
            breaks.addAll(original.breaks);
        }

        /** Starts and ends at the same location. */
        public Builder depot(int location) {
            return start(location).end(location);
        }

        public Builder start(int location) {
            start = location(location, "start");
            return this;
        }

        public Builder end(int location) {
            end = location(location, "end");
            return this;
        }

        /** The earliest departure and the latest return. */
        public Builder shift(long open, long close) {
            shift = new TimeWindow(open, close);
            return this;
        }

        public Builder capacity(long... amount) {
            capacity = Amount.of(amount).checked("capacity", owner());
            return this;
        }

        public Builder skills(String... skills) {
            this.skills = Set.copyOf(List.of(skills));
            return this;
        }

        public Builder type(String type) {
            this.type = type;
            return this;
        }

        /** Divides every travel time, which is then rounded to a whole unit. */
        public Builder speedFactor(double factor) {
            if (!Double.isFinite(factor) || factor <= 0) {
                throw new IllegalArgumentException(
                        "The speed factor (%s) of %s must be positive.".formatted(factor, owner()));
            }
            speedFactor = factor;
            return this;
        }

        /** Adds a break after those added so far. If their windows rule that order out, they are sorted by time. */
        public Builder addBreak(Break rest) {
            breaks.add(rest);
            return this;
        }

        public Builder maxStops(int count) {
            Checks.inRange(count, "maximum number of stops", owner());
            maxStops = count;
            return this;
        }

        public Builder maxTravelTime(long duration) {
            maxTravelTime = Checks.inRange(duration, "maximum travel time", owner());
            return this;
        }

        public Builder maxDistance(long distance) {
            maxDistance = Checks.inRange(distance, "maximum distance", owner());
            return this;
        }

        /** What it costs to use this vehicle at all. */
        public Builder fixedCost(long cost) {
            fixedCost = Checks.inRange(cost, "fixed cost", owner());
            return this;
        }

        public Builder costPerTravelTime(long cost) {
            costPerTravelTime = Checks.inRange(cost, "cost per travel time", owner());
            return this;
        }

        public Builder costPerDistance(long cost) {
            costPerDistance = Checks.inRange(cost, "cost per distance", owner());
            return this;
        }

        /** The cost of each unit of setup and service time. */
        public Builder costPerWorkTime(long cost) {
            costPerWorkTime = Checks.inRange(cost, "cost per work time", owner());
            return this;
        }

        /** Share one instance among the vehicles that it applies to: the search is faster if vehicles are alike. */
        public Builder rule(RouteRule rule) {
            this.rule = rule;
            return this;
        }

        /** Share one instance, as for {@link #rule}. */
        public Builder extraCost(RouteCost cost) {
            extraCost = cost;
            return this;
        }

        public Builder description(String description) {
            this.description = description;
            return this;
        }

        public Vehicle build() {
            return new Vehicle(this);
        }

        private int location(int location, String field) {
            int size = travel.durations().size();
            if (location < ANYWHERE || location >= size) {
                throw new IllegalArgumentException("The %s (%d) of %s must be a row of its matrices, which have %d."
                        .formatted(field, location, owner(), size));
            }
            return location;
        }

        private String owner() {
            return "vehicle (" + id + ")";
        }
    }
}
