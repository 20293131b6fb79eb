/** What is known of a day that is under way. Immutable values, which each vehicle carries. */
@NullMarked
package io.github.tandemsolver.engine.internal.progress;

import org.jspecify.annotations.NullMarked;
