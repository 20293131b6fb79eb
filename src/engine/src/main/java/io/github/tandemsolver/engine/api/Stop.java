package io.github.tandemsolver.engine.api;

import io.github.tandemsolver.engine.internal.progress.StopCarrier;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One call at a location, as part of a {@link Request}. Stops are compared by identity. */
public final class Stop extends StopCarrier<Stop.Kind> {
    private final Request request;
    private final Kind kind;
    private final String id;
    private final int location;
    private final List<TimeWindow> windows;
    private final List<TimeWindow> windowsWithoutMargin;
    private final long safetyMargin;
    private final Kind namedKind;
    private final long setup;
    private final long service;
    private final Map<String, Long> setupByType;
    private final Map<String, Long> serviceByType;
    private final long due;
    private final double costPerLateTime;
    private final List<Relation> relations;
    private final boolean isReload;
    private final @Nullable String description;

    Stop(Request request, Kind kind, Builder builder, boolean isReload) {
        this.isReload = isReload;
        due = builder.due;
        costPerLateTime = builder.costPerLateTime;
        relations = List.copyOf(builder.relations);
        this.request = request;
        this.kind = kind;
        id = builder.id;
        location = builder.location;
        namedKind = builder.namedKind == null ? kind : builder.namedKind;
        safetyMargin = builder.safetyMargin;
        windowsWithoutMargin = Checks.disjoint(builder.windowsToStart());
        windows = safetyMargin == 0
                ? windowsWithoutMargin
                : windowsWithoutMargin.stream().map(this::withMargin).toList();
        setup = builder.setup;
        service = builder.service;
        setupByType = Map.copyOf(builder.setupByType);
        serviceByType = Map.copyOf(builder.serviceByType);
        description = builder.description;
    }

    /**
     * Starts a stop, to be handed to {@link Request#pair} or {@link Request#single}.
     *
     * @param id unique among the problem's stops of the same kind
     * @param location a row of the travel matrices
     */
    public static Builder at(String id, int location) {
        return new Builder(id, location);
    }

    public Request request() {
        return request;
    }

    public Kind kind() {
        return kind;
    }

    @Override
    protected Kind namedKind() {
        return namedKind;
    }

    public String id() {
        return id;
    }

    public int location() {
        return location;
    }

    /** When work may start: at least one window, in order and disjoint. Each closes early by the safety margin. */
    public List<TimeWindow> windows() {
        return windows;
    }

    /** The windows as they were given. */
    public List<TimeWindow> windowsWithoutMargin() {
        return windowsWithoutMargin;
    }

    public long safetyMargin() {
        return safetyMargin;
    }

    @Override
    protected WorkTimes workTimes() {
        return new WorkTimes(setup, service, setupByType, serviceByType);
    }

    /** The time that this vehicle needs before the service, unless it is at this location already. */
    public long setup(Vehicle vehicle) {
        return setupByType.isEmpty() ? setup : setupByType.getOrDefault(vehicle.type(), setup);
    }

    public long service(Vehicle vehicle) {
        return serviceByType.isEmpty() ? service : serviceByType.getOrDefault(vehicle.type(), service);
    }

    /** When work should have started; {@link Request#NO_LIMIT} if it is never late. */
    public long due() {
        return due;
    }

    public double costPerLateTime() {
        return costPerLateTime;
    }

    public List<Relation> relations() {
        return relations;
    }

    /** Whether this is one of a vehicle's {@linkplain Vehicle#reloads() reloads}, and so no part of any problem's requests. */
    public boolean isReload() {
        return isReload;
    }

    /** Whether goods for this stop are loaded at the vehicle's start, or at the reload before it. */
    public boolean isSuppliedFromDepot() {
        return kind == Kind.SINGLE && !request.delivered().isZero();
    }

    /** Whether goods from this stop stay aboard until the next reload, or the vehicle's end. */
    public boolean isCollectedForDepot() {
        return kind == Kind.SINGLE && !request.pickedUp().isZero();
    }

    public @Nullable String description() {
        return description;
    }

    /** What a vehicle must load at its start for this stop. */
    public long loadAtStart(int dimension) {
        return kind == Kind.SINGLE ? request.delivered().get(dimension) : 0;
    }

    /** The load after this stop minus the load before it. */
    public long loadChange(int dimension) {
        return switch (kind) {
            case PICKUP -> request.pickedUp().get(dimension);
            case DELIVERY -> -request.delivered().get(dimension);
            case SINGLE ->
                request.pickedUp().get(dimension) - request.delivered().get(dimension);
        };
    }

    @Override
    public String toString() {
        return (isReload
                        ? "reload"
                        : namedKind == Kind.SINGLE ? "stop" : namedKind.name().toLowerCase(Locale.ROOT)) + " (" + id
                + ")";
    }

    private TimeWindow withMargin(TimeWindow window) {
        return window.close() == Checks.LARGEST
                ? window
                : new TimeWindow(window.open(), Math.max(window.open(), window.close() - safetyMargin));
    }

    /** The part that a stop plays in its request. */
    public enum Kind {
        PICKUP,
        DELIVERY,
        /** The only stop of its request: goods come from the vehicle's start, go to its end, or both. */
        SINGLE
    }

