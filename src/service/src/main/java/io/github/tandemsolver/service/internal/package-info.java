/** The dispatch service. Its routes and properties are its API; no class is. */
@NullMarked
package io.github.tandemsolver.service.internal;

import org.jspecify.annotations.NullMarked;
