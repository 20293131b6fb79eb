package io.github.tandemsolver.benchmark.internal;

import io.github.tandemsolver.electricformats.api.ElectricInstance;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Instance;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** A file that has been read once, and found to be an instance. */
public record InstanceFile(Path path, Subject subject) {
    private static final Path SAMPLES = Path.of("data");
    private static final List<String> NEVER_INSTANCES = List.of(".sol", ".md", ".csv", ".html", ".xml");

    /** A folder stands for the instances in it, and no path at all for {@code data}. */
    public static List<InstanceFile> readAll(List<Path> paths, PrintWriter warnings) {
        BestKnown bestKnown = new BestKnown(warnings);
        return readAll(paths, InstanceFile::mayBeRouting, file -> subject(file, bestKnown, warnings), warnings);
    }

    /** The same for any kind of instance. In a folder, only the candidates are read. */
    static List<InstanceFile> readAll(
            List<Path> paths, Predicate<Path> isCandidate, Function<Path, Subject> reader, PrintWriter warnings) {
        if (paths.isEmpty() && !Files.isDirectory(SAMPLES)) {
            throw new InputException("No instance is named, and there is no folder data here.\n"
                    + "Maybe name instances, or run this in Tandem's folder.");
        }
        Map<String, InstanceFile> byName = new LinkedHashMap<>();
        for (Path path : paths.isEmpty() ? List.of(SAMPLES) : paths) {
            List<InstanceFile> found = Files.isDirectory(path)
                    ? readFolder(path, isCandidate, reader, warnings)
                    : List.of(read(path, reader));
            for (InstanceFile file : found) {
                InstanceFile namesake = byName.putIfAbsent(file.subject.name(), file);
                if (namesake != null && !namesake.subject.sha256().equals(file.subject.sha256())) {
                    throw new InputException("%s: Its name (%s) is that of another instance, %s.\nMaybe rename one."
                            .formatted(file.path, file.subject.name(), namesake.path));
                }
            }
        }
        return List.copyOf(byName.values());
    }

    /** Reads it again, so that a long list of instances need not fit in memory at once. */
    public byte[] content() {
        byte[] content = Disk.read(path);
        if (!Digests.sha256(content).equals(subject.sha256())) {
            throw new InputException(path + ": The file has changed since the first run.\nMaybe restore it.");
        }
        return content;
    }

    private static boolean mayBeRouting(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return NEVER_INSTANCES.stream().noneMatch(name::endsWith) && !ElectricInstance.isElectric(file);
    }

    private static List<InstanceFile> readFolder(
            Path folder, Predicate<Path> isCandidate, Function<Path, Subject> reader, PrintWriter warnings) {
        List<InstanceFile> found = new ArrayList<>();
        for (Path file : Disk.list(folder)) {
            String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            if (Files.isRegularFile(file) && !name.startsWith(".")) {
                try {
                    if (isCandidate.test(file)) {
                        found.add(read(file, reader));
                    }
                } catch (InputException other) {
                    warnings.println("Skipped "
                            + String.valueOf(other.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse(name));
                }
            }
        }
        if (found.isEmpty()) {
            throw new InputException(folder + ": The folder holds no instance of the right kind.\n"
                    + "Maybe name a subfolder, or one file to see what is wrong with it.");
        }
        return found;
    }

    private static InstanceFile read(Path file, Function<Path, Subject> reader) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(
                    file + ": Each run reads the instance, so it must be a regular file.\nMaybe save it first.");
        }
        return new InstanceFile(file, reader.apply(file));
    }

    private static Subject subject(Path file, BestKnown bestKnown, PrintWriter warnings) {
        Instance instance = Instance.read(file);
        instance.warnings().forEach(warnings::println);
        byte[] content = Disk.read(file);
        return new Subject(
                instance.name(),
                Digests.sha256(content),
                instance.problem().stops().size(),
                instance.problem().objective(),
                bestKnown.of(instance, file, content));
    }
}
