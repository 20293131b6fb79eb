/** The extension's build steps. */
@NullMarked
package io.github.tandemsolver.quarkus.deployment.internal;

import org.jspecify.annotations.NullMarked;
