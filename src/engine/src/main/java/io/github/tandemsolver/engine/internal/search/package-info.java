/** The searches of one thread: the default one, and the frame of the papers' algorithms. */
@NullMarked
package io.github.tandemsolver.engine.internal.search;

import org.jspecify.annotations.NullMarked;
