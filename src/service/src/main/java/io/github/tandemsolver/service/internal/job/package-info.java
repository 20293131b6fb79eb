/** Queues jobs and solves them. */
@NullMarked
package io.github.tandemsolver.service.internal.job;

import org.jspecify.annotations.NullMarked;
