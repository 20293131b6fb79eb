/** Local search on one long route. */
@NullMarked
package io.github.tandemsolver.engine.internal.tour;

import org.jspecify.annotations.NullMarked;
