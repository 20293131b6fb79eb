package io.github.tandemsolver.engine.testing;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Other people's instances, in the folders that {@code TANDEM_INSTANCES} lists. A test that needs a missing one is skipped. */
public final class PublicInstances {
    private PublicInstances() {}

    public static List<Path> endingIn(String end) {
        List<Path> found = new ArrayList<>();
        for (String folder :
                System.getenv().getOrDefault("TANDEM_INSTANCES", "").split(File.pathSeparator, -1)) {
            if (!folder.isEmpty() && Files.isDirectory(Path.of(folder))) {
                try (Stream<Path> files = Files.walk(Path.of(folder))) {
                    files.filter(file -> file.toString().endsWith(end)).sorted().forEach(found::add);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        assumeFalse(found.isEmpty(), "TANDEM_INSTANCES has no " + end);
        return found;
    }

    public static Path named(String name) {
        return endingIn(File.separator + name).get(0);
    }

    public static Path planOf(Path instance) {
        return Path.of(instance.toString().replaceFirst("\\w+$", "sol"));
    }
}
