package io.github.tandemsolver.cluster.internal;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.internal.algorithm.Cluster;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.parallel.MigratingSearch;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** What the engine finds as a service. */
public final class HazelcastCluster implements Cluster.Provider {
    /** A solver that fails never closes its search. */
    private static final Duration ABANDONED_AFTER = Duration.ofSeconds(60);

    @Override
    public Cluster at(String addresses) {
        return new Workers(Address.parseAll(addresses));
    }

    private static void warn(String message) {
        System.getLogger(HazelcastCluster.class.getName()).log(System.Logger.Level.WARNING, message);
    }

    private record Workers(List<Address> addresses) implements Cluster {
        @Override
        public Connection spread(MigratingSearch search, Settings settings, long seed) {
            Problem problem = search.latest().problem().source;
            if (problem.vehicles().isEmpty() || problem.requests().isEmpty()) {
                return () -> {};
            }
            Optional<String> obstacle = ProblemEncoder.obstacle(problem, ProblemEncoder.MOST_ENTRIES);
            if (obstacle.isPresent()) {
                warn(obstacle.get() + " cannot be sent to a cluster, so this process works alone.");
                return () -> {};
            }
            return new Link(
                            addresses,
                            HazelcastCluster::warn,
                            () -> search.idleTime().compareTo(ABANDONED_AFTER) > 0)
                    .open(worker -> 1, new Migration(search, settings, seed)::tradeWith);
        }

        @Override
        public Connection lend(Duration patience, Consumer<UnaryOperator<byte[]>> borrower) {
            return new Link(addresses, HazelcastCluster::warn, () -> false)
                    .open(
                            Peer::threads,
                            worker -> borrower.accept(run -> worker.call(new Encoder(Kind.RUN).bytes(run), patience)
                                    .bytes()));
        }
    }
}
