package io.github.tandemsolver.cluster.internal;

import com.hazelcast.config.Config;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastException;
import com.hazelcast.core.HazelcastInstance;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A member of the cluster, which lives until it is closed or the process ends. */
public final class Worker implements AutoCloseable {
    private static final int MOST_THREADS = 1_024;

    private final HazelcastInstance member;

    private Worker(HazelcastInstance member) {
        this.member = member;
    }

    /** Throws an {@link IllegalArgumentException} if a value is wrong. The runner makes a study's runs. */
    public static Worker start(
            String members, @Nullable String listen, int threads, UnaryOperator<byte[]> runner, Consumer<String> log) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new IllegalArgumentException(
                    "The threads (%d) must be from 1 to %d.".formatted(threads, MOST_THREADS));
        }
        // Hazelcast logs advice on JVM flags before it reads its configuration.
        System.getProperties().putIfAbsent("hazelcast.logging.type", "none");
        List<Address> all = Address.parseAll(members);
        for (Address address : listen == null ? all : List.of(Address.parse(listen))) {
            InetAddress host = allowedHost(address, listen == null);
            if (host == null) {
                continue;
            }
            Config config = HazelcastConfigs.member(all, host, address.port(), threads);
            config.getUserContext().put(HazelcastConfigs.NAME, new MessageHandler(threads, runner, log));
            HazelcastInstance member = bind(config);
            if (member != null) {
                log.accept("Listening on " + address + ".");
                return new Worker(member);
            }
        }
        throw new IllegalArgumentException(
                listen == null
                        ? "The --members (%s) must include a free loopback address.\nMaybe name this worker's address with --listen."
                                .formatted(members)
                        : "The --listen (%s) must be a free port at one address of this machine.\nMaybe choose another."
                                .formatted(listen));
    }

    @Override
    public void close() {
        member.getLifecycleService().terminate();
    }

    private static @Nullable InetAddress allowedHost(Address address, boolean loopbackOnly) {
        try {
            InetAddress host = InetAddress.getByName(address.host());
            return host.isAnyLocalAddress() || (loopbackOnly && !host.isLoopbackAddress()) ? null : host;
        } catch (UnknownHostException unusable) {
            return null;
        }
    }

    /** Null if the address cannot be had. To probe it first would let workers that start together pick the same. */
    private static @Nullable HazelcastInstance bind(Config config) {
        try {
            return Hazelcast.newHazelcastInstance(config);
        } catch (HazelcastException fault) {
            if (fault.getCause() instanceof IOException) {
                return null;
            }
            throw fault;
        }
    }
}
