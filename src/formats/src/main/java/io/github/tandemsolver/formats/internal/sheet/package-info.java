/** Reads sheets of orders and vehicles, and turns them into the JSON that the reader of VROOM's format takes. */
@NullMarked
package io.github.tandemsolver.formats.internal.sheet;

import org.jspecify.annotations.NullMarked;
