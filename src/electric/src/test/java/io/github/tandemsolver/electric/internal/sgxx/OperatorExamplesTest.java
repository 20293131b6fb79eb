package io.github.tandemsolver.electric.internal.sgxx;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What each part does, on a straight road. */
class OperatorExamplesTest {
    private static final long NEVER = Lab.NEVER;

    private final Lab lab = Lab.of(Lab.road(1, 5, NEVER, 2, 6, NEVER, -3, -7, NEVER, -4, -8, NEVER));

    @Test
    void theNearestNeighbourRespectsPrecedenceAndLoad() {
        ElectricProblem.Builder road = Lab.road(4, 1, NEVER, 5, 10, NEVER);
        int[] stops = {3, 2, 1, 0};
        assertThat(Lab.text(List.of(new TourGeneration(Lab.of(road).context).nearestNeighbour(stops))))
                .isEqualTo("A B a b");
        assertThat(Lab.text(List.of(new TourGeneration(Lab.of(road.capacity(1)).context).nearestNeighbour(stops))))
                .isEqualTo("A a B b");
        assertThat(new TourGeneration(Lab.of(road.range(17)).context).nearestNeighbour(stops))
                .isNull();
    }

    @Test
    void onlyTheSecondConstructorTransfers() {
        Constructors constructors = new Constructors(lab.context, lab.demand);
        assertThat(Stream.generate(constructors::withoutTransfers).limit(50)).noneMatch(this::transfers);
        assertThat(Stream.generate(constructors::withTransfers).limit(50)).anyMatch(this::transfers);
    }

    @Test
    void aChildHasOneParentsLimbsAndTheOthersBody() {
        assertThat(Lab.text(SubGroupExchange.exchange(
                        lab.trips("A a|B b|C c D d"), lab.trips("D d|C c|A a B b"), 0.3, 0.6)))
                .isEqualTo("A a | C c | C c D d");
    }

    @Test
    void aChildMayMissTheSquareRootOfTheRequests() {
        SubGroupExchange crossover = new SubGroupExchange(lab.context, lab.demand);
        Individual body = lab.individual("D d | A a B b C c");
        assertThat(crossover.child(lab.individual("A a B b | C c D d"), body, 0, 0.5))
                .isNotNull();
        assertThat(crossover.child(lab.individual("A a B b C c | D d"), body, 0, 0.5))
                .isNull();
    }

    @Test
    void aLoopLosesOneOfItsTransfers() {
        List<Trip> trips = lab.trips("b A | a B");
        assertThat(Individual.of(lab.context, trips)).isNull();
        new Removal(lab.context).breakLoops(trips);
        assertThat(Lab.text(trips)).isEqualTo("A | a");
    }

    @Test
    void withoutTransfersOneCopyOfADoubledRequestStays() {
        for (int seed = 0; seed < 50; seed++) {
            Lab strict =
                    new Lab(Lab.road(1, 5, NEVER, 2, 6, NEVER).transfers(false).build(), seed);
            List<Trip> trips = strict.trips("A B a b | A a");
            new Removal(strict.context).removeDuplicates(trips);
            assertThat(Lab.text(trips)).isIn("A B a b", "B b | A a");
        }
    }

    @Test
    void bestRemovalSavesMostAndRandomRemovalTakesEither() {
        assertThat(outcomes("A B | C B", trips -> new Removal(lab.context).removeOne(trips, 2, 0, 1, false)))
                .containsExactly("A B | C");
        assertThat(outcomes("A B | C B", trips -> new Removal(lab.context).removeOne(trips, 2, 0, 1, true)))
                .containsExactlyInAnyOrder("A B | C", "A | C B");
    }

    @Test
    void bestInsertionAddsLeastAndNoInsertionClosesALoop() {
        Insertion insertion = new Insertion(lab.context, lab.demand);
        assertThat(outcomes("C c A | B b", trips -> insertion.insert(trips, new int[] {1}, false)))
                .containsExactly("C c A | B a b");
        assertThat(outcomes("C c A | B b", trips -> insertion.insert(trips, new int[] {1}, true)))
                .containsExactlyInAnyOrder("C c A | B a b", "A a C c | B b");
        assertThat(outcomes("C B b | c A", trips -> insertion.insert(trips, new int[] {1}, false)))
                .containsExactly("C B b | c A a");
    }

