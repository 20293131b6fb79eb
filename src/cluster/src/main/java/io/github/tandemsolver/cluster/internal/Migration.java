package io.github.tandemsolver.cluster.internal;

import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.parallel.MigratingSearch;
import io.github.tandemsolver.engine.internal.plan.Solution;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;

/** The solver's side of a search on a cluster. All plans pass through it, so no worker holds the only copy for long. */
final class Migration {
    private static final long TRADE_EVERY_MILLIS = 100;
    /** For a whole problem to arrive and be indexed. */
    private static final Duration START_PATIENCE = Duration.ofSeconds(60);
    /** A call that is lost leaves its worker idle for this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final String id = UUID.randomUUID().toString();
    private final long began = System.nanoTime();
    private final MigratingSearch search;
    private final Settings settings;
    private final SplittableRandom seeds;
    private byte[] problem = new byte[0];

    Migration(MigratingSearch search, Settings settings, long seed) {
        this.search = search;
        this.settings = settings;
        seeds = new SplittableRandom(new Random(seed).nextLong());
    }

    void tradeWith(Peer worker) {
        Solution theirs = null;
        for (; worker.isWanted(); Link.pause(TRADE_EVERY_MILLIS)) {
            Solution ours = search.latest();
            Encoder offer = new Encoder(Kind.TRADE).text(id);
            if (offer.flag(theirs == null || ours.isBetterThan(theirs))) {
                offer.bytes(PlanCodec.encode(ours.toPlan()));
                theirs = ours;
            }
            Decoder reply = worker.call(offer, PATIENCE);
            if (reply.kind == Kind.UNKNOWN_SEARCH) {
                worker.call(start(), START_PATIENCE);
            } else if (reply.flag()) {
                theirs = PlanCodec.deliver(reply.bytes(), search);
            }
        }
        worker.call(new Encoder(Kind.STOP).text(id), PATIENCE);
    }

    private synchronized Encoder start() {
        if (problem.length == 0) {
            problem = ProblemEncoder.encode(search.latest().problem().source);
        }
        Map<String, String> values = new HashMap<>(settings.values());
        values.keySet().removeAll(Set.of("cluster", "threads"));
        if (settings.has("timeHint")) {
            Duration left = settings.duration("timeHint").minusNanos(System.nanoTime() - began);
            values.put("timeHint", (left.isNegative() ? Duration.ZERO : left).toString());
        }
        Encoder out = new Encoder(Kind.START).text(id).number(seeds.nextLong());
        out.list(
                List.copyOf(values.entrySet()),
                value -> out.text(value.getKey()).text(value.getValue()));
        return out.bytes(problem).bytes(PlanCodec.encode(search.latest().toPlan()));
    }
}
