/** Imports an OpenStreetMap file with GraphHopper, and routes on it. */
@NullMarked
package io.github.tandemsolver.roads.internal.map;

import org.jspecify.annotations.NullMarked;
