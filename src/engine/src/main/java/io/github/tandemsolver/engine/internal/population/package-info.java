/** The default search's population, and where its offspring come from. */
@NullMarked
package io.github.tandemsolver.engine.internal.population;

import org.jspecify.annotations.NullMarked;
