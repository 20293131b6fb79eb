package io.github.tandemsolver.cluster.internal;

import com.hazelcast.cluster.Member;
import com.hazelcast.core.HazelcastInstance;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One worker, as a client sees it. */
final class Peer {
    private final HazelcastInstance client;
    private final Member member;
    private final Runnable onWork;
    private volatile boolean dismissed;

    /** Runs the action whenever the worker has done what it was asked. */
    Peer(HazelcastInstance client, Member member, Runnable onWork) {
        this.client = client;
        this.member = member;
        this.onWork = onWork;
    }

    int threads() {
        return Integer.parseInt(member.getAttribute(HazelcastConfigs.THREADS));
    }

    boolean isWanted() {
        return !dismissed;
    }

    void dismiss() {
        dismissed = true;
    }

    /**
     * Throws an {@link IllegalStateException} if the worker is lost or late, and an {@link IllegalArgumentException} if it
     * refuses or its reply cannot be read.
     */
    Decoder call(Encoder message, Duration patience) {
        byte[] bytes;
        try {
            bytes = client.getExecutorService(HazelcastConfigs.NAME)
                    .submitToMember(new Call(message.toBytes()), member)
                    .get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException | RuntimeException lost) {
            throw new IllegalStateException("The " + this + " is lost.", lost);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The link is closed.", interrupted);
        }
        Decoder reply = new Decoder(bytes);
        if (reply.kind == Kind.REFUSED) {
            throw new IllegalArgumentException(reply.text());
        }
        if (reply.kind != Kind.UNKNOWN_SEARCH) {
            reply.expect(Kind.DONE);
            onWork.run();
        }
        return reply;
    }

    @Override
    public String toString() {
        return "worker (%s:%d)"
                .formatted(member.getAddress().getHost(), member.getAddress().getPort());
    }
}
