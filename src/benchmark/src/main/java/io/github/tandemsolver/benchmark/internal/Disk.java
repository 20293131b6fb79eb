package io.github.tandemsolver.benchmark.internal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DSYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNullElse;

import io.github.tandemsolver.formats.api.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** File operations whose failures are {@link InputException}s. */
public final class Disk {
    /** Ends the name of a file that is still being written. */
    public static final String DRAFT = ".draft";

    private Disk() {}

    public static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException fault) {
            throw failure(file, "The file cannot be read", fault, "check its name");
        }
    }

    /** Sorted by name. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException fault) {
            throw failure(folder, "The folder cannot be read", fault, "check its name");
        }
    }

    /** Also writes a file there, because permissions alone don't tell whether that works. */
    public static void createFolder(Path folder) {
        try {
            Files.createDirectories(folder);
            Files.delete(Files.createTempFile(folder, ".probe", null));
        } catch (IOException fault) {
            throw unwritable(folder, fault);
        }
    }

    /** Whole or not at all. Only one thread may write a file at a time; it overwrites what a killed one left. */
    public static void write(Path file, byte[] content) {
        Path draft = file.resolveSibling(file.getFileName() + DRAFT);
        try {
            // Synchronous, or a power cut could leave the new name with no content.
            Files.write(draft, content, CREATE, TRUNCATE_EXISTING, WRITE, DSYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException fault) {
            throw unwritable(file, fault);
        }
    }

    public static InputException unwritable(Path path, IOException fault) {
        return failure(path, "It cannot be written", fault, "choose another --out");
    }

    private static InputException failure(Path path, String what, IOException fault, String remedy) {
        return new InputException("%s: %s (%s).\nMaybe %s.".formatted(path, what, reason(fault), remedy));
    }

    private static String reason(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        } else if (fault instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (fault instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = fault instanceof FileSystemException known ? known.getReason() : fault.getMessage();
        return requireNonNullElse(reason, "refused by the file system");
    }
}
