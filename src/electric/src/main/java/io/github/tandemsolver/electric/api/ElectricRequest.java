package io.github.tandemsolver.electric.api;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Goods to carry from one location to another: on one tour, or on two with a wait at the depot between them. Immutable,
 * and equal to a request with the same values.
 */
public final class ElectricRequest {
    private final String id;
    private final int pickup;
    private final int delivery;
    private final long amount;
    private final long deadline;
    private final int hash;

    private ElectricRequest(String id, int pickup, int delivery, long amount, long deadline) {
        this.id = requireNonNull(id, "The id of a request must not be null.");
        String owner = toString();
        this.pickup = (int) ElectricProblem.inRange(pickup, "pickup location", owner);
        this.delivery = (int) ElectricProblem.inRange(delivery, "delivery location", owner);
        this.amount = ElectricProblem.inRange(amount, "amount", owner);
        this.deadline = ElectricProblem.inRange(deadline, "deadline", owner);
        hash = Objects.hash(id, pickup, delivery, amount, deadline);
    }

    /** Between two rows of the travel matrices, with an amount of one and no deadline. */
    public static ElectricRequest of(String id, int pickup, int delivery) {
        return new ElectricRequest(id, pickup, delivery, 1, ElectricProblem.NO_LIMIT);
    }

    public ElectricRequest withAmount(long amount) {
        return new ElectricRequest(id, pickup, delivery, amount, deadline);
    }

    public ElectricRequest withDeadline(long deadline) {
        return new ElectricRequest(id, pickup, delivery, amount, deadline);
    }

    public String id() {
        return id;
    }

    /** A row of the travel matrices. */
    public int pickup() {
        return pickup;
    }

    /** A row of the travel matrices. */
    public int delivery() {
        return delivery;
    }

    public long amount() {
        return amount;
    }

    /** The latest arrival at the delivery, or {@link ElectricProblem#NO_LIMIT}. The day starts at zero. */
    public long deadline() {
        return deadline;
    }

    public ElectricStop pickupStop() {
        return new ElectricStop(this, true);
    }

    public ElectricStop deliveryStop() {
        return new ElectricStop(this, false);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ElectricRequest that
                && id.equals(that.id)
                && pickup == that.pickup
                && delivery == that.delivery
                && amount == that.amount
                && deadline == that.deadline;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return "request (" + id + ")";
    }
}
