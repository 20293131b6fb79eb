package io.github.tandemsolver.engine.api;

import io.github.tandemsolver.engine.internal.algorithm.Algorithms;
import io.github.tandemsolver.engine.internal.algorithm.Catalogue;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/**
 * The names by which algorithms and operators are chosen. An operator of yours is chosen by the full name of its class.
 * If it is also a {@link ServiceLoader} provider of its interface, it is listed here and has a short name too:
 * {@code FirstRouteCrossover} becomes {@code first-route-crossover}. If that name is taken, it is listed under its
 * full name. Later releases may add names and kinds.
 */
public final class Operators {
    private Operators() {}

    /** The algorithms, then the operators kind by kind. */
    public static List<Entry> all() {
        return Stream.concat(
                        Algorithms.ALL.stream()
                                .map(each -> new Entry("algorithm", each.name(), each.source(), each.summary())),
                        Catalogue.ALL.stream()
                                .flatMap(catalogue -> catalogue.all().stream()
                                        .map(each ->
                                                new Entry(catalogue.kind, each.name(), each.source(), each.summary()))))
                .toList();
    }

    /**
     * An algorithm or operator.
     *
     * @param kind the property that takes the name, such as {@code crossover}
     * @param source the paper that it comes from, or the class
     */
    public record Entry(String kind, String name, String source, String summary) {}
}
