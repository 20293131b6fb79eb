/** The changes of a day that is under way, as edits of a plan. */
@NullMarked
package io.github.tandemsolver.engine.internal.replanning;

import org.jspecify.annotations.NullMarked;
