package io.github.tandemsolver.benchmark.internal.study;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tandemsolver.benchmark.internal.Digests;
import io.github.tandemsolver.benchmark.internal.Disk;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each finished run in a file of its own, which appears whole or not at all. While it is open no other study can
 * use the folder; the system lifts that lock however the process ends.
 */
public final class StudyFolder implements AutoCloseable {
    public static final String CSV = "runs.csv";
    public static final String PAGE = "index.html";
    private static final String MANIFEST = "study.json";
    private static final String RUNS = "runs";
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    // Closing any channel to a file drops the process's lock on it, so a second one is never opened.
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path realFolder;
    private final FileChannel lock;

    private StudyFolder(Path folder, Path realFolder, FileChannel lock) {
        this.folder = folder;
        this.realFolder = realFolder;
        this.lock = lock;
    }

    public static StudyFolder open(Path folder) {
        Disk.createFolder(folder);
        try {
            Path real = folder.toRealPath();
            if (OPEN.add(real)) {
                FileChannel lock = null;
                try {
                    lock = locked(folder.resolve(".lock"));
                } finally {
                    if (lock == null) {
                        OPEN.remove(real);
                    }
                }
                if (lock != null) {
                    return new StudyFolder(folder, real, lock);
                }
            }
        } catch (IOException fault) {
            throw Disk.unwritable(folder, fault);
        }
        throw Manifest.refusal(folder, "Another study is running in this folder", "wait for it, or ");
    }

    /** The wanted study, with the instances that the folder has already. It writes nothing. */
    public Manifest admit(Manifest wanted) {
        if (Files.exists(folder.resolve(MANIFEST))) {
            return storedManifest().extendedBy(wanted, folder);
        }
        if (Stream.of(CSV, PAGE, RUNS).map(folder::resolve).anyMatch(Files::exists)) {
            throw Manifest.refusal(folder, "It holds no study, but files that one would replace", "");
        }
        return wanted;
    }

    public void store(Manifest manifest) {
        Disk.write(folder.resolve(MANIFEST), json(manifest));
        Disk.createFolder(folder.resolve(RUNS));
    }

    /** A file that a power cut or an editor has damaged counts as a run not made. */
    public Map<RunSpec, RunResult> finishedRuns(PrintWriter warnings) {
        Map<RunSpec, RunResult> runs = new HashMap<>();
        for (Path file : Files.exists(folder.resolve(RUNS)) ? Disk.list(folder.resolve(RUNS)) : List.<Path>of()) {
            if (file.toString().endsWith(".json")) {
                try {
                    JsonNode stored = JSON.readTree(Disk.read(file));
                    refuseIfNewer(stored.at("/spec/format"), file);
                    RunResult run = RunResult.parse(FormatOne.upgradeRun(stored));
                    runs.put(run.spec(), run);
                } catch (IOException damaged) {
                    warnings.println(file + ": The file is damaged, so its run doesn't count as finished.");
                }
            }
        }
        return runs;
    }

    public void store(RunResult run) {
        String key = Digests.sha256(json(run.spec())).substring(0, 16);
        String name = run.spec().variant() + "-" + run.spec().seed() + "-" + key + ".json";
        Disk.write(folder.resolve(RUNS).resolve(name), json(run));
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        } finally {
            OPEN.remove(realFolder);
        }
    }

    private static @Nullable FileChannel locked(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() != null) {
            return channel;
        }
        channel.close();
        return null;
    }

    private Manifest storedManifest() {
        try {
            JsonNode stored = FormatOne.upgradeManifest(JSON.readTree(Disk.read(folder.resolve(MANIFEST))));
            refuseIfNewer(stored.path("format"), folder.resolve(MANIFEST));
            if (stored.path("format").intValue() != RunSpec.FORMAT) {
                throw new IOException("It has no format.");
            }
            return JSON.treeToValue(stored, Manifest.class);
        } catch (IOException damaged) {
            throw Manifest.refusal(folder, "Its " + MANIFEST + " is damaged", "restore that, or ");
        }
    }

    private static void refuseIfNewer(JsonNode format, Path file) {
        if (format.doubleValue() > RunSpec.FORMAT) {
            throw Manifest.refusal(
                    file,
                    "Its format (%s) is newer than the one that this Tandem reads (%d)"
                            .formatted(format, RunSpec.FORMAT),
                    "upgrade Tandem, or ");
        }
    }

    private static byte[] json(Object value) {
        try {
            return JSON.writeValueAsBytes(value);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
