/** Properties and names as users give them, with their checks. */
@NullMarked
package io.github.tandemsolver.engine.internal.config;

import org.jspecify.annotations.NullMarked;
