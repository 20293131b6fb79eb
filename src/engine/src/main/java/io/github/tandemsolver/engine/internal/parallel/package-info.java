/** Searches on several threads or in several processes. */
@NullMarked
package io.github.tandemsolver.engine.internal.parallel;

import org.jspecify.annotations.NullMarked;
