package io.github.tandemsolver.benchmark.internal.study;

import io.github.tandemsolver.electric.api.ElectricEvolution;
import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.phase.api.Evolution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The papers' experiments. */
public enum Study {
    // The paper stops after 300 local searches without a better plan, and has one in every 20 generations.
    CROSSOVERS("Denysova et al.: crossovers in one memetic algorithm", false, 30, papers(120, 0, 6_000)),
    NSGA2("Little et al.: NSGA-II against the best known plans", false, 1, papers(30, 300, 0)),
    INTRA_ROUTE("Little et al.: route improvers in NSGA-II", true, 5, papers(30, 200, 0)),
    INTER_ROUTE_ABLATION("Little et al.: NSGA-II with one mutation left out", true, 5, papers(30, 200, 0)),
    MANY_OBJECTIVES(
            "Phan and Suzuki: R2-IBEA-LS, R2-IBEA and NSGA-II on five objectives", true, 20, papers(0, 1_000, 0)),
    GROUPING("Hosny and Mumford: three genetic algorithms", false, 10, papers(0, 300, 0)),
    ELECTRIC("Goossens and Hiemstra: what breeding gains on an electric fleet", false, 25, papers(0, 250, 0));

    private static final List<String> CROSSOVER_NAMES =
            List.of("bcrcd", "rari", "rcx", "2stage", "erx", "erxr", "pb", "tspb");
    private static final List<String> IMPROVERS_WITH_BLOCKS =
            List.of("swap", "insertion", "displacement", "gaussian-displacement", "2-opt", "3-opt", "4-opt");
    private static final List<String> MUTATIONS = List.of(
            "single-pair-relocation",
            "double-pair-relocation",
            "customer-relocation",
            "best-customer-relocation",
            "route-ejection",
            "route-divide");

    public final String title;
    /** Whether runs rank by the hypervolume of their fronts, rather than by their best plans. */
    public final boolean comparesFronts;

    /** How often the paper ran each variant on each instance. */
    public final int papersSeeds;

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
    public final Protocol papersProtocol;

    Study(String title, boolean comparesFronts, int papersSeeds, Protocol papersProtocol) {
        this.papersSeeds = papersSeeds;
        this.papersProtocol = papersProtocol;
        this.title = title;
        this.comparesFronts = comparesFronts;
    }

    public static Study named(String name) {
        return Stream.of(values())
                .filter(study -> study.label().equalsIgnoreCase(name))
                .findAny()
                .orElseThrow(() -> new InputException("There is no study (%s).\nMaybe choose from: %s."
                        .formatted(name, Stream.of(values()).map(Study::label).collect(Collectors.joining(", ")))));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public List<Criterion> criteria() {
        return this == MANY_OBJECTIVES
                ? List.of(
                        Criterion.VEHICLES,
                        Criterion.DISTANCE,
                        Criterion.DEMAND,
                        Criterion.WAITING,
                        Criterion.LONGEST_ROUTE)
                : List.of(Criterion.VEHICLES, Criterion.DISTANCE);
    }

    /** The properties of each variant, by name, in the paper's order. */
    public Map<String, Map<String, String>> variants() {
        Map<String, Map<String, String>> variants = new LinkedHashMap<>();
        routingVariants().forEach((name, evolution) -> variants.put(name, evolution.properties()));
        if (this == ELECTRIC) {
            variants.put(
                    "hybrid-sgxx",
                    ElectricEvolution.defaults().withAlgorithm("hybrid-sgxx").properties());
        }
        return variants;
    }

    private Map<String, Evolution> routingVariants() {
        Map<String, Evolution> variants = new LinkedHashMap<>();
        switch (this) {
            case CROSSOVERS ->
                CROSSOVER_NAMES.forEach(
                        name -> variants.put(name, algorithm("memetic").withCrossover(name)));
            case NSGA2 -> variants.put("nsga2", algorithm("nsga2"));
            case ELECTRIC -> {}
            case INTRA_ROUTE ->
                Stream.of(
                                Stream.of("no-op"),
                                IMPROVERS_WITH_BLOCKS.stream().flatMap(name -> Stream.of(name, "blocked-" + name)),
                                Stream.of("boundary"))
                        .flatMap(names -> names)
                        .forEach(name -> variants.put(name, algorithm("nsga2").withRouteImprover(name)));
            case INTER_ROUTE_ABLATION -> {
                Evolution all = algorithm("nsga2").withRouteImprover("2-opt");
                variants.put("all", all.withMutation(MUTATIONS.toArray(String[]::new)));
                for (String absent : MUTATIONS) {
                    variants.put(
                            "no-" + absent,
                            all.withMutation(MUTATIONS.stream()
                                    .filter(name -> !name.equals(absent))
                                    .toArray(String[]::new)));
                }
            }
            case MANY_OBJECTIVES -> {
                Stream.of("r2-ibea-ls", "r2-ibea").forEach(name -> variants.put(name, algorithm(name)));
                // Little's operators never leave a request out, so they would miss most of this front.
                variants.put(
                        "nsga2",
                        algorithm("nsga2")
                                .withConstructor("first-fit", "random-routes")
                                .withCrossover("group-oriented")
                                .withMutation("two-categories")
                                .withRouteImprover()
                                .withCrossoverRate(0.9)
                                .withMutationRate(0.3)
                                .withPopulationSize(100)
                                .withGenerations(1000));
            }
            case GROUPING -> Stream.of("grga", "gga", "ckkl").forEach(name -> variants.put(name, algorithm(name)));
        }
        return variants;
    }

    private static Protocol papers(int minutes, int generations, int unimprovedGenerations) {
        return new Protocol(true, TimeUnit.MINUTES.toMillis(minutes), generations, unimprovedGenerations);
    }

    private Evolution algorithm(String name) {
        return Evolution.defaults()
                .withAlgorithm(name)
                .withObjectives(criteria().toArray(Criterion[]::new));
    }
}
