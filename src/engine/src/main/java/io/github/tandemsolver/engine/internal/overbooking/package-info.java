/** The search for a model that must assign every request, on a day when they don't all fit. */
@NullMarked
package io.github.tandemsolver.engine.internal.overbooking;

import org.jspecify.annotations.NullMarked;
