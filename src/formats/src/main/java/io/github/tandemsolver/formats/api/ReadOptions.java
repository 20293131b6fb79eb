package io.github.tandemsolver.formats.api;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.formats.internal.io.Dialect;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.roads.Router;
import io.github.tandemsolver.formats.internal.table.TableFile;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** How to read an instance. Immutable. */
public final class ReadOptions extends Dialect.Speaker<ReadOptions> {
    private static final ReadOptions DEFAULTS = new ReadOptions(new Source.Settings());

    private final Source.Settings settings;

    private ReadOptions(Source.Settings settings) {
        this.settings = settings;
    }

    /** Strict, without roads, with the format's own objective. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Whether a JSON key that looks misspelt is a warning, like any other unknown key, instead of an error. */
    public ReadOptions withLenient(boolean lenient) {
        return changing(copy -> copy.lenient = lenient);
    }

    /**
     * The speed of every profile along great circles, for JSON without matrices or roads. By default it is 15 km/h for
     * bikes, 5 km/h on foot, and otherwise 40 km/h. Throws an {@link InputException} if out of range.
     */
    public ReadOptions withSpeed(double kmPerHour) {
        if (!(kmPerHour >= 0.1 && kmPerHour <= 10_000)) {
            throw new InputException(
                    "The speed (" + kmPerHour + ") must be between 0.1 and 10000.\nMaybe give it in km/h.");
        }
        return changing(copy -> copy.speed = kmPerHour);
    }

    /** For JSON: the matrices that the file lacks, and the lines of its routes, come from these roads. */
    public ReadOptions withRoads(Roads roads) {
        return changing(copy -> copy.router = Router.Holder.routerOf(roads));
    }

    /**
     * For an instance that is a spreadsheet of orders: its vehicles are in this CSV file or workbook. Throws an {@link InputException} if
     * the file cannot be read.
     */
    public ReadOptions withVehicles(Path file) {
        return source(file.toString()).open(file, bytes -> withVehicles(file.toString(), bytes));
    }

    /** The same, with the name to use in messages. Leaves the stream open. */
    public ReadOptions withVehicles(String name, InputStream bytes) {
        Source.Attachment vehicles =
                new Source.Attachment(name, source(name).read(() -> bytes.readNBytes(TableFile.MOST_BYTES + 1)));
        return changing(copy -> copy.vehicles = vehicles);
    }

    /** Whether each route of a JSON plan gets its {@code geometry}, as it does if the file has {@code options.g}. */
    public ReadOptions withGeometry(boolean geometry) {
        return changing(copy -> copy.geometry = geometry);
    }

    /** Replaces the format's own objective. */
    public ReadOptions withObjective(Objective objective) {
        return changing(copy -> copy.objective = objective);
    }

    /**
     * Plans each task to start this long before its window closes, in the file's unit of time. It replaces the file's own
     * {@code safety_margin}. Throws an {@link InputException} if out of range.
     */
    public ReadOptions withSafetyMargin(double time) {
        if (!(time >= 0 && time <= 1e9)) {
            throw new InputException(
                    "The safety margin (" + time
                            + ") must be between 0 and 1000000000.\nMaybe give it in the file's unit of time, such as seconds.");
        }
        return changing(copy -> copy.safetyMargin = time);
    }

    /**
     * For files from people that you don't trust, since a short file can ask for huge matrices. The check is told the number of
     * locations before any matrix is built, and refuses the file by throwing.
     */
    public ReadOptions withSizeCheck(IntConsumer check) {
        return changing(copy -> copy.sizeCheck = check);
    }

    @Override
    protected ReadOptions with(Dialect dialect) {
        return changing(copy -> copy.dialect = dialect);
    }

    Source source(String name) {
        return new Source(name, settings);
    }

    private ReadOptions changing(Consumer<Source.Settings> change) {
        Source.Settings copy = settings.copy();
        change.accept(copy);
        return new ReadOptions(copy);
    }
}
