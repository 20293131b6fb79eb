package io.github.tandemsolver.engine.internal.algorithm;

import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.parallel.MigratingSearch;
import java.time.Duration;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Workers in other processes. The module tandem-cluster provides it, so that only its users get its dependencies. */
public interface Cluster {
    /** Throws an {@link IllegalArgumentException} if the module is missing or an address is wrong. */
    static Cluster at(String addresses) {
        return ServiceLoader.load(Provider.class)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "The cluster (%s) needs a module that is missing.\nMaybe add the dependency io.github.tandemsolver:tandem-cluster."
                                .formatted(addresses)))
                .at(addresses);
    }

    /** Returns at once. Until the result is closed, each worker runs islands that trade plans with the search. */
    Connection spread(MigratingSearch search, Settings settings, long seed);

    /**
     * Returns at once. Calls the borrower again and again for each thread of each worker, with a function that makes a
     * study's run there, and throws an {@link IllegalStateException} if it is lost or takes longer than the patience.
     */
    Connection lend(Duration patience, Consumer<UnaryOperator<byte[]>> borrower);

    interface Provider {
        Cluster at(String addresses);
    }

    interface Connection extends AutoCloseable {
        @Override
        void close();
    }
}
