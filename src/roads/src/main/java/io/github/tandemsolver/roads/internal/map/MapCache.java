package io.github.tandemsolver.roads.internal.map;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.io.OutputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * Folders of imported maps. An import is made under another name and renamed when it is whole, so a kill leaves nothing that
 * looks usable. A lock on a file makes a second process wait for the first.
 */
public final class MapCache {
    private static final String CHECKSUMS = "checksums.txt";

    /** A lock on a file belongs to the whole process, so its threads need one of their own. */
    private static final Map<String, Object> THREAD_LOCKS = new ConcurrentHashMap<>();

    private final Path folder;

    MapCache(Path folder) {
        this.folder = folder;
    }

    public static Path usualFolder() {
        String caches = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        return (caches.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(caches))
                .resolve("tandem/maps");
    }

    /** The folder of this key. If it is missing or damaged, the writer is given an empty one to fill. */
    Path obtain(String key, Consumer<Path> writer, Runnable onWaiting) {
        Path entry = folder.resolve(key);
        if (isWhole(entry)) {
            return entry;
        }
        synchronized (THREAD_LOCKS.computeIfAbsent(key, unused -> new Object())) {
            try (FileChannel lock = FileChannel.open(
                    Files.createDirectories(folder).resolve(key + ".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                if (lock.tryLock() == null) {
                    onWaiting.run();
                    lock.lock();
                }
                if (!isWhole(entry)) {
                    write(entry, folder.resolve(key + ".part"), writer);
                }
                return entry;
            } catch (IOException e) {
                throw unwritable(e);
            }
        }
    }

    InputException unwritable(IOException cause) {
        return new InputException(folder + ": The cache of maps cannot be written (" + OutputFile.reason(cause)
                + ").\nMaybe make room there, or name another folder for it, as with --map-cache.");
    }

    private static void write(Path entry, Path draft, Consumer<Path> writer) throws IOException {
        delete(entry);
        delete(draft);
        try {
            writer.accept(Files.createDirectory(draft));
            Files.writeString(draft.resolve(CHECKSUMS), checksums(draft));
            Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            delete(draft);
        }
    }

    /** GraphHopper would take a file that a power cut has shortened for a good one. */
    private static boolean isWhole(Path entry) {
        try {
            return Files.readString(entry.resolve(CHECKSUMS)).equals(checksums(entry));
        } catch (IOException missing) {
            return false;
        }
    }

    private static String checksums(Path entry) throws IOException {
        StringBuilder lines = new StringBuilder();
        try (Stream<Path> files = Files.list(entry)) {
            for (Path file :
                    files.filter(each -> !each.endsWith(CHECKSUMS)).sorted().toList()) {
                try (CheckedInputStream bytes = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
                    long size = bytes.transferTo(OutputStream.nullOutputStream());
                    lines.append(file.getFileName() + " " + size + " "
                            + bytes.getChecksum().getValue() + "\n");
                }
            }
        }
        return lines.toString();
    }

    private static void delete(Path tree) throws IOException {
        if (Files.exists(tree)) {
            try (Stream<Path> files = Files.walk(tree)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
