/** Serves more requests, or the same ones with fewer vehicles. */
@NullMarked
package io.github.tandemsolver.engine.internal.fleet;

import org.jspecify.annotations.NullMarked;
