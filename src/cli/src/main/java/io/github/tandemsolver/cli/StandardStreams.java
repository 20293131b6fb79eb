package io.github.tandemsolver.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.github.tandemsolver.formats.api.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The file name {@code -}. */
final class StandardStreams {
    static final String INPUT_NAME = "standard input";

    private StandardStreams() {}

    static boolean isMeant(@Nullable Path file) {
        return file != null && file.toString().equals("-");
    }

    static void print(String text, PrintWriter out) {
        out.print(text);
        if (out.checkError()) {
            throw new InputException(
                    "Standard output cannot be written.\nMaybe the pipe was closed, or the disk is full.");
        }
    }

    /** Lets a writer that needs a file's name, with this extension, write to standard output too. */
    static void write(Path target, String extension, Consumer<Path> writer, PrintWriter out) {
        if (!isMeant(target)) {
            writer.accept(target);
            return;
        }
        try {
            Path file = Files.createTempFile("tandem-", extension);
            try {
                writer.accept(file);
                print(Files.readString(file), out);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new InputException(
                    "No temporary file can be written (" + e.getMessage() + ").\nMaybe name a file instead of -.");
        }
    }

    /** What VROOM writes in place of a plan. */
    static void printError(InputException fault, PrintWriter out) {
        String message = new String(JsonStringEncoder.getInstance().quoteAsString(String.valueOf(fault.getMessage())));
        out.println("{\"code\": " + ExitCode.BAD_INPUT + ", \"error\": \"" + message + "\"}");
    }
}
