package io.github.tandemsolver.formats.internal.io;

/** The largest input that is read. Each is checked while reading, before memory is spent on what exceeds it. */
public final class Limits {
    public static final int STOPS = 20_000;
    public static final int VEHICLES = 10_000;
    public static final int BREAKS = 1_000;
    public static final int RELOADS = 100;
    public static final int RELATED_STEPS = 50_000;
    public static final int RELATIONS_OF_A_TASK = 100;
    public static final int CARGO_KINDS = 1_000;
    public static final int DIMENSIONS = 100;
    public static final long FILE_BYTES = 2L << 30;

    /** Of a line in a text format, and of a string in JSON. */
    public static final int CHARACTERS = 1_000_000;

    public static final int NESTING = 20;

    /** Of any other JSON array or object. */
    public static final int ENTRIES = 50_000;

    /** Of a number in a text format. */
    public static final double MAGNITUDE = 1e12;

    private Limits() {}
}
