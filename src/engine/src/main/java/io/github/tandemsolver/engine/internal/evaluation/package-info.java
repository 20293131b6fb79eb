/** Judges routes and requests by all the rules. */
@NullMarked
package io.github.tandemsolver.engine.internal.evaluation;

import org.jspecify.annotations.NullMarked;
