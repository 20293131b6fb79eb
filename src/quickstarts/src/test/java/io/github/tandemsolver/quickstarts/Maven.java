package io.github.tandemsolver.quickstarts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the Maven of this build, with its settings, outside the checkout. */
final class Maven {
    private Maven() {}

    static List<String> command(Path repository, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "--batch-mode",
                "--no-transfer-progress",
                "-Dmaven.repo.local=" + repository));
        if (Boolean.getBoolean("maven.offline")) {
            command.add("--offline");
        }
        String settings = System.getProperty("maven.settings");
        if (Files.isRegularFile(Path.of(settings))) {
            command.addAll(List.of("--settings", settings));
        }
        command.addAll(List.of(arguments));
        return command;
    }

    /** Fails unless the command, which is Maven or calls it, succeeds. Returns what it printed. */
    static String run(List<String> command, Path folder, Path log) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // A build is mostly start-up, which the optimising compiler only slows.
        builder.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC", String::concat);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
        String output = Files.readString(log);
        assertThat(process.exitValue()).as(output).isZero();
        return output;
    }
}
