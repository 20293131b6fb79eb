/** Collections that the searches share. */
@NullMarked
package io.github.tandemsolver.engine.internal.collection;

import org.jspecify.annotations.NullMarked;
