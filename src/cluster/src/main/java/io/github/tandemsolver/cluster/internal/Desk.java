package io.github.tandemsolver.cluster.internal;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.internal.Settings;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.search.Harbour;
import io.github.tandemsolver.engine.internal.search.Search;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A worker's side: it answers messages, and runs each search for as long as its solver keeps asking. */
final class Desk {
    private static final Duration LEASE = Duration.ofSeconds(3);

    private final Map<String, Guest> guests = new ConcurrentHashMap<>();
    private final int threads;
    private final UnaryOperator<byte[]> runner;
    private final Consumer<String> log;

    Desk(int threads, UnaryOperator<byte[]> runner, Consumer<String> log) {
        this.threads = threads;
        this.runner = runner;
        this.log = log;
    }

    static byte[] refusal(String reason) {
        return new Encoder(Kind.REFUSED).text(reason).toBytes();
    }

    /** Never throws, because Hazelcast would send the exception by Java serialization. */
    byte[] answer(byte[] message) {
        try {
            Decoder in = new Decoder(message);
            Encoder reply = switch (in.kind) {
                case START -> start(in);
                case TRADE -> trade(in);
                case STOP -> {
                    guests.remove(in.text());
                    yield new Encoder(Kind.DONE);
                }
                case RUN -> new Encoder(Kind.DONE).bytes(runner.apply(in.bytes()));
                default -> throw new IllegalArgumentException("A message (" + in.kind + ") is no request.");
            };
            return reply.toBytes();
        } catch (RuntimeException | OutOfMemoryError fault) {
            log.accept("Refused: " + fault.getMessage());
            return refusal(String.valueOf(fault.getMessage()));
        }
    }

    private Encoder start(Decoder in) {
        String id = in.text();
        long seed = in.number();
        Map<String, String> values = new HashMap<>();
        in.repeat(() -> values.put(in.text(), in.text()));
        values.remove("cluster");
        Settings settings = new Settings(values).with("threads", threads);
        SearchSettings.requireBuiltInOperators(settings);
        SearchSettings checked = new SearchSettings(settings);
        Problem problem = ProblemDecoder.decode(in.bytes());
        Guest guest = new Guest(checked.startHarbour(PlanCodec.decode(in.bytes(), problem), seed));
        guests.put(id, guest);
        log.accept("Searching " + problem.stops().size() + " stops.");
        new Thread(() -> search(id, guest), "tandem-island").start();
        return new Encoder(Kind.DONE);
    }

    private void search(String id, Guest guest) {
        try (Harbour harbour = guest.harbour) {
            while (guest.equals(guests.get(id)) && System.nanoTime() - guest.lastCall < LEASE.toNanos()) {
                harbour.advance(Search.SLICE);
            }
        } finally {
            guests.remove(id, guest);
            log.accept("The search has ended.");
        }
    }

    private Encoder trade(Decoder in) {
        Guest guest = guests.get(in.text());
        if (guest == null) {
            return new Encoder(Kind.UNKNOWN_SEARCH);
        }
        guest.lastCall = System.nanoTime();
        if (in.flag()) {
            receive(in.bytes(), guest);
        }
        Solution ours = guest.harbour.latest();
        Solution theirs = guest.theirs;
        Encoder reply = new Encoder(Kind.DONE);
        if (reply.flag(theirs == null || ours.isBetterThan(theirs))) {
            reply.bytes(PlanCodec.encode(ours.toPlan()));
            guest.theirs = ours;
        }
        return reply;
    }

    private void receive(byte[] plan, Guest guest) {
        Solution received = PlanCodec.deliver(plan, guest.harbour);
        guest.theirs = received;
        if (!guest.helped && guest.harbour.latest().equals(received)) {
            guest.helped = true;
            log.accept("Took over a better plan that was found elsewhere.");
        }
    }

    private static final class Guest {
        final Harbour harbour;
        volatile long lastCall = System.nanoTime();
        volatile boolean helped;
        /** The best that the solver is known to have. */
        volatile @Nullable Solution theirs;

        Guest(Harbour harbour) {
            this.harbour = harbour;
        }
    }
}
