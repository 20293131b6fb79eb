package io.github.tandemsolver.formats.api;

import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.OutputFile;
import io.github.tandemsolver.formats.internal.text.RandomPairs;
import java.nio.file.Path;

/** Makes instances in Li and Lim's format. The same size and seed give the same file on every machine. */
public final class InstanceGenerator {
    private InstanceGenerator() {}

    /**
     * Writes an instance in which every request can be served.
     *
     * @throws InputException if the number of requests is out of range or the file cannot be written
     */
    public static void write(int requests, long seed, Path out) {
        int most = Limits.STOPS / 2;
        if (requests < 1 || requests > most) {
            throw new InputException("The number of requests (" + requests + ") must be between 1 and " + most
                    + ".\nMaybe start with 50; each request has two stops.");
        }
        new OutputFile(out).write(new RandomPairs(requests, seed).text());
    }
}
