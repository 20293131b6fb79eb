package io.github.tandemsolver.cluster.internal;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.client.config.ClientConnectionStrategyConfig;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.SerializationConfig;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;

/** Hazelcast's configuration: the listed addresses and nothing else. */
final class HazelcastConfigs {
    /** Of the cluster, its executor, and a worker's handler. */
    static final String NAME = "tandem";

    /** The attribute of a member that says how many threads it offers. */
    static final String THREADS = "threads";

    private static final Map<String, String> COMMON = Map.of(
            "hazelcast.logging.type",
            "none",
            "hazelcast.phone.home.enabled",
            "false",
            "hazelcast.socket.bind.any",
            "false");
    private static final int THREADS_FOR_TRADE = 4;

    private HazelcastConfigs() {}

    static Config member(List<Address> members, InetAddress host, int port, int threads) {
        Config config = new Config().setClusterName(NAME);
        COMMON.forEach(config::setProperty);
        config.setProperty("hazelcast.local.localAddress", host.getHostAddress())
                .setProperty("hazelcast.wait.seconds.before.join", "0")
                // Workers that start at the same moment may each found a cluster.
                .setProperty("hazelcast.merge.first.run.delay.seconds", "5")
                .setProperty("hazelcast.merge.next.run.delay.seconds", "10")
                .setProperty("hazelcast.max.no.heartbeat.seconds", "20");
        config.getNetworkConfig().setPort(port).setPortAutoIncrement(false);
        JoinConfig join = config.getNetworkConfig().getJoin();
        join.getMulticastConfig().setEnabled(false);
        join.getAutoDetectionConfig().setEnabled(false);
        join.getTcpIpConfig().setEnabled(true).setConnectionTimeoutSeconds(2).setMembers(texts(members));
        config.getJetConfig().setEnabled(false);
        config.getMetricsConfig().setEnabled(false);
        config.getExecutorConfig(NAME).setPoolSize(threads + THREADS_FOR_TRADE);
        config.getMemberAttributeConfig().setAttribute(THREADS, String.valueOf(threads));
        restrict(config.getSerializationConfig());
        return config;
    }

    static ClientConfig client(List<Address> members) {
        ClientConfig config = new ClientConfig().setClusterName(NAME);
        COMMON.forEach(config::setProperty);
        config.getNetworkConfig()
                .setAddresses(texts(members))
                .getAutoDetectionConfig()
                .setEnabled(false);
        config.getMetricsConfig().setEnabled(false);
        config.getConnectionStrategyConfig()
                .setAsyncStart(true)
                .setReconnectMode(ClientConnectionStrategyConfig.ReconnectMode.ASYNC)
                .getConnectionRetryConfig()
                .setInitialBackoffMillis(250)
                .setMaxBackoffMillis(1_000)
                .setClusterConnectTimeoutMillis(Long.MAX_VALUE);
        restrict(config.getSerializationConfig());
        return config;
    }

    private static void restrict(SerializationConfig config) {
        // An empty list would allow every class.
        JavaSerializationFilterConfig nothing = new JavaSerializationFilterConfig().setDefaultsDisabled(true);
        nothing.getWhitelist().addClasses("no class");
        // Without a filter, compact serialization builds whatever class a message names, by reflection.
        config.getCompactSerializationConfig().setZeroConfigFilter(nothing);
        config.setJavaSerializationFilterConfig(nothing)
                .addDataSerializableFactory(Call.FACTORY, type -> new Call(new byte[0]));
    }

    private static List<String> texts(List<Address> addresses) {
        return addresses.stream().map(Address::toString).toList();
    }
}
