/** What a job is: its options, its changes and its present plan. */
@NullMarked
package io.github.tandemsolver.service.internal.state;

import org.jspecify.annotations.NullMarked;
