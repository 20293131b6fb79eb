package io.github.tandemsolver.cli;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.io.OutputFile;
import io.github.tandemsolver.formats.internal.plan.PlanFileKind;
import io.github.tandemsolver.report.internal.Page;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files that a solve writes. */
final class OutputOptions {
    private static final int MOST_LINKS = 40;

    @Option(
            names = "--out",
            paramLabel = "PLAN",
            description =
                    "Write the plan, as .xlsx, .csv, .json, .geojson or .sol; - writes JSON to standard output. Default: print its routes.")
    @Nullable
    Path plan;

    @Option(
            names = {"-g", "--geometry"},
            description = "Give each route of a JSON plan its line, as a polyline.")
    boolean geometry;

    @Option(names = "--front", paramLabel = "FRONT.json", description = "Search for a Pareto front too, and write it.")
    @Nullable
    Path front;

    @Option(
            names = "--report",
            paramLabel = "PAGE.html",
            description = "Write a page with the map, timelines, convergence and front.")
    @Nullable
    Path page;

    @Mixin
    TileOptions tiles = new TileOptions();

    /** What can be checked before the instance is read, which may include a long import of a map. */
    void checkEarly() {
        if (tiles.template != null && page == null) {
            throw new InputException("--tiles needs a page to show them on.\nMaybe add --report.");
        }
        if (geometry && !isFilter() && !String.valueOf(plan).matches("(?i).*json")) {
            throw new InputException("--geometry needs a plan in JSON.\nMaybe add --out plan.json.");
        }
        tiles.checked();
        planFile().ifPresent(PlanFileKind::of);
        planFile().map(OutputFile::new).ifPresent(OutputFile::probe);
        Optional.ofNullable(page).ifPresent(Page::target);
    }

    /** Whether standard output is for the plan alone. */
    boolean isFilter() {
        return StandardStreams.isMeant(plan);
    }

    Optional<Path> planFile() {
        return Optional.ofNullable(isFilter() ? null : plan);
    }

    PrintWriter summary(CommandLine console) {
        return isFilter() ? console.getErr() : console.getOut();
    }

    /** The last lines of the summary. */
    Map<String, String> closingLines(Duration elapsed) {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put("Took", String.format(Locale.ROOT, "%.1f s", elapsed.toMillis() / 1000.0));
        List<String> written = new ArrayList<>();
        if (plan != null) {
            written.add("the plan to " + (isFilter() ? "standard output" : plan));
        }
        if (front != null) {
            written.add("the front to " + front);
        }
        if (page != null) {
            written.add("the page to " + page);
        }
        lines.put("Wrote", written.isEmpty() ? "no file; --out saves the plan" : String.join(", ", written));
        return lines;
    }

    /** Throws an {@link InputException} if one of these files would replace another, or one that is read. */
    void requireDistinct(Path instance, @Nullable Path vehicles, @Nullable Path config) {
        Map<Path, String> roles = new HashMap<>();
        roles.put(destination(instance), "instance");
        if (vehicles != null) {
            roles.put(destination(vehicles), "vehicles");
        }
        if (config != null) {
            roles.put(destination(config), "configuration");
        }
        claim(plan, "plan", roles);
        claim(front, "front", roles);
        claim(page, "report", roles);
    }

    private static void claim(@Nullable Path file, String role, Map<Path, String> roles) {
        String earlier =
                file == null || StandardStreams.isMeant(file) ? null : roles.putIfAbsent(destination(file), role);
        if (earlier != null) {
            throw new InputException(
                    file + ": The " + role + " would replace the " + earlier + ".\nMaybe choose another name.");
        }
    }

    /** Follows links, also to a file that is yet to be written. */
    private static Path destination(Path file) {
        Path path = file.toAbsolutePath();
        try {
            for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(path); links++) {
                path = path.resolveSibling(Files.readSymbolicLink(path));
            }
            return Files.exists(path)
                    ? path.toRealPath()
                    : path.resolveSibling(".").toRealPath().resolve(path.getFileName());
        } catch (IOException e) {
            // The check for writability has the better message.
            return path;
        }
    }
}
