package io.github.tandemsolver.electricformats.api;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.internal.model.Violations;
import io.github.tandemsolver.electricformats.internal.CsvSheet;
import io.github.tandemsolver.electricformats.internal.JsonSheet;
import io.github.tandemsolver.electricformats.internal.PlanDocument;
import io.github.tandemsolver.electricformats.internal.PlanReader;
import io.github.tandemsolver.electricformats.internal.ScaledProblem;
import io.github.tandemsolver.electricformats.internal.Sheet;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.InvalidPlanException;
import io.github.tandemsolver.formats.internal.io.ElectricDetector;
import io.github.tandemsolver.formats.internal.io.OutputFile;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** An electric problem read from a file, with what it takes to speak of it in the file's own units. Immutable. */
public final class ElectricInstance {
    /** More than telling the formats apart reads. */
    private static final int PEEK_BYTES = 1 << 20;

    private final String name;
    private final @Nullable Path file;
    private final ScaledProblem scaled;
    private final List<String> warnings;

    private ElectricInstance(String name, @Nullable Path file, ScaledProblem scaled, List<String> warnings) {
        this.name = name;
        this.file = file;
        this.scaled = scaled;
        this.warnings = warnings;
    }

    /** Whether this is a regular file that begins like an electric instance. A pipe is left unread. */
    public static boolean isElectric(Path file) {
        return Files.isRegularFile(file) && Files.isReadable(file) && parse(file, false, ElectricDetector::matches);
    }

    /** Whether a stream begins like an electric instance. It is left where it was. */
    public static boolean isElectric(String name, BufferedInputStream bytes) {
        Source source = new Source(name, false);
        bytes.mark(PEEK_BYTES);
        return source.read(bytes, text -> {
            try {
                bytes.reset();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return ElectricDetector.matches(source, text);
        });
    }

    public static ElectricInstance read(Path file) {
        return read(file, false);
    }

    /**
     * Reads JSON or the paper's CSV row, by the content. Throws an {@link InputException} if the file cannot be used.
     *
     * @param lenient whether an unknown JSON key is a warning instead of an error
     */
    public static ElectricInstance read(Path file, boolean lenient) {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return parse(file, lenient, (source, text) -> of(name, file, source, text));
    }

    /** Like {@link #read(Path, boolean)}, with the name to use in messages. Leaves the stream open. */
    public static ElectricInstance read(String name, InputStream bytes, boolean lenient) {
        Source source = new Source(name, lenient);
        return source.read(bytes, text -> of(name, null, source, text));
    }

    private static ElectricInstance of(String name, @Nullable Path file, Source source, Text text) {
        if (!ElectricDetector.matches(source, text)) {
            throw source.error("This is not an electric instance.", "compare it with docs/electric.md");
        }
        Sheet sheet = text.jsonStart() >= 0 ? JsonSheet.read(source, text) : CsvSheet.read(source, text);
        return new ElectricInstance(name, file, source.build(() -> ScaledProblem.of(sheet)), source.warnings());
    }

    /** The same instance, in which each request stays on one tour. */
    public ElectricInstance withoutTransfers() {
        return new ElectricInstance(name, file, scaled.withoutTransfers(), warnings);
    }

    /** The file's name without its extension, or the name given with the stream. */
    public String name() {
        return name;
    }

    public ElectricProblem problem() {
        return scaled.problem();
    }

    /** What was assumed or left unused in reading, for the user to see. */
    public List<String> warnings() {
        return warnings;
    }

    /** A distance of the problem, in the file's unit. */
    public double distance(long distance) {
        return scaled.distance().decimal(distance).doubleValue();
    }

    /** A time of the problem, in the file's unit. */
    public double time(long time) {
        return scaled.time().decimal(time).doubleValue();
    }

    /** As {@link ElectricPlan#violations()}, in the file's units. */
    public List<String> violations(ElectricPlan plan) {
        return Violations.of(plan.problem(), plan.tours(), scaled.distance()::text, scaled.time()::text);
    }

    /**
     * Reads a plan, which may break rules.
     *
     * @throws InputException if the file cannot be read as a plan
     * @throws InvalidPlanException if it can, but is no plan for this instance
     */
    public ElectricPlan readPlan(Path planFile) {
        return parse(planFile, false, (source, text) -> new PlanReader(source, scaled).read(text));
    }

    /** Like {@link #readPlan(Path)}, with the name to use in messages. Leaves the stream open. */
    public ElectricPlan readPlan(String name, InputStream bytes) {
        Source source = new Source(name, false);
        return source.read(bytes, text -> new PlanReader(source, scaled).read(text));
    }

    /** Throws the {@link InputException} that {@link #writePlan} would, so that no solve is wasted. */
    public void checkWritable(Path planFile) {
        target(planFile).probe();
    }

    /** Writes JSON. The file is replaced whole or not at all. */
    public void writePlan(ElectricPlan plan, Path planFile) {
        target(planFile).write(PlanDocument.of(scaled, plan).json());
    }

    ScaledProblem scaled() {
        return scaled;
    }

    private OutputFile target(Path planFile) {
        OutputFile target = new OutputFile(planFile);
        if (!planFile.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw new InputException(planFile + ": The name of an electric plan must end in .json.\nMaybe change it.");
        }
        if (file != null && target.isSameAs(file)) {
            throw new InputException(planFile + ": The plan would replace the instance.\nMaybe choose another name.");
        }
        return target;
    }

    private static <T> T parse(Path file, boolean lenient, BiFunction<Source, Text, T> parser) {
        Source source = new Source(file.toString(), lenient);
        return source.open(file, bytes -> source.read(bytes, text -> parser.apply(source, text)));
    }
}
