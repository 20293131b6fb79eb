package io.github.tandemsolver.formats.internal;

/** The superclass of an instance. It lets Tandem's other modules at the contents, which public methods must not name. */
public abstract class ReadFile<T extends ReadFile<T>> {
    protected abstract Contents contents();

    protected abstract T with(Contents changed);
}
