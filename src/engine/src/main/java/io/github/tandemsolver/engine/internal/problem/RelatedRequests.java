package io.github.tandemsolver.engine.internal.problem;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Relation;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.rule.SameRouteRule;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Which requests must share a vehicle if they are served. Immutable. */
public final class RelatedRequests {
    public final boolean exist;

    private static final int[][] NONE = {};

    private final int[][][] groups;

    RelatedRequests(Problem problem) {
        List<Request> requests = problem.requests();
        Map<Relation, Set<Integer>> members = new LinkedHashMap<>();
        for (int request = 0; request < requests.size(); request++) {
            for (Stop stop : requests.get(request).stops()) {
                for (Relation relation : stop.relations()) {
                    members.computeIfAbsent(SameRouteRule.groupOf(relation), group -> new TreeSet<>())
                            .add(request);
                }
            }
        }
        groups = new int[requests.size()][][];
        Arrays.fill(groups, NONE);
        exist = !members.isEmpty();
        for (Set<Integer> group : members.values()) {
            int[] all = group.stream().mapToInt(Integer::intValue).toArray();
            for (int request : all) {
                groups[request] = Arrays.copyOf(groups[request], groups[request].length + 1);
                groups[request][groups[request].length - 1] = all;
            }
        }
    }

    /** The members of each group that the request is in, itself included. The caller must not change them. */
    public int[][] groupsOf(int request) {
        return groups[request];
    }
}
