package io.github.tandemsolver.engine.internal.progress;

import java.util.Map;

/**
 * The superclass of a stop. It shows {@link StopFields} what a copy needs, which is no part of the public API.
 *
 * @param <K> the kinds of stop
 */
public abstract class StopCarrier<K> {
    /** The kind that goes with its id. It differs from its part in its request only for goods that a breakdown has interrupted. */
    protected abstract K namedKind();

    protected abstract WorkTimes workTimes();

    /** The first two are for vehicles whose type has none of its own. */
    public record WorkTimes(long setup, long service, Map<String, Long> setupByType, Map<String, Long> serviceByType) {}

    /** The superclass of a stop's builder. */
    public abstract static class Naming<K> {
        protected abstract void nameAs(K kind);
    }
}
