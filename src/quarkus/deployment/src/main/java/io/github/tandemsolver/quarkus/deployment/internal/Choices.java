package io.github.tandemsolver.quarkus.deployment.internal;

import static io.github.tandemsolver.quarkus.internal.TandemConfig.UNNAMED;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.phase.api.Evolution;
import io.github.tandemsolver.quarkus.internal.Model;
import io.github.tandemsolver.quarkus.internal.TandemConfig;
import io.github.tandemsolver.quarkus.internal.TandemConfig.SolverProperties;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** One solver's properties: those with its name, then those without a name. */
record Choices(TandemConfig config, String solver) {
    /** For the unnamed solver, and for each name that a property has. */
    static List<Choices> of(TandemConfig config) {
        return Stream.concat(Stream.of(UNNAMED), config.solvers().keySet().stream())
                .distinct()
                .map(name -> new Choices(config, name))
                .toList();
    }

    static void checkNames(TandemConfig config, Set<String> solvers) {
        for (String name : config.solvers().keySet()) {
            if (!name.equals(UNNAMED) && !solvers.contains(name)) {
                throw new ConfigurationException("""
                        The solver name (%s) in the properties quarkus.tandem.%s.* must be one of %s.
                        Maybe correct it, or inject a SolverManager with @Named("%s").""".formatted(name, name, new TreeSet<>(solvers), name));
            }
        }
    }

    boolean isEnabled() {
        return value(SolverProperties::enabled).orElse(true);
    }

    Optional<Model> model() {
        return value(SolverProperties::model);
    }

    String modelKey() {
        return key("model", SolverProperties::model);
    }

    /** The property that would set this for this solver alone. */
    String ownKey(String property) {
        return key(solver, property);
    }

    /** Throws a {@link ConfigurationException} that names the property if a value is wrong. */
    Evolution evolution() {
        Evolution evolution = Evolution.defaults();
        evolution = with(evolution, "algorithm", SolverProperties::algorithm, Evolution::withAlgorithm);
        evolution = with(evolution, "threads", SolverProperties::threads, Evolution::withThreads);
        evolution = with(
                evolution,
                "cluster",
                SolverProperties::cluster,
                (chosen, addresses) -> chosen.withCluster(addresses.toArray(String[]::new)));
        return with(evolution, "objectives", SolverProperties::objectives, Choices::withObjectives);
    }

    private static Evolution withObjectives(Evolution evolution, List<String> labels) {
        return labels.size() == 1 && labels.get(0).strip().equalsIgnoreCase("default")
                ? evolution.withObjectives()
                : evolution.withObjectives(labels.stream()
                        .map(String::strip)
                        .map(Criterion::ofLabel)
                        .toArray(Criterion[]::new));
    }

    private <T> Evolution with(
            Evolution evolution,
            String name,
            Function<SolverProperties, Optional<T>> property,
            BiFunction<Evolution, T, Evolution> change) {
        try {
            return value(property).map(value -> change.apply(evolution, value)).orElse(evolution);
        } catch (IllegalArgumentException e) {
            String key = key(name, property);
            throw new ConfigurationException(
                    "The property %s is wrong. %s".formatted(key, e.getMessage()), Set.of(key));
        }
    }

    private <T> Optional<T> value(Function<SolverProperties, Optional<T>> property) {
        return valueFor(solver, property).or(() -> valueFor(UNNAMED, property));
    }

    private <T> Optional<T> valueFor(String name, Function<SolverProperties, Optional<T>> property) {
        return Optional.ofNullable(config.solvers().get(name)).flatMap(property);
    }

    private <T> String key(String name, Function<SolverProperties, Optional<T>> property) {
        return key(valueFor(solver, property).isPresent() ? solver : UNNAMED, name);
    }

    private static String key(String solver, String property) {
        return "quarkus.tandem." + (solver.equals(UNNAMED) ? "" : solver + ".") + property;
    }
}
