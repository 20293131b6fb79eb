/** The problem as the search sees it: indices and primitive arrays. */
@NullMarked
package io.github.tandemsolver.engine.internal.problem;

import org.jspecify.annotations.NullMarked;
