package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs the Java examples of the README and the docs, and solves with their solver configurations. A block
 * after {@code <!-- from PATH -->} is not run, but must be whole lines of that file. One after {@code <!-- begins each example below -->} is put before the page's later Java blocks. */
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile(
            "^(?:<!-- (?:from (\\S+)|begins each example below) -->\n+)?```(\\w*)\n(.*?)^```",
            Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern OWN_CLASS = Pattern.compile("^public class .*?^}", Pattern.MULTILINE | Pattern.DOTALL);
    private static final String IMPORTS = Stream.of(
                    "java.nio.file",
                    "java.time",
                    "java.util",
                    "java.util.concurrent",
                    "java.util.function",
                    "java.util.random",
                    "ai.timefold.solver.core.api.domain.solution",
                    "ai.timefold.solver.core.api.score.buildin.bendablelong",
                    "ai.timefold.solver.core.api.score.stream",
                    "ai.timefold.solver.core.api.solver",
                    "ai.timefold.solver.core.config.solver",
                    "ai.timefold.solver.core.config.solver.termination",
                    "io.github.tandemsolver.engine.api",
                    "io.github.tandemsolver.formats.api",
                    "io.github.tandemsolver.roads.api",
                    "io.github.tandemsolver.electric.api",
                    "io.github.tandemsolver.electricformats.api",
                    "io.github.tandemsolver.phase.api",
                    "io.github.tandemsolver.model.api",
                    "io.github.tandemsolver.list.api",
                    "io.github.tandemsolver.chained.api")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> examplesRun() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        // TutorialsTest follows the tutorials.
        for (Path page : pages().stream()
                .filter(page -> !page.getParent().endsWith("tutorials"))
                .toList()) {
            StringBuilder beginning = new StringBuilder();
            BLOCK.matcher(Files.readString(page)).results().forEach(block -> {
                String code = block.group(3);
                String name = "Example" + tests.size();
                String origin = block.group(1);
                if (origin != null) {
                    tests.add(DynamicTest.dynamicTest(page.getFileName() + " " + name, () -> findIn(origin, code)));
                } else if (block.group().startsWith("<!--")) {
                    beginning.append(code);
                } else if (block.group(2).equals("java")) {
                    tests.add(DynamicTest.dynamicTest(
                            page.getFileName() + " " + name, () -> runJava(name, beginning + code)));
                } else if (code.startsWith("<solver")) {
                    tests.add(DynamicTest.dynamicTest(page.getFileName() + " " + name, () -> solveWith(code)));
                }
            });
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    @Test
    void linksLeadSomewhere() throws IOException {
        for (Path page : pages()) {
            for (MatchResult link : Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]+))?\\)")
                    .matcher(Files.readString(page))
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("A link in %s", page).exists();
                if (link.group(2) != null) {
                    assertThat(anchorsOf(target))
                            .as("A link in %s to %s", page, target)
                            .contains(link.group(2));
                }
            }
        }
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        Path index = Run.ROOT.resolve("docs/README.md");
        assertThat(Files.readString(index))
                .contains(pages().stream()
                        .filter(page -> !page.endsWith("README.md"))
                        .map(page -> "](" + index.getParent().relativize(page) + ")")
                        .toList());
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Run.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Run.ROOT.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    private static void findIn(String file, String excerpt) throws IOException {
        assertThat(unindented(Files.readString(Run.ROOT.resolve(file)))).contains(unindented(excerpt));
    }

    private static String unindented(String text) {
        return text.lines().map(String::strip).collect(Collectors.joining("\n", "\n", "\n"));
    }

    private void runJava(String name, String statements) throws Exception {
        Matcher ownClass = OWN_CLASS.matcher(statements);
        String nested = ownClass.find() ? ownClass.group().replace("public class", "public static class") : "";
        String body = ownClass.replaceFirst("").replace("\"data/", "\"../../data/");
        Path source = Files.writeString(
                folder.resolve(name + ".java"),
                IMPORTS + "public class " + name + " {" + nested + "public static void run() throws Exception {" + body
                        + "}}");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.setDefaultAssertionStatus(true);
            Thread.currentThread().setContextClassLoader(loader);
            loader.loadClass(name).getMethod("run").invoke(null);
        } finally {
            Thread.currentThread().setContextClassLoader(getClass().getClassLoader());
        }
    }

    private void solveWith(String configuration) throws IOException {
        Run run = Run.tandem(
                "solve",
                configuration.contains(".electric.") ? ElectricCommandsTest.SAMPLE : Run.SAMPLE,
                "--time",
                "700ms",
                "--config",
                Files.writeString(folder.resolve("solver.xml"), configuration));
        assertThat(run.code()).as(run.err()).isZero();
    }
}
