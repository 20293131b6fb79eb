package io.github.tandemsolver.engine.internal.problem;

import java.util.BitSet;
import java.util.List;

/** Which requests may not share a route, as learnt from an app's score. Immutable. */
public final class Conflicts {
    public static final Conflicts NONE = new Conflicts(List.of());

    private final List<BitSet> partners;

    /** Takes, by request, those that it conflicts with. */
    public Conflicts(List<BitSet> partners) {
        this.partners = partners;
    }

    public boolean exist() {
        return !partners.isEmpty();
    }

    /** Adds the requests that this one keeps off its route. */
    public void addBarredBy(int request, BitSet barred) {
        barred.or(partners.get(request));
    }
}
