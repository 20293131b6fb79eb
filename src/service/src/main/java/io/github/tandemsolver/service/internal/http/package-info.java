/** The routes, and who may call them. */
@NullMarked
package io.github.tandemsolver.service.internal.http;

import org.jspecify.annotations.NullMarked;
