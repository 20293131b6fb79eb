package io.github.tandemsolver.service.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged service in a process of its own, on a free port of loopback. */
final class Service implements AutoCloseable {
    static final String ONE_SOLVER = "quarkus.timefold.solver-manager.parallel-solver-count=1";

    private static final Pattern LISTENING = Pattern.compile("Listening on: http://[^:]+:(\\d+)");

    private final Process process;
    private final Path log;

    /** Takes properties as {@code name=value}. Does not wait for the start. */
    Service(Path data, String... properties) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dquarkus.http.port=0",
                "-Dtandem.service.data=" + data.toAbsolutePath()));
        Stream.of(properties).forEach(property -> command.add("-D" + property));
        command.addAll(List.of("-jar", "target/quarkus-app/quarkus-run.jar"));
        log = Files.createTempFile(Path.of("target"), "service-", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("QUARKUS_") || name.startsWith("TANDEM_SERVICE_"));
        process = builder.start();
    }

    static String h2In(Path data) {
        return "jdbc:h2:file:" + data.resolve("tandem");
    }

    /** Changes one row of a job, whose id is the statement's parameter. */
    static void update(String url, String sql, String job) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                PreparedStatement update = connection.prepareStatement(sql)) {
            update.setString(1, Client.idOf(job));
            assertThat(update.executeUpdate()).isOne();
        }
    }

    /** Waits until it listens. */
    URI address() throws Exception {
        Matcher line = Client.await(
                () -> {
                    assertThat(process.isAlive()).as(log()).isTrue();
                    return LISTENING.matcher(log());
                },
                Matcher::find);
        return URI.create("http://127.0.0.1:" + line.group(1));
    }

    long pid() {
        return process.pid();
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    int exitCode() throws InterruptedException {
        assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        return process.exitValue();
    }

    /** Sends SIGTERM, and waits. */
    void terminate() throws InterruptedException {
        process.destroy();
        exitCode();
    }

    /** Sends SIGKILL, and waits. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
