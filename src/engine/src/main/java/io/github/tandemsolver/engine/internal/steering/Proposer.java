package io.github.tandemsolver.engine.internal.steering;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.insertion.Inserter;
import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.insertion.Veto;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.ruin.Ruin;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;

/** Makes neighbours of a solution for a judge to rate, by ruin and recreate that heeds a veto. */
final class Proposer {
    /** An iteration that ignores the veto can prove it wrong. */
    private static final double DEFIANCE_RATE = 0.02;

    private static final double NEW_ROUTE_RATE = 0.03;
    private static final double HAND_OVER_RATE = 0.02;
    private static final double DROP_RATE = 0.03;
    /** How often a bold proposal tries a new route, and how often it tries to do without a request. */
    private static final double ESCAPE_RATE = 0.15;

    final Draft draft;
    private final Ruin ruin;
    private final RouteScanner scanner;
    private final Veto veto;
    private final BitSet leftOut = new BitSet();
    private final RandomGenerator random;

    Proposer(Solution start, Veto veto, Effort effort, RandomGenerator random) {
        this.veto = veto;
        this.random = random;
        ruin = new Ruin(start, effort, random);
        draft = ruin.draft;
        scanner = new RouteScanner(draft, random);
    }

    /** Edits the draft, and tells whether it is now a different plan that breaks no new rule of the problem. */
    boolean propose(boolean bold) {
        if (random.nextDouble() < (bold ? ESCAPE_RATE : DROP_RATE)) {
            return proposeDrop();
        }
        if (random.nextDouble() < HAND_OVER_RATE) {
            handOver();
        } else {
            ruinAndRecreate(bold);
        }
        return draft.isChanged() && !draft.hasNewlyBrokenRoute();
    }

    /** As {@link #propose}, by leaving one request out. */
    private boolean proposeDrop() {
        return draft.remove(random.nextInt(draft.problem.requestCount)) && !draft.hasNewlyBrokenRoute();
    }

    /** As {@link #propose}, by leaving a whole route out, which always saves cost. */
    boolean proposeIdleVehicle() {
        if (!draft.used().isEmpty()) {
            draft.clear(draft.used().pick(random));
        }
        return draft.isChanged() && !draft.hasNewlyBrokenRoute();
    }

    private void ruinAndRecreate(boolean bold) {
        ruin.obey(random.nextDouble() < DEFIANCE_RATE ? Veto.NONE : veto);
        leftOut.clear();
        Arrays.stream(draft.unserved().toArray()).forEach(leftOut::set);
        // The judge may want what is left out to stay out, and many newcomers at once nearly always include such a one.
        int newcomers = random.nextInt(3) == 0 ? Integer.MAX_VALUE : random.nextInt(2);
        IntList queue = ruin.ruin();
        boolean opened = !queue.isEmpty()
                && random.nextDouble() < (bold ? ESCAPE_RATE : NEW_ROUTE_RATE)
                && openRoute(queue.get(0));
        for (int i = opened ? 1 : 0; i < queue.size(); i++) {
            if (!leftOut.get(queue.get(i)) || newcomers-- > 0) {
                ruin.inserter.insert(queue.get(i), Inserter.WHOLE_FLEET);
            }
        }
    }

    /** On any idle vehicle, because the judge may tell apart vehicles that are alike to the engine. */
    private boolean openRoute(int request) {
        DraftRoute route = draft.route(random.nextInt(draft.problem.vehicleCount));
        boolean fits = route.size() == 0
                && !veto.forbids(route, request)
                && scanner.scan(route, request, RouteScanner.UNLIMITED);
        if (fits) {
            draft.insert(request, route.vehicle, scanner.firstGap(), scanner.lastGap());
        }
        return fits;
    }

    private void handOver() {
        if (draft.used().isEmpty()) {
            return;
        }
        DraftRoute one = draft.route(draft.used().pick(random));
        DraftRoute other = draft.route(random.nextInt(draft.problem.vehicleCount));
        if (one.kind.equals(other.kind) && one.kind.pinned == 0) {
            int[] fromOne = one.stops();
            draft.assign(one.vehicle, other.stops());
            draft.assign(other.vehicle, fromOne);
        }
    }
}
