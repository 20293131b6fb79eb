package io.github.tandemsolver.engine.api;

import java.time.temporal.Temporal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is served whole or not at all: a pickup and its delivery, in that order on one vehicle, or a single stop.
 * Requests are compared by identity.
 */
public final class Request {
    /** The value of a limit that was not set. */
    public static final long NO_LIMIT = Checks.LARGEST;

    private final List<Stop> stops;
    private final Amount pickedUp;
    private final Amount delivered;
    private final Set<String> skills;
    private final int priority;
    private final long maxRideTime;

    private final long releaseTime;
    private final boolean isOptional;
    private final long prize;
    private final @Nullable String cargo;
    private final Set<String> apartFrom;

    private Request(Builder builder, boolean isReload) {
        releaseTime = builder.releaseTime;
        isOptional = builder.isOptional;
        prize = builder.prize;
        cargo = builder.cargo;
        apartFrom = builder.apartFrom;
        stops = builder.second == null
                ? List.of(new Stop(this, Stop.Kind.SINGLE, builder.first, isReload))
                : List.of(
                        new Stop(this, Stop.Kind.PICKUP, builder.first, false),
                        new Stop(this, Stop.Kind.DELIVERY, builder.second, false));
        pickedUp = builder.pickedUp;
        delivered = builder.delivered;
        skills = builder.skills;
        priority = builder.priority;
        maxRideTime = builder.maxRideTime;
    }

    /** Starts a request that carries goods from one stop to another. */
    public static Builder pair(Stop.Builder pickup, Stop.Builder delivery) {
        return new Builder(pickup, delivery);
    }

    /** Starts a request of one stop, whose goods come from the vehicle's start or go to its end. */
    public static Builder single(Stop.Builder stop) {
        return new Builder(stop, null);
    }

    static Stop reload(Stop.Builder place) {
        return new Request(single(place), true).first();
    }

    public boolean isPair() {
        return stops.size() == 2;
    }

    /** The pickup and the delivery, or the single stop. */
    public List<Stop> stops() {
        return stops;
    }

    /** The pickup, or the single stop. */
    public Stop first() {
        return stops.get(0);
    }

    /** The delivery, or the single stop. */
    public Stop last() {
        return stops.get(stops.size() - 1);
    }

    /** What is loaded at the first stop. */
    public Amount pickedUp() {
        return pickedUp;
    }

    /** What is unloaded at the last stop. */
    public Amount delivered() {
        return delivered;
    }

    public Set<String> skills() {
        return skills;
    }

    public int priority() {
        return priority;
    }

    public long maxRideTime() {
        return maxRideTime;
    }

    /** When a single stop's delivery can be loaded at the earliest. */
    public long releaseTime() {
        return releaseTime;
    }

    /** Whether it has a prize, even one of zero. */
    public boolean isOptional() {
        return isOptional;
    }

    /** What it costs to leave the request out; zero unless it is optional. */
    public long prize() {
        return prize;
    }

    /** The kind of its goods. */
    public @Nullable String cargo() {
        return cargo;
    }

    /** The kinds of cargo that are never aboard together with this request's goods. */
    public Set<String> apartFrom() {
        return apartFrom;
    }

    @Override
    public String toString() {
        return "request (" + first().id() + (last().id().equals(first().id()) ? "" : " to " + last().id()) + ")";
    }

    /** Describes a request. By default it carries nothing, needs no skill and has priority zero. */
    public static final class Builder {
        private final Stop.Builder first;
        private final Stop.@Nullable Builder second;
        private Amount pickedUp = Amount.NONE;
        private Amount delivered = Amount.NONE;
        private Set<String> skills = Set.of();
        private int priority;
        private long maxRideTime = NO_LIMIT;
        private long releaseTime;
        private boolean isOptional;
        private long prize;
        private @Nullable String cargo;
        private Set<String> apartFrom = Set.of();

        private Builder(Stop.Builder first, Stop.@Nullable Builder second) {
            this.first = first;
            this.second = second;
        }

        /** What a pair carries. */
        public Builder amount(long... amount) {
            requirePair(true, "an amount", "use delivers() or picksUp()");
            pickedUp = Amount.of(amount).checked("amount", first.owner());
            delivered = pickedUp;
            return this;
        }

        /** What a single stop receives from the vehicle's start. */
        public Builder delivers(long... amount) {
            requirePair(false, "a delivery from the depot", "use amount()");
            delivered = Amount.of(amount).checked("delivery", first.owner());
            return this;
        }

        /** What a single stop sends to the vehicle's end. */
        public Builder picksUp(long... amount) {
            requirePair(false, "a pickup for the depot", "use amount()");
            pickedUp = Amount.of(amount).checked("pickup", first.owner());
            return this;
        }

        /** The skills that a vehicle must all have. */
        public Builder skills(String... skills) {
            this.skills = Set.copyOf(List.of(skills));
            return this;
        }

        /** Plans rank by the priority that they serve before all else. It counts once for each stop. */
        public Builder priority(int priority) {
            Checks.inRange(priority, "priority", first.owner());
            this.priority = priority;
            return this;
        }

        /** The longest time from the end of the pickup to the start of the delivery. */
        public Builder maxRideTime(long duration) {
            requirePair(true, "a ride time", "use a time window");
            maxRideTime = Checks.inRange(duration, "maximum ride time", first.owner());
            return this;
        }

        /** The departure, or the reload that loads this single stop's delivery, waits until this time. */
        public Builder releaseTime(long time) {
            requirePair(false, "a release time", "give its pickup a time window");
            releaseTime = Checks.inRange(time, "release time", first.owner());
            return this;
        }

        /** The same with a bound of {@link Stop.Builder#window(Temporal, Temporal)}. */
        public Builder releaseTime(@Nullable Temporal time) {
            return releaseTime(Times.window(time, null, first.owner()).open());
        }

        /**
         * Makes the request optional. Leaving it out costs this much, under any objective, and it doesn't count among the stops
         * that a plan serves.
         */
        public Builder prize(long cost) {
            prize = Checks.inRange(cost, "prize", first.owner());
            isOptional = true;
            return this;
        }

        /** Names the kind of its goods, for other requests' {@link #apartFrom}. */
        public Builder cargo(String kind) {
            cargo = kind;
            return this;
        }

        /** Its goods are never aboard together with cargo of these kinds. One may follow the other. */
        public Builder apartFrom(String... kinds) {
            apartFrom = Set.copyOf(List.of(kinds));
            return this;
        }

        public Request build() {
            if (isOptional && priority > 0) {
                throw new IllegalArgumentException(
                        "The request of %s has both a prize and a priority.\nMaybe remove one of the two."
                                .formatted(first.owner()));
            }
            if (releaseTime > 0 && delivered.isZero()) {
                throw new IllegalArgumentException(
                        "The request of %s has a release time, but delivers nothing.\nMaybe use a time window."
                                .formatted(first.owner()));
            }
            return new Request(this, false);
        }

        private void requirePair(boolean expected, String what, String remedy) {
            if ((second != null) != expected) {
                throw new IllegalStateException("The request of %s is %s, which cannot have %s.\nMaybe %s."
                        .formatted(first.owner(), expected ? "a single stop" : "a pair", what, remedy));
            }
        }
    }
}
