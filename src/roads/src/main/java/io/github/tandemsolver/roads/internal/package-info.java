/** What maps and servers share. */
@NullMarked
package io.github.tandemsolver.roads.internal;

import org.jspecify.annotations.NullMarked;
