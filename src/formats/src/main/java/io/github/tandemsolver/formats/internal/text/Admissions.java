package io.github.tandemsolver.formats.internal.text;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Says by skills which vehicles may serve which customers. Customers that admit the same vehicles share a skill. */
final class Admissions {
    private final List<Set<Long>> lists;
    private final Map<Long, BitSet> admitted = new HashMap<>();
    private final Map<BitSet, String> skills = new LinkedHashMap<>();

    Admissions(List<VehicleType> fleets, List<Node> customers) {
        lists = fleets.stream()
                .flatMap(fleet -> Stream.ofNullable(fleet.customers()))
                .distinct()
                .toList();
        for (Node customer : lists.isEmpty() ? List.<Node>of() : customers) {
            BitSet holders = new BitSet();
            for (int list = 0; list < lists.size(); list++) {
                holders.set(list, lists.get(list).contains(customer.id()));
            }
            admitted.put(customer.id(), holders);
            skills.putIfAbsent(holders, "access to customers such as " + customer.id());
        }
    }

    String[] skillsFor(Node customer) {
        return Stream.ofNullable(skills.get(admitted.get(customer.id()))).toArray(String[]::new);
    }

    String[] skillsOf(VehicleType fleet) {
        int list = fleet.customers() == null ? -1 : lists.indexOf(fleet.customers());
        return skills.entrySet().stream()
                .filter(skill -> list < 0 || skill.getKey().get(list))
                .map(Map.Entry::getValue)
                .toArray(String[]::new);
    }
}
