package io.github.tandemsolver.engine.api;

import java.util.List;

/** Valid plans of which none is at least as good as another in every criterion. Immutable, so any thread may read it. */
public final class ParetoFront {
    /** What there is before a search has run. */
    public static final ParetoFront EMPTY = new ParetoFront(List.of(), List.of());

    private final List<Criterion> criteria;
    private final List<Member> members;

    private ParetoFront(List<Criterion> criteria, List<Member> members) {
        this.criteria = List.copyOf(criteria);
        this.members = List.copyOf(members);
    }

    /** For a front that you stored or merged. It neither sorts the members nor drops dominated ones. */
    public static ParetoFront of(List<Criterion> criteria, List<Member> members) {
        return new ParetoFront(criteria, members);
    }

    public List<Criterion> criteria() {
        return criteria;
    }

    /** A search sorts them best first by the first criterion, then by the next. */
    public List<Member> members() {
        return members;
    }

    /** A plan of a front. Later releases may add default methods. */
    public interface Member {
        /** In the order of the front's criteria, and in the problem's units. */
        List<Long> values();

        /** It may be built anew on each call, so keep it if you need it often. */
        Plan plan();
    }
}
