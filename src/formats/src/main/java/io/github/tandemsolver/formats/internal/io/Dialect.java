package io.github.tandemsolver.formats.internal.io;

/**
 * Who reads a file, where that matters.
 *
 * @param isService whether advice must name the service's parameters instead of flags
 * @param isFirstRelease whether release 0.1.0 accepted the file, and its meaning must stay as it was then
 */
public record Dialect(boolean isService, boolean isFirstRelease) {
    public static final Dialect USUAL = new Dialect(false, false);
    public static final Dialect SERVICE = new Dialect(true, false);
    public static final Dialect FIRST_RELEASE = new Dialect(true, true);

    public <T extends Speaker<T>> T on(T options) {
        return options.with(this);
    }

    /** The superclass of the options for reading, whose public methods must not name a dialect. */
    public abstract static class Speaker<T extends Speaker<T>> {
        protected abstract T with(Dialect dialect);
    }
}
