package io.github.tandemsolver.formats.api;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.formats.internal.io.Source;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** How to read an instance. Immutable. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(false, 40, null, locations -> {});

    private final boolean lenient;
    private final double speed;
    private final @Nullable Objective objective;
    private final IntConsumer sizeCheck;

    private ReadOptions(boolean lenient, double speed, @Nullable Objective objective, IntConsumer sizeCheck) {
        this.lenient = lenient;
        this.speed = speed;
        this.objective = objective;
        this.sizeCheck = sizeCheck;
    }

    /** Strict, at 40 km/h, with the format's own objective. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Whether a JSON key that looks misspelt is a warning, like any other unknown key, instead of an error. */
    public ReadOptions withLenient(boolean lenient) {
        return new ReadOptions(lenient, speed, objective, sizeCheck);
    }

    /** The speed along great circles, for JSON without matrices. Throws an {@link InputException} if out of range. */
    public ReadOptions withSpeed(double kmPerHour) {
        if (!(kmPerHour >= 0.1 && kmPerHour <= 10_000)) {
            throw new InputException(
                    "The speed (" + kmPerHour + ") must be between 0.1 and 10000.\nMaybe give it in km/h.");
        }
        return new ReadOptions(lenient, kmPerHour, objective, sizeCheck);
    }

    /** Replaces the format's own objective. */
    public ReadOptions withObjective(Objective objective) {
        return new ReadOptions(lenient, speed, objective, sizeCheck);
    }

    /**
     * For files from people that you don't trust, since a short file can ask for huge matrices. The check is told the
     * number of locations before any matrix is built, and refuses the file by throwing.
     */
    public ReadOptions withSizeCheck(IntConsumer check) {
        return new ReadOptions(lenient, speed, objective, check);
    }

    Source source(String name) {
        return new Source(name, lenient, speed, objective, sizeCheck);
    }
}
