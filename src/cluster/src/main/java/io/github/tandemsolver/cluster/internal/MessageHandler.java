package io.github.tandemsolver.cluster.internal;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.parallel.MigratingSearch;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Search;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A worker's side: it answers messages, and runs each search for as long as its solver keeps asking. */
final class MessageHandler {
    private static final Duration LEASE = Duration.ofSeconds(3);

    private final Map<String, HostedSearch> searches = new ConcurrentHashMap<>();
    private final int threads;
    private final UnaryOperator<byte[]> runner;
    private final Consumer<String> log;

    MessageHandler(int threads, UnaryOperator<byte[]> runner, Consumer<String> log) {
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
                    searches.remove(in.text());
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
        HostedSearch hosted = new HostedSearch(checked.startMigrating(PlanCodec.decode(in.bytes(), problem), seed));
        searches.put(id, hosted);
        log.accept("Searching " + problem.stops().size() + " stops.");
        new Thread(() -> search(id, hosted), "tandem-island").start();
        return new Encoder(Kind.DONE);
    }

    private void search(String id, HostedSearch hosted) {
        try (MigratingSearch search = hosted.search) {
            while (hosted.equals(searches.get(id)) && System.nanoTime() - hosted.lastCall < LEASE.toNanos()) {
                search.advance(Search.SLICE);
            }
        } finally {
            searches.remove(id, hosted);
            log.accept("The search has ended.");
        }
    }

    private Encoder trade(Decoder in) {
        HostedSearch hosted = searches.get(in.text());
        if (hosted == null) {
            return new Encoder(Kind.UNKNOWN_SEARCH);
        }
        hosted.lastCall = System.nanoTime();
        if (in.flag()) {
            receive(in.bytes(), hosted);
        }
        Solution ours = hosted.search.latest();
        Solution theirs = hosted.theirs;
        Encoder reply = new Encoder(Kind.DONE);
        if (reply.flag(theirs == null || ours.isBetterThan(theirs))) {
            reply.bytes(PlanCodec.encode(ours.toPlan()));
            hosted.theirs = ours;
        }
        return reply;
    }

    private void receive(byte[] plan, HostedSearch hosted) {
        Solution received = PlanCodec.deliver(plan, hosted.search);
        hosted.theirs = received;
        if (!hosted.helped && hosted.search.latest().equals(received)) {
            hosted.helped = true;
            log.accept("Took over a better plan that was found elsewhere.");
        }
    }

    private static final class HostedSearch {
        final MigratingSearch search;
        volatile long lastCall = System.nanoTime();
        volatile boolean helped;
        /** The best that the solver is known to have. */
        volatile @Nullable Solution theirs;

        HostedSearch(MigratingSearch search) {
            this.search = search;
        }
    }
}
