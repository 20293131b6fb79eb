package io.github.tandemsolver.engine.internal.collection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A bounded population, sorted best first, and of equals the oldest first. Who may join is its user's decision. */
public final class RankedPool<T> {
    private final int capacity;
    private final Comparator<T> ranking;
    private final List<T> members = new ArrayList<>();

    public RankedPool(int capacity, Comparator<T> ranking) {
        this.capacity = capacity;
        this.ranking = ranking;
    }

    /** A view, best first. */
    public List<T> members() {
        return Collections.unmodifiableList(members);
    }

    public boolean isFull() {
        return members.size() == capacity;
    }

    /** If that makes one too many, the worst leaves, which may be the newcomer. */
    public void add(T newcomer) {
        int rank = members.size();
        while (rank > 0 && ranking.compare(newcomer, members.get(rank - 1)) < 0) {
            rank--;
        }
        members.add(rank, newcomer);
        if (members.size() > capacity) {
            members.remove(capacity);
        }
    }

    public void remove(T member) {
        members.remove(member);
    }

    public void clear() {
        members.clear();
    }
}
