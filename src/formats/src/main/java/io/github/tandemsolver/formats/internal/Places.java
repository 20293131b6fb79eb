package io.github.tandemsolver.formats.internal;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.geometry.Metric;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The coordinates that a file gives.
 *
 * @param byStop a stop's own coordinates, which may differ among stops that share a row of the matrices
 * @param indexed whether the file refers to locations by their rows
 * @param metric how all travel follows from the coordinates; null if the file has matrices
 */
public record Places(
        Map<Integer, Point> byLocation,
        Map<Stop, Point> byStop,
        boolean indexed,
        @Nullable Metric metric) {}
