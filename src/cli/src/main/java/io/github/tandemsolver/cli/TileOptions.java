package io.github.tandemsolver.cli;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.report.internal.Tiles;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The tile server of a page's map. */
final class TileOptions {
    @Option(
            names = "--tiles",
            paramLabel = "URL",
            description = "A tile server for the page's map, with {z}, {x} and {y}. Default: none.")
    @Nullable
    String template;

    /** Throws an {@link InputException} if the address is malformed. */
    Optional<String> checked() {
        return Optional.ofNullable(template).map(Tiles::of).map(Tiles::template);
    }
}
