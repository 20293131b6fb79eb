package io.github.tandemsolver.engine.internal.steering;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.insertion.Inserter;
import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.Conflicts;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asks a judge about each pair of requests, alone on a vehicle, to learn which may not share a route. */
public final class ConflictScan {
    /** Pairs grow with the square of the requests. */
    private static final int MOST_REQUESTS = 250;

    /** If so many pairs show no conflict, the rule is of another kind, or so rare that annealing on the score copes. */
    private static final int PATIENCE = 150;

    private final Judge judge;
    private final Draft draft;
    private final Inserter inserter;
    private final RouteScanner scanner;
    private final Verdict standard;
    private final List<BitSet> partners;
    private final IntList pairs = new IntList();
    private final Map<List<Integer>, Boolean> passesAlone = new HashMap<>();
    private int asked;
    private boolean hasFound;

    public ConflictScan(Solution start, Judge judge, Effort effort, RandomGenerator random) {
        this.judge = judge;
        draft = new Draft(start.problem(), effort);
        draft.load(start);
        Arrays.stream(draft.used().toArray()).forEach(draft::clear);
        draft.commit();
        inserter = new Inserter(draft, random);
        scanner = new RouteScanner(draft, random);
        standard = judge.rate(draft.snapshot().toPlan());
        int requests = start.problem().requestCount;
        partners = Stream.generate(BitSet::new).limit(requests).toList();
        for (int one = 0; one < requests && requests <= MOST_REQUESTS; one++) {
            for (int other = 0; other < one; other++) {
                if (draft.unserved().contains(one) && draft.unserved().contains(other)) {
                    pairs.add(one * requests + other);
                }
            }
        }
        pairs.shuffle(random);
    }

    public boolean isOver() {
        return asked == pairs.size() || (asked >= PATIENCE && !hasFound);
    }

    public Conflicts conflicts() {
        return hasFound ? new Conflicts(partners) : Conflicts.NONE;
    }

    public void advance(long amount) {
        long until = draft.effort.spent() + amount;
        while (!isOver() && draft.effort.spent() < until) {
            int pair = pairs.get(asked++);
            ask(pair / partners.size(), pair % partners.size());
        }
    }

    private void ask(int one, int other) {
        boolean opened = inserter.insertAlone(one);
        int vehicle = draft.vehicleOf(one);
        boolean fails = opened && join(other, vehicle) && !passes();
        draft.rollback();
        if (fails && passesAlone(one, vehicle) && passesAlone(other, vehicle)) {
            partners.get(one).set(other);
            partners.get(other).set(one);
            hasFound = true;
        }
    }

    private boolean passesAlone(int request, int vehicle) {
        return passesAlone.computeIfAbsent(List.of(request, vehicle), key -> {
            boolean passes = join(request, vehicle) && passes();
            draft.rollback();
            return passes;
        });
    }

    private boolean join(int request, int vehicle) {
        boolean fits = scanner.scan(draft.route(vehicle), request, RouteScanner.UNLIMITED);
        if (fits) {
            draft.insert(request, vehicle, scanner.firstGap(), scanner.lastGap());
        }
        return fits;
    }

    /** The first level counts what is unassigned, which is nearly everything here. */
    private boolean passes() {
        Verdict verdict = judge.rate(draft.snapshot().toPlan());
        return IntStream.range(1, verdict.hardLevels()).allMatch(level -> verdict.gainOver(standard, level) == 0);
    }
}
