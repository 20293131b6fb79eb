package io.github.tandemsolver.cluster.internal;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.cluster.Member;
import com.hazelcast.core.HazelcastInstance;
import io.github.tandemsolver.engine.internal.algorithm.Cluster;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** A client that connects in the background, and keeps threads working with each worker for as long as it is there. */
final class Link implements Cluster.Connection {
    private static final Duration GRACE = Duration.ofSeconds(5);
    private static final String SILENCE = "None has answered.";

    private final List<Address> addresses;
    private final Consumer<String> warnings;
    private final BooleanSupplier isAbandoned;
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "tandem-cluster");
        thread.setDaemon(true);
        return thread;
    });
    private final Map<Member, Peer> peers = new ConcurrentHashMap<>();
    private final Set<Peer> refusers = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;
    private volatile boolean served;
    private boolean warned;

    /** The link closes itself once it is abandoned. */
    Link(List<Address> addresses, Consumer<String> warnings, BooleanSupplier isAbandoned) {
        this.addresses = addresses;
        this.warnings = warnings;
        this.isAbandoned = isAbandoned;
    }

    /** Repeats the work on so many threads for each worker. The work may throw what {@link Peer#call} throws. */
    Link open(ToIntFunction<Peer> threadCount, Consumer<Peer> work) {
        threads.execute(() -> {
            try {
                watch(peer -> {
                    for (int i = threadCount.applyAsInt(peer); i > 0; i--) {
                        threads.execute(() -> serve(peer, work));
                    }
                });
            } finally {
                // Last, because it interrupts this thread too.
                threads.shutdownNow();
            }
        });
        return this;
    }

    @Override
    public void close() {
        if (!served && refusers.isEmpty()) {
            warnOfSolitude(SILENCE);
        }
        closed = true;
    }

    static void pause(long millis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }

    private void watch(Consumer<Peer> onArrival) {
        HazelcastInstance client = HazelcastClient.newHazelcastClient(HazelcastConfigs.client(addresses));
        try {
            long began = System.nanoTime();
            for (; !closed && !isAbandoned.getAsBoolean(); pause(100)) {
                Set<Member> members = Set.copyOf(client.getCluster().getMembers());
                dismissAllBut(members);
                for (Member member : members) {
                    if (!peers.containsKey(member)) {
                        Peer peer = new Peer(client, member, () -> served = true);
                        peers.put(member, peer);
                        onArrival.accept(peer);
                    }
                }
                if (members.isEmpty() && System.nanoTime() - began > GRACE.toNanos()) {
                    warnOfSolitude(SILENCE);
                }
            }
        } finally {
            closed = true;
            dismissAllBut(Set.of());
            // Time to say goodbye.
            pause(300);
            client.shutdown();
        }
    }

    private void dismissAllBut(Set<Member> members) {
        peers.forEach((member, peer) -> {
            if (!members.contains(member)) {
                peer.dismiss();
                peers.remove(member);
            }
        });
    }

    private void serve(Peer peer, Consumer<Peer> work) {
        while (peer.isWanted()) {
            try {
                work.accept(peer);
            } catch (IllegalArgumentException refusal) {
                if (refusers.add(peer)) {
                    warnings.accept("The " + peer + " refuses to work. " + refusal.getMessage());
                }
                // It will probably refuse again, and each try may send a whole problem.
                pause(10_000);
            } catch (IllegalStateException loss) {
                pause(1_000);
                // The last worker to die stays in the list, since nobody is left to report it.
                if (peers.values().stream().allMatch(peer::equals)) {
                    warnOfSolitude(String.valueOf(loss.getMessage()));
                }
            }
        }
    }

    private synchronized void warnOfSolitude(String reason) {
        if (!warned && !closed) {
            warned = true;
            warnings.accept(
                    "No worker of the cluster " + addresses + " is at work, so this process works alone. " + reason);
        }
    }
}
