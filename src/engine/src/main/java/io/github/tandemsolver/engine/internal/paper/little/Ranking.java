package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.internal.pareto.Dominance;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** NSGA-II's order of a population: by front, and within a front the least crowded first. */
final class Ranking {
    private final Comparator<Member> byService;
    private final Effort effort;

    /** Unless demand is a criterion, a solution dominates all that serve less. */
    Ranking(List<Criterion> criteria, Effort effort) {
        this.effort = effort;
        byService = criteria.contains(Criterion.DEMAND)
                ? Comparator.comparingInt(member -> member.solution.brokenRoutes())
                : (one, other) -> one.solution.compareService(other.solution);
    }

    /** The best so many, best first. Of members with equal values, all but the first come after everyone else. */
    List<Member> best(List<Member> members, int count) {
        Comparator<Member> order = byService.thenComparing(member -> member.values, Arrays::compare);
        List<List<Member>> fronts = new ArrayList<>();
        List<Member> clones = new ArrayList<>();
        Member previous = null;
        for (Member member : members.stream().sorted(order).toList()) {
            if (previous != null && order.compare(previous, member) == 0) {
                clones.add(member);
            } else {
                frontFor(member, fronts).add(member);
            }
            previous = member;
        }
        List<Member> ranked = new ArrayList<>();
        for (int front = 0; front < fronts.size() && ranked.size() < count; front++) {
            ranked.addAll(leastCrowdedFirst(fronts.get(front)));
        }
        ranked.addAll(clones);
        effort.add(40 * members.size());
        return List.copyOf(ranked.subList(0, count));
    }

    /** Members come in lexicographic order, so all that dominate this one have their fronts already. */
    private List<Member> frontFor(Member member, List<List<Member>> fronts) {
        for (List<Member> front : fronts) {
            if (!isDominated(member, front)) {
                return front;
            }
        }
        fronts.add(new ArrayList<>());
        return fronts.get(fronts.size() - 1);
    }

    private boolean isDominated(Member member, List<Member> front) {
        for (int i = front.size() - 1; i >= 0; i--) {
            effort.add(1);
            Member other = front.get(i);
            if (byService.compare(other, member) < 0 || Dominance.dominates(other.values, member.values)) {
                return true;
            }
        }
        return false;
    }

    private static List<Member> leastCrowdedFirst(List<Member> front) {
        double[] distances = Dominance.crowdingDistances(
                front.stream().map(member -> member.values).toList());
        return IntStream.range(0, front.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -distances[index]))
                .map(front::get)
                .toList();
    }

    /** A solution and its minimised values. */
    static final class Member {
        final Solution solution;
        final long[] values;

        Member(Solution solution, long[] values) {
            this.solution = solution;
            this.values = values;
        }
    }
}
