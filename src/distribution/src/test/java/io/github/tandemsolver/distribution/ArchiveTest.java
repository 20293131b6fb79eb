package io.github.tandemsolver.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked far from the checkout, with nothing but Java and the system's own programs. */
@Timeout(180)
@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
    private static final String VERSION = System.getProperty("tandem.version");
    private static final String PROBLEM = """
            {"vehicles": [{"id": 1, "start_index": 0}], "jobs": [{"id": 5, "location_index": 1, "description": "Café"}],
             "matrices": {"car": {"durations": [[0, 120], [100, 0]]}}}
            """;

    @TempDir
    static Path folder;

    private static Path script;

    private record Ended(int code, String out, String err) {}

    @BeforeAll
    static void unpack() throws IOException {
        Path home = folder.resolve("my programs");
        try (ZipFile archive = new ZipFile(System.getProperty("tandem.archive"))) {
            for (ZipEntry entry :
                    archive.stream().filter(each -> !each.isDirectory()).toList()) {
                Path file = home.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(archive.getInputStream(entry), file);
            }
        }
        script = home.resolve("tandem-" + VERSION + "/bin/tandem");
    }

    @Test
    void namesItsRelease() throws Exception {
        assertThat(run("", "sh \"$0\" --version").out).isEqualTo("tandem " + VERSION + "\n");
        assertThat(script.resolveSibling("tandem.cmd")).content().contains("\r\n");
    }

    @Test
    void isAFilter() throws Exception {
        Ended solved = run(PROBLEM, "sh \"$0\" solve - --out -");
        assertThat(solved.code).as(solved.err).isZero();
        assertThat(solved.out).startsWith("{").endsWith("}\n").contains("\"cost\": 120", "Café");
        assertThat(solved.err).contains("Served:   1 of 1 request");

        Ended refused = run("{\"jobs\": [", "sh \"$0\" solve - --out -");
        assertThat(refused.code).isEqualTo(2);
        assertThat(refused.out).startsWith("{\"code\": 2, \"error\": \"standard input");
    }

    @Test
    void opensNamesWithAccentsUnderThePlainLocale() throws Exception {
        // The shell spells the name, since this JVM's own locale may be unable to.
        Ended ended = run(PROBLEM, """
                name=$(printf 'tourn\\303\\251e')
                cat >"$name.json" && sh "$0" solve "$name.json" --out "$name.sol" && sh "$0" check "$name.json" - <"$name.sol"
                """);

        assertThat(ended.out).as(ended.err).contains("the plan to tournée.sol", "valid: 1 vehicle");
    }

    @Test
    void startsTheService() throws Exception {
        Process service =
                shell("exec sh \"$0\" serve --port 0").redirectErrorStream(true).start();
        try {
            String address = service.inputReader()
                    .lines()
                    .filter(line -> line.contains("Listening on: "))
                    .map(line -> line.replaceFirst(".*Listening on: ", ""))
                    .findFirst()
                    .orElseThrow();
            HttpRequest call = HttpRequest.newBuilder(URI.create(address))
                    .POST(HttpRequest.BodyPublishers.ofString(PROBLEM))
                    .build();

            assertThat(HttpClient.newBuilder()
                            .version(HttpClient.Version.HTTP_1_1)
                            .build()
                            .send(call, HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("\"cost\": 120");
        } finally {
            service.destroyForcibly().waitFor();
        }
    }

    private static Ended run(String input, String commands) throws Exception {
        Path err = folder.resolve("err");
        Process process = shell(commands)
                .redirectInput(Files.writeString(folder.resolve("in"), input).toFile())
                .redirectError(err.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Ended(process.waitFor(), out, Files.readString(err));
    }

    /** The commands find the archive's script in $0. */
    private static ProcessBuilder shell(String commands) {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", commands, script.toString()).directory(folder.toFile());
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of("PATH", "/usr/bin:/bin", "LC_ALL", "C", "JAVA_HOME", System.getProperty("java.home")));
        return builder;
    }
}
