/** The search's plans: a draft that is being edited, and immutable solutions. */
@NullMarked
package io.github.tandemsolver.engine.internal.plan;

import org.jspecify.annotations.NullMarked;
