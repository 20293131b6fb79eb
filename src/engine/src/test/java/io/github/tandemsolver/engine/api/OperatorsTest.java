package io.github.tandemsolver.engine.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorsTest {
    /** Users' configurations hold these names, so none may ever go. */
    @ParameterizedTest
    @CsvSource({
        "algorithm, default nsga2 memetic r2-ibea r2-ibea-ls grga gga ckkl",
        "constructor, random-order parallel-cheapest parallel-furthest parallel-random sequential-cheapest",
        "constructor, sequential-furthest sequential-random cheapest-insertion regret-insertion blended-insertion",
        "constructor, first-fit random-routes sequential-climbing feasible-insertion",
        "crossover, srex route-with-ejection whole-routes bcrcd rari rcx 2stage erx erxr erx-blend pb tspb",
        "crossover, group-oriented vcx vmx group-crossover sbx rbx",
        "mutation, string-removal single-pair-relocation double-pair-relocation customer-relocation",
        "mutation, best-customer-relocation route-ejection route-divide add-request delete-request exchange-request",
        "mutation, swap-requests move-request merge-shortest split-longest two-categories",
        "mutation, vmm group-removal one-level-exchange lsm",
        "routeImprover, no-op swap insertion displacement gaussian-displacement 2-opt 3-opt 4-opt boundary",
        "routeImprover, blocked-swap blocked-insertion blocked-displacement blocked-gaussian-displacement",
        "routeImprover, blocked-2-opt blocked-3-opt blocked-4-opt r2-swap deadline-swap",
        "selection, binary-tournament ternary-tournament"
    })
    void theReleasedNamesStay(String kind, String names) {
        assertThat(Operators.all().stream()
                        .filter(entry -> entry.kind().equals(kind))
                        .map(Operators.Entry::name))
                .doesNotHaveDuplicates()
                .contains(names.split(" ", -1));
    }
}
