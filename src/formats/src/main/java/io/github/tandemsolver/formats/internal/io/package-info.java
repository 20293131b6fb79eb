/** Reading and writing any file: encodings, rows, limits and messages. */
@NullMarked
package io.github.tandemsolver.formats.internal.io;

import org.jspecify.annotations.NullMarked;
