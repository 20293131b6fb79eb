/** A client of OSRM's table and route services. */
@NullMarked
package io.github.tandemsolver.roads.internal.osrm;

import org.jspecify.annotations.NullMarked;
