package io.github.tandemsolver.service.internal.state;

import org.jspecify.annotations.Nullable;

/**
 * What a caller sends for a new job.
 *
 * @param vehicles a second spreadsheet, if the file is one that has only orders
 */
@SuppressWarnings("ArrayRecordComponent") // Uploads are never compared.
public record Upload(byte[] file, byte @Nullable [] vehicles) {}
