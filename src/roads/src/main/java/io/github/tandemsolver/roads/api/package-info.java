/** Travel on real roads, from a map or from an OSRM server. */
@NullMarked
package io.github.tandemsolver.roads.api;

import org.jspecify.annotations.NullMarked;