    /** Describes a stop. By default it is always open and takes no time. */
    public static final class Builder extends StopCarrier.Naming<Kind> {
        private final String id;
        private final int location;
        private final List<TimeWindow> windows = new ArrayList<>();
        private final List<TimeWindow> windowsToFinish = new ArrayList<>();
        private final Map<String, Long> setupByType = new HashMap<>();
        private final Map<String, Long> serviceByType = new HashMap<>();
        private final List<Relation> relations = new ArrayList<>();
        private @Nullable Kind namedKind;
        private long safetyMargin;
        private long due = Checks.LARGEST;
        private double costPerLateTime;
        private long setup;
        private long service;
        private @Nullable String description;

        private Builder(String id, int location) {
            this.id = id;
            this.location = location;
            Checks.inRange(location, "location", owner());
        }

        /** Adds a window in which work may start. It never closes if {@code close} is {@link Long#MAX_VALUE}. */
        public Builder window(long open, long close) {
            windows.add(Times.window(open, close, owner()));
            return this;
        }

        /**
         * The same for a problem whose times are in seconds. Null is no bound. A {@code LocalTime} counts from midnight, and a
         * {@code LocalDateTime}, an {@code Instant} or a time with a zone from 1970.
         */
        public Builder window(@Nullable Temporal open, @Nullable Temporal close) {
            windows.add(Times.window(open, close, owner()));
            return this;
        }

        /**
         * Adds a window in which work must both start and end. That takes the longest setup and service of any type of vehicle.
         * If they don't fit, work must start as the window opens.
         */
        public Builder windowToFinish(long open, long close) {
            windowsToFinish.add(Times.window(open, close, owner()));
            return this;
        }

        /** The same with the bounds of {@link #window(Temporal, Temporal)}. */
        public Builder windowToFinish(@Nullable Temporal open, @Nullable Temporal close) {
            windowsToFinish.add(Times.window(open, close, owner()));
            return this;
        }

        /**
         * Plans work to start this long before a window closes at the latest, or else as it opens. A delay during the day may
         * use the margin up.
         */
        public Builder safetyMargin(long duration) {
            safetyMargin = Checks.inRange(duration, "safety margin", owner());
            return this;
        }

        @Override
        protected void nameAs(Kind kind) {
            namedKind = kind;
        }

        public Builder setup(long duration) {
            setup = Checks.inRange(duration, "setup time", owner());
            return this;
        }

        /** Overrides the setup time for vehicles of one type. */
        public Builder setup(String vehicleType, long duration) {
            setupByType.put(vehicleType, Checks.inRange(duration, "setup time", owner()));
            return this;
        }

        public Builder service(long duration) {
            service = Checks.inRange(duration, "service time", owner());
            return this;
        }

        /** For a problem whose times are in seconds. */
        public Builder service(Duration duration) {
            return service(Times.seconds(duration));
        }

        /** Overrides the service time for vehicles of one type. */
        public Builder service(String vehicleType, long duration) {
            serviceByType.put(vehicleType, Checks.inRange(duration, "service time", owner()));
            return this;
        }

        /** Work that starts after this time costs so much for each unit of time. The windows stay hard. */
        public Builder due(long time, double costPerLateTime) {
            if (!(costPerLateTime >= 0 && costPerLateTime <= Checks.LARGEST)) {
                throw new IllegalArgumentException("The cost of lateness (%s) of %s must be between 0 and 2^60."
                        .formatted(costPerLateTime, owner()));
            }
            due = Checks.inRange(Math.min(time, Checks.LARGEST), "due time", owner());
            this.costPerLateTime = costPerLateTime;
            return this;
        }

        /** The same with a bound of {@link #window(Temporal, Temporal)}, and a cost for each second. */
        public Builder due(@Nullable Temporal time, double costPerLateTime) {
            return due(Times.window(null, time, owner()).close(), costPerLateTime);
        }

        /** Keeps this stop on one vehicle with all others that name the group here. */
        public Builder sameRoute(String group) {
            return relate(new Relation(Rule.SAME_ROUTE, group, 0));
        }

        /** Keeps the group's stops on one vehicle, in the order of their ranks. */
        public Builder inSequence(String group, int rank) {
            return relate(new Relation(Rule.IN_SEQUENCE, group, rank));
        }

        /** As {@link #inSequence}. Also, no stop or reload may lie between two whose ranks differ by one. */
        public Builder inDirectSequence(String group, int rank) {
            return relate(new Relation(Rule.IN_DIRECT_SEQUENCE, group, rank));
        }

        private Builder relate(Relation relation) {
            Checks.inRange(relation.rank(), "rank", owner());
            if (relations.stream().anyMatch(relation::isWith)) {
                throw new IllegalArgumentException(
                        "The %s is in the group (%s) twice.\nMaybe remove one.".formatted(owner(), relation.group()));
            }
            relations.add(relation);
            return this;
        }

        public Builder description(String description) {
            this.description = description;
            return this;
        }

        private List<TimeWindow> windowsToStart() {
            if (windowsToFinish.isEmpty()) {
                return windows;
            }
            long work = setupByType.values().stream().reduce(setup, Math::max)
                    + serviceByType.values().stream().reduce(service, Math::max);
            return Stream.concat(
                            windows.stream(),
                            windowsToFinish.stream()
                                    .map(window -> window.close() == Checks.LARGEST
                                            ? window
                                            : new TimeWindow(
                                                    window.open(), Math.max(window.open(), window.close() - work))))
                    .toList();
        }

        String owner() {
            return "stop (" + id + ")";
        }
    }
}
