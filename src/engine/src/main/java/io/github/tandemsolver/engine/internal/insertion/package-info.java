/** Puts requests into routes. */
@NullMarked
package io.github.tandemsolver.engine.internal.insertion;

import org.jspecify.annotations.NullMarked;
