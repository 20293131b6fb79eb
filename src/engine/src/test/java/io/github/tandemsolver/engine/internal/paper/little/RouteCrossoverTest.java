package io.github.tandemsolver.engine.internal.paper.little;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RouteCrossoverTest {
    @Test
    void inheritsAsInFigure2() {
        assertThat(figure2(RouteCrossover.WITH_EJECTION)).containsExactlyInAnyOrder("BbCc", "Ee", "Dd", "Aa");
    }

    @Test
    void wholeRoutesPassesOverEachRouteThatOverlapsTheChild() {
        assertThat(figure2(RouteCrossover.WHOLE_ROUTES)).containsExactlyInAnyOrder("BbCc", "EeDd", "Aa");
    }

    @Test
    void onlyEjectionDissolvesARouteOfOnePair() {
        assertThat(crossedWithItself(RouteCrossover.WITH_EJECTION)).isEqualTo("ABC");
        assertThat(crossedWithItself(RouteCrossover.WHOLE_ROUTES)).isEqualTo("AB C");
    }

    @ParameterizedTest
    @EnumSource(RouteCrossover.class)
    void aChildHasRoutesOfBothParents(RouteCrossover crossover) {
        Set<List<String>> children = new HashSet<>();
        for (int seed = 0; seed < 20; seed++) {
            Street street = Street.ofPairs(seed, 4);
            Solution father = street.plan("BbAa", "DdCc");
            crossover.cross(street.context, street.plan("AaBb", "CcDd"), father);
            children.add(street.routes().stream().sorted().toList());
        }
        assertThat(children).contains(List.of("AaBb", "DdCc"), List.of("BbAa", "CcDd"));
    }

    private static List<String> figure2(RouteCrossover crossover) {
        Street street = Street.ofPairs(0, 5);
        List<Tour> second = byVehicle(street.plan("BAbDda", "CcEe"));
        List<Tour> first = byVehicle(street.plan("BbCc", "Aa", "EeDd"));
        crossover.inherit(
                street.context.draft, List.of(first.get(0), second.get(1), first.get(2), second.get(0), first.get(1)));
        return street.routes();
    }

    private static List<Tour> byVehicle(Solution solution) {
        return solution.tours().stream()
                .sorted(Comparator.comparingInt(tour -> tour.vehicle))
                .toList();
    }

    private static String crossedWithItself(RouteCrossover crossover) {
        Street street = Street.ofPairs(0, 3);
        Solution parent = street.plan("AaBb", "Cc");
        crossover.cross(street.context, parent, parent);
        return street.groups();
    }
}
