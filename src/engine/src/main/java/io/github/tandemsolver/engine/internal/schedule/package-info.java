/** The legs, loads and times of one route. */
@NullMarked
package io.github.tandemsolver.engine.internal.schedule;

import org.jspecify.annotations.NullMarked;
