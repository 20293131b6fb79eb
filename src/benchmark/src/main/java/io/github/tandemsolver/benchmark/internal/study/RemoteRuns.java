package io.github.tandemsolver.benchmark.internal.study;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tandemsolver.benchmark.internal.Digests;
import io.github.tandemsolver.benchmark.internal.InstanceFile;
import io.github.tandemsolver.formats.api.InputException;
import java.io.IOException;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A study's run as a message, and the worker's side of it. */
public final class RemoteRuns implements UnaryOperator<byte[]> {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final long WARM_UP_MILLIS = 1_000;

    private final Set<Map<String, String>> warm = ConcurrentHashMap.newKeySet();
    private final Consumer<String> log;

    public RemoteRuns(Consumer<String> log) {
        this.log = log;
    }

    /** The instance is its file's content in Base64. */
    record Order(RunSpec spec, String instance) {}

    /** Throws an {@link IllegalStateException} if the worker is lost, or its answer is not the run's result. */
    static RunResult ask(UnaryOperator<byte[]> worker, RunSpec spec, InstanceFile file) {
        try {
            Order order = new Order(spec, Base64.getEncoder().encodeToString(file.content()));
            RunResult result = RunResult.parse(JSON.readTree(worker.apply(JSON.writeValueAsBytes(order))));
            if (!result.spec().equals(spec)) {
                throw new IllegalStateException("A worker's result is not that of its run.");
            }
            return result;
        } catch (IOException | InputException damaged) {
            throw new IllegalStateException("A run or its result is damaged.", damaged);
        }
    }

    @Override
    public byte[] apply(byte[] message) {
        try {
            Order order = JSON.readValue(message, Order.class);
            RunSpec spec = order.spec();
            byte[] content = Base64.getDecoder().decode(order.instance());
            if (spec.format() != RunSpec.FORMAT
                    || !isKnown(spec)
                    || !Digests.sha256(content).equals(spec.sha256())) {
                throw new IllegalArgumentException(
                        "The run (%s) must be a variant of a built-in study, on an unchanged instance."
                                .formatted(spec.variant()));
            }
            log.accept("Running " + spec.instance() + ", " + spec.variant() + ", seed " + spec.seed() + ".");
            if (spec.isTimed() && warm.add(spec.properties())) {
                SingleRun.of(spec.withMillis(Math.min(spec.millis(), WARM_UP_MILLIS)), content)
                        .solve();
            }
            return JSON.writeValueAsBytes(SingleRun.of(spec, content).solve());
        } catch (IOException damaged) {
            throw new IllegalArgumentException("A run is damaged.", damaged);
        }
    }

    private static boolean isKnown(RunSpec spec) {
        return Stream.of(Study.values())
                .flatMap(study -> study.variants().values().stream())
                .anyMatch(variant -> Protocol.of(spec).applyTo(variant).equals(spec.properties()));
    }
}
