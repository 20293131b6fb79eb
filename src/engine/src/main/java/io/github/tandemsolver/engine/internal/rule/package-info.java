/** One class for each rule. */
@NullMarked
package io.github.tandemsolver.engine.internal.rule;

import org.jspecify.annotations.NullMarked;
