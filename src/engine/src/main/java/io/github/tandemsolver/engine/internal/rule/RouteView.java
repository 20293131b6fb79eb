package io.github.tandemsolver.engine.internal.rule;

/** A route of the search. Position 0 is its start and {@code size + 1} its end; gap {@code i} follows position {@code i}. */
public interface RouteView {
    int size();

    int locationAt(int position);
}
