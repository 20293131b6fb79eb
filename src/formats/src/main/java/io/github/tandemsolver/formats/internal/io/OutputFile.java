package io.github.tandemsolver.formats.internal.io;

import io.github.tandemsolver.formats.api.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Random;

/** A file that is replaced whole or not at all. */
public final class OutputFile {
    private final Path file;

    public OutputFile(Path file) {
        this.file = file;
        if (Files.isDirectory(file)) {
            throw error("This is a folder.", "name a file in it");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw error("The folder (" + folder + ") does not exist.", "create it first");
        }
        if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
            throw error("The file is read-only or not a regular file.", "choose another name");
        }
    }

    public boolean isSameAs(Path other) {
        try {
            return Files.exists(file) && Files.exists(other) && Files.isSameFile(file, other);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Creates a file and removes it, because permissions alone don't tell whether that works. */
    public void probe() {
        try {
            Path target = target();
            Files.delete(Files.createFile(
                    Files.exists(target) || Files.isSymbolicLink(target) ? draftBeside(target) : target));
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    public void write(String text) {
        write(text.getBytes(StandardCharsets.UTF_8));
    }

    public void write(byte[] bytes) {
        try {
            Path target = target();
            Path draft = draftBeside(target);
            try {
                Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    public static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
        return reason == null ? "refused by the file system" : reason;
    }

    /** Follows a link, which should stay one. */
    private Path target() throws IOException {
        return Files.exists(file) ? file.toRealPath() : file;
    }

    /** Not {@link Files#createTempFile}, whose files only their owner can read. */
    private static Path draftBeside(Path target) {
        return target.resolveSibling(".tandem-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    }

    private InputException unwritable(IOException cause) {
        return error("The file cannot be written (" + reason(cause) + ").", "choose another folder or name");
    }

    private InputException error(String fault, String remedy) {
        return new InputException(file + ": " + fault + "\nMaybe " + remedy + ".");
    }
}
