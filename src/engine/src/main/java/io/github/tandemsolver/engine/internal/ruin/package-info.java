/** Takes requests out of routes, and perturbs routes. */
@NullMarked
package io.github.tandemsolver.engine.internal.ruin;

import org.jspecify.annotations.NullMarked;
