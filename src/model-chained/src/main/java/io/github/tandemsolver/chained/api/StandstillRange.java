package io.github.tandemsolver.chained.api;

import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A solution's anchors and visits as a value range. Timefold fetches, hashes and compares the range once for each visit
 * whenever it sets a working solution, which takes quadratic time on a list, and constant time here.
 */
final class StandstillRange implements CountableValueRange<Standstill> {
    private final List<Anchor> anchors;
    private final List<Visit> visits;

    StandstillRange(List<Anchor> anchors, List<Visit> visits) {
        this.anchors = anchors;
        this.visits = visits;
    }

    @Override
    public long getSize() {
        return (long) anchors.size() + visits.size();
    }

    @Override
    public boolean isEmpty() {
        return getSize() == 0;
    }

    @Override
    public Standstill get(long index) {
        return index < anchors.size() ? anchors.get((int) index) : visits.get((int) index - anchors.size());
    }

    /** Every standstill may precede a visit; looking it up would bring the quadratic time back. */
    @Override
    public boolean contains(@Nullable Standstill value) {
        return value != null;
    }

    @Override
    public Iterator<Standstill> createOriginalIterator() {
        // Timefold walks the whole range once for each visit, to estimate the problem's size.
        return new Iterator<>() {
            private int index;

            @Override
            public boolean hasNext() {
                return index < getSize();
            }

            @Override
            public Standstill next() {
                return get(index++);
            }
        };
    }

    @Override
    public Iterator<Standstill> createRandomIterator(Random random) {
        return Stream.generate(() -> get(random.nextLong(getSize()))).iterator();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The same lists are the same solution.
    public boolean equals(@Nullable Object other) {
        return other instanceof StandstillRange range && anchors == range.anchors && visits == range.visits;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(visits);
    }
}
