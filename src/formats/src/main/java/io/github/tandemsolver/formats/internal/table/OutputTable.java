package io.github.tandemsolver.formats.internal.table;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;

/**
 * A table to write.
 *
 * @param rows each cell is text, a {@link BigDecimal}, a {@link Duration} since midnight, a {@link LocalDateTime}, or empty text
 */
public record OutputTable(String name, List<String> header, List<List<Object>> rows) {}
