package io.github.tandemsolver.formats.internal.sheet;

import io.github.tandemsolver.formats.internal.io.Source;
import java.util.List;

/** What the rows of both sheets share while they are turned into JSON. */
record Conversion(
        Source source, Calendar calendar, Coordinates coordinates, List<Dimension> dimensions, Document document) {}
