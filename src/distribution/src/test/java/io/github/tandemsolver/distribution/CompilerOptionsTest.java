package io.github.tandemsolver.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class CompilerOptionsTest {
    private static final String DONT_INLINE = "-XX:CompileCommand=dontinline,";

    @ParameterizedTest
    @CsvSource({
        "solve day.json --time 2s, true, false",
        "solve --time=1500ms day.json, true, false",
        "solve day.json --time 0.5, true, false",
        "solve day.json --time 2001ms, false, true",
        "solve day.json --time 2m, false, true",
        "solve day.json --unimproved 1s, false, true",
        "benchmark day.json --time 1s, false, false"
    })
    void theCompilerSuitsTheCommandAndItsTime(String command, boolean quick, boolean tuned, @TempDir Path home)
            throws Exception {
        Path java = Files.createDirectory(home.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho \"$@\"\n").toFile().setExecutable(true);
        List<String> words = new ArrayList<>(List.of("sh", "bin/tandem"));
        words.addAll(List.of(command.split(" ", -1)));
        ProcessBuilder script = new ProcessBuilder(words);
        script.environment().put("JAVA_HOME", home.toString());
        script.environment().remove("JAVA_OPTS");

        String arguments = new String(script.start().getInputStream().readAllBytes(), UTF_8);

        assertThat(arguments).endsWith(command + "\n");
        assertThat(arguments.contains("TieredStopAtLevel=1")).isEqualTo(quick);
        assertThat(arguments.contains("solve.options")).isEqualTo(tuned);
    }

    /** The JVM ignores a method that has been renamed, and the search would only get slower. */
    @Test
    void namedMethodsExist() throws Exception {
        List<String[]> named = Files.readAllLines(Path.of("bin/solve.options")).stream()
                .filter(line -> line.startsWith(DONT_INLINE))
                .map(line -> line.substring(DONT_INLINE.length()).split("::", 2))
                .toList();

        assertThat(named).isNotEmpty();
        for (String[] name : named) {
            assertThat(Class.forName(name[0]).getDeclaredMethods())
                    .as("%s::%s", name[0], name[1])
                    .extracting(Method::getName)
                    .anyMatch(method -> method.matches(name[1].replace("*", ".*")));
        }
    }
}
