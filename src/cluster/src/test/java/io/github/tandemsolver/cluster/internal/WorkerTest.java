package io.github.tandemsolver.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.config.CompactSerializationConfig;
import com.hazelcast.core.HazelcastInstance;
import io.github.tandemsolver.engine.testing.Ports;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** One worker in this process, on loopback. */
@Timeout(120)
class WorkerTest {
    private static String address;
    private static Worker worker;

    record Greeting() implements Callable<String>, Serializable {
        @Override
        public String call() {
            return "hello";
        }
    }

    /** Hazelcast would send it by reflection. */
    record PlainGreeting(String word) implements Callable<String> {
        @Override
        public String call() {
            return word;
        }
    }

    @BeforeAll
    static void start() throws IOException {
        address = Ports.freeAddress();
        worker = Worker.start(address, null, 1, run -> run, line -> {});
    }

    @AfterAll
    static void stop() {
        worker.close();
    }

    @Test
    void javaSerializationIsRefused() {
        assertRefused(new Greeting(), Greeting.class.getName() + " is not allowed");
    }

    @Test
    void soIsCompactSerializationWithoutConfiguration() {
        // The worker keeps the bare fields, and builds no object of the named class.
        assertRefused(new PlainGreeting("hello"), "GenericRecord");
    }

    private static void assertRefused(Callable<String> task, String cause) {
        ClientConfig config = HazelcastConfigs.client(Address.parseAll(address));
        config.getConnectionStrategyConfig().setAsyncStart(false);
        // So that a refusal can only be the worker's.
        config.getSerializationConfig()
                .setJavaSerializationFilterConfig(null)
                .setCompactSerializationConfig(new CompactSerializationConfig());
        HazelcastInstance client = HazelcastClient.newHazelcastClient(config);
        try {
            assertThatThrownBy(() -> client.getExecutorService(HazelcastConfigs.NAME)
                            .submitToMember(
                                    task,
                                    client.getCluster().getMembers().iterator().next())
                            .get())
                    .hasStackTraceContaining(cause);
        } finally {
            client.shutdown();
        }
    }

    @Test
    void aRefusalIsReportedWithItsWorkerAndReason() throws InterruptedException {
        BlockingQueue<String> warnings = new LinkedBlockingQueue<>();
        // A slow machine may first warn that none has answered yet.
        Consumer<String> ofRefusals = warning -> {
            if (warning.contains("refuses")) {
                warnings.add(warning);
            }
        };
        try (Link link = new Link(Address.parseAll(address), ofRefusals, () -> false)) {
            link.open(peer -> 2, peer -> peer.call(new Encoder(Kind.PLAN), Duration.ofMinutes(1)));
            assertThat(warnings.poll(1, TimeUnit.MINUTES))
                    .isEqualTo("The worker (" + address + ") refuses to work. A message (PLAN) is no request.");
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void anAbandonedLinkEndsItsClientEvenWithoutWorkers() throws Exception {
        await(() -> HazelcastClient.getAllHazelcastClients().isEmpty());
        AtomicBoolean abandoned = new AtomicBoolean();
        new Link(Address.parseAll(Ports.freeAddress()), warning -> {}, abandoned::get).open(peer -> 1, peer -> {});
        await(() -> !HazelcastClient.getAllHazelcastClients().isEmpty());
        abandoned.set(true);
        await(() -> HazelcastClient.getAllHazelcastClients().isEmpty());
    }

    @Test
    void aTakenAddressIsExplained() {
        assertThatThrownBy(() -> Worker.start(address, address, 1, run -> run, line -> {}))
                .hasMessageContaining("must be a free port");
        assertThatThrownBy(() -> Worker.start(address, null, 1, run -> run, line -> {}))
                .hasMessageContaining("must include a free loopback address");
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(20);
        }
    }
}
