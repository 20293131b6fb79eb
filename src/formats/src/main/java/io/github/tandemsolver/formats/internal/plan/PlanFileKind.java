package io.github.tandemsolver.formats.internal.plan;

import io.github.tandemsolver.formats.api.InputException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of file that a plan is written as. Each goes by its extension. */
public enum PlanFileKind {
    SOL,
    JSON,
    GEOJSON,
    CSV,
    XLSX;

    public static PlanFileKind of(Path file) {
        return Stream.of(values())
                .filter(kind -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + kind.name()))
                .findAny()
                .orElseThrow(
                        () -> new InputException(
                                file
                                        + ": The name of a plan file must end in .sol or .json, in .csv or .xlsx for a spreadsheet, or in .geojson for a map.\nMaybe add one of them."));
    }
}
