/** Travel that follows from coordinates. */
@NullMarked
package io.github.tandemsolver.formats.internal.geometry;

import org.jspecify.annotations.NullMarked;
