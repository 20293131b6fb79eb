package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Stop;

/** A stop as the search's summaries see it: with one window that covers all of its own, and its least work on one kind of vehicle. */
public record Task(Stop stop, long open, long close, long work, long release) {}
