/** Follows an app's own score where that differs from the problem's objective. */
@NullMarked
package io.github.tandemsolver.engine.internal.steering;

import org.jspecify.annotations.NullMarked;
