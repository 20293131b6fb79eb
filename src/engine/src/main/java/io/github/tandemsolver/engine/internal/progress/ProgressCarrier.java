package io.github.tandemsolver.engine.internal.progress;

import org.jspecify.annotations.Nullable;

/** The superclass of a vehicle. It holds the vehicle's progress, whose type the public API must not know. */
public abstract class ProgressCarrier<T extends ProgressCarrier<T>> {
    protected abstract @Nullable Object carried();

    /** A copy that equals this one. */
    protected abstract T carrying(Object progress);
}
