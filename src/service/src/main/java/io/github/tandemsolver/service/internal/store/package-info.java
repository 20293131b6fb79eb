/** The database, which is the one record of a job. */
@NullMarked
package io.github.tandemsolver.service.internal.store;

import org.jspecify.annotations.NullMarked;
