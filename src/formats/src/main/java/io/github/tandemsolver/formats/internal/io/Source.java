package io.github.tandemsolver.formats.internal.io;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.internal.roads.Router;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One file that is being read: its name for messages, the caller's options and the warnings so far. */
public final class Source {
    public static final String KNOWN_FORMATS =
            "Tandem reads spreadsheets of orders, VROOM's JSON, VRPLIB, TSPLIB, Solomon, Gehring & Homberger,"
                    + " Li & Lim, Sartori & Buriol, Wang & Chen, JD, Cordeau's multi-depot and dial-a-ride files, and electric fleets";

    private final String name;
    private final Settings settings;
    private final Map<String, String> warnings;
    private @Nullable Duration timeLimit;
    private boolean hasTextIds;
    private Map<Integer, String> rowsByLine = Map.of();

    /** A second file that belongs to the first. */
    @SuppressWarnings("ArrayRecordComponent") // Attachments are never compared.
    public record Attachment(String name, byte[] bytes) {}

    /** The caller's options. They must not change once a source has them. */
    public static final class Settings implements Cloneable {
        public boolean lenient;
        public @Nullable Double speed;
        public @Nullable Router router;
        public boolean geometry;
        public @Nullable Attachment vehicles;
        public @Nullable Objective objective;
        public @Nullable Double safetyMargin;
        public IntConsumer sizeCheck = locations -> {};
        public Dialect dialect = Dialect.USUAL;

        public Settings copy() {
            try {
                return (Settings) clone();
            } catch (CloneNotSupportedException impossible) {
                throw new AssertionError(impossible);
            }
        }
    }

    /** For a file that has no places or objective of its own. */
    public Source(String name, boolean lenient) {
        this(name, lenient, Dialect.USUAL);
    }

    public Source(String name, boolean lenient, Dialect dialect) {
        this(name, new Settings());
        settings.lenient = lenient;
        settings.dialect = dialect;
    }

    public Source(String name, Settings settings) {
        this(name, settings, new LinkedHashMap<>());
    }

    private Source(String name, Settings settings, Map<String, String> warnings) {
        this.name = name;
        this.settings = settings;
        this.warnings = warnings;
    }

    /** Another file that is read with this one, and whose warnings go with these. */
    public Source sibling(String otherName) {
        return new Source(otherName, settings, warnings);
    }

    public String name() {
        return name;
    }

    public @Nullable Attachment vehicles() {
        return settings.vehicles;
    }

    /** Whether ids and skills in JSON are any text, as they are for an instance that came from spreadsheets. */
    public boolean hasTextIds() {
        return hasTextIds;
    }

    public Source withTextIds(boolean allowed) {
        hasTextIds = allowed;
        return this;
    }

    /** For JSON that was made from spreadsheets: messages name the file and row that a line came from. */
    public void nameLines(Map<Integer, String> rows) {
        rowsByLine = rows;
    }

    public Optional<String> rowOf(int line) {
        return Optional.ofNullable(rowsByLine.get(line));
    }

    public boolean isLenient() {
        return settings.lenient;
    }

    public Dialect dialect() {
        return settings.dialect;
    }

    /** In the engine's units, if the caller has given one. */
    public Optional<Long> safetyMargin(long timeScale) {
        return Optional.ofNullable(settings.safetyMargin)
                .map(margin -> Math.min(Request.NO_LIMIT, Math.round(margin * (double) timeScale)));
    }

    /** In km/h, if the caller has given one. */
    public @Nullable Double speed() {
        return settings.speed;
    }

    public @Nullable Router router() {
        return settings.router;
    }

    public boolean wantsGeometry() {
        return settings.geometry;
    }

    public Objective objectiveOr(Objective formatsOwn) {
        return settings.objective == null ? formatsOwn : settings.objective;
    }

    /** Must come before memory is spent on a matrix. */
    public void checkLocations(int count) {
        settings.sizeCheck.accept(count);
    }

    public void noteTimeLimit(Duration limit) {
        timeLimit = limit;
    }

    public @Nullable Duration timeLimit() {
        return timeLimit;
    }

    public <T> T open(Path file, Function<InputStream, T> reader) {
        if (Files.isDirectory(file)) {
            throw error("This is a folder.", "name a file in it");
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            checkSize(Files.size(file));
            return reader.apply(bytes);
        } catch (NoSuchFileException e) {
            throw error("The file does not exist.", "check its name and the working folder");
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Reading that may fail in any way. */
    public interface Reading<T> {
        T run() throws IOException;
    }

    /** Decodes the bytes for a parser. */
    public <T> T read(InputStream bytes, Function<Text, T> parser) {
        return read(() -> parser.apply(Text.decode(this, bytes)));
    }

    /** Reports every way in which the reading can fail as bad input. */
    public <T> T read(Reading<T> reading) {
        try {
            return reading.run();
        } catch (IOException e) {
            throw unreadable(e);
        } catch (UncheckedIOException e) {
            throw unreadable(requireNonNull(e.getCause()));
        } catch (OutOfMemoryError e) {
            // Safe to go on: all that the parser held is garbage by now.
            throw error(
                    "The content does not fit in the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB that Java may use.",
                    (dialect().isService() ? "split the problem" : "allow more, as in JAVA_OPTS=-Xmx8g")
                            + "; each matrix takes 4 or 8 bytes for every pair of locations");
        }
    }

    /** Runs the engine's builders, whose own checks find sums that would overflow. */
    public <T> T build(Supplier<T> builder) {
        try {
            return builder.get();
        } catch (IllegalArgumentException e) {
            throw new InputException(name + ": " + e.getMessage());
        }
    }

    public InputException error(String fault, String remedy) {
        return error("", fault, remedy);
    }

    public InputException error(String place, String fault, String remedy) {
        return new InputException(at(place) + fault + "\nMaybe " + remedy + ".");
    }

    /** Keeps the first warning on each topic, so that a habit in a large file is mentioned once. */
    public void warn(String topic, String place, String warning) {
        warnings.computeIfAbsent(topic, first -> at(place) + warning);
    }

    public void warn(String warning) {
        warn(warning, "", warning);
    }

    /** For a place that names its file itself. */
    public void warnAt(String place, String warning) {
        warnAt(place + warning, place, warning);
    }

    public void warnAt(String topic, String place, String warning) {
        warnings.putIfAbsent(topic, place + ": " + warning);
    }

    public List<String> warnings() {
        return List.copyOf(warnings.values());
    }

    /** The start of a message about a place in this file. */
    public String at(String place) {
        return (place.isEmpty() ? name : rowsByLine.containsValue(place) ? place : name + ", " + place) + ": ";
    }

    void checkSize(long bytes) {
        if (bytes > Limits.FILE_BYTES) {
            throw error(
                    "The file is larger than the limit of " + (Limits.FILE_BYTES >> 30) + " GiB.", "split the problem");
        }
    }

    private InputException unreadable(IOException cause) {
        return error("The file cannot be read (" + OutputFile.reason(cause) + ").", "check its permissions");
    }
}
