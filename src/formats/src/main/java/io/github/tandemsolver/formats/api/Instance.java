package io.github.tandemsolver.formats.api;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.ReadFile;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.plan.RoutePaths;
import io.github.tandemsolver.formats.internal.reader.InstanceReader;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A problem read from a file, with what it takes to speak of it in the file's own terms. Immutable. */
public final class Instance extends ReadFile<Instance> {

    private final String name;
    private final @Nullable Path file;
    private final Contents contents;
    private final List<String> warnings;
    private final @Nullable Duration timeLimit;

    private Instance(String name, @Nullable Path file, Source source, InputStream bytes) {
        this.name = name;
        this.file = file;
        contents = withGeometryIfPossible(InstanceReader.read(source, bytes), source);
        warnings = source.warnings();
        timeLimit = source.timeLimit();
    }

    private Instance(Instance original, Contents contents) {
        name = original.name;
        file = original.file;
        this.contents = contents;
        warnings = original.warnings;
        timeLimit = original.timeLimit;
    }

    /** Reads with {@link ReadOptions#defaults()}. */
    public static Instance read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** Detects the format from the content. Throws an {@link InputException} if the file cannot be used. */
    public static Instance read(Path file, ReadOptions options) {
        Source source = options.source(file.toString());
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return source.open(file, bytes -> new Instance(dot > 0 ? name.substring(0, dot) : name, file, source, bytes));
    }

    /** Like {@link #read(Path, ReadOptions)}, with the name to use in messages. Leaves the stream open. */
    public static Instance read(String name, InputStream bytes, ReadOptions options) {
        return new Instance(name, null, options.source(name), bytes);
    }

    /** The file's name without its extension, or the name given with the stream. */
    public String name() {
        return name;
    }

    /** As detected from the content. */
    public Format format() {
        return contents.format();
    }

    /** In the engine's whole numbers, which {@link #units()} converts back. */
    public Problem problem() {
        return contents.problem();
    }

    /**
     * The routes that the file gives as {@code steps}, with their pins; otherwise empty. Unpinned steps that break a
     * rule are left out. A pinned pickup may still lack its delivery.
     */
    public Plan initialPlan() {
        return contents.initialPlan();
    }

    /** These differ from file to file, even within a format. */
    public Units units() {
        return new Units(contents.scales());
    }

    /** What was assumed or left unused in reading, for the user to see. */
    public List<String> warnings() {
        return warnings;
    }

    /** The longest that the file wants to be solved for, which is {@code options.l} in JSON. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** The coordinates of a location, if the file gives them. */
    public Optional<Point> point(int location) {
        return Optional.ofNullable(contents.places().byLocation().get(location));
    }

    /** Whether there are points, and they are longitudes and latitudes. */
    public boolean isGeographic() {
        return contents.isGeographic();
    }

    @Override
    protected Contents contents() {
        return contents;
    }

    @Override
    protected Instance with(Contents changed) {
        return new Instance(this, changed);
    }

    @Nullable
    Path file() {
        return file;
    }

    private static Contents withGeometryIfPossible(Contents read, Source source) {
        boolean isWanted = source.wantsGeometry() || read.notation().hasGeometry();
        boolean isPossible = isWanted && RoutePaths.canTrace(read, read.problem());
        if (isWanted && !isPossible) {
            source.warn("The plan has no geometry, because not every place has a longitude and a latitude.");
        }
        return read.withGeometry(isPossible);
    }
}