    @Test
    void theSupplierOfAnUrgentTripGoesFirst() {
        Lab urgent = Lab.of(Lab.road(10, 1, 22, 2, 3, 18));
        List<Trip> trips = urgent.trips("B b | a | A");
        assertThat(Sequencing.tightness(trips, new DependenceForest(urgent.context, trips)))
                .containsExactly(15, 21, 1);
        assertThat(Lab.text(Sequencing.schedule(urgent.context, trips, 1).trips))
                .isEqualTo("A | B b | a");
        assertThat(Stream.generate(() -> Lab.text(Sequencing.schedule(urgent.context, trips, 0).trips))
                        .limit(40)
                        .distinct())
                .containsExactlyInAnyOrder("A | B b | a", "A | a | B b", "B b | A | a");
    }

    @Test
    void aTripWaitsForItsGoodsAndItsCharge() {
        ElectricProblem.Builder road = Lab.road(10, -5, 30).rechargeTimePerDistance(0.5);
        assertThat(Lab.of(road).individual("A | a").start).containsExactly(0, 30);
        assertThat(Lab.of(road).individual("A | a").infeasibility).isEqualTo(5);
        assertThat(Lab.of(road.vehicles(2)).individual("a | A").start).containsExactly(0, 20);
        assertThat(Lab.of(road.drivingLimit(17)).individual("A | a").infeasibility)
                .isEqualTo(3);
    }

    @Test
    void theFiveMovesOfAPairAndTheBestOfThem() {
        Individual individual = lab.individual("A B a | C b c");
        assertThat(Move.all(lab.context, individual, 1, 3).stream().map(move -> Lab.text(move.trips(lab.context))))
                .containsExactly("A B b | C a c", "A B | C b a c", "A B a b | C c", "A B | C a b c", "A B b a | C c");
        assertThat(Lab.text(new Education(lab.context).improve(individual, 1, 3).trips))
                .isEqualTo("A B a b | C c");
    }

    @Test
    void theRepairsSplitReuniteSwapSeparateAndRelocate() {
        ElectricProblem.Builder road = Lab.road(10, 20, NEVER, -1, -2, 10);
        assertThat(proposals(road, 1, "A a B b")).isEmpty();
        assertThat(proposals(road, 2, "B A a | b")).containsExactly("B b A a", "A a | B b");
        assertThat(proposals(road, 3, "A a | B b")).containsOnly("B b | A a", "B b A a");
        assertThat(proposals(road, 4, "A a B b")).containsExactly("B b | A a");
        assertThat(proposals(road, 5, "A a | B b")).contains("B b A a");
        road.vehicles(2);
        assertThat(proposals(road, 1, "A a B b")).contains("B b | A a");
        assertThat(proposals(road, 4, "A a B b")).isEmpty();
    }

    @Test
    void aSwapDisplacesAnEarlierPickupAndFindsBothTheirGaps() {
        // B is due at 6, which only the first gap of the first trip allows.
        ElectricProblem.Builder road = Lab.road(1, 2, NEVER, 3, 4, 6, 5, 6, NEVER);
        assertThat(proposals(road, 3, "C A c | B b a")).contains("B b C c | A a");
    }

    private static List<String> proposals(ElectricProblem.Builder road, int operator, String trips) {
        Lab late = Lab.of(road);
        return new RepairOperators(late.context, late.demand)
                .propose(operator, late.individual(trips), 1).stream()
                        .map(Lab::text)
                        .toList();
    }

    private Stream<String> outcomes(String given, Consumer<List<Trip>> edit) {
        return Stream.generate(() -> {
                    List<Trip> trips = lab.trips(given);
                    edit.accept(trips);
                    return Lab.text(trips);
                })
                .limit(30)
                .distinct();
    }

    private boolean transfers(List<Trip> trips) {
        int[] holder = lab.context.holders(trips);
        return IntStream.range(0, holder.length).anyMatch(stop -> holder[stop] != holder[Stops.partnerOf(stop)]);
    }
}
