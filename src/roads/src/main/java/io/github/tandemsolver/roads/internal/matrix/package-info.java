/** Many-to-many search on GraphHopper's contraction hierarchy. */
@NullMarked
package io.github.tandemsolver.roads.internal.matrix;

import org.jspecify.annotations.NullMarked;
