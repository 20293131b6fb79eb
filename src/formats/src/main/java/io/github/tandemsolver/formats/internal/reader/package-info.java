/** Hands a file to the reader of its format. */
@NullMarked
package io.github.tandemsolver.formats.internal.reader;

import org.jspecify.annotations.NullMarked;
