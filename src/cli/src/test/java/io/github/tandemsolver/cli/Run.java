package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the command in this JVM. */
record Run(int code, String out, String err) {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final Path SAMPLE = ROOT.resolve("data/pairs-25.txt");

    static Run tandem(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        int code = Tandem.commandLine(words)
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(words);
        return new Run(code, out.toString(), err.toString());
    }

    /** A configuration that ends the search after so many steps, so that no result depends on the clock. */
    static Path stepLimit(Path folder, int steps) throws IOException {
        return Files.writeString(folder.resolve("steps.xml"), """
            <solver><termination><stepCountLimit>%d</stepCountLimit></termination></solver>
            """.formatted(steps));
    }

    /** What was printed about the plan, without the lines about the run. */
    String summary() {
        return out.replaceAll("(?m)^(Took|Wrote): .*\\R", "");
    }

    /** The command as a process of its own. */
    static ProcessBuilder process(Object... arguments) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return new ProcessBuilder(Stream.concat(
                        Stream.of(java, "-cp", System.getProperty("java.class.path"), Tandem.class.getName()),
                        Stream.of(arguments))
                .map(String::valueOf)
                .toList());
    }

    /** Before solving, so without any line of progress. */
    void assertRefused(String... phrases) {
        assertFailedWith(phrases);
        assertThat(err).doesNotContain(" s  ");
    }

    void assertFailedWith(String... phrases) {
        assertThat(code).as(err).isEqualTo(2);
        assertThat(err).contains(phrases).doesNotContain("\tat ");
        assertThat(out).isEmpty();
    }
}
