package io.github.tandemsolver.roads.internal.matrix;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The part of a hierarchy that lies above some points, with its states numbered from zero. All searches between those
 * points stay within it (Delling, Goldberg and Werneck 2011), and it is far quicker to walk than GraphHopper's storage.
 */
final class Selection {
    private static final int JUNCTIONS_PER_TASK = 256;

    private final Hierarchy hierarchy;
    private final IntIntHashMap numbers = new IntIntHashMap();
    private final BitSet meeting = new BitSet();
    private final BitSet seen = new BitSet();
    private final IntArrayList junctions = new IntArrayList();
    private final List<ArcList> rising = new ArrayList<>();
    private final List<ArcList> falling = new ArrayList<>();

    Selection(Hierarchy hierarchy, List<List<Position>> points) {
        this.hierarchy = hierarchy;
        for (List<Position> positions : points) {
            for (Position position : positions) {
                include(position.tail());
                include(position.head());
                number(hierarchy.stateBefore(position.edgeKey(), position.tail()));
                number(hierarchy.stateAfter(position.edgeKey(), position.head()));
            }
        }
        for (int done = 0; done < junctions.size(); ) {
            List<Hierarchy.Part> parts = partsFrom(done);
            done = junctions.size();
            parts.forEach(this::add);
        }
    }

    int states() {
        return numbers.size();
    }

    int stateBefore(Position position) {
        return numbers.get(hierarchy.stateBefore(position.edgeKey(), position.tail()));
    }

    int stateAfter(Position position) {
        return numbers.get(hierarchy.stateAfter(position.edgeKey(), position.head()));
    }

    boolean isMeetingState(int state) {
        return meeting.get(state);
    }

    /** For a search that climbs from a source, or from a target against the direction of travel. */
    Adjacency upward(boolean isBackward) {
        return new Adjacency(isBackward ? falling : rising, states(), isBackward);
    }

    /** For the same search, on its way down again. */
    Adjacency downward(boolean isBackward) {
        return new Adjacency(isBackward ? rising : falling, states(), isBackward);
    }

    private List<Hierarchy.Part> partsFrom(int first) {
        int end = junctions.size();
        return IntStream.range(0, (end - first + JUNCTIONS_PER_TASK - 1) / JUNCTIONS_PER_TASK)
                .parallel()
                .map(task -> first + task * JUNCTIONS_PER_TASK)
                .mapToObj(from -> hierarchy.partAt(junctions.buffer, from, Math.min(end, from + JUNCTIONS_PER_TASK)))
                .toList();
    }

    private void add(Hierarchy.Part part) {
        for (ArcList arcs : List.of(part.rising(), part.falling(), part.turns())) {
            for (int arc = 0; arc < arcs.size(); arc++) {
                arcs.tails.buffer[arc] = number(arcs.tails.buffer[arc]);
                arcs.heads.buffer[arc] = number(arcs.heads.buffer[arc]);
            }
        }
        rising.addAll(List.of(part.rising(), part.turns()));
        falling.addAll(List.of(part.falling(), part.turns()));
        for (int i = 0; i < part.above().size(); i++) {
            include(part.above().get(i));
        }
    }

    private void include(int junction) {
        if (!seen.get(junction)) {
            seen.set(junction);
            junctions.add(junction);
        }
    }

    private int number(int state) {
        int slot = numbers.indexOf(state);
        if (numbers.indexExists(slot)) {
            return numbers.indexGet(slot);
        }
        int number = numbers.size();
        numbers.indexInsert(slot, state, number);
        if (hierarchy.isMeetingState(state)) {
            meeting.set(number);
        }
        return number;
    }
}
