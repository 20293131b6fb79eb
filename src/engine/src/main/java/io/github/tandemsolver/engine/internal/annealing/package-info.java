/** Lowers the cost by ruin and recreate under simulated annealing. */
@NullMarked
package io.github.tandemsolver.engine.internal.annealing;

import org.jspecify.annotations.NullMarked;
