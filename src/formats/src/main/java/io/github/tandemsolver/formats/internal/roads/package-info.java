/** What the formats need from a routing engine, and what they keep of its answers. */
@NullMarked
package io.github.tandemsolver.formats.internal.roads;

import org.jspecify.annotations.NullMarked;
