package io.github.tandemsolver.electricformats.api;

import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electricformats.internal.PlantedDay;
import io.github.tandemsolver.electricformats.internal.Sheet;
import io.github.tandemsolver.electricformats.internal.SheetText;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.io.OutputFile;
import java.nio.file.Path;
import java.util.Locale;

/** Makes electric instances. The same size and seed give the same places, on every machine and in both formats. */
public final class ElectricGenerator {
    private ElectricGenerator() {}

    /**
     * Writes an instance in which all requests can be served together, even without transfers: {@code .json} or
     * {@code .csv}, by the extension.
     *
     * @throws InputException if the number of requests is out of range or the file cannot be written
     */
    public static void write(int requests, long seed, boolean deadlines, Path out) {
        if (requests < 1 || requests > ElectricProblem.MAX_REQUESTS) {
            throw new InputException("The number of requests (" + requests + ") must be between 1 and "
                    + ElectricProblem.MAX_REQUESTS + ".\nMaybe start with 25.");
        }
        OutputFile target = new OutputFile(out);
        String name = out.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".json") && !name.endsWith(".csv")) {
            throw new InputException(
                    out + ": The name of an electric instance must end in .json or .csv.\nMaybe add one of the two.");
        }
        Sheet sheet = new PlantedDay(requests, seed).sheet(deadlines);
        target.write(name.endsWith(".csv") ? SheetText.csv(sheet, seed) : SheetText.json(sheet));
    }
}
