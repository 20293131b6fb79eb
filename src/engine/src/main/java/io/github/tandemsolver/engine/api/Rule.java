package io.github.tandemsolver.engine.api;

/** A hard rule that a route can break. Later releases may add rules. */
public enum Rule { // Each constant has the class of its name in internal.rule.
    /** A stop's partner is not on the same route. */
    SAME_VEHICLE,
    /** A delivery comes before its pickup. */
    PRECEDENCE,
    /** The load exceeds the capacity, after a stop or at the start. */
    CAPACITY,
    /** The vehicle arrives after a stop's last window has closed. */
    TIME_WINDOW,
    /** The vehicle ends after its shift does; in a benchmark file, after the depot closes. */
    SHIFT_END,
    /** The vehicle lacks a skill that a request needs. */
    SKILLS,
    /** The vehicle's breaks cannot all be taken. */
    BREAKS,
    /** A delivery starts too long after its pickup, however the pickup is delayed. */
    RIDE_TIME,
    MAX_STOPS,
    MAX_TRAVEL_TIME,
    MAX_DISTANCE,
    /** The vehicle's {@link RouteRule} refuses the route. */
    OWN_RULE,
    /** The leg to a stop, or to the route's end, is {@link Matrix#UNDRIVABLE}. */
    UNDRIVABLE_LEG,
    /** The duty is too long, whenever the vehicle leaves. */
    MAX_DURATION,
    MAX_RELOADS,
    /** A delivery from the depot is loaded before its release time. A vehicle that can wait for it does. */
    RELEASE_TIME,
    /** A delivery leaves while a pair that came aboard later is still there. */
    LAST_IN_FIRST_OUT,
    /** A request's goods are aboard together with a kind that they must stay apart from. */
    INCOMPATIBLE_CARGO,
    /** The stops of a {@link Relation} of any kind are on several vehicles. Only a whole plan shows that. */
    SAME_ROUTE,
    /** A stop comes after one that should follow it. */
    IN_SEQUENCE,
    /** The same, or something lies between it and its neighbour in the sequence. */
    IN_DIRECT_SEQUENCE,
    /** A vehicle that has left makes a delivery from the depot without its goods, or reloads before it has made one. */
    GOODS_ABOARD,
    /** The request is tied to another vehicle, or this one takes nothing more. */
    ASSIGNMENT,
    /** The route leaves out goods that are aboard, or a request that was assigned to it by hand. */
    COMMITMENT
}
