package io.github.tandemsolver.quickstarts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A local Maven repository with the jars that this build packaged. All else is a link into the user's repository, so
 * that nothing is copied or fetched twice, and a Tandem installed there is neither used nor overwritten.
 */
final class StagedRepository {
    private static final Path GROUP = Path.of("io/github/tandemsolver");
    private static final String VERSION = System.getProperty("tandem.version");

    private StagedRepository() {}

    static void create(Path repository, Path checkout) throws IOException {
        linkAllButTandem(Path.of(System.getProperty("maven.repository")), repository);
        install(checkout.resolve("pom.xml"), repository, "tandem-parent", ".pom");
        install(checkout.resolve("src/timefold2/pom.xml"), repository, "tandem-parent-tf2", ".pom");
        String suffix = "-" + VERSION + ".jar";
        try (Stream<Path> files = Files.find(
                checkout.resolve("src"),
                5,
                (file, attributes) ->
                        file.getParent().endsWith("target") && file.toString().endsWith(suffix))) {
            for (Path jar : files.toList()) {
                String artifact = jar.getFileName().toString().replace(suffix, "");
                install(jar, repository, artifact, ".jar");
                install(jar.getParent().resolveSibling("pom.xml"), repository, artifact, ".pom");
            }
        }
    }

    private static void linkAllButTandem(Path from, Path to) throws IOException {
        for (Path step : GROUP) {
            Files.createDirectories(to);
            for (Path entry : entries(from)) {
                if (!entry.endsWith(step)) {
                    Files.createSymbolicLink(to.resolve(entry.getFileName()), entry.toAbsolutePath());
                }
            }
            from = from.resolve(step);
            to = to.resolve(step);
        }
    }

    private static List<Path> entries(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    private static void install(Path file, Path repository, String artifact, String extension) throws IOException {
        Path folder = repository.resolve(GROUP).resolve(artifact).resolve(VERSION);
        Files.copy(file, Files.createDirectories(folder).resolve(artifact + "-" + VERSION + extension));
    }
}
